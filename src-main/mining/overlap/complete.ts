import { firstIndices, type Block, type Matrix } from '../../../src-shared/matrix.ts'
import type { TaskControl } from '../../runtime/task.ts'
import type { SizeTerms } from '../../solvers/solver.ts'
import { eachRow } from '../../weights/row-source.ts'
import { rising, sumsOf } from '../blocks.ts'
import type { Mask } from './mask.ts'

/** The lines, and as many of the candidates with a positive sum as there is room for, the best first. */
function widened(lines: number[], candidates: number[], sums: Float64Array, most = Infinity): number[] {
  const best = [...candidates.keys()].filter((at) => sums[at] > 0).sort((a, b) => sums[b] - sums[a])
  const added = best.slice(0, most - lines.length).map((at) => candidates[at])
  return added.length > 0 ? rising([...lines, ...added]) : lines
}

function outside(lines: number[], count: number): number[] {
  const taken = new Set(lines)
  return firstIndices(count).filter((line) => !taken.has(line))
}

/**
 * A line that other blocks cover in full adds nothing to the covered sum, so no search takes it, although it belongs to
 * the pattern if its own weights are positive. This adds such lines, which covers no new cell. The weights are unmasked.
 */
export function completed(
  weights: Matrix,
  block: Block,
  others: Mask,
  { limits, rowCost }: SizeTerms,
  control: TaskControl,
): Block {
  let freeColumns = outside(block.columns, weights.columns)
  eachRow({ rows: block.rows.length, columns: weights.columns }, control, (at) => {
    freeColumns = others.among(block.rows[at], freeColumns)
  })
  const { columnSums } = sumsOf(weights, { rows: block.rows, columns: freeColumns })
  const columns = widened(block.columns, freeColumns, columnSums, limits?.maxColumns)

  const isFree = (row: number): boolean => others.among(row, columns).length === columns.length
  // A row that has a cost is not free.
  const freeRows = rowCost ? [] : outside(block.rows, weights.rows).filter(isFree)
  const rows = widened(block.rows, freeRows, sumsOf(weights, { rows: freeRows, columns }).rowSums, limits?.maxRows)
  return rows === block.rows && columns === block.columns ? block : { rows, columns }
}
