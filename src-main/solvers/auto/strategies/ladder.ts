import { Lister } from '../decomposition/listing.ts'
import { decompose } from '../decomposition/multipliers.ts'
import type { Incumbent } from '../incumbent.ts'
import { surveyed, type Relaxation } from '../relaxation.ts'
import { ScriptRunner } from '../team/script-runner.ts'
import { together, type Script } from '../team/script.ts'
import type { Team } from '../team/team.ts'
import type { Strategy } from './strategy.ts'

/** About how many columns a part has, rung by rung. Each takes several times the work of the one before. */
const PART_COLUMNS = [14, 21, 28, 34, 40, 47, 56, 70, 90, 130, 200, 400]

/** The bound by parts (see decomposition/part.ts), with ever fewer and wider parts. */
export class Ladder implements Strategy {
  bound = Infinity
  private readonly runner: ScriptRunner

  constructor(team: Team, incumbent: Incumbent, relaxation: Relaxation) {
    this.runner = new ScriptRunner(team, this.climb(team, incumbent, relaxation))
  }

  get finished(): boolean {
    return this.runner.finished
  }

  step(): Promise<void> {
    return this.runner.step()
  }

  private *climb({ problem }: Team, incumbent: Incumbent, relaxation: Relaxation): Script<void> {
    const { part, constant } = relaxation
    let partCount = Infinity
    for (const width of PART_COLUMNS) {
      const count = Math.round(part.columns.length / width)
      if (count < 2 || count >= partCount) continue
      partCount = count
      const whole = surveyed(relaxation, incumbent, problem)
      const parts = yield* decompose(problem, whole, count, { goal: incumbent.value * problem.scale - constant })
      incumbent.offer(parts.flatMap(({ best }) => best[0].columns))
      const listers = parts.map((part) => new Lister(problem, part))
      yield* together(listers.map((lister) => lister.maximise()))
      this.bound = Math.min(this.bound, listers.reduce((sum, { bound }) => sum + bound, constant) / problem.scale)
    }
  }
}
