import { MaxsumError } from '../../../src-shared/errors.ts'
import { formatCount } from '../../../src-shared/format.ts'

/** All that the WebAssembly build of HiGHS can address, and what it takes of that to get through the root node. */
const HIGHS_BYTES = 2 ** 31
const BYTES_PER_CELL = 600
const BYTES_PER_LINE = 12_000

export function checkMilpSize({ rows, columns }: { rows: number; columns: number }): void {
  if (BYTES_PER_CELL * rows * columns + BYTES_PER_LINE * (rows + columns) <= HIGHS_BYTES) return
  const size = `${formatCount(rows)} × ${formatCount(columns)}`
  throw new MaxsumError('input', `A ${size} matrix is too large for the 2 GB of the milp solver: use the auto solver.`)
}
