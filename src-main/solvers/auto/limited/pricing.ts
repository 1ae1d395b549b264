import { firstIndices } from '../../../../src-shared/matrix.ts'
import { survey, type Surveyed } from '../decomposition/multipliers.ts'
import type { Part } from '../decomposition/part.ts'
import type { Incumbent } from '../incumbent.ts'
import { turnedLimits } from '../problem.ts'
import { layOutCells, sameOffsets, type Relaxation } from '../relaxation.ts'
import type { Script } from '../team/script.ts'
import type { Team } from '../team/team.ts'
import { allowance } from './prices.ts'

// Size limits as prices.
//
// Let a sub-matrix of h rows and k columns keep to the limits. For any price t of a row, t · h ≤ allowance(t), and
// likewise for a price τ of a column. For any shift s ≥ 0, s · (k − minColumns) ≥ 0 may be added to each row. So
//
//     value ≤ allowance(t) + allowance(τ) + Σ_i max(0, Σ_{j∈J} (w_ij + s) − s · minColumns − t) − τ · k
//
// which is a problem without limits, of the form in decomposition/part.ts. The bound is convex in t, τ and s.

/** In the problem's scale. */
export interface Prices {
  row: number
  column: number
  shift: number
}

const EFFORT = { climbs: 3, starts: 4 }
/** A price is searched until its step has been halved this often. */
const HALVINGS = 6
const MOST_MOVES = 16

/** `unlimited` is the problem without limits. A shift overwrites the cells of the shift before it. */
export function* atPrices(team: Team, unlimited: Part, { row, column, shift }: Prices): Script<Relaxation> {
  const { problem } = team
  const { minRows, maxRows, minColumns, maxColumns } = turnedLimits(problem)
  const exactShift = Math.fround(shift)
  const part = {
    cells: shift > 0 ? yield* layOutCells(team, problem.shiftedByColumn, exactShift) : unlimited.cells,
    columns: minColumns > 1 ? firstIndices(problem.columns) : unlimited.columns,
    offsets: sameOffsets(problem, -problem.rowCost * problem.scale - exactShift * minColumns - row),
    columnCost: unlimited.columnCost + column,
  }
  const allowances = [allowance(row, minRows, maxRows), allowance(column, minColumns, maxColumns)]
  return { part, constant: allowances.reduce((sum, term) => sum + term + 1e-12 * Math.abs(term), 0) }
}

/** Looks for the prices with the lowest bound, one at a time. `estimate` is that bound as local search sees it. */
export function* priceLimits(
  team: Team,
  unlimited: Part,
  answer: Incumbent,
): Script<Relaxation & { estimate: number }> {
  const { problem } = team
  const { minRows, maxRows, minColumns, maxColumns } = turnedLimits(problem)
  let best: Surveyed['best'] = [{ columns: answer.columns, estimate: 0 }]
  let seed = 0
  function* estimateAt(prices: Prices): Script<number> {
    const { part, constant } = yield* atPrices(team, unlimited, prices)
    const pool = [{ columns: answer.columns, estimate: 0 }, ...best]
    best = (yield* survey(problem, [{ part, best: pool }], EFFORT, seed++))[0].best
    for (const { columns } of best.slice(0, 2)) answer.offer(columns)
    return constant + best[0].estimate
  }

  const cell = problem.typicalNegative * problem.scale
  const value = answer.value * problem.scale
  const firstSteps: [keyof Prices, number | false][] = [
    ['shift', minColumns > 1 && cell / 4],
    ['row', maxRows < problem.rows && Math.max(cell, value / maxRows) / 2],
    ['column', maxColumns < problem.columns && value / maxColumns / 4],
    ['row', minRows > 1 && -cell],
  ]
  const signs = firstSteps.filter((entry): entry is [keyof Prices, number] => !!entry[1])
  let prices: Prices = { row: 0, column: 0, shift: 0 }
  let estimate = yield* estimateAt(prices)
  for (const [name, firstStep] of signs.length > 1 ? [...signs, ...signs] : signs) {
    for (let step = firstStep, halvings = 0, moves = 0; halvings < HALVINGS && moves < MOST_MOVES; moves++) {
      const trials = [step, -step].map((move) => ({ ...prices, [name]: prices[name] + move }))
      const before = prices
      for (const trial of trials.filter(({ shift }) => shift >= 0)) {
        const found = prices === before ? yield* estimateAt(trial) : Infinity
        if (found < estimate) [prices, estimate] = [trial, found]
      }
      if (prices === before) [step, halvings] = [step / 2, halvings + 1]
    }
  }
  return { ...(yield* atPrices(team, unlimited, prices)), estimate: estimate / problem.scale }
}
