import { FRONT_SHUFFLES, heightOf, type Address } from '../../kernels/kernels.ts'
import { wholeLines, type Arena } from '../../kernels/memory.ts'
import type { ThreadContext } from '../thread-context.ts'
import { SPARE_BYTES, type TreeNode } from './node.ts'

/** Compacting costs about one pass over the cells, so it waits until no more than this share of the rows is left. */
const WORTHWHILE_SHARE = 0.8

/** Drops the rows of a node that cannot be positive, and folds those that cannot be negative. */
export class Compactor {
  private readonly thread: ThreadContext
  private readonly table: Address
  private readonly plan: Address
  private readonly sureUp: Address
  private readonly sureIn: Float64Array
  private readonly sureOut: Float64Array

  constructor(thread: ThreadContext) {
    const { arena, problem } = thread
    this.thread = thread
    this.table = arena.take(FRONT_SHUFFLES.length)
    new Uint8Array(arena.buffer).set(FRONT_SHUFFLES, this.table)
    this.plan = arena.take(2 * problem.height)
    this.sureUp = arena.take(problem.height)
    this.sureIn = arena.doubles(problem.columns)
    this.sureOut = arena.doubles(problem.columns)
  }

  /** A node works as well without it, so it is left out when the stack is full. Says whether it was done. */
  compact(node: TreeNode, stack: Arena): boolean {
    const { kernels } = this.thread
    const { height, count, cells } = node
    const kept = kernels.countUndecided(node.up, node.lo, height)
    const newHeight = heightOf(kept)
    const columnBytes = wholeLines(newHeight + SPARE_BYTES)
    if (newHeight > WORTHWHILE_SHARE * height || (!node.ownsCells && 2 * count * columnBytes > stack.room)) return false
    kernels.planKeptRows(node.up, node.lo, height, this.table, this.plan, this.sureUp)
    this.fold(node)
    for (let at = 0; at < count; at++) {
      const target = node.ownsCells ? cells[at] : stack.take(columnBytes)
      kernels.keepRows(cells[at], height, this.plan, kept, target)
      cells[at] = target
    }
    kernels.keepRows(node.up, height, this.plan, kept, node.up)
    kernels.keepRows(node.lo, height, this.plan, kept, node.lo)
    node.ownsCells = true
    node.height = newHeight
    this.thread.work += ((count + 4) * height) / 4
    return true
  }

  private fold(node: TreeNode): void {
    const { kernels } = this.thread
    const { sureIn, sureOut, sureUp } = this
    const sureSum = kernels.settle(sureUp, node.height)
    if (sureSum === 0) return
    // No free cell of a sure row is larger than its `up`, so the look-ahead gives their plain sums.
    kernels.lookAhead(node.cells.byteOffset, node.count, node.height, sureUp, sureIn.byteOffset, sureOut.byteOffset)
    node.foldedUp += sureSum * (1 + node.margin)
    for (let at = 0; at < node.count; at++) {
      node.foldedIn[at] += sureIn[at]
      node.foldedOut[at] += sureOut[at]
    }
    this.thread.work += (node.count * node.height) / 4
  }
}
