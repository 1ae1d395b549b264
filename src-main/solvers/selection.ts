import type { Matrix } from '../../src-shared/matrix.ts'
import { isCancelled, type CancelToken } from '../runtime/cancel.ts'
import type { ValuedBlock, SizeTerms } from './solver.ts'

export const emptyBlock = (): ValuedBlock => ({ rows: [], columns: [], value: 0 })

/** A sum this small beside its terms is a zero that rounding has blurred, as with ranks less θ·n. */
const BLUR = 1e-13
const unblurred = (sum: number, size: number): number => (Math.abs(sum) > BLUR * size ? sum : 0)

/** The wanted lines, cut down or topped up by their sums to the allowed count, rising. */
function withinCount(wanted: number[], sums: Float64Array, least = 0, most = Infinity): number[] {
  if (wanted.length >= least && wanted.length <= most) return wanted
  return (wanted.length > most ? wanted : [...sums.keys()])
    .sort((a, b) => sums[b] - sums[a] || a - b)
    .slice(0, wanted.length > most ? most : least)
    .sort((a, b) => a - b)
}

function select(rows: number[], columns: number[], sums: number[], cost = 0): ValuedBlock {
  const value = sums.reduce((total, sum) => total + sum, 0) - cost
  return value > BLUR * cost ? { rows, columns, value } : emptyBlock()
}

function sumCells(values: Float64Array, start: number, offsets: Int32Array): { sum: number; size: number } {
  let [sum, size] = [0, 0]
  for (let index = 0; index < offsets.length; index++) {
    const cell = values[start + offsets[index]]
    sum += cell
    size += Math.abs(cell)
  }
  return { sum, size }
}

const rising = (indices: Iterable<number>): number[] => [...indices].sort((a, b) => a - b)

/**
 * The best sub-matrix on these columns, in double precision. As in the paper's equation 3, a row whose cells cancel out
 * exactly is in. A row of zeros is not.
 */
export function withBestRows(
  weights: Matrix,
  chosen: Iterable<number>,
  { limits, rowCost = 0 }: SizeTerms = {},
): ValuedBlock {
  const columns = rising(chosen)
  if (limits && (columns.length < limits.minColumns || columns.length > limits.maxColumns)) return emptyBlock()
  const { values } = weights
  const sums = new Float64Array(weights.rows)
  const wanted: number[] = []
  const offsets = Int32Array.from(columns)
  for (let row = 0; row < weights.rows; row++) {
    const { sum, size } = sumCells(values, row * weights.columns, offsets)
    sums[row] = unblurred(sum - rowCost, size)
    if (sums[row] >= 0 && size > 0) wanted.push(row)
  }
  const rows = withinCount(wanted, sums, limits?.minRows, limits?.maxRows)
  return select(
    rows,
    columns,
    rows.map((row) => sums[row]),
  )
}

/** The best sub-matrix on these rows. */
export function withBestColumns(
  weights: Matrix,
  chosen: Iterable<number>,
  { limits, rowCost = 0 }: SizeTerms = {},
): ValuedBlock {
  const rows = rising(chosen)
  if (limits && (rows.length < limits.minRows || rows.length > limits.maxRows)) return emptyBlock()
  const { values } = weights
  const sums = new Float64Array(weights.columns)
  const sizes = new Float64Array(weights.columns)
  for (const row of rows) {
    const offset = row * weights.columns
    for (let column = 0; column < sums.length; column++) {
      sums[column] += values[offset + column]
      sizes[column] += Math.abs(values[offset + column])
    }
  }
  for (let column = 0; column < sums.length; column++) sums[column] = unblurred(sums[column], sizes[column])
  const wanted = [...sums.keys()].filter((column) => sums[column] > 0)
  const columns = withinCount(wanted, sums, limits?.minColumns, limits?.maxColumns)
  return select(
    rows,
    columns,
    columns.map((column) => sums[column]),
    rowCost * rows.length,
  )
}

const CELLS_BETWEEN_CHECKS = 2 ** 15

/** The sum of the positive weights: the first upper bound of every search. A cancel makes it Infinity. */
export function positiveMass({ values }: Matrix, cancel?: CancelToken): number {
  let mass = 0
  for (let first = 0; first < values.length; first += CELLS_BETWEEN_CHECKS) {
    if (first > 0 && isCancelled(cancel)) return Infinity
    const end = Math.min(values.length, first + CELLS_BETWEEN_CHECKS)
    for (let cell = first; cell < end; cell++) mass += values[cell] + Math.abs(values[cell])
  }
  return mass / 2
}
