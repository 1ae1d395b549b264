import type { SizeLimits } from '../../solver.ts'
import { allowance, Pricer, sumAtPrice } from '../limited/prices.ts'
import { turnedLimits, type Problem } from '../problem.ts'

// The natural and chord bounds under size limits, on the exact weights in double precision.
//
// Each limit becomes a price (see `Pricer`). Row i pays τ_i for a column, which leaves up_i, its best allowed sum, as
// it is; and t for being chosen. The value is then at most allowance(t) + Σ_i max(0, budget_i − Σ_j cost_ij), where
// budget_i = up_i − t, and cost_ij = |w_ij − τ_i| is paid when column j goes against the row. That is the form without
// limits, so the look-ahead of natural.ts and the chord of balance.ts apply to it.

export interface PricedBounds {
  bound: number
  /** For each free column: a bound with it in, and with it out. */
  boundIn: Float64Array
  boundOut: Float64Array
  /** The rows that may still matter below this node. */
  rows: Int32Array
}

export class PricedBound {
  readonly allRows: Int32Array
  private readonly problem: Problem
  private readonly limits: SizeLimits
  private readonly pricer: Pricer
  private readonly cells: Float64Array
  private readonly up: Float64Array
  private readonly columnPrices: Float64Array

  constructor(problem: Problem, limits = turnedLimits(problem)) {
    this.problem = problem
    this.limits = limits
    this.allRows = new Int32Array(problem.rows).map((_, row) => row)
    this.pricer = new Pricer(problem.rows)
    this.cells = new Float64Array(problem.columns)
    this.up = new Float64Array(problem.rows)
    this.columnPrices = new Float64Array(problem.rows)
  }

  /** The limits must allow at least one of the free columns, and need no more than there are. */
  at(rows: Int32Array, chosen: number[], free: number[]): PricedBounds {
    const { limits, pricer, cells, up, columnPrices } = this
    const { rowStep, columnStep, rowCost, columnCost } = this.problem
    const { values } = this.problem.weights
    const least = Math.max(0, limits.minColumns - chosen.length)
    const most = limits.maxColumns - chosen.length
    const offsets = Int32Array.from(free, (column) => column * columnStep)
    for (let index = 0; index < rows.length; index++) {
      const start = rows[index] * rowStep
      let sum = -rowCost
      for (const column of chosen) sum += values[start + column * columnStep]
      for (let at = 0; at < offsets.length; at++) cells[at] = values[start + offsets[at]]
      columnPrices[index] = pricer.price(cells, free.length, least, most)
      up[index] = sum + sumAtPrice(cells, free.length, columnPrices[index], least, most)
    }
    const rowPrice = pricer.price(up, rows.length, limits.minRows, limits.maxRows)
    const paid = columnCost * chosen.length
    const natural = sumAtPrice(up, rows.length, rowPrice, limits.minRows, limits.maxRows) - paid

    const [lossIn, lossOut, slopes] = [0, 1, 2].map(() => new Float64Array(free.length))
    lossIn.fill(columnCost)
    slopes.fill(-columnCost)
    let chord = allowance(rowPrice, limits.minRows, limits.maxRows) - paid
    for (let index = 0; index < rows.length; index++) {
      const budget = up[index] - rowPrice
      if (budget <= 0) continue
      const start = rows[index] * rowStep
      let costs = 0
      for (let at = 0; at < offsets.length; at++) {
        const cell = Math.max(-budget, Math.min(budget, values[start + offsets[at]] - columnPrices[index]))
        const size = Math.abs(cell)
        cells[at] = cell
        costs += size
        lossIn[at] += (size - cell) / 2
        lossOut[at] += (size + cell) / 2
      }
      const share = costs > budget ? budget / costs : 1
      let signed = 0
      for (let at = 0; at < offsets.length; at++) {
        slopes[at] += share * cells[at]
        signed += cells[at]
      }
      chord += budget - (share * (costs + signed)) / 2
    }
    const slopePrice = pricer.price(slopes, free.length, least, most)
    chord += sumAtPrice(slopes, free.length, slopePrice, least, most)
    return {
      bound: Math.min(natural, chord),
      boundIn: lossIn.map((loss, at) => Math.min(natural - loss, chord - Math.max(0, slopePrice - slopes[at]))),
      boundOut: lossOut.map((loss, at) => Math.min(natural - loss, chord - Math.max(0, slopes[at] - slopePrice))),
      // Unless a minimum can force it in, a row that cannot be positive is never chosen.
      rows: limits.minRows > 1 ? rows : rows.filter((_, index) => up[index] > 0),
    }
  }
}
