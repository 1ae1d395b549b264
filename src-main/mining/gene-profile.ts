import type { Recipe } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { type FoundSubmatrix, type GeneProfile, samplesOf } from '../../src-shared/run.ts'
import { onDatasetColumns, prepare, type Prepared, preparedRowsOf } from '../weights/prepare.ts'
import { scoreSource } from '../weights/scores.ts'

type Columns = Pick<FoundSubmatrix, 'columns' | 'participation'>

/** Sums of the cells that are not missing, and how many those are: one of each for each gene. */
interface Totals {
  sums: number[]
  counts: number[]
  /** Of their distances from their mean. */
  squares: number[]
}

/** A sub-matrix's samples and the others. In a contrast: those of group a, and of group b, that are in its pairs. */
function sidesOf({ columns, participation }: Columns, samples: number): number[][] {
  if (participation) {
    const present = participation.filter(({ pairs }) => pairs > 0)
    return ['a', 'b'].map((side) => present.filter(({ group }) => group === side).map(({ column }) => column))
  }
  const inside = new Set(columns)
  return [columns, firstIndices(samples).filter((column) => !inside.has(column))]
}

/** For a contrast's means over its whole groups. */
export function withEveryPair({ columns, participation }: Columns): Columns {
  return { columns, participation: participation?.map((part) => ({ ...part, pairs: part.possiblePairs })) ?? null }
}

function totalsBySide(narrow: Prepared, rows: number[], columns: Columns): Totals[] {
  const prepared = onDatasetColumns(narrow, narrow)
  const sides = sidesOf(columns, prepared.columns)
  const totals = sides.map((): Totals => ({ sums: [], counts: [], squares: [] }))
  const values = new Float64Array(prepared.columns)
  for (const row of rows) {
    prepared.read(row, values)
    sides.forEach((side, index) => {
      let sum = 0
      let count = 0
      for (let at = 0; at < side.length; at++) {
        if (Number.isNaN(values[side[at]])) continue
        sum += values[side[at]]
        count++
      }
      let squares = 0
      for (let at = 0; at < side.length; at++) squares += (values[side[at]] - sum / count) ** 2 || 0
      totals[index].squares.push(squares)
      totals[index].sums.push(sum)
      totals[index].counts.push(count)
    })
  }
  return totals
}

const mean = (sum: number, count: number): number | null => (count > 0 ? sum / count : null)
const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0)

/** The mean prepared value of some prepared rows inside a sub-matrix's samples and outside, and the share missing inside. */
export function summariseCells(
  prepared: Prepared,
  rows: number[],
  columns: Columns,
): { means: (number | null)[]; missingShare: number } {
  const sides = totalsBySide(prepared, rows, columns)
  const present = sides.slice(0, columns.participation ? 2 : 1).map(({ counts }) => total(counts))
  return {
    means: sides.map(({ sums, counts }) => mean(total(sums), total(counts))),
    missingShare: 1 - total(present) / (rows.length * samplesOf(columns).length),
  }
}

/** Cohen's d of each gene. Null where a side is empty, or neither varies by more than rounding. */
function effectsOf([a, b]: Totals[]): (number | null)[] {
  return a.sums.map((_, at) => {
    const [inside, outside] = [a, b].map(({ sums, counts }) => sums[at] / counts[at])
    const spread = Math.sqrt((a.squares[at] + b.squares[at]) / (a.counts[at] + b.counts[at] - 2))
    return spread > 1e-12 * Math.max(Math.abs(inside), Math.abs(outside)) ? (inside - outside) / spread : null
  })
}

export function geneProfile(
  dataset: Dataset,
  settings: Recipe,
  submatrix: FoundSubmatrix,
  prepared = prepare(dataset, settings),
): GeneProfile {
  const { participation, subgroup } = submatrix
  const rows = preparedRowsOf(prepared, submatrix.rows)
  const meansOf = ({ sums, counts }: Totals): (number | null)[] => sums.map((sum, at) => mean(sum, counts[at]))
  const totals = totalsBySide(prepared, rows, submatrix)
  const [[inside, outside], effects] = [totals.map(meansOf), effectsOf(totals)]
  if (subgroup) return { inside, outside, effects, sampleScores: subgroup.sampleScores.map((score) => score ?? NaN) }
  const wholeGroups = participation && {
    wholeGroups: totalsBySide(prepared, rows, withEveryPair(submatrix)).map(meansOf),
  }
  const source = onDatasetColumns(scoreSource(prepared, settings), prepared)
  const scores = new Float64Array(source.columns)
  const sums = new Float64Array(source.columns)
  for (const row of rows) {
    source.read(row, scores)
    for (let column = 0; column < sums.length; column++) sums[column] += scores[column]
  }
  return { inside, outside, effects, ...wholeGroups, sampleScores: Array.from(sums, (sum) => sum / rows.length) }
}
