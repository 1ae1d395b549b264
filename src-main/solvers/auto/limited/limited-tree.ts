import { PricedBound } from '../bounds/priced.ts'
import { evaluate, turnedLimits } from '../problem.ts'
import { columnsDecided, FREE, IN, OUT, type Dive, type DiveResult, type Subproblem } from '../tree/subproblem.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'

interface Node extends Subproblem {
  rows: Int32Array
}

export type LimitedDive = Pick<Dive, 'subproblem' | 'best' | 'quota'>

/** Covers the rounding of sums of doubles: a node this close to the best value is closed as a tie. */
const TIE = 1e-11

/** Branch and bound within size limits, on the exact weights. */
export class LimitedTree {
  private readonly thread: ThreadContext
  private readonly priced: PricedBound
  private best = 0
  private found: number[] | null = null

  constructor(thread: ThreadContext) {
    this.thread = thread
    this.priced = new PricedBound(thread.problem)
  }

  dive({ subproblem, best, quota }: LimitedDive): DiveResult {
    const { thread } = this
    const workLimit = thread.work + quota
    const stack: Node[] = [{ ...subproblem, rows: this.priced.allRows }]
    this.best = best
    this.found = null
    for (let node; thread.work < workLimit && !thread.mustStop() && (node = stack.pop()); thread.nodes++) {
      if (this.mayImprove(node.bound)) stack.push(...this.expand(node))
    }
    return {
      found: this.found,
      listed: [],
      open: stack.map(({ decisions, bound }) => ({ decisions, bound })),
      tieBound: 0,
    }
  }

  private mayImprove(bound: number): boolean {
    return bound > this.best * (1 + TIE)
  }

  /** The children, the one to try first last. */
  private expand({ decisions, rows, bound }: Node): Node[] {
    const { minColumns, maxColumns } = turnedLimits(this.thread.problem)
    const chosen = columnsDecided(decisions, IN)
    const free = columnsDecided(decisions, FREE)
    this.thread.work += 3 * SCALAR_WORK * (rows.length + 20) * (chosen.length + free.length)
    if (chosen.length > maxColumns || chosen.length + free.length < minColumns || rows.length === 0) return []
    if (chosen.length === maxColumns || free.length === 0) {
      this.offer(chosen)
      return []
    }
    const bounds = this.priced.at(rows, chosen, free)
    const { boundIn, boundOut } = bounds
    const child = (changes: [number, number][], childBound: number): Node => {
      const next = decisions.slice()
      for (const [at, decision] of changes) next[free[at]] = decision
      return { decisions: next, rows: bounds.rows, bound: Math.min(bound, bounds.bound, childBound) }
    }
    const forced: [number, number][] = []
    let branch = 0
    for (let at = 0; at < free.length; at++) {
      const [mayBeIn, mayBeOut] = [this.mayImprove(boundIn[at]), this.mayImprove(boundOut[at])]
      if (!mayBeIn && !mayBeOut) return []
      if (!mayBeIn || !mayBeOut) forced.push([at, mayBeIn ? IN : OUT])
      if (boundOut[at] < boundOut[branch]) branch = at
    }
    if (forced.length > 0) return [child(forced, bound)]
    return [child([[branch, OUT]], boundOut[branch]), child([[branch, IN]], boundIn[branch])]
  }

  private offer(columns: number[]): void {
    const { value } = evaluate(this.thread.problem, columns, true)
    if (value <= this.best) return
    this.best = value
    this.found = columns
  }
}
