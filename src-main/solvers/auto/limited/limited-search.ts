import type { SizeLimits } from '../../solver.ts'
import { turnedLimits } from '../problem.ts'
import { FlipState } from '../search/flip-state.ts'
import { NOISE, type Candidate } from '../search/tabu.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'
import { Pricer, sumAtPrice } from './prices.ts'

/** How many of the most promising flips are evaluated before a climb gives up. */
const TRIED_FLIPS = 8

/** Local search within size limits: it alternates between rows and columns, then tries flips and swaps. */
export class LimitedSearch {
  private readonly thread: ThreadContext
  private readonly limits: SizeLimits
  private readonly state: FlipState
  private readonly pricer: Pricer
  private readonly trialSums: Float32Array
  private readonly cells: Float32Array

  constructor(thread: ThreadContext) {
    const { memory, matrix, rows, width } = thread.problem
    this.thread = thread
    this.limits = turnedLimits(thread.problem)
    this.state = new FlipState(thread)
    this.pricer = new Pricer(rows)
    this.trialSums = new Float32Array(rows)
    this.cells = new Float32Array(memory.buffer, matrix, (rows * width) / 4)
  }

  run(start: number[]): Candidate {
    const { state } = this
    state.choose(start)
    this.priceRows()
    let best: Candidate = { columns: [], estimate: -Infinity }
    for (let columns: number[] | null = this.bestColumns(); columns;) {
      state.choose(columns)
      const { estimate, price } = this.priceRows()
      if (estimate <= best.estimate + NOISE * Math.abs(estimate)) break
      best = { columns, estimate }
      if (this.thread.mustStop()) break
      const next = this.bestColumns()
      const settled: boolean = next.length === columns.length && next.every((column) => state.chosen[column])
      columns = settled ? this.betterNeighbour(best, price) : next
    }
    return best
  }

  /** Leaves the row sums less their price in the state, so that the best allowed rows are the positive ones. */
  private priceRows(): { estimate: number; price: number } {
    const { rowSums } = this.state
    const { minRows, maxRows } = this.limits
    this.state.sumChosenColumns()
    const lastTaken = this.pricer.price(rowSums, rowSums.length, minRows, maxRows)
    const estimate = sumAtPrice(rowSums, rowSums.length, lastTaken, minRows, maxRows) - this.state.costOfColumns()
    const price = lastTaken - 1e-6 * Math.abs(lastTaken)
    for (let row = 0; row < rowSums.length; row++) rowSums[row] -= price
    this.state.sumChosenRows()
    this.thread.work += 10 * SCALAR_WORK * rowSums.length
    return { estimate, price }
  }

  private bestColumns(): number[] {
    const { columnSums } = this.state
    const order = this.fallingBy(columnSums)
    const positive = order.filter((column) => columnSums[column] > 0).length
    return order.slice(0, Math.min(this.limits.maxColumns, Math.max(this.limits.minColumns, 1, positive)))
  }

  /** The gains at a fixed price overrate a flip, so they only choose which flips to evaluate. */
  private betterNeighbour({ columns, estimate }: Candidate, price: number): number[] | null {
    const { chosen } = this.state
    const order = this.fallingBy(this.state.flipGains())
    const additions = order.filter((column) => !chosen[column]).slice(0, TRIED_FLIPS)
    const removals = order.filter((column) => chosen[column]).slice(0, TRIED_FLIPS)
    const moves = [
      ...(columns.length < this.limits.maxColumns ? additions.map((column) => [column]) : []),
      ...(columns.length > this.limits.minColumns ? removals.map((column) => [column]) : []),
      ...additions.slice(0, 4).flatMap((added) => removals.slice(0, 3).map((removed) => [added, removed])),
    ]
    const move = moves.find((flips) => this.valueAfter(flips, price) > estimate + 10 * NOISE * Math.abs(estimate))
    return move ? [...columns.filter((at) => !move.includes(at)), ...move.filter((at) => !chosen[at])] : null
  }

  private valueAfter(flips: number[], price: number): number {
    const { trialSums, cells } = this
    const stride = this.thread.problem.width / 4
    for (let row = 0; row < trialSums.length; row++) trialSums[row] = this.state.rowSums[row] + price
    let added = 0
    for (const column of flips) {
      const sign = this.state.chosen[column] ? -1 : 1
      added += sign
      for (let row = 0; row < trialSums.length; row++) trialSums[row] += sign * cells[row * stride + column]
    }
    this.thread.work += 8 * SCALAR_WORK * trialSums.length
    return (
      this.pricer.bestSum(trialSums, trialSums.length, this.limits.minRows, this.limits.maxRows) -
      this.state.costOfColumns(added)
    )
  }

  private fallingBy(scores: Float32Array): number[] {
    const { columns } = this.thread.problem
    this.thread.work += 50 * SCALAR_WORK * columns
    return Array.from({ length: columns }, (_, column) => column).sort((a, b) => scores[b] - scores[a])
  }
}
