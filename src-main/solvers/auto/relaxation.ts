import type { Surveyed } from './decomposition/multipliers.ts'
import { perRow, type Part } from './decomposition/part.ts'
import type { Incumbent } from './incumbent.ts'
import { pause, type Script } from './team/script.ts'
import type { Team } from './team/team.ts'

/** No set of columns is worth more than its value in `whole` plus the constant, in the problem's scale. */
export interface Relaxation {
  whole: Surveyed
  constant: number
}

/** Gives the relaxation that suits the best answer so far. */
export type Relax = () => Script<Relaxation>

/** The problem without its limits, as one part. A column with no positive cell adds nothing, and is left out. */
export function wholePart(team: Team): Part {
  const { problem } = team
  const masses = team.alone((thread) => thread.columnMasses())
  const columns = [...masses.keys()].filter((column) => masses[column] > 0)
  return { columns, offsets: perRow(problem), columnCost: 0 }
}

export function withoutLimits(part: Part, incumbent: Incumbent, scale: number): Relax {
  return function* () {
    yield* pause()
    return { whole: { part, best: [{ columns: incumbent.columns, estimate: incumbent.value * scale }] }, constant: 0 }
  }
}
