import type { TreeNode } from './node.ts'
import { FREE, IN, OUT } from './subproblem.ts'

/** A look-ahead is used for further decisions until they have cost this share of the gap. */
const STALE_SHARE = 0.3

/** The free position with the largest product of its two losses, since both children then get easier; or −1. */
export function branchingPosition({ count, sides, lossIn, lossOut }: TreeNode): number {
  let best = -1
  let bestScore = -1
  for (let at = 0; at < count; at++) {
    const score = lossIn[at] * lossOut[at]
    if (sides[at] !== FREE || score <= bestScore) continue
    best = at
    bestScore = score
  }
  return best
}

export const costlySide = (node: TreeNode, at: number): number => (node.lossIn[at] > node.lossOut[at] ? IN : OUT)

/** What decisions may cost before the node is filtered again: nothing at all where a tighter bound has nearly closed it. */
export function shelfLifeOfLookAhead(node: TreeNode, target: number): number {
  return node.bound < node.natural ? -1 : STALE_SHARE * (node.natural - target)
}
