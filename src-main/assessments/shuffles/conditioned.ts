import type { Block } from '../../../src-shared/matrix.ts'
import type { RowSource } from '../../weights/row-source.ts'
import { ROUNDING } from '../../mining/blocks.ts'

/** A row that fails this often stays as it is, which can only raise p. */
const MOST_ATTEMPTS = 30

/**
 * A gene that an earlier sub-matrix left out is known to be low in its samples, and so higher in the rest. Free shuffles
 * would forget that, and make later p-values too small. This gives a wrapper for shuffled weights that draws each row
 * again until no earlier sub-matrix that left it out would want it any more than it wants the real row.
 */
export function conditionedOn(earlier: Block[], real: RowSource, rowCost = 0): (shuffled: RowSource) => RowSource {
  const members = earlier.map(({ rows }) => new Set(rows))
  /** For each row, once read: the most that it may sum to in each earlier sub-matrix's columns. */
  const ceilings: number[][] = []
  const sumIn = ({ columns }: Block, weights: Float64Array): number => {
    let sum = 0
    for (let at = 0; at < columns.length; at++) sum += weights[columns[at]]
    return sum
  }
  const ceilingsOf = (row: number, scratch: Float64Array): number[] => {
    real.read(row, scratch)
    // A sum of exactly the row's cost would have been taken, and ranks often give one.
    const slack = ROUNDING * scratch.reduce((size, weight) => size + Math.abs(weight), 0)
    return earlier.map((block, step) =>
      members[step].has(row) ? Infinity : Math.max(rowCost - slack, sumIn(block, scratch) + slack),
    )
  }
  const conditioned = (shuffled: RowSource): RowSource => ({
    ...shuffled,
    read(row, into) {
      const most = (ceilings[row] ??= ceilingsOf(row, into))
      for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        shuffled.read(row, into)
        if (earlier.every((block, step) => sumIn(block, into) <= most[step])) return
      }
      real.read(row, into)
    },
  })
  return earlier.length > 0 ? conditioned : (shuffled) => shuffled
}
