import { firstIndices } from '../../../../src-shared/matrix.ts'
import type { Incumbent } from '../incumbent.ts'
import type { LimitedDive } from '../limited/limited-tree.ts'
import type { Relaxation } from '../relaxation.ts'
import type { Team } from '../team/team.ts'
import { Frontier } from '../tree/frontier.ts'
import { within, type DiveResult } from '../tree/subproblem.ts'
import type { Strategy } from './strategy.ts'

const MAX_QUOTA = 3e7

/** Branch and bound, as a frontier of open subtrees that threads dive into. Without a relaxation it is `LimitedTree`. */
export class TreeSearch implements Strategy {
  private readonly team: Team
  private readonly incumbent: Incumbent
  private readonly relaxation: Relaxation | null
  private readonly frontier: Frontier
  private tieBound = 0
  private work = 0

  constructor(team: Team, incumbent: Incumbent, relaxation: Relaxation | null) {
    const { columns } = team.problem
    this.relaxation = relaxation
    this.team = team
    this.incumbent = incumbent
    this.frontier = new Frontier(Frontier.capacityFor(columns))
    this.frontier.add(within(relaxation?.part.columns ?? firstIndices(columns), columns, Infinity))
  }

  get bound(): number {
    return Math.max(this.frontier.bound, this.tieBound, this.incumbent.value)
  }

  get finished(): boolean {
    return this.frontier.size === 0
  }

  /**
   * Rounds grow with the search, first in the length of a dive and then in their number: short ones spread the work at
   * once, and long ones keep many threads busy between barriers.
   */
  async step(): Promise<void> {
    const { team, incumbent, frontier } = this
    const before = team.work
    const roundWork = this.work / 6
    const count = Math.min(256, Math.max(Math.min(24, 4 + this.work / 1e7), roundWork / MAX_QUOTA))
    const quota = Math.min(MAX_QUOTA, Math.max(5e5, roundWork / count))
    const best = incumbent.value
    const dives = frontier.take(count, best).map((subproblem) => ({ subproblem, best, quota }))
    for (const { found, open, tieBound } of await this.run(dives)) {
      incumbent.offer(found)
      this.tieBound = Math.max(this.tieBound, tieBound)
      for (const subproblem of open) frontier.add(subproblem)
    }
    this.work += team.work - before
  }

  private run(dives: LimitedDive[]): Promise<DiveResult[]> {
    if (!this.relaxation) return this.team.run('limitedDive', dives)
    const { part: terms, constant } = this.relaxation
    const goal = this.incumbent.limited ? 'best within limits' : 'best'
    return this.team.run(
      'dive',
      dives.map((dive) => ({ ...dive, goal, terms, constant })),
    )
  }
}
