import type { Address } from '../../kernels/kernels.ts'
import type { Arena } from '../../kernels/memory.ts'
import { evaluate } from '../problem.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'
import { marginOf } from './node.ts'
import { IN, type Listed } from './subproblem.ts'

/** Sets of columns from the two halves, each list by falling bound. */
export interface Pairing {
  left: Listed[]
  right: Listed[]
  best: number
}

/** Tries the unions of a left and a right set whose bounds add up to more than the best value. */
export class PairChecker {
  private readonly thread: ThreadContext
  private readonly stack: Arena
  private readonly cells: Uint32Array
  private readonly unusedLo: Address

  constructor(thread: ThreadContext, stack: Arena) {
    this.thread = thread
    this.stack = stack
    this.cells = thread.arena.addresses(thread.problem.columns)
    this.unusedLo = thread.arena.take(thread.problem.height)
  }

  /** The best union, if it beats the value. It is not `complete` when the search had to stop first. */
  check({ left, right, best }: Pairing): { found: number[] | null; complete: boolean } {
    const { thread, stack } = this
    const { problem, kernels } = thread
    const top = stack.top
    const leftSums = left.map(({ columns }) => this.sumRows(columns, stack.take(problem.height)))
    const rightSums = stack.take(problem.height)
    const unscale = (1 + marginOf(0)) / problem.scale
    let found: number[] | null = null
    let done = 0
    for (; done < right.length && !thread.mustStop(); done++) {
      const other = right[done]
      this.sumRows(other.columns, rightSums)
      for (let index = 0; index < left.length && left[index].bound + other.bound > best; index++) {
        thread.work += problem.rows / 2 + 10 * SCALAR_WORK
        if (kernels.positiveSum(leftSums[index], rightSums, problem.height) * unscale <= best) continue
        const columns = [...left[index].columns, ...other.columns]
        const { value } = evaluate(problem, columns, false)
        thread.work += SCALAR_WORK * problem.rows * columns.length
        if (value > best) [found, best] = [columns, value]
      }
    }
    stack.top = top
    return { found, complete: done === right.length }
  }

  /** The row sums over the columns, rounded up. */
  private sumRows(columns: number[], sums: Address): Address {
    const { problem, kernels } = this.thread
    const { cells, unusedLo: lo } = this
    cells.set(columns.map((column) => problem.byColumn + column * problem.height))
    kernels.openRanges(cells.byteOffset, columns.length, problem.height, sums, lo)
    for (let at = 0; at < columns.length; at++) kernels.decide(cells[at], problem.height, IN, sums, lo, sums, lo)
    this.thread.work += 2 * (columns.length + 1) * (problem.rows + 10 * SCALAR_WORK)
    return sums
  }
}
