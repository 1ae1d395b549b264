import { describe, expect, it } from 'vitest'
import { Random } from '../../../runtime/random.ts'
import { MATRIX_KINDS, matrixOfKind } from '../../testing/random-matrices.ts'
import { runScript, withTeam } from '../testing/with-problem.ts'
import { Lister } from './listing.ts'
import { decompose } from './multipliers.ts'
import { perRow } from './part.ts'
import { membersOf } from './set-list.ts'
import { listByTree } from './tree-listing.ts'

/** The value of every set of columns, by its mask, in the problem's scale and in double precision. */
function everyValue({ weights, rows, columns, scale }, { offsets, columnCost }) {
  const values = new Float64Array(2 ** columns)
  const sums = new Float64Array(2 ** columns)
  for (let row = 0; row < rows; row++) {
    sums[0] = offsets[row]
    for (let column = 0, size = 1; column < columns; column++, size *= 2) {
      const cell = scale * weights.values[row * columns + column]
      for (let mask = 0; mask < size; mask++) sums[size + mask] = sums[mask] + cell
    }
    for (let mask = 0; mask < sums.length; mask++) if (sums[mask] > 0) values[mask] += sums[mask]
  }
  for (let mask = 1; mask < sums.length; mask++)
    for (let rest = mask; rest; rest &= rest - 1) values[mask] -= columnCost
  return values
}

/** Parts of every kind of matrix: with no terms, with offsets, and with a cost too. Their best set is badly guessed. */
async function forRandomParts(seeds, shape, check, kinds = MATRIX_KINDS) {
  for (const kind of kinds) {
    for (let seed = 0; seed < seeds; seed++) {
      const random = new Random(seed, MATRIX_KINDS.indexOf(kind))
      await withTeam(matrixOfKind(kind, random, ...shape(random)), async (team, { part: { cells } }) => {
        const { problem } = team
        const part = { cells, columns: [...Array(problem.columns).keys()], offsets: perRow(problem), columnCost: 0 }
        if (seed % 3 > 0) for (let row = 0; row < problem.rows; row++) part.offsets[row] = 0.2 * random.normal()
        if (seed % 3 > 1) part.columnCost = 0.03 * problem.rows * (random.uniform() - 0.3)
        const whole = { part, best: [{ columns: [0], estimate: 0 }] }
        await check({ team, whole, values: everyValue(problem, part), random, context: `${kind}, seed ${seed}` })
      })
    }
  }
}

function expectComplete(list, values, level, context) {
  const bounds = new Map()
  list.bounds.forEach((bound, index) =>
    bounds.set(
      membersOf(list, index).reduce((mask, column) => mask | (1 << column), 0),
      bound,
    ),
  )
  expect(bounds.size, context).toBe(list.bounds.length)
  const missed = values.findIndex((value, mask) => value > level && !(bounds.get(mask) >= value))
  expect(missed, context).toBe(-1)
}

const largest = (values) => values.reduce((top, value) => Math.max(top, value))
const levelAtRank = (values, rank) => values.slice().sort().at(-rank)
const severalBands = (random) => [13 + random.below(300), 10 + random.below(3)]

describe('listing the sets above a level', () => {
  it('by halves misses none, bounds each, and lists few others', async () => {
    let exact = 0
    await forRandomParts(6, severalBands, async ({ team, whole, values, random, context }) => {
      const rank = 2 + random.below(200)
      const level = levelAtRank(values, rank)
      const list = await runScript(team, new Lister(team.problem, whole).byHalves(level))
      expectComplete(list, values, level, context)
      exact += +(list.bounds.length <= rank + 2)
    })
    expect(exact).toBeGreaterThan(40)
  })

  it('by the tree misses none, and bounds each', () =>
    forRandomParts(3, severalBands, async ({ team, whole, values, random, context }) => {
      const level = levelAtRank(values, 2 + random.below(200))
      expectComplete(await runScript(team, listByTree(team.problem, whole.part, level)), values, level, context)
    }))

  it('misses none through tuned halves of halves, nor when asked again for a lower level', () =>
    forRandomParts(
      3,
      () => [22, 19],
      async ({ team, whole, values, context }) => {
        const lister = new Lister(team.problem, whole)
        const top = largest(values)
        for (const level of [1.05, 0.99, 0.8].map((share) => top + (share - 1) * Math.abs(top))) {
          expectComplete(await runScript(team, lister.above(level)), values, level, context)
          expect(lister.bound, context).toBeGreaterThanOrEqual(top)
        }
        expect(lister.bound, context).toBeLessThan(1.001 * top)
      },
      ['gaussian', 'ties'],
    ))
})

describe('the bound by parts', () => {
  it('is never below the optimum, and tuning lowers it', async () => {
    let lowered = 0
    await forRandomParts(3, severalBands, async ({ team, whole, values, random, context }) => {
      const count = 2 + random.below(3)
      const bounds = []
      for (const tuning of [null, { goal: -Infinity }]) {
        const parts = await runScript(team, decompose(team.problem, whole, count, tuning))
        const listers = parts.map((part) => new Lister(team.problem, part))
        for (const lister of listers) await runScript(team, lister.maximise())
        bounds.push(listers.reduce((sum, { bound }) => sum + bound, 0))
      }
      expect(Math.min(...bounds), context).toBeGreaterThanOrEqual(largest(values))
      lowered += +(bounds[1] < 0.95 * bounds[0])
    })
    expect(lowered).toBeGreaterThan(12)
  })
})
