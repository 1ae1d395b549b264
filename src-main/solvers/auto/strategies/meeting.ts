import { Lister } from '../decomposition/listing.ts'
import { membersOf } from '../decomposition/set-list.ts'
import type { Incumbent } from '../incumbent.ts'
import { surveyed, type Relaxation } from '../relaxation.ts'
import { ScriptRunner } from '../team/script-runner.ts'
import { pause, type Script } from '../team/script.ts'
import type { Team } from '../team/team.ts'
import { SCALAR_WORK } from '../thread-context.ts'
import type { Strategy } from './strategy.ts'

/** An answer that is better by this factor shortens the lists enough to begin again. */
const WORTH_A_RESTART = 1.002

/** A proof by meeting in the middle (see decomposition/listing.ts): it lists the sets that may beat the best, and tries each. */
export class Meeting implements Strategy {
  bound = Infinity
  private readonly team: Team
  private readonly incumbent: Incumbent
  private readonly relaxation: Relaxation
  private runner: ScriptRunner | undefined
  /** The value that the lists are made to beat; Infinity once they are whole. */
  private toBeat = 0
  private listingBound = (): number => Infinity

  constructor(team: Team, incumbent: Incumbent, relaxation: Relaxation) {
    this.team = team
    this.incumbent = incumbent
    this.relaxation = relaxation
  }

  get finished(): boolean {
    return !!this.runner?.finished && !this.isOutdated
  }

  async step(): Promise<void> {
    if (!this.runner || this.isOutdated) this.runner = new ScriptRunner(this.team, this.prove())
    await this.runner.step()
    this.bound = Math.min(this.bound, this.listingBound())
  }

  private get isOutdated(): boolean {
    return this.incumbent.value > WORTH_A_RESTART * this.toBeat
  }

  private *prove(): Script<void> {
    const { team, incumbent } = this
    const { problem } = team
    this.toBeat = incumbent.value
    const { constant } = this.relaxation
    const unscaled = (bound: number): number => (bound + constant) / problem.scale
    const lister = new Lister(problem, surveyed(this.relaxation, incumbent, problem))
    this.listingBound = () => unscaled(lister.bound)
    const list = yield* lister.byHalves(this.toBeat * problem.scale - constant)
    this.toBeat = Infinity
    for (let index = 0; index < list.bounds.length && unscaled(list.bounds[index]) > incumbent.value; index++) {
      this.bound = Math.min(this.bound, unscaled(list.bounds[index]))
      const columns = [...membersOf(list, index)]
      incumbent.offer(columns)
      team.work += SCALAR_WORK * problem.rows * (columns.length + (incumbent.limited ? 50 : 10))
      yield* pause()
    }
    this.bound = incumbent.value
  }
}
