import type { Dataset, GeneSet } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { RunResult } from '../../src-shared/run.ts'
import { type Settings, withThreshold } from '../../src-shared/settings.ts'
import type { TaskControl } from '../runtime/task.ts'
import { solverFor } from './solver-for.ts'
import type { Solver } from '../solvers/solver.ts'
import { readInto } from '../weights/row-source.ts'
import { createScoring, type Scoring } from '../weights/scoring.ts'
import { weightWarnings } from '../weights/warnings.ts'
import { scoreMatrix, weigh, type WeightMatrix } from '../weights/weights.ts'
import { createEnricher } from '../assessments/enrichment/enrich.ts'
import { sizeLimits } from './limits.ts'
import { Miner } from './miner.ts'
import { StepWeights } from './overlap/step-weights.ts'
import { withSignificance } from './significance.ts'
import { sweepScores } from './sweep.ts'

export interface MineOptions extends TaskControl {
  geneSets?: GeneSet[]
  /** Takes the place of the solver that the settings name. */
  solver?: Solver
  /** A run to go on with. `keepSearching` gives so many more seconds to each sub-matrix that is not proved. */
  resume?: { result: RunResult; keepSearching?: number }
  /** Gets the whole result so far: at once on each first answer and each finished step, else ten times a second. */
  onResult?(result: RunResult): void
}

const NO_RESULT: RunResult = { weighting: null, submatrices: [], exhausted: false, warnings: [] }

function weightsFor(scoring: Scoring, settings: Settings, options: MineOptions): WeightMatrix {
  const scores = scoreMatrix(scoring, options)
  const stored = options.resume?.result.weighting
  if (stored) return { ...weigh(scoring, scores, withThreshold(settings, stored), options), weighting: stored }
  if (settings.theta !== 'auto') return weigh(scoring, scores, settings, options)
  const sweep = sweepScores(scoring, scores, settings, options)
  const chosen = withThreshold(settings, sweep.points[sweep.suggested])
  const weights = weigh(scoring, readInto(scores, scoring.weightsAt(0), options), chosen, options)
  return { ...weights, weighting: { ...weights.weighting, sweep } }
}

async function run(
  dataset: Dataset,
  settings: Settings,
  options: MineOptions,
  report: (result: RunResult) => void,
): Promise<void> {
  const solver = options.solver ?? solverFor(settings)
  const scoring = createScoring(dataset, settings, options)
  const limits = sizeLimits(settings, scoring.weightsAt(0))
  const { matrix, weighting } = weightsFor(scoring, settings, options)
  const stored = options.resume?.result
  const start: RunResult = {
    weighting,
    submatrices: stored?.submatrices ?? [],
    exhausted: stored?.exhausted ?? false,
    warnings: stored?.weighting
      ? stored.warnings
      : [
          ...weightWarnings(scoring.prepared, settings, dataset.reading.suggestion),
          ...(weighting.sweep?.warnings ?? []),
        ],
    ...(stored?.continued && { continued: true }),
  }
  report(start)

  const rule = { overlap: settings.overlap, penalty: weighting.penalty, limits }
  const weights = new StepWeights(matrix, scoring.weightsAt(weighting.threshold), rule)
  const enrichmentOf = createEnricher(dataset, settings, scoring.prepared, options.geneSets ?? [])
  const site = { scoring, settings, truth: dataset.truth, weights, enrichmentOf }
  const miner = new Miner(site, start, { ...options, solver, onResult: report })
  await miner.mine(options.resume?.keepSearching).finally(() => report(miner.result))

  for await (const result of withSignificance(dataset, settings, miner.result, { scoring, matrix }, options))
    report(result)
}

/** Mines a dataset, keeping its thread busy. On cancel it returns the best so far. */
export async function mine(dataset: Dataset, settings: Settings, options: MineOptions = {}): Promise<RunResult> {
  let latest = options.resume?.result ?? NO_RESULT
  try {
    await run(dataset, settings, options, (result) => {
      latest = result
      options.onResult?.(result)
    })
  } catch (error) {
    if (!(error instanceof MaxsumError && error.kind === 'cancelled')) throw error
  }
  const submatrices = latest.submatrices.map((submatrix) => ({
    ...submatrix,
    stoppedBy: submatrix.stoppedBy ?? 'cancel',
  }))
  return { ...latest, submatrices }
}
