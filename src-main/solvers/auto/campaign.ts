import type { StopReason } from '../../../src-shared/search.ts'
import type { Tracker } from '../tracker.ts'
import { suitsTree } from './decomposition/tree-listing.ts'
import { Incumbent } from './incumbent.ts'
import { columnsOf, upright } from './problem.ts'
import { wholePart, withoutLimits, type Relax } from './relaxation.ts'
import { Ladder } from './strategies/ladder.ts'
import { LocalSearch } from './strategies/local-search.ts'
import { Meeting } from './strategies/meeting.ts'
import { CellSplitting, Semidefinite } from './strategies/relaxations.ts'
import type { Strategy } from './strategies/strategy.ts'
import { TreeSearch } from './strategies/tree-search.ts'
import type { Team } from './team/team.ts'

export interface Plan {
  seed: number
  localSearch: boolean
  /** There is no time limit, so the search ends once it stops finding anything better. */
  mayStall: boolean
}

/** Work without a better value that counts as a stall: about a second on two cores, or this many passes if more. */
const STALL_WORK = 1e10
const STALL_PASSES = 200
/** Below this much work, starting threads costs more than they save. */
const TEAM_WORK = 1e8
/** Every search makes about this many passes over the matrix. */
const FIRST_PASSES = 50
/** With fewer columns the plain tree is done before anything else would help. */
const FEW_COLUMNS = 20
/** Bounds within these factors of the value are near enough for a proof. */
const NEAR_TREE_BOUND = 1.1
const NEAR_LADDER_BOUND = 1.15
const MINOR_SHARE = 1 / 10

interface Entry {
  strategy: Strategy
  /** Its weight in the division of the work, as things stand. */
  share(): number
  /** Its work so far, each step's over the share that it had then. The lowest goes next. */
  charged: number
}

/** One search: it divides the work among the strategies. Each round depends only on the rounds before it. */
export class Campaign {
  private readonly team: Team
  private readonly tracker: Tracker
  private readonly plan: Plan
  /** The best answer, and the best with the size limits ignored: without limits they are one. */
  private readonly answer: Incumbent
  private readonly relaxed: Incumbent
  private readonly entries: Entry[] = []
  private improvedAt = 0

  constructor(team: Team, tracker: Tracker, plan: Plan) {
    const { problem } = team
    this.team = team
    this.tracker = tracker
    this.plan = plan
    this.answer = new Incumbent(problem, problem.limits !== null, (block) => {
      tracker.offer(upright(problem, block))
      this.improvedAt = team.work
    })
    this.relaxed = problem.limits
      ? new Incumbent(problem, false, () => this.answer.offer(this.relaxed.columns))
      : this.answer
    this.answer.offer(columnsOf(problem, tracker.best))
  }

  async run(): Promise<StopReason> {
    const { team, tracker, plan } = this
    const incumbents = [...new Set([this.answer, this.relaxed])]
    const searches = plan.localSearch ? incumbents.map((incumbent) => new LocalSearch(team, incumbent, plan.seed)) : []
    const splitting = new CellSplitting(team, this.relaxed)
    for (const search of searches) this.enter(search, () => (search.confirmed ? MINOR_SHARE / 2 : this.searchShare()))
    for (let turn = 0; ;) {
      const reason = tracker.proved ? 'proof' : (tracker.interruption() ?? (this.hasStalled() ? 'stall' : null))
      if (reason && (turn > 0 || reason !== 'time')) return reason
      if (team.work + FIRST_PASSES * team.problem.weights.values.length > TEAM_WORK) team.recruit()
      if (!splitting.finished) {
        await this.step(splitting)
        continue
      }
      // Local search has the first turns to itself: every bound prunes better against a good answer.
      if (turn++ === 3 * searches.length) this.enterProvers()
      const active = this.entries.filter(({ strategy }) => !strategy.finished)
      const next = active.reduce((first, entry) => (entry.charged < first.charged ? entry : first))
      const work = await this.step(next.strategy)
      next.charged += work / next.share()
    }
  }

  private enter(strategy: Strategy, share: () => number): void {
    this.entries.push({ strategy, share, charged: 0 })
  }

  private enterProvers(): void {
    const { team, answer, relaxed } = this
    const { problem } = team
    const { matrix, rows, width, columns, byColumn, height } = problem
    team.alone(({ kernels }) => kernels.transpose(matrix, rows, width, columns, byColumn, height))
    const treeOf = (incumbent: Incumbent): TreeSearch =>
      new TreeSearch(team, incumbent, { decisions: new Int8Array(columns), bound: this.tracker.upperBound })
    // Ignoring the limits can end in a proof only while the best answer without them happens to keep to them.
    const limitsBind = (): boolean => relaxed.value > answer.value
    const relaxedShare = (): number => (limitsBind() ? MINOR_SHARE : 1)
    const tree = treeOf(relaxed)
    const whole = wholePart(team)
    const decomposes = whole.columns.length > FEW_COLUMNS && this.plan.localSearch
    const isSparse = suitsTree(problem, whole)
    const treeLeads = (): boolean => !decomposes || isSparse || tree.bound < NEAR_TREE_BOUND * relaxed.value
    this.enter(tree, () => relaxedShare() * (treeLeads() ? 1 : MINOR_SHARE / 3))
    if (decomposes)
      this.enterDecomposition(
        relaxed,
        withoutLimits(whole, relaxed, problem.scale),
        suitsTree(problem, whole, 1 / 2),
        () => relaxedShare() * (isSparse ? 2 * MINOR_SHARE : 1),
      )
    if (answer !== relaxed) this.enter(treeOf(answer), () => (limitsBind() ? 1 : MINOR_SHARE))
    if (columns > FEW_COLUMNS && Semidefinite.suits(problem)) this.enter(new Semidefinite(team), () => MINOR_SHARE)
  }

  /** The ladder's bound tells how well the parts add up, and so whether a proof by them is near. */
  private enterDecomposition(incumbent: Incumbent, relax: Relax, hasSparseHalves: boolean, share: () => number): void {
    const ladder = new Ladder(this.team, incumbent, relax)
    const meeting = new Meeting(this.team, incumbent, relax)
    const meetingLeads = (): boolean => hasSparseHalves || ladder.bound < NEAR_LADDER_BOUND * incumbent.value
    this.enter(ladder, () => share() * (meetingLeads() ? 2 * MINOR_SHARE : 1))
    this.enter(meeting, () => share() * (meetingLeads() ? 1 : 2 * MINOR_SHARE))
  }

  /** While no proof is in sight, a better answer is all that there is to gain. */
  private searchShare(): number {
    return this.tracker.upperBound > 2 * this.answer.value ? 6 : 1 / 2
  }

  /** Returns the work that it took. */
  private async step(strategy: Strategy): Promise<number> {
    const { team, tracker } = this
    const before = team.work
    await strategy.step()
    tracker.nodes = team.nodes
    tracker.lowerBoundTo(strategy.bound)
    return team.work - before + 1
  }

  private hasStalled(): boolean {
    const patience = Math.max(STALL_WORK, STALL_PASSES * this.team.problem.weights.values.length)
    return this.plan.mayStall && this.team.work - this.improvedAt > patience
  }
}
