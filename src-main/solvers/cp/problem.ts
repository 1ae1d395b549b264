import { rowOf, transposed, type Matrix } from '../../../src-shared/matrix.ts'
import { isCancelled } from '../../runtime/cancel.ts'
import type { SolveOptions } from '../solver.ts'
import { trackPaperSolver, type Tracker } from '../tracker.ts'

/** A gain below this share of the best value is rounding, not an improvement. */
const ROUNDING = 1e-12

/** The weights as the constraint models see them: turned, if need be, so that the columns are the shorter side. */
export class Problem {
  readonly rows: number
  readonly columns: number
  /** One array of weights for each column. */
  readonly cells: Float64Array[]
  readonly tracker: Tracker
  private readonly turned: boolean

  /** A cancel leaves the cells unfinished, so a search must look for one before its first step. */
  constructor(weights: Matrix, options: SolveOptions) {
    this.tracker = trackPaperSolver(weights, options)
    this.turned = weights.columns > weights.rows
    const byColumn = this.turned ? weights : transposed(weights, () => isCancelled(options.cancel))
    this.rows = byColumn.columns
    this.columns = byColumn.rows
    this.cells = Array.from({ length: this.columns }, (_, column) => rowOf(byColumn, column))
  }

  /** What a value or a bound has to exceed to be of interest. */
  get toBeat(): number {
    return this.tracker.best.value * (1 + ROUNDING)
  }

  get bestColumns(): number[] {
    return this.turned ? this.tracker.best.rows : this.tracker.best.columns
  }

  /** For each row, the sum of its positive weights (`sign` 1) or of its negative ones (−1). */
  rowSums(sign: 1 | -1): Float64Array {
    const sums = new Float64Array(this.rows)
    for (const weights of this.cells) {
      for (let row = 0; row < sums.length; row++) sums[row] += (weights[row] + sign * Math.abs(weights[row])) / 2
    }
    return sums
  }

  /** Offers the columns marked 1, with those of the candidate rows whose contribution is positive (equation 3). */
  offer(selected: Float64Array, candidates: Int32Array, contributions: Float64Array): void {
    const rows = [...candidates.filter((row) => contributions[row] > 0).sort()]
    const columns = [...selected.keys()].filter((column) => selected[column] === 1)
    const value = rows.reduce((sum, row) => sum + contributions[row], 0)
    this.tracker.offer(this.turned ? { rows: columns, columns: rows, value } : { rows, columns, value })
  }
}
