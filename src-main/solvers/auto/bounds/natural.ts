import type { TreeNode } from '../tree/node.ts'
import { FREE, IN, OUT } from '../tree/subproblem.ts'
import { SCALAR_WORK } from '../thread-context.ts'

// The natural bound (the paper's equation 5) and its look-ahead.
//
// Row i ends at most at up_i, so the value is at most Σ max(0, up_i). Deciding a column against a row (in, where its
// cell is negative; out, where it is positive) lowers up_i by |w_ij|, and so the bound by min(up_i, |w_ij|). The folded
// rows lose `foldedIn` or `foldedOut` whichever way a column goes, so the smaller of the two comes off at once.

/** Σ max(0, up_i) over all rows, folded or not. It readies `up` for the other bounds. */
export function sumOfUps(node: TreeNode): number {
  return node.foldedUp + node.thread.kernels.settle(node.up, node.height) * (1 + node.margin)
}

export function naturalBound(node: TreeNode, ups: number): number {
  let sureLoss = 0
  for (let at = 0; at < node.count; at++) sureLoss += Math.min(node.foldedIn[at], node.foldedOut[at])
  return ups - sureLoss * (1 - node.margin)
}

/** Brings the node's `ups`, `natural` and `bound` up to date. */
export function boundNaturally(node: TreeNode): void {
  node.ups = sumOfUps(node)
  node.natural = naturalBound(node, node.ups)
  node.bound = Math.min(node.bound, node.natural)
  node.lost = 0
}

/** Sets `lossIn` and `lossOut`: the natural bound less one of them bounds that child. */
export function lookAhead(node: TreeNode): void {
  const { thread, count, height, lossIn, lossOut, foldedIn, foldedOut } = node
  thread.kernels.lookAhead(node.cells.byteOffset, count, height, node.up, lossIn.byteOffset, lossOut.byteOffset)
  for (let at = 0; at < count; at++) {
    const lean = foldedIn[at] - foldedOut[at]
    lossIn[at] = (lossIn[at] + Math.max(0, lean)) * (1 - node.margin)
    lossOut[at] = (lossOut[at] + Math.max(0, -lean)) * (1 - node.margin)
  }
  thread.work += count * (height / 4 + 10 * SCALAR_WORK) + 100 * SCALAR_WORK
}

/**
 * The side that some best solution takes, or FREE; after `lookAhead`. A column gains the unfolded rows at most
 * `lossOut`, so it is out when the folded rows lose more than that by it; and the other way round.
 */
export function dominantSide(node: TreeNode, at: number): number {
  const { foldedIn, foldedOut, lossIn, lossOut, margin } = node
  if ((lossOut[at] + foldedOut[at]) * (1 + 4 * margin) <= foldedIn[at]) return OUT
  return (lossIn[at] + foldedIn[at]) * (1 + 4 * margin) <= foldedOut[at] ? IN : FREE
}
