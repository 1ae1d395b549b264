import { suitsTree } from './decomposition/tree-listing.ts'
import type { Incumbent } from './incumbent.ts'
import { priceLimits } from './limited/pricing.ts'
import { heaviestColumn, withoutLimits, type Relaxation } from './relaxation.ts'
import type { Schedule, Share } from './schedule.ts'
import { Ladder } from './strategies/ladder.ts'
import { Meeting } from './strategies/meeting.ts'
import { Preparation } from './strategies/preparation.ts'
import { Semidefinite } from './strategies/relaxations.ts'
import { TreeSearch } from './strategies/tree-search.ts'
import type { Team } from './team/team.ts'

/** With fewer columns the plain tree is done before anything else would help. */
const FEW_COLUMNS = 14
/** Bounds within these factors of the value are near enough for a proof. */
const NEAR_TREE_BOUND = 1.1
const NEAR_LADDER_BOUND = 1.15
const NEAR_PRICED_BOUND = 1.25
/** While the ladder is further than this, meeting in the middle has next to no chance. */
const FAR_LADDER_BOUND = 1.5
/** The shares of a strategy that is second in line, and of one that is kept only in case. */
const SECOND = 1 / 5
const SPARE = 1 / 30

export interface ProverOptions {
  treesOnly: boolean
  /** The bound that the search starts from. */
  knownBound: number
}

/** Which provers a search runs, and what share of the work each one gets. */
export class Provers {
  private readonly team: Team
  private readonly schedule: Schedule
  private readonly options: ProverOptions

  constructor(team: Team, schedule: Schedule, options: ProverOptions) {
    this.team = team
    this.schedule = schedule
    this.options = options
  }

  /** `relaxed` is the best answer with the size limits ignored: without limits it is `answer`. */
  enter(answer: Incumbent, relaxed: Incumbent): void {
    const { team, schedule } = this
    // Ignoring the limits can end in a proof only while the best answer without them happens to keep to them.
    const limitsBind = (): boolean => relaxed.value > answer.value
    const onReady = (relaxation: Relaxation): void => {
      // Local search adds a column up in float32, which cannot tell long columns of nearly the same mass apart.
      relaxed.offer(heaviestColumn(relaxation))
      const share = (): number => (limitsBind() ? SECOND / 2 : 1)
      this.enterFor(relaxed, relaxation, share)
      if (Semidefinite.suits(team.problem)) schedule.enter(new Semidefinite(team), () => (share() * SECOND) / 2)
      if (answer !== relaxed) this.enterWithinLimits(answer, relaxation, () => (limitsBind() ? 1 : SPARE))
    }
    schedule.enter(new Preparation(team, withoutLimits(team), onReady), () => Infinity)
  }

  private enterWithinLimits(answer: Incumbent, { part }: Relaxation, share: Share): void {
    const { team, schedule } = this
    let estimate = 0
    const pricesLead = (): boolean => estimate < NEAR_PRICED_BOUND * answer.value
    const onPriced = (priced: Relaxation & { estimate: number }): void => {
      estimate = priced.estimate
      this.enterFor(answer, priced, () => share() * (pricesLead() ? 1 : SECOND))
    }
    schedule.enter(new TreeSearch(team, answer, null), () => share() * (pricesLead() ? SECOND / 2 : 1))
    schedule.enter(new Preparation(team, priceLimits(team, part, answer), onPriced), share)
  }

  /** The ladder tells how well the parts add up, and so whether a proof by them is near. */
  private enterFor(incumbent: Incumbent, relaxation: Relaxation, share: Share): void {
    const { team, schedule } = this
    const { part } = relaxation
    const tree = new TreeSearch(team, incumbent, relaxation)
    if (this.options.treesOnly || part.columns.length <= FEW_COLUMNS) return schedule.enter(tree, share)
    const [ladder, meeting] = [
      new Ladder(team, incumbent, relaxation, this.options.knownBound),
      new Meeting(team, incumbent, relaxation),
    ]
    const { problem } = team
    const isSparse = suitsTree(problem, part)
    // Offsets below zero sink rows early, and make the parts add up badly: then either prover may win.
    const isOpen = part.offsets[0] < 0 && suitsTree(problem, part, 1 / 3)
    const hasSparseHalves = suitsTree(problem, part, 1 / 2)
    const constant = relaxation.constant / problem.scale
    const isNear = (bound: number, factor: number): boolean => bound - constant < factor * (incumbent.value - constant)
    const treeLeads = (): boolean => isSparse || isOpen || meeting.finished || isNear(tree.bound, NEAR_TREE_BOUND)
    const meetingLeads = (): boolean => hasSparseHalves || isOpen || isNear(ladder.estimate, NEAR_LADDER_BOUND)
    const partsShare = (): number => share() * (isSparse ? SECOND / 2 : isOpen ? 2 / 3 : 1)
    schedule.enter(tree, () => share() * (treeLeads() ? 1 : ladder.finished ? SECOND : SPARE))
    schedule.enter(ladder, () => partsShare() * (meetingLeads() ? SECOND : 1))
    schedule.enter(
      meeting,
      () =>
        partsShare() *
        (meetingLeads() || ladder.finished ? 1 : isNear(ladder.estimate, FAR_LADDER_BOUND) ? SECOND : SPARE),
    )
  }
}
