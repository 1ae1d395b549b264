import type { Address } from '../../kernels/kernels.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'
import type { Part } from './part.ts'

/** One thread's means to add up the columns of a part, in float32. */
export class PartSums {
  /** The work of one pass over a column. */
  readonly passWork: number
  private readonly thread: ThreadContext
  private readonly addresses: Uint32Array
  private readonly scratch: Address

  constructor(thread: ThreadContext) {
    const { arena, problem } = thread
    this.thread = thread
    this.passWork = passWorkOf(problem.rows)
    this.addresses = arena.addresses(problem.columns + 1)
    this.scratch = arena.take(problem.height)
  }

  /** Copies a part's offsets to where the kernels can read them. */
  place({ offsets }: Pick<Part, 'offsets'>, target: Address): Address {
    new Float32Array(this.thread.arena.buffer, target, offsets.length).set(offsets)
    this.thread.work += this.passWork
    return target
  }

  /** Puts the offsets plus the columns into `target`, and returns the sum of its positive entries. */
  add({ cells }: Part, offsets: Address, columns: number[], target: Address): number {
    const { thread, addresses } = this
    addresses[0] = offsets
    for (let at = 0; at < columns.length; at++) addresses[at + 1] = thread.cellsOf(cells, columns[at])
    thread.work += (0.7 * columns.length + 1.5) * this.passWork
    return thread.kernels.sumColumns(addresses.byteOffset, columns.length + 1, 0, thread.problem.height, target)
  }

  /**
   * Covers the rounding of three values of sets of up to `size` of the part's columns. In a row whose sum is positive,
   * exactly or as computed, no partial sum is larger than the row's positive terms together. So each addition errs by
   * at most 2^-24 of those, and adding up the rows by at most 2^-19.
   */
  margin(part: Part, offsets: Address, size: number): number {
    const masses = part.cells.columnMass
    const mass = part.columns.reduce((sum, column) => sum + masses[column], this.add(part, offsets, [], this.scratch))
    return mass * (size + 40) * 2 ** -23
  }
}

export const passWorkOf = (rows: number): number => 0.4 * rows + 10 * SCALAR_WORK
