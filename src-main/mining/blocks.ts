import type { Block, Matrix } from '../../src-shared/matrix.ts'

/** A sum below this share of its terms is 0 but for rounding. */
export const ROUNDING = 1e-12

/** What each line of a block adds to its value, in the block's order. The cost of a row comes off that row and the value. */
export interface Sums {
  rowSums: Float64Array
  columnSums: Float64Array
  value: number
}

export function sumsOf(weights: Matrix, { rows, columns }: Block, rowCost = 0): Sums {
  const { values } = weights
  const rowSums = new Float64Array(rows.length)
  const columnSums = new Float64Array(columns.length)
  let value = 0
  for (let line = 0; line < rows.length; line++) {
    const offset = rows[line] * weights.columns
    let sum = 0 - rowCost
    let size = 0
    for (let at = 0; at < columns.length; at++) {
      const weight = values[offset + columns[at]]
      sum += weight
      size += Math.abs(weight)
      columnSums[at] += weight
    }
    rowSums[line] = Math.abs(sum) < ROUNDING * size ? 0 : sum
    value += sum
  }
  return { rowSums, columnSums, value }
}

export const rising = (indices: Iterable<number>): number[] => [...Int32Array.from(indices).sort()]

export function sharedCount(some: number[], others: number[]): number {
  const members = new Set(some)
  return others.filter((index) => members.has(index)).length
}

export function sharedCells(a: Block, b: Block): number {
  return sharedCount(a.rows, b.rows) * sharedCount(a.columns, b.columns)
}

export const cellCount = ({ rows, columns }: Block): number => rows.length * columns.length

export function isSameBlock(a: Block, b: Block): boolean {
  if (a.rows === b.rows && a.columns === b.columns) return true
  return cellCount(a) === cellCount(b) && sharedCells(a, b) === cellCount(a)
}

/** Shared cells over cells in either. */
export function cellJaccard(a: Block, b: Block): number {
  const shared = sharedCells(a, b)
  return shared / (cellCount(a) + cellCount(b) - shared)
}
