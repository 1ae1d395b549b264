import type { Block, Matrix } from '../../../src-shared/matrix.ts'
import type { TaskControl } from '../../runtime/task.ts'
import type { SizeLimits } from '../../solvers/solver.ts'
import { eachRow } from '../../weights/row-source.ts'
import { sumsOf } from '../blocks.ts'
import type { Mask } from './mask.ts'

/** Keeps a forbidden cell clear of a tie, by far more than a solver's tolerance. */
const MARGIN = 1.01

/** The positive mass of each row and each column, over the cells that are still allowed. */
function lineMasses(weights: Matrix, mask: Mask, control: TaskControl): [Float64Array, Float64Array] {
  const { columns, values } = weights
  const rowMasses = new Float64Array(weights.rows)
  const columnMasses = new Float64Array(columns)
  eachRow(weights, control, (row) => {
    const flags = mask.flagsOf(row)
    let mass = 0
    for (let column = 0; column < columns; column++) {
      const weight = values[row * columns + column]
      const positive = flags[column] ? 0 : (weight + Math.abs(weight)) / 2
      mass += positive
      columnMasses[column] += positive
    }
    rowMasses[row] = mass
  })
  return [rowMasses, columnMasses]
}

/**
 * For each line, a cost that no optimum pays. A line that costs more than its mass is better dropped. If a minimum
 * size forbids that, the block has just `least` lines, and loses all by a cost above the `least` greatest masses.
 */
function deterrents(masses: Float64Array, least: number): Float64Array {
  if (least === 1) return masses
  const greatest = masses.slice().sort().subarray(-least)
  return masses.fill(greatest.reduce((total, mass) => total + mass))
}

/** Gives the masked cells a weight just low enough to keep them out of every optimum: lower would cost precision. */
export function forbid(weights: Matrix, mask: Mask, limits: SizeLimits | null, control: TaskControl): void {
  const { columns, values } = weights
  const [rowMasses, columnMasses] = lineMasses(weights, mask, control)
  const meanMass = rowMasses.reduce((total, mass) => total + mass) / values.length || 1
  const rowCosts = deterrents(rowMasses, limits?.minRows ?? 1)
  const columnCosts = deterrents(columnMasses, limits?.minColumns ?? 1)
  eachRow(weights, control, (row) => {
    if (!mask.touches(row)) return
    const flags = mask.flagsOf(row)
    for (let column = 0; column < columns; column++) {
      if (flags[column])
        values[row * columns + column] = -MARGIN * Math.min(rowCosts[row], columnCosts[column]) - meanMass
    }
  })
}

/** An unfinished search may hold a forbidden cell. Its row goes if that loses nothing, and otherwise its column. */
export function withoutForbidden(weights: Matrix, mask: Mask, block: Block, rowCost: number): Block {
  const offences = (row: number): number[] => mask.among(row, block.columns)
  if (block.rows.every((row) => offences(row).length === 0)) return block
  const { rowSums } = sumsOf(weights, block, rowCost)
  const rows = block.rows.filter((row, at) => rowSums[at] > 0 || offences(row).length === 0)
  const barred = new Set(rows.flatMap(offences))
  return { rows, columns: block.columns.filter((column) => !barred.has(column)) }
}
