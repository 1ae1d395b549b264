import type { Dataset } from '../../../src-shared/dataset.ts'
import type { Matrix } from '../../../src-shared/matrix.ts'
import type { Sweep, SweepPoint } from '../../../src-shared/run.ts'
import type { Settings } from '../../../src-shared/settings.ts'
import { throwIfCancelled } from '../../runtime/cancel.ts'
import { Random } from '../../runtime/random.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { quickSearch } from '../../solvers/auto/quick-search.ts'
import type { ValuedBlock } from '../../solvers/solver.ts'
import { quantiles } from '../../weights/quantile.ts'
import { cachedIfSmall, readInto } from '../../weights/row-source.ts'
import { createScoring, type Scoring } from '../../weights/scoring.ts'
import { weightWarnings } from '../../weights/warnings.ts'
import { scoreMatrix, subtract, thetaOf, tidy } from '../../weights/weights.ts'
import { adviceFor } from '../advice.ts'
import { sizeTerms } from '../limits.ts'
import { participationOf } from '../participation.ts'
import { shuffledScores } from '../shuffle.ts'

const THETAS = [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95]
/** For scores in units of spread. Each list holds its transform's default. */
const THRESHOLDS = {
  zscore: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2],
  homogeneous: [-0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1],
  outlier: [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5],
}
/** For scores of any other scale, far into the tail, where a small block lies. */
const QUANTILES = [...THETAS, 0.975, 0.99]
const FEWEST_CUTS = 5
const SHUFFLES = 2
/** Below this ratio, chance alone comes too close. */
const CLEAR_RATIO = 1.2

function thresholdsFor(scores: Matrix, { transform, contrast }: Settings, control: TaskControl): number[] {
  if (transform === 'rank' && !contrast) return THETAS.map((theta) => tidy(theta * scores.columns))
  if (transform !== 'rank' && transform !== 'none' && !contrast) return THRESHOLDS[transform]
  const cuts = quantiles(scores.values, [...QUANTILES, 1], control.cancel)
  const [median, ...rest] = new Set(cuts)
  if (rest.length === 0) return [median]
  // Scores with few values, such as 0 and 1, need thresholds between those values.
  const top = rest.at(-2) ?? rest[0]
  const spread =
    rest.length > FEWEST_CUTS
      ? cuts.slice(0, -1)
      : THETAS.map((_, at) => median + ((top - median) * at) / THETAS.length)
  const unit = 10 ** Math.floor(Math.log10((top - median) / 100))
  return [...new Set(spread.map((cut) => tidy(Math.round(cut / unit) * unit)))]
}

function suggest(points: SweepPoint[], advice: (string | null)[]): Sweep {
  const sound = points.filter(({ degenerate }) => !degenerate)
  const candidates = sound.length > 0 ? sound : points
  const merit = ({ ratio, value }: SweepPoint): number => ratio ?? (value > 0 ? Infinity : 0)
  const best = candidates.reduce((a, b) => (merit(b) > merit(a) ? b : a))
  const suggested = points.indexOf(best)
  const warnings: string[] = []
  if (best.value === 0) warnings.push('No threshold leaves anything above it: the values may all be equal.')
  else if (best.degenerate) warnings.push(`Every threshold gives a degenerate answer. ${advice[suggested]}`)
  if (best.value > 0 && merit(best) < CLEAR_RATIO) {
    warnings.push('Even the suggested threshold does little better than shuffled data: the answer may be chance.')
  }
  return { points, suggested, warnings }
}

/** Sweeps on a matrix of scores, which it overwrites. */
export function sweepScores(scoring: Scoring, matrix: Matrix, settings: Settings, control: TaskControl): Sweep {
  const { seed } = settings
  const terms = sizeTerms(settings, matrix)
  const thresholds = thresholdsFor(matrix, settings, control)
  const [real, ...shuffled] = Array.from({ length: 1 + SHUFFLES }, (_, shuffle) => {
    const scores = shuffle > 0 ? cachedIfSmall(shuffledScores(scoring, new Random(seed, shuffle))) : scoring.scores
    let start: number[] = []
    return thresholds.map((threshold, at): ValuedBlock & { share: number } => {
      const fraction = (shuffle + at / thresholds.length) / (1 + SHUFFLES)
      control.onStage?.({ label: 'Trying thresholds', fraction })
      const { share } = subtract(readInto(matrix, scoring.weightsAt(threshold, scores), control), 0, control)
      const found = quickSearch(matrix, { seed: seed + at, ...terms, start, cancel: control.cancel })
      start = found.columns
      throwIfCancelled(control.cancel)
      return { ...found, share }
    })
  })
  const advice = real.map(({ rows, columns }) =>
    adviceFor({ rows: rows.length, columns: columns.length }, matrix, settings, participationOf(scoring, columns)),
  )
  const points = real.map(({ rows, columns, value, share }, at): SweepPoint => {
    const shuffledValue = shuffled.reduce((sum, finds) => sum + finds[at].value, 0) / SHUFFLES
    return {
      threshold: thresholds[at],
      theta: thetaOf(thresholds[at], scoring.prepared.columns, settings),
      positiveShare: share,
      rows: rows.length,
      columns: columns.length,
      value,
      shuffledValue,
      ratio: shuffledValue > 0 ? value / shuffledValue : null,
      degenerate: value === 0 || advice[at] !== null,
    }
  })
  return suggest(points, advice)
}

/** For each of a range of thresholds: the best sub-matrix of a short search, on the real data and on shuffles. */
export function sweep(dataset: Dataset, settings: Settings, control: TaskControl = {}): Sweep {
  const scoring = createScoring(dataset, settings, control)
  const result = sweepScores(scoring, scoreMatrix(scoring, control), settings, control)
  return {
    ...result,
    warnings: [
      ...weightWarnings(scoring.prepared, { ...settings, theta: 'auto' }, dataset.reading.suggestion),
      ...result.warnings,
    ],
  }
}
