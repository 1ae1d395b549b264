import type { Incumbent } from '../incumbent.ts'
import { startsAfresh } from '../search/episodes.ts'
import type { Team } from '../team/team.ts'
import type { Strategy } from './strategy.ts'

const MAX_ROUND_WORK = 5e8
/** A wide basin draws the first few starts even where a narrow one is better, so agreement counts only after this. */
const FAIR_TRIAL = { episodes: 64, work: 3e8 }

/** A search has gone stale after this much work, and this many times the work that found its best value. */
const STALE = { work: 1e9, factor: 20 }

/** Restarts of the local search. It finds, and proves nothing. */
export class LocalSearch implements Strategy {
  readonly bound = Infinity
  readonly finished = false
  readonly incumbent: Incumbent
  private readonly team: Team
  private readonly seed: number
  private episodes = 0
  private work = 0
  private improvedAt = 0
  private nextCount = 1
  /** The values that fresh starts have reached, best first. */
  private freshValues: number[] = []

  constructor(team: Team, incumbent: Incumbent, seed: number) {
    this.team = team
    this.incumbent = incumbent
    this.seed = seed
  }

  /** Several fresh starts have ended on the best value, so a better one is unlikely. */
  get confirmed(): boolean {
    const hasHadTrial = this.episodes >= FAIR_TRIAL.episodes || this.work >= FAIR_TRIAL.work
    return hasHadTrial && (this.freshValues[2] ?? 0) >= this.incumbent.value * (1 - 1e-5)
  }

  get stale(): boolean {
    return this.work > Math.max(STALE.work, STALE.factor * this.improvedAt)
  }

  async step(): Promise<void> {
    const { team, incumbent, seed } = this
    const { limited, columns: elite } = incumbent
    const indices = Array.from({ length: this.nextCount }, () => this.episodes++)
    const before = team.work
    const episodes = indices.map((index) => ({ seed, index, limited, elite }))
    const candidates = await team.run('episode', episodes)
    this.work += team.work - before
    const { value } = incumbent
    incumbent.offerBest(candidates)
    if (incumbent.value > value) this.improvedAt = this.work
    const fresh = candidates.filter((_, at) => startsAfresh(indices[at]))
    this.freshValues.push(...fresh.map(({ estimate }) => estimate / team.problem.scale))
    this.freshValues = this.freshValues.sort((a, b) => b - a).slice(0, 3)
    const affordable = Math.floor((MAX_ROUND_WORK * indices.length) / (team.work - before + 1))
    this.nextCount = Math.max(2, Math.min(2 * this.episodes, 128, Math.max(affordable, Math.min(8, this.episodes))))
  }
}
