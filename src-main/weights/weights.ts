import type { Recipe } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Matrix } from '../../src-shared/matrix.ts'
import type { Weighting } from '../../src-shared/run.ts'
import type { Settings } from '../../src-shared/settings.ts'
import type { TaskControl } from '../runtime/task.ts'
import type { Prepared } from './prepare.ts'
import { quantiles } from './quantile.ts'
import { eachRow, readInto, toMatrix } from './row-source.ts'
import { createScoring, type Scoring } from './scoring.ts'
import { weightWarnings } from './warnings.ts'

export interface WeightMatrix {
  matrix: Matrix
  weighting: Weighting
}

export interface Weights extends WeightMatrix {
  prepared: Prepared
  warnings: string[]
}

/** Far above any measurement, and low enough that no sum or square of weights overflows. */
const GREATEST_WEIGHT = 1e100

/** Drops the rounding error of a product or quotient: 0.57 of 100 is 57, not a hair below rank 57. */
export const tidy = (number: number): number => Number(number.toPrecision(15))

/** The threshold that the settings come to, on a matrix of scores. */
export function thresholdOf(scores: Matrix, samples: number, settings: Settings, control: TaskControl = {}): number {
  if (settings.threshold !== null) return settings.threshold
  if (settings.quantile !== null) return quantiles(scores.values, [settings.quantile], control.cancel)[0]
  if (typeof settings.theta === 'number') return tidy(settings.theta * samples)
  throw new MaxsumError('usage', 'The threshold is not known until the sweep has chosen it.')
}

/** The threshold as a share of ranks. Null for other scores, and for a contrast, whose differences may be negative. */
export function thetaOf(threshold: number, samples: number, { transform, contrast }: Settings): number | null {
  return transform === 'rank' && !contrast ? tidy(threshold / samples) : null
}

/** Turns scores into weights in place, and counts and sums the positive ones. */
export function subtract(scores: Matrix, threshold: number, control: TaskControl): { share: number; mean: number } {
  const { columns, values } = scores
  let positives = 0
  let mass = 0
  eachRow(scores, control, (row) => {
    let count = 0
    let sum = 0
    let size = 0
    for (let cell = row * columns, end = cell + columns; cell < end; cell++) {
      const weight = (values[cell] -= threshold)
      count += +(weight > 0)
      sum += weight + Math.abs(weight)
      size += Math.abs(weight)
    }
    if (!(size < GREATEST_WEIGHT)) {
      throw new MaxsumError('input', 'Some weights are too large to add up: check the threshold, or use ranks.')
    }
    positives += count
    mass += sum / 2
  })
  return { share: positives / values.length, mean: mass / positives }
}

/** Turns `scores`, which is `scoring` at threshold 0, into the weights. */
export function weigh(scoring: Scoring, scores: Matrix, settings: Settings, control: TaskControl): WeightMatrix {
  const { prepared, pairs } = scoring
  const threshold = thresholdOf(scores, prepared.columns, settings, control)
  const positive = scoring.capsMissing
    ? subtract(readInto(scores, scoring.weightsAt(threshold), control), 0, control)
    : subtract(scores, threshold, control)
  const defaultPenalty = positive.share > 0 ? Number(positive.mean.toPrecision(3)) : 1
  const weighting: Weighting = {
    threshold,
    theta: thetaOf(threshold, prepared.columns, settings),
    penalty: settings.overlap === 'penalty' ? (settings.penalty ?? defaultPenalty) : null,
    positiveShare: positive.share,
    rows: scores.rows,
    columns: scores.columns,
    pairs: pairs && pairs.map(([a, b]) => [prepared.sourceColumns[a], prepared.sourceColumns[b]]),
    sweep: null,
  }
  return { matrix: scores, weighting }
}

export function scoreMatrix(scoring: Scoring, control: TaskControl): Matrix {
  return toMatrix(scoring.weightsAt(0), control, 'Computing weights')
}

/** For a stored run, pass `withThreshold(recipeOf(run), run.weighting)`. */
export function computeWeights(dataset: Dataset, settings: Recipe, control: TaskControl = {}): Weights {
  const scoring = createScoring(dataset, settings, control)
  const { prepared } = scoring
  const weights = weigh(scoring, scoreMatrix(scoring, control), settings, control)
  return { ...weights, prepared, warnings: weightWarnings(prepared, settings) }
}
