import { PROOF_TOLERANCE } from '../../solver.ts'
import { PricedBound } from '../bounds/priced.ts'
import { evaluate, turnedLimits } from '../problem.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'
import { columnsDecided, FREE, IN, type DiveResult } from './subproblem.ts'

/** What a dive is after. Bounds are in the problem's scale. */
export interface Goal {
  /** Only what is above this is wanted. */
  readonly target: number
  readonly needsEverySet: boolean
  reachLeaf(decisions: Int8Array, bound: number): void
  /** Asked of a node that only float32's margins keep open. */
  closesAsTie(decisions: Int8Array): boolean
}

/** Every set of columns that may be above a level. */
class ListAbove implements Goal {
  readonly target: number
  readonly needsEverySet = true
  private readonly thread: ThreadContext
  private readonly result: DiveResult

  constructor(thread: ThreadContext, level: number, result: DiveResult) {
    this.thread = thread
    this.target = level * thread.problem.scale
    this.result = result
  }

  reachLeaf(decisions: Int8Array, bound: number): void {
    this.result.listed.push({ columns: columnsDecided(decisions, IN), bound: bound / this.thread.problem.scale })
    this.thread.work += 1000 * SCALAR_WORK
  }

  closesAsTie(): boolean {
    return false
  }
}

/** The best set of columns, if it beats a value. */
class BeatBest implements Goal {
  target: number
  readonly needsEverySet: boolean = false
  protected readonly limited: boolean = false
  private readonly thread: ThreadContext
  private readonly result: DiveResult
  private exactBound: PricedBound | undefined

  constructor(thread: ThreadContext, best: number, result: DiveResult) {
    this.thread = thread
    this.target = best * thread.problem.scale
    this.result = result
  }

  reachLeaf(decisions: Int8Array): void {
    const { problem } = this.thread
    const columns = columnsDecided(decisions, IN)
    const value = evaluate(problem, columns, this.limited).value * problem.scale
    this.thread.work += SCALAR_WORK * problem.rows * (columns.length + 2)
    if (value <= this.target) return
    this.target = value
    this.result.found = columns
  }

  /** Float32's margins never close a tie, or anything beside one huge cell. The exact weights can. */
  closesAsTie(decisions: Int8Array): boolean {
    const { problem } = this.thread
    const exact = (this.exactBound ??= new PricedBound(problem, turnedLimits({ ...problem, limits: null })))
    const { bound } = exact.at(exact.allRows, columnsDecided(decisions, IN), columnsDecided(decisions, FREE))
    this.thread.work += 3 * SCALAR_WORK * problem.rows * problem.columns
    if (bound * problem.scale > this.target * (1 + PROOF_TOLERANCE / 2)) return false
    this.result.tieBound = Math.max(this.result.tieBound, bound)
    return true
  }
}

/** The tree sees the limits only as prices, so the best set within them may be any that is above the value. */
class BeatBestWithinLimits extends BeatBest {
  override readonly needsEverySet = true
  protected override readonly limited = true

  override closesAsTie(): boolean {
    return false
  }
}

export const GOALS = { list: ListAbove, best: BeatBest, 'best within limits': BeatBestWithinLimits }
