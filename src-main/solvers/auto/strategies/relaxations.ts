import { cellSplittingBound } from '../bounds/cell-splitting.ts'
import { SemidefiniteBound } from '../bounds/semidefinite.ts'
import type { Incumbent } from '../incumbent.ts'
import { totalMass, type Problem } from '../problem.ts'
import type { Team } from '../team/team.ts'
import { SCALAR_WORK } from '../thread-context.ts'
import type { Strategy } from './strategy.ts'

/** Tried on each new answer that holds more than half of the positive mass: the bound is never below that half. */
export class CellSplitting implements Strategy {
  bound = Infinity
  private readonly team: Team
  private readonly incumbent: Incumbent
  private triedValue: number

  constructor(team: Team, incumbent: Incumbent) {
    this.team = team
    this.incumbent = incumbent
    this.triedValue = totalMass(team.problem) / 2
  }

  get finished(): boolean {
    return this.incumbent.value <= this.triedValue
  }

  step(): void {
    const { weights } = this.team.problem
    this.triedValue = this.incumbent.value
    this.bound = Math.min(this.bound, cellSplittingBound(weights, this.incumbent.block))
    this.team.work += 3 * SCALAR_WORK * weights.values.length
  }
}

/** The certificate takes rows × columns² steps without a look at the clock. */
const MAX_CERTIFICATE_STEPS = 3e8
/** Narrower matrices are proved sooner. */
const MIN_COLUMNS = 40
const CERTIFIED_SWEEPS = [24, 72, 200]
/** With a smaller share of the weights' mass on the positive side, the bound by parts is the tighter. */
const MIN_POSITIVE_SHARE = 0.3

export class Semidefinite implements Strategy {
  bound = Infinity
  private readonly team: Team
  private relaxation: SemidefiniteBound | undefined
  private sweeps = 0

  constructor(team: Team) {
    this.team = team
  }

  static suits(problem: Problem): boolean {
    if (problem.columns < MIN_COLUMNS || problem.rows * problem.columns ** 2 > MAX_CERTIFICATE_STEPS) return false
    const { values } = problem.weights
    let size = 0
    for (let cell = 0; cell < values.length; cell++) size += Math.abs(values[cell])
    return totalMass(problem) >= MIN_POSITIVE_SHARE * size
  }

  get finished(): boolean {
    return CERTIFIED_SWEEPS.every((sweeps) => this.sweeps >= sweeps)
  }

  step(): void {
    this.team.alone((thread) => {
      const relaxation = (this.relaxation ??= new SemidefiniteBound(thread))
      for (const end = this.sweeps + 4; this.sweeps < end; this.sweeps++) relaxation.climb()
      if (CERTIFIED_SWEEPS.includes(this.sweeps)) this.bound = Math.min(this.bound, relaxation.certify())
    })
  }
}
