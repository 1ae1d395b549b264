import type { Arena } from '../../kernels/memory.ts'
import { boundNaturally } from '../bounds/natural.ts'
import type { ThreadContext } from '../thread-context.ts'
import { branchingPosition, costlySide, shelfLifeOfLookAhead } from './branching.ts'
import { Compactor } from './compactor.ts'
import { Filter } from './filter.ts'
import { GOALS, type Goal } from './goals.ts'
import { TreeNode } from './node.ts'
import { Path } from './path.ts'
import { Quota } from './quota.ts'
import { emptyDiveResult, FREE, type Dive, type DiveResult } from './subproblem.ts'

/** A node below this depth is handed back, to be opened as a root later. */
const MAX_DEPTH = 32
/** A dive does at least this many times the work of opening its root, which every subtree handed back pays again. */
const OPENING_SHARE = 16

/** Depth-first branch and bound. Bounds are in the problem's scale. */
export class Tree {
  private readonly thread: ThreadContext
  /** One for each depth, used again and again. */
  private readonly nodes: TreeNode[]
  private readonly compactor: Compactor
  private readonly filter: Filter
  /** Holds the rows and cells of the nodes on the path. */
  private readonly stack: Arena

  // Of the current dive.
  private goal!: Goal
  private path!: Path
  private quota!: Quota
  private result!: DiveResult

  constructor(thread: ThreadContext, stack: Arena) {
    this.thread = thread
    this.stack = stack
    this.compactor = new Compactor(thread)
    this.filter = new Filter(thread)
    this.nodes = Array.from({ length: Math.min(MAX_DEPTH, thread.problem.columns) + 1 }, () => new TreeNode(thread))
  }

  dive({ subproblem, best, quota, goal, terms, constant }: Dive): DiveResult {
    const { thread, stack } = this
    if (thread.mustStop()) return { ...emptyDiveResult(), open: [subproblem] }
    const [top, before] = [stack.top, thread.work]
    this.result = emptyDiveResult()
    this.goal = new GOALS[goal](thread, best, this.result)
    this.path = new Path(subproblem.decisions)
    this.nodes[0].open(subproblem.decisions, stack, terms, constant)
    this.nodes[0].bound = subproblem.bound * thread.problem.scale
    this.quota = new Quota(thread, Math.max(quota, OPENING_SHARE * (thread.work - before)))
    this.explore(0)
    stack.top = top
    return this.result
  }

  /** Bounds, filters and branches. Each turn decides at least one of the node's columns. */
  private explore(depth: number): void {
    const { goal, path } = this
    const node = this.nodes[depth]
    for (let turn = 0; ; turn++) {
      this.thread.nodes++
      boundNaturally(node)
      if (node.bound <= goal.target) return
      if (node.count === 0) return goal.reachLeaf(path.decisions, node.bound)
      if (turn > 0 && this.quota.isSpent) return this.handBack(node.bound)
      if (turn > 0 && this.compactor.compact(node, this.stack)) boundNaturally(node)

      const forced = this.filter.apply(node, goal.target, goal.needsEverySet)
      if (node.bound <= goal.target) return
      if (forced === 0 && node.isWithinMarginOf(goal.target) && goal.closesAsTie(path.decisions)) return
      for (let at = 0; at < node.count; at++) if (node.sides[at] !== FREE) this.decide(node, at, node.sides[at])

      const shelfLife = shelfLifeOfLookAhead(node, goal.target)
      if (forced === 0 || node.lost <= shelfLife) this.branch(depth, shelfLife)
      if (node.bound <= goal.target) return
      node.dropDecided()
    }
  }

  /** Explores the costly side of a column as a child, and takes the other in place, while the look-ahead stays fresh. */
  private branch(depth: number, shelfLife: number): void {
    const node = this.nodes[depth]
    for (let at; node.bound > this.goal.target && (at = branchingPosition(node)) >= 0;) {
      const side = costlySide(node, at)
      this.exploreChild(depth, at, side)
      node.bound = node.boundWith(at, -side)
      this.decide(node, at, -side)
      if (node.lost > shelfLife || this.quota.isSpent) return
    }
  }

  private exploreChild(depth: number, at: number, side: number): void {
    const { stack, path } = this
    const [node, child] = [this.nodes[depth], this.nodes.at(depth + 1)]
    const [top, length] = [stack.top, path.length]
    path.push(node.ids[at], side)
    if (!child || node.childBytes > stack.room || this.quota.isSpent) this.handBack(node.boundWith(at, side))
    else {
      child.branchFrom(node, at, side, stack)
      this.explore(depth + 1)
    }
    path.backtrackTo(length)
    stack.top = top
  }

  private decide(node: TreeNode, at: number, side: number): void {
    node.decide(at, side)
    this.path.push(node.ids[at], side)
  }

  private handBack(bound: number): void {
    this.result.open.push({ decisions: this.path.decisions.slice(), bound: bound / this.thread.problem.scale })
  }
}
