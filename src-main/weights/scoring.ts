import type { Groups, Inputs, Recipe } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { TaskControl } from '../runtime/task.ts'
import { pairsOf } from './contrast.ts'
import { inputsOf } from './inputs.ts'
import { prepare, type Prepared, preparedColumnsOf, withoutConstantRows } from './prepare.ts'
import { cachedIfSmall, type RowSource } from './row-source.ts'
import { scoreSource } from './scores.ts'

/** Everything between a dataset and its weights but the threshold. Its indices are those of the prepared values. */
export interface Scoring {
  prepared: Prepared
  /** One score for each gene and sample. With `capsMissing`, that of a missing cell is NaN. */
  scores: RowSource
  /** A missing cell is scored as its gene's median, which is as steady as can be: its weight is then kept at 0 or below. */
  capsMissing: boolean
  groups: Groups | null
  pairs: [number, number][] | null
  /** The weights at a threshold: of the scores, or of a shuffle of them. */
  weightsAt(threshold: number, scores?: RowSource): RowSource
}

type Weigh = (scores: Float64Array, threshold: number, into: Float64Array) => void

const weighSamples: Weigh = (scores, threshold, into) => {
  for (let at = 0; at < scores.length; at++) into[at] = scores[at] - threshold
}

function pairWeigher(pairs: [number, number][], isAbsolute: boolean): Weigh {
  const firsts = Int32Array.from(pairs, ([first]) => first)
  const seconds = Int32Array.from(pairs, ([, second]) => second)
  return (scores, threshold, into) => {
    for (let at = 0; at < firsts.length; at++) {
      const difference = scores[firsts[at]] - scores[seconds[at]]
      into[at] = (isAbsolute ? Math.abs(difference) : difference) - threshold
    }
  }
}

function markingMissing(scores: RowSource, prepared: RowSource): RowSource {
  const values = new Float64Array(prepared.columns)
  const read = (row: number, into: Float64Array): void => {
    scores.read(row, into)
    prepared.read(row, values)
    for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) into[at] = NaN
  }
  return { ...scores, read }
}

/** A weight that rests on a NaN is worked out from the median's score, 0, and then capped. */
function cappingMissing(weigh: Weigh, samples: number, columns: number): Weigh {
  const [filled, uncapped] = [new Float64Array(samples), new Float64Array(columns)]
  return (scores, threshold, into) => {
    for (let at = 0; at < samples; at++) filled[at] = scores[at] || 0
    weigh(filled, threshold, uncapped)
    weigh(scores, threshold, into)
    for (let at = 0; at < columns; at++) if (Number.isNaN(into[at])) into[at] = Math.min(0, uncapped[at])
  }
}

/** The prepared values of the genes that are mined. Every rank of a constant gene ties, and would count as high. */
export function minedValues(dataset: Dataset, recipe: Recipe, control: TaskControl = {}): Prepared {
  const inputs = inputsOf(dataset, recipe)
  const prepared = prepare(dataset, { ...recipe, inputs }, control)
  const comparesWithinGene = recipe.transform === 'rank' || recipe.transform === 'zscore'
  return comparesWithinGene && inputs.weightsVersion > 1 ? withoutConstantRows(prepared, control) : prepared
}

function preparedGroups(prepared: Prepared, { groups }: Inputs): Groups {
  if (groups) return { a: preparedColumnsOf(prepared, groups.a), b: preparedColumnsOf(prepared, groups.b) }
  throw new MaxsumError('input', 'The sample sheet no longer has the groups of this contrast: start a new run.')
}

export const capsMissingCells = ({ transform, inputs }: Recipe): boolean =>
  transform === 'homogeneous' && inputs?.weightsVersion !== 1

export function createScoring(dataset: Dataset, recipe: Recipe, control: TaskControl = {}): Scoring {
  const inputs = inputsOf(dataset, recipe)
  const prepared = minedValues(dataset, { ...recipe, inputs }, control)
  const groups = recipe.contrast && preparedGroups(prepared, inputs)
  const pairs = groups && pairsOf(groups, recipe.direction, prepared.rows)
  const columns = pairs?.length ?? prepared.columns
  const capsMissing = dataset.missing > 0 && capsMissingCells(recipe)
  const filledScores = scoreSource(prepared, recipe)
  const scores = cachedIfSmall(capsMissing ? markingMissing(filledScores, prepared) : filledScores)
  const plainly = pairs ? pairWeigher(pairs, recipe.direction === 'both') : weighSamples
  const weigh = capsMissing ? cappingMissing(plainly, prepared.columns, columns) : plainly
  const scratch = new Float64Array(scores.columns)
  const weightsAt: Scoring['weightsAt'] = (threshold, source = scores) => ({
    rows: source.rows,
    columns,
    read(row, into) {
      source.read(row, scratch)
      weigh(scratch, threshold, into)
    },
  })
  return { prepared, scores, capsMissing, groups, pairs, weightsAt }
}
