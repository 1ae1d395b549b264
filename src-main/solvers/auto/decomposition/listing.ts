import type { Problem } from '../problem.ts'
import { perform, together, type Script } from '../team/script.ts'
import { MAX_ENUMERATED } from './enumeration.ts'
import { decompose, type Surveyed } from './multipliers.ts'
import { passWorkOf } from './part-sums.ts'
import { TooManySets, type SetList } from './set-list.ts'
import { listByTree, suitsTree } from './tree-listing.ts'
import { listUnions } from './unions.ts'

// Meeting in the middle.
//
// By the bound by parts (part.ts), a set is above a level only if the values of its two halves add up to more than it.
// So each half is above the level less the other half's optimum. The halves' sets are listed in the same way, and only
// the pairs that add up are tried. The closer the halves' optima add up to the level, the shorter the lists.

/** Narrower parts are listed sooner than their shares of the offsets are tuned. */
const LEAST_TUNED_COLUMNS = 18
/** The halves of a wider part are listed in turn, which limits the lists in memory. */
const MOST_COLUMNS_AT_ONCE = 130
/** Guesses are raised by this share, since listed bounds are rounded up. */
const GUESS_MARGIN = 1e-3

/** Lists the sets of columns of one part that are above a level. Values are in the problem's scale. */
export class Lister {
  /** No set in the part is worth more. */
  bound = Infinity
  private readonly problem: Problem
  private readonly surveyed: Surveyed
  /** The best set's value, as far as is known. Nothing rests on it: a wrong guess costs a second listing. */
  private guess: number
  private halves: Lister[] | undefined
  private kept: { level: number; list: SetList } | undefined

  constructor(problem: Problem, surveyed: Surveyed) {
    const { estimate } = surveyed.best[0]
    this.problem = problem
    this.surveyed = surveyed
    this.guess = estimate + GUESS_MARGIN * Math.abs(estimate)
  }

  /** Brings `bound` down to about the part's optimum. */
  *maximise(): Script<void> {
    yield* this.above(this.guess)
    this.kept = this.halves = undefined
  }

  /** Every set above the level, and perhaps others. It throws `TooManySets` if they do not fit in memory. */
  *above(level: number): Script<SetList> {
    if (!this.kept || this.kept.level > level) this.kept = yield* this.list(level)
    const top = this.kept.list.bounds.at(0) ?? -Infinity
    this.bound = Math.min(this.bound, Math.max(this.kept.level, top))
    this.guess = Math.min(this.bound, Math.max(this.guess, top))
    return this.kept.list
  }

  /** As `above`, but by halves whatever the part is like. */
  *byHalves(level: number): Script<SetList> {
    const halves = yield* this.splitInTwo(level)
    return yield* this.join(halves, yield* this.listHalves(halves, level), level)
  }

  private *list(level: number): Script<{ level: number; list: SetList }> {
    const { problem } = this
    const { part } = this.surveyed
    if (part.columns.length <= MAX_ENUMERATED) {
      const [list] = yield* perform('enumerate', [part], 2 ** part.columns.length * passWorkOf(problem.rows))
      return { level: -Infinity, list }
    }
    if (suitsTree(problem, part)) return { level, list: yield* listByTree(problem, part, level) }
    const halves = yield* this.splitInTwo(level)
    let lists: SetList[]
    try {
      lists = yield* this.listHalves(halves, level)
    } catch (error) {
      if (!(error instanceof TooManySets)) throw error
      this.halves = undefined
      return { level, list: yield* listByTree(problem, part, level) }
    }
    return { level, list: yield* this.join(halves, lists, level) }
  }

  private *splitInTwo(level: number): Script<Lister[]> {
    const { problem, surveyed } = this
    const tuning = surveyed.part.columns.length >= LEAST_TUNED_COLUMNS ? { goal: Math.max(level, this.guess) } : null
    return (this.halves ??= (yield* decompose(problem, surveyed, 2, tuning)).map((half) => new Lister(problem, half)))
  }

  /** Each half is listed on a claim about the other's optimum, and the lists stand once they bear out both claims. */
  private *listHalves(halves: Lister[], level: number): Script<SetList[]> {
    const [left, right] = halves
    for (;;) {
      const spare = Math.max(0, level - left.guess - right.guess) / 2
      const claims = [left.guess + spare, right.guess + spare]
      const listings = halves.map((half, at) => half.above(Math.min(claims[at], level - claims[1 - at])))
      const lists = yield* together(listings, this.surveyed.part.columns.length > MOST_COLUMNS_AT_ONCE ? 1 : 2)
      this.bound = Math.min(this.bound, left.bound + right.bound)
      if (left.bound <= claims[0] && right.bound <= claims[1]) return lists
    }
  }

  private join(halves: Lister[], lists: SetList[], level: number): Script<SetList> {
    const [left, right] = halves.map((half, at) => ({ part: half.surveyed.part, list: lists[at] }))
    for (const half of halves) half.kept = undefined
    return listUnions(left, right, level)
  }
}
