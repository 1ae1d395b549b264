import type { StopReason } from '../../../src-shared/search.ts'
import type { Tracker } from '../tracker.ts'
import { Incumbent } from './incumbent.ts'
import { columnsOf, upright } from './problem.ts'
import { Provers } from './provers.ts'
import { Schedule } from './schedule.ts'
import { LocalSearch } from './strategies/local-search.ts'
import { CellSplitting } from './strategies/relaxations.ts'
import type { Strategy } from './strategies/strategy.ts'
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
/** Local search has the first turns to itself: every bound prunes better against a good answer. */
const FIRST_TURNS = 3
const CONFIRMED_SHARE = 1 / 20
const STALE_SHARE = 1 / 5

/** One search: it divides the work among the strategies. Each round depends only on the rounds before it. */
export class Campaign {
  private readonly team: Team
  private readonly tracker: Tracker
  private readonly plan: Plan
  /** The best answer, and the best with the size limits ignored: without limits they are one. */
  private readonly answer: Incumbent
  private readonly relaxed: Incumbent
  private readonly schedule = new Schedule()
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
    const { team, tracker, plan, schedule, answer, relaxed } = this
    const incumbents = plan.localSearch ? [...new Set([answer, relaxed])] : []
    const searches = incumbents.map((incumbent) => new LocalSearch(team, incumbent, plan.seed))
    const splitting = new CellSplitting(team, relaxed)
    const provers = new Provers(team, schedule, { treesOnly: !plan.localSearch, knownBound: tracker.upperBound })
    for (const search of searches) schedule.enter(search, () => this.shareOf(search))
    for (let turn = 0; ;) {
      const reason = tracker.proved ? 'proof' : (tracker.interruption() ?? (this.hasStalled() ? 'stall' : null))
      if (reason && (turn > 0 || reason !== 'time')) return reason
      if (team.work + FIRST_PASSES * team.problem.weights.values.length > TEAM_WORK) team.recruit()
      if (!splitting.finished) {
        await this.step(splitting)
        continue
      }
      if (turn++ === FIRST_TURNS * searches.length) provers.enter(answer, relaxed)
      if (!(await schedule.giveTurn((strategy) => this.step(strategy)))) return tracker.interruption() ?? 'stall'
    }
  }

  /** While no proof is in sight, a better answer is all that there is to gain. */
  private shareOf({ confirmed, stale }: LocalSearch): number {
    if (confirmed) return CONFIRMED_SHARE
    if (stale) return STALE_SHARE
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
