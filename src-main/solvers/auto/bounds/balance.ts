import type { Address } from '../../kernels/kernels.ts'
import type { TreeNode } from '../tree/node.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'

// The balance bound: the chord bound, with multipliers that tighten it towards the cell-wise linear relaxation.
//
// Row i is worth max(0, up_i − Σ |w_ij|), summed over the columns that go against it. For any shares 0 ≤ π_ij ≤ |w_ij|
// with Σ_j π_ij ≤ up_i, that is at most up_i − Σ π_ij over the same columns. So putting column j in costs at least
// costIn_j, the shares of its negative cells, and leaving it out costOut_j, those of its positive cells:
//
//     value ≤ Σ_i up_i − Σ_j min(costIn_j, costOut_j)
//
// Shares in proportion to |w_ij| give the chord bound. Only the smaller cost of a column counts, so each column has a
// tilt that moves shares to that side. Every node improves the tilts by one step and hands them to its children.

const MAX_TILT = 20
const MAX_FIRST_STEPS = 6

export class BalanceBound {
  /** What the bound loses with the column in; when negative, what it loses with the column out. */
  readonly lean: Float64Array
  private readonly costIn: Float64Array
  private readonly costOut: Float64Array
  private readonly rates: Address

  constructor({ arena, problem }: ThreadContext) {
    this.lean = new Float64Array(problem.columns)
    this.costIn = arena.doubles(problem.columns)
    this.costOut = arena.doubles(problem.columns)
    this.rates = arena.take(problem.height)
  }

  /** `ups` is the node's `sumOfUps`. A node with no tilts to inherit takes steps while they bring `target` nearer. */
  at(node: TreeNode, ups: number, target: number): number {
    let bound = this.step(node, ups)
    for (let steps = 1, previous = Infinity; !node.tilted && steps < MAX_FIRST_STEPS; steps++) {
      if (bound <= target || previous - bound < 0.03 * (bound - target)) break
      previous = bound
      bound = this.step(node, ups)
    }
    node.tilted = true
    return bound
  }

  private step(node: TreeNode, ups: number): number {
    const { thread, count, height, cells, tilts, up, lo } = node
    const { rates, costIn, costOut } = this
    const costs = [costIn.byteOffset, costOut.byteOffset]
    thread.kernels.balanceCosts(cells.byteOffset, count, height, up, lo, tilts.byteOffset, rates, costs[0], costs[1])
    let bound = ups
    for (let at = 0; at < count; at++) {
      const withIn = (costIn[at] + node.foldedIn[at]) * (1 - node.margin)
      const withOut = (costOut[at] + node.foldedOut[at]) * (1 - node.margin)
      bound -= Math.min(withIn, withOut)
      this.lean[at] = withIn - withOut
      const tilt = tilts[at] * Math.sqrt((withOut + 1e-30) / (withIn + 1e-30))
      tilts[at] = Math.max(1 / MAX_TILT, Math.min(MAX_TILT, tilt))
    }
    thread.work += count * (0.75 * height + 15 * SCALAR_WORK)
    return bound
  }
}
