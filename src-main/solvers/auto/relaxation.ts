import type { Address } from '../kernels/kernels.ts'
import type { Surveyed } from './decomposition/multipliers.ts'
import { perRow, roundedUp, type Cells, type Part } from './decomposition/part.ts'
import type { Incumbent } from './incumbent.ts'
import type { Problem } from './problem.ts'
import { pause, type Script } from './team/script.ts'
import type { Team } from './team/team.ts'

/** No set of columns is worth more than its value in the part plus the constant, in the problem's scale. */
export interface Relaxation {
  part: Part
  constant: number
}

/** Whole-matrix passes look at the clock after about this many cells. */
const CELLS_BETWEEN_PAUSES = 2 ** 21

/** The relaxation, with the best answer as its best known set. */
export function surveyed({ part, constant }: Relaxation, incumbent: Incumbent, { scale }: Problem): Surveyed {
  return { part, best: [{ columns: incumbent.columns, estimate: incumbent.value * scale - constant }] }
}

/** The column with the largest positive mass, as a set of columns. */
export function heaviestColumn({ part: { cells } }: Relaxation): number[] {
  return [cells.columnMass.reduce((heaviest, mass, column, all) => (mass > all[heaviest] ? column : heaviest), 0)]
}

/** Lays the weights out by column, each raised by `shift`. */
export function* layOutCells(team: Team, address: Address, shift: number): Script<Cells> {
  const { problem } = team
  const { matrix, rows, columns, width, height } = problem
  const rowMass = perRow(problem)
  const columnMass = new Float64Array(new SharedArrayBuffer(8 * columns))
  const stretch = 16 * Math.ceil(CELLS_BETWEEN_PAUSES / rows / 16)
  for (let first = 0; first < columns; first += stretch) {
    const count = Math.min(stretch, columns - first)
    team.alone((thread) => {
      const { kernels, arena } = thread
      const top = arena.top
      const masses = arena.floats(height / 4)
      masses.set(rowMass)
      kernels.transpose(matrix + 4 * first, rows, width, count, address + first * height, height)
      for (let column = first; column < first + count; column++) {
        columnMass[column] = kernels.shiftColumn(address + column * height, rows, shift, masses.byteOffset)
      }
      rowMass.set(masses)
      arena.top = top
      thread.work += 6 * rows * count
    })
    yield* pause()
  }
  return { address, rowMass, columnMass }
}

export function sameOffsets(problem: Problem, offset: number): Float32Array {
  return perRow(problem).fill(offset && roundedUp(offset), 0, problem.rows)
}

/** The problem without its limits. A column with no positive cell adds nothing, and is left out. */
export function* withoutLimits(team: Team): Script<Relaxation> {
  const { problem } = team
  const { byColumn, rowCost, columnCost, scale } = problem
  const cells = yield* layOutCells(team, byColumn, 0)
  const columns = [...cells.columnMass.keys()].filter((column) => cells.columnMass[column] > 0)
  return {
    part: { cells, columns, offsets: sameOffsets(problem, -rowCost * scale), columnCost: columnCost * scale },
    constant: 0,
  }
}
