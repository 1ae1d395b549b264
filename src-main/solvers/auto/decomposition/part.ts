import type { Address } from '../../kernels/kernels.ts'
import type { Problem } from '../problem.ts'

// The bound by parts.
//
// Give each row an offset c_i, and let g(J) = Σ_i max(0, c_i + Σ_{j∈J} w_ij) − cost · |J|. Split the columns into parts,
// and each offset into shares that add up to it. As max(0, a + b) ≤ max(0, a) + max(0, b) in every row,
//
//     g(J) ≤ Σ_p g_p(J ∩ part_p) ≤ Σ_p max g_p
//
// and a part with half the columns is far more than twice as easy. The bound holds for any shares, which are the
// Lagrange multipliers of "all parts choose the same rows". What it loses, it loses in rows that the parts disagree on.

/** Weights by column in the kernels' memory, with the positive mass of each line, in the problem's scale. */
export interface Cells {
  address: Address
  rowMass: Float32Array
  columnMass: Float64Array
}

/** What g is made of, in the problem's scale. Its arrays are in memory that threads share. */
export interface Terms {
  cells: Cells
  /** One for each row, padded with zeros to the problem's height. */
  offsets: Float32Array
  /** Subtracted for each chosen column. It may be negative. */
  columnCost: number
}

export interface Part extends Terms {
  columns: number[]
}

export const perRow = ({ height }: Problem): Float32Array => new Float32Array(new SharedArrayBuffer(height))

/** Survives the rounding to float32 as a number that is no smaller. */
export const roundedUp = (value: number): number => value + Math.abs(value) * 2 ** -23 + 2 ** -149

/**
 * The sum is closest to the optimum when each part's optimum is its slice of the best set. So the columns are dealt out
 * like cards, in the order of how well they suit that set's rows: forth and back, so that no part always gets the better.
 */
export function deal(order: number[], count: number): number[][] {
  const hands = Array.from({ length: count }, (): number[] => [])
  order.forEach((column, turn) =>
    hands[Math.min(turn % (2 * count), 2 * count - 1 - (turn % (2 * count)))].push(column),
  )
  return hands
}

/** Parts with equal shares of the offsets, but for rounding: see `settleShares`. */
export function split(problem: Problem, whole: Part, order: number[], count: number): Part[] {
  const parts = deal(order, count).map((columns) => ({ ...whole, columns, offsets: perRow(problem) }))
  for (const { offsets } of parts)
    for (let row = 0; row < problem.rows; row++) offsets[row] = whole.offsets[row] / count
  return parts
}

/** Sets the first part's shares so that all of them add up to no less than the whole's offsets, despite rounding. */
export function settleShares({ rows }: Problem, whole: Part, [first, ...others]: Part[]): void {
  for (let row = 0; row < rows; row++) {
    let rest = whole.offsets[row]
    let size = Math.abs(rest)
    for (const { offsets } of others) {
      rest -= offsets[row]
      size += Math.abs(offsets[row])
    }
    first.offsets[row] = size > 0 ? roundedUp(rest + size * 2 ** -40) : 0
  }
}
