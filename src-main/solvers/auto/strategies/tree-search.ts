import type { Incumbent } from '../incumbent.ts'
import type { Team } from '../team/team.ts'
import { Frontier } from '../tree/frontier.ts'
import type { Subproblem } from '../tree/subproblem.ts'
import type { Strategy } from './strategy.ts'

const MAX_QUOTA = 3e7

/** Branch and bound from one root, as a frontier of open subtrees that threads dive into. */
export class TreeSearch implements Strategy {
  private readonly team: Team
  private readonly incumbent: Incumbent
  private readonly frontier: Frontier
  private tieBound = 0
  private work = 0

  constructor(team: Team, incumbent: Incumbent, root: Subproblem) {
    this.team = team
    this.incumbent = incumbent
    this.frontier = new Frontier(Frontier.capacityFor(team.problem.columns))
    this.frontier.add(root)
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
    for (const { found, open, tieBound } of await team.run(incumbent.limited ? 'limitedDive' : 'dive', dives)) {
      incumbent.offer(found)
      this.tieBound = Math.max(this.tieBound, tieBound)
      for (const subproblem of open) frontier.add(subproblem)
    }
    this.work += team.work - before
  }
}
