import { BalanceBound } from '../bounds/balance.ts'
import { dominantSide, lookAhead } from '../bounds/natural.ts'
import type { ThreadContext } from '../thread-context.ts'
import type { TreeNode } from './node.ts'
import { FREE, IN, OUT } from './subproblem.ts'

/** The balance bound takes about half of the unfolded rows' sum at best. It is tried when this share would close. */
const BALANCE_REACH = 0.65

/** Lowers a node's bound, and marks in its `sides` the columns that can go only one way above the target. */
export class Filter {
  private readonly balance: BalanceBound

  constructor(thread: ThreadContext) {
    this.balance = new BalanceBound(thread)
  }

  /** Returns how many it marked. Dominance keeps some best set, but not every set above the target. */
  apply(node: TreeNode, target: number, needsEverySet: boolean): number {
    const marked = markByLookAhead(node, target, !needsEverySet)
    const isInReach = node.natural - target <= BALANCE_REACH * (node.ups - node.foldedUp)
    if (node.bound <= target || 4 * marked >= node.count || !isInReach) return marked
    return marked + this.markByBalance(node, target)
  }

  private markByBalance(node: TreeNode, target: number): number {
    const { sides, count } = node
    const bound = this.balance.at(node, node.ups, target)
    node.bound = Math.min(node.bound, bound)
    let marked = 0
    for (let at = 0; at < count; at++) {
      const lean = this.balance.lean[at]
      if (sides[at] !== FREE || bound - Math.abs(lean) > target) continue
      sides[at] = lean > 0 ? OUT : IN
      marked++
    }
    return marked
  }
}

function markByLookAhead(node: TreeNode, target: number, usesDominance: boolean): number {
  const { lossIn, lossOut, sides, count } = node
  const gap = node.natural - target
  lookAhead(node)
  let marked = 0
  for (let at = 0; at < count; at++) {
    if (lossIn[at] >= gap && lossOut[at] >= gap) node.bound = -Infinity
    else if (lossIn[at] >= gap || lossOut[at] >= gap) sides[at] = lossIn[at] >= gap ? OUT : IN
    else if (usesDominance) sides[at] = dominantSide(node, at)
    if (sides[at] !== FREE) marked++
  }
  return marked
}
