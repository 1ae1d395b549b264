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

/** On a larger matrix the first of those may outlast a default run, so a quick one comes before it. */
const LARGE_CELLS = 2e6
const QUICK_PART_COLUMNS = 8
const LEAST_GAIN = 0.02

/** The bound by parts (see decomposition/part.ts), with ever fewer and wider parts. */
export class Ladder implements Strategy {
  bound = Infinity
  /** What the parts of the last rung add up to, whether it was proved or skipped. */
  estimate = Infinity
  private readonly knownBound: number
  private readonly runner: ScriptRunner

  /** A rung that cannot beat `knownBound` is skipped, so a search that is taken up again goes on from its last rung. */
  constructor(team: Team, incumbent: Incumbent, relaxation: Relaxation, knownBound = Infinity) {
    this.knownBound = knownBound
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
    const isLarge = problem.rows * problem.columns > LARGE_CELLS
    for (const width of isLarge ? [QUICK_PART_COLUMNS, ...PART_COLUMNS] : PART_COLUMNS) {
      const count = Math.round(part.columns.length / width)
      if (count < 2 || count >= partCount) continue
      partCount = count
      const whole = surveyed(relaxation, incumbent, problem)
      const parts = yield* decompose(problem, whole, count, { goal: incumbent.value * problem.scale - constant })
      incumbent.offer(parts.flatMap(({ best }) => best[0].columns))
      const estimate = parts.reduce((sum, { best }) => sum + best[0].estimate, constant) / problem.scale
      if (estimate < (1 - LEAST_GAIN) * this.knownBound) {
        const listers = parts.map((part) => new Lister(problem, part))
        yield* together(listers.map((lister) => lister.maximise()))
        this.bound = Math.min(this.bound, listers.reduce((sum, { bound }) => sum + bound, constant) / problem.scale)
      }
      this.estimate = estimate
    }
  }
}
