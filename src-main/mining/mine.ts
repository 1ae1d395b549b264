import { NO_ANSWERS, type Recipe, type SearchTask } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { type Answers, atRest, type Weighting } from '../../src-shared/run.ts'
import { type Settings, withThreshold } from '../../src-shared/settings.ts'
import { unlessCancelled } from '../runtime/cancel.ts'
import type { TaskControl } from '../runtime/task.ts'
import { readInto } from '../weights/row-source.ts'
import { createScoring, type Scoring } from '../weights/scoring.ts'
import { weightWarnings } from '../weights/warnings.ts'
import { scoreMatrix, weigh, type WeightMatrix } from '../weights/weights.ts'
import { sizeTerms } from './limits.ts'
import { StepWeights } from './overlap/step-weights.ts'
import { solverFor } from './solver-for.ts'
import { Miner, type MinerOptions } from './steps/miner.ts'
import { sweepScores } from './sweep/sweep.ts'

/** `solver` takes the place of the one that the settings name. */
export interface MineOptions extends Partial<MinerOptions> {
  /** Unless told, it mines as many sub-matrices as the settings say. */
  task?: SearchTask
  /** Earlier answers to go on from. */
  answers?: Answers
}

function weightsFor(
  scoring: Scoring,
  settings: Settings,
  stored: Weighting | null,
  control: TaskControl,
): WeightMatrix {
  const scores = scoreMatrix(scoring, control)
  if (stored) return { ...weigh(scoring, scores, withThreshold(settings, stored), control), weighting: stored }
  if (settings.theta !== 'auto') return weigh(scoring, scores, settings, control)
  const sweep = sweepScores(scoring, scores, settings, control)
  const chosen = withThreshold(settings, sweep.points[sweep.suggested])
  const weights = weigh(scoring, readInto(scores, scoring.weightsAt(0), control), chosen, control)
  return { ...weights, weighting: { ...weights.weighting, sweep } }
}

function createMiner(dataset: Dataset, settings: Recipe, stored: Answers, options: MinerOptions): Miner {
  const scoring = createScoring(dataset, settings, options)
  const terms = sizeTerms(settings, scoring.weightsAt(0))
  const { matrix, weighting } = weightsFor(scoring, settings, stored.weighting, options)
  const warnings = stored.weighting
    ? stored.warnings
    : [...weightWarnings(scoring.prepared, settings, dataset.reading.suggestion), ...(weighting.sweep?.warnings ?? [])]
  const answers = { ...stored, weighting, warnings, furtherSearch: undefined }
  options.onAnswers(answers)

  const { threshold, penalty } = weighting
  const weights = new StepWeights(matrix, scoring.weightsAt(threshold), {
    overlap: settings.overlap,
    penalty,
    ...terms,
  })
  return new Miner({ scoring, settings, truth: dataset.truth, threshold, weights }, answers, options)
}

/** Mines a dataset, keeping its thread busy. On cancel it returns the best so far. */
export async function mine(dataset: Dataset, settings: Recipe, options: MineOptions = {}): Promise<Answers> {
  const { task = { intent: 'finish', count: settings.count }, solver = solverFor(settings) } = options
  let latest = options.answers ?? NO_ANSWERS
  const onAnswers = (answers: Answers): void => {
    latest = answers
    options.onAnswers?.(answers)
  }
  await unlessCancelled(() => createMiner(dataset, settings, latest, { ...options, solver, onAnswers }).perform(task))
  return atRest(latest)
}
