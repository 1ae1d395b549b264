import type { Random } from '../../../runtime/random.ts'
import type { ThreadContext } from '../thread-context.ts'
import { FlipState } from './flip-state.ts'

/** Columns, with their value as float32 sees it, in the problem's scale. */
export interface Candidate {
  columns: number[]
  estimate: number
}

/** A gain below this share of the value is float32's noise. */
export const NOISE = 2e-7

/** Tabu search over the columns, in which every move chooses all rows again. */
export class TabuSearch {
  private readonly thread: ThreadContext
  private readonly state: FlipState
  private readonly tabuUntil: Int32Array

  constructor(thread: ThreadContext) {
    this.thread = thread
    this.state = new FlipState(thread)
    this.tabuUntil = new Int32Array(thread.problem.columns)
  }

  /** Ends after `patience` moves without a better value. */
  run(start: number[], random: Random, patience: number): Candidate {
    const { state, tabuUntil } = this
    const tenure = Math.ceil(tabuUntil.length / 100)
    const tenureSpread = Math.min(10, Math.ceil(tabuUntil.length / 3))
    tabuUntil.fill(0)
    state.choose(start)
    let value = this.alternate()
    let best: Candidate = { columns: state.columns(), estimate: value }
    for (let move = 1, idle = 0; idle <= patience && !this.thread.mustStop(); move++) {
      const column = this.bestMove(move, best.estimate + 10 * NOISE * Math.abs(best.estimate) - value)
      if (column < 0) break
      value = state.flip(column)
      tabuUntil[column] = move + tenure + 1 + random.below(tenureSpread)
      idle++
      if (value <= best.estimate + NOISE * Math.abs(best.estimate)) continue
      best = { columns: state.columns(), estimate: value }
      idle = 0
    }
    return best
  }

  /** Best rows for the columns, best columns for the rows, while that moves many columns at once. */
  private alternate(): number {
    const { state } = this
    const { chosen, columnSums } = state
    const wanted = (column: number): number => +(columnSums[column] > 0)
    for (let previous = -Infinity; ;) {
      state.sumChosenColumns()
      const value = state.sumChosenRows()
      let changes = 0
      for (let column = 0; column < chosen.length; column++) changes += +(chosen[column] !== wanted(column))
      if (changes <= 2 || value <= previous || value === 0 || this.thread.mustStop()) return value
      for (let column = 0; column < chosen.length; column++) chosen[column] = wanted(column)
      previous = value
    }
  }

  /** A tabu column is allowed when it gains more than `recordGain`. */
  private bestMove(move: number, recordGain: number): number {
    const gains = this.state.flipGains()
    let best = -1
    let bestGain = -Infinity
    for (let column = 0; column < this.tabuUntil.length; column++) {
      const gain = gains[column]
      const until = this.tabuUntil[column]
      if (gain <= bestGain || (until > move && gain <= recordGain)) continue
      best = column
      bestGain = gain
    }
    return best
  }
}
