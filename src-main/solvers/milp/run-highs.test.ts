import loadHighs from 'highs'
import { describe, expect, it } from 'vitest'
import { matrixFromRows, type Matrix } from '../../../src-shared/matrix.ts'
import { positiveMass } from '../selection.ts'
import type { SizeLimits } from '../solver.ts'
import { enumerate } from '../testing/enumerate.ts'
import { MATRIX_KINDS, randomLimits, randomMatrix } from '../testing/random-matrices.ts'
import { milp } from './milp.ts'
import { runHighs } from './run-highs.ts'

const highs = await loadHighs({ print: () => undefined })

function expectOptimum(weights: Matrix, limits: SizeLimits | null) {
  const optimum = enumerate(weights, limits)
  let value = 0
  let bound = Infinity
  runHighs(highs, { weights, limits, seed: 1, known: 0 }, (news) => {
    if ('block' in news) value = news.block.value
    else bound = news.bound
    expect(Math.max(bound, value)).toBeGreaterThanOrEqual(optimum * (1 - 1e-12))
  })
  expect(value).toBeLessThanOrEqual(optimum * (1 + 1e-12))
  expect(bound).toBeLessThanOrEqual(value * (1 + 1e-6))
}

describe.each([false, true])('HiGHS, with size limits: %s', (limited) => {
  // With no positive weight, milp has its proof before HiGHS starts.
  it.each(MATRIX_KINDS.filter((kind) => kind !== 'all negative'))('agrees with enumeration: %s', (kind) => {
    for (let seed = 0; seed < 5; seed++) {
      const weights = randomMatrix(kind, seed, 12, limited ? 5 : 8)
      if (positiveMass(weights) > 0) expectOptimum(weights, limited ? randomLimits(weights, seed) : null)
    }
  })
})

it.each([
  ['gaussian', 201025],
  ['ties', 1043],
  ['many scales', 201048],
  ['many scales', 201056],
  ['one huge positive cell', 1020],
])('solves a matrix on which other settings of HiGHS gave a false bound: %s, seed %d', (kind, seed) => {
  expectOptimum(randomMatrix(kind, seed, 20), null)
})

it('solves a matrix of many scales on which a single run of HiGHS gave a false proof', () => {
  const weights = randomMatrix('many scales', 249, 20)
  expectOptimum(weights, randomLimits(weights, 249))
})

it('finds a tiny optimum when the limits rule out the huge cells', () => {
  const weights = matrixFromRows([
    [1e12, -3e12, -3e12],
    [-1e-9, 2e-9, 1e-9],
    [2e-9, 3e-9, -1e-9],
  ])
  expectOptimum(weights, { minRows: 1, maxRows: 3, minColumns: 2, maxColumns: 2 })
})

it('refuses a model too large for its memory, before reading a weight', async () => {
  const weights = { rows: 10_000, columns: 1000, values: new Float64Array(0) }
  await expect(milp.solve(weights)).rejects.toThrow(/10,000 × 1,000 matrix is too large.*use the auto solver/)
})
