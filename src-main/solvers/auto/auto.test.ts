import { describe, expect, it } from 'vitest'
import { createMatrix, matrixFromRows, transposed } from '../../../src-shared/matrix.ts'
import { createCancelToken, requestCancel } from '../../runtime/cancel.ts'
import { Random } from '../../runtime/random.ts'
import { enumerate } from '../testing/enumerate.ts'
import { cutIntoShares, MATRIX_KINDS, randomLimits, randomMatrix, randomRowCost } from '../testing/random-matrices.ts'
import { auto, createAuto } from './auto.ts'
import { quickSearch } from './quick-search.ts'

function expectOptimum(solution, optimum, seed) {
  const context = `seed ${seed}`
  expect(solution.optimal, context).toBe(true)
  expect(solution.value, context).toBeGreaterThanOrEqual(optimum * (1 - 1e-6))
  expect(solution.value, context).toBeLessThanOrEqual(optimum * (1 + 1e-12))
  expect(Math.min(...solution.trace.map((point) => point.upperBound)), context).toBeGreaterThanOrEqual(
    optimum * (1 - 1e-10),
  )
}

describe.each([true, false])('auto, with local search: %s', (localSearch) => {
  const solver = createAuto({ localSearch })

  it.each(MATRIX_KINDS)('agrees with enumeration: %s', async (kind) => {
    for (let seed = 0; seed < 150; seed++) {
      const matrix = randomMatrix(kind, seed)
      const rowCost = seed % 2 ? randomRowCost(matrix, seed) : 0
      const optimum = enumerate(matrix, null, undefined, rowCost)
      expectOptimum(await solver.solve(matrix, { threads: 1, seed, rowCost }), optimum, seed)
    }
  })

  it.each(MATRIX_KINDS)('agrees with enumeration within size limits: %s', async (kind) => {
    for (let seed = 0; seed < 60; seed++) {
      const matrix = randomMatrix(kind, seed)
      const limits = randomLimits(matrix, seed)
      const rowCost = randomRowCost(matrix, seed)
      const solution = await solver.solve(matrix, { threads: 1, seed, limits, rowCost })
      expectOptimum(solution, enumerate(matrix, limits, undefined, rowCost), seed)
      if (solution.value === 0) continue
      expect(solution.rows.length).toBeGreaterThanOrEqual(limits.minRows)
      expect(solution.rows.length).toBeLessThanOrEqual(limits.maxRows)
      expect(solution.columns.length).toBeGreaterThanOrEqual(limits.minColumns)
      expect(solution.columns.length).toBeLessThanOrEqual(limits.maxColumns)
    }
  })
})

/** Noise with two raised blocks, as in expression data. */
function clustered(rows, columns, seed, shift) {
  const random = new Random(seed)
  const matrix = createMatrix(rows, columns)
  const raised = (row, column) => (row % 4 === 0 && column % 4 === 0) || (row % 5 === 1 && column % 5 === 1)
  matrix.values.forEach((_, cell) => {
    matrix.values[cell] = random.normal() + shift + (raised(Math.floor(cell / columns), cell % columns) ? 0.9 : 0)
  })
  return matrix
}

const answerOf = ({ value, rows, columns, upperBound, nodes }) => ({ value, rows, columns, upperBound, nodes })

describe('auto', () => {
  it('proves with all its strategies what the tree alone proves, on matrices too wide to enumerate', async () => {
    const treeAlone = createAuto({ localSearch: false })
    for (let seed = 0; seed < 12; seed++) {
      const tall = clustered(120, 18 + seed, seed, -0.2 - 0.05 * seed)
      const matrix = seed % 2 ? transposed(tall) : tall
      const sizes = { minRows: 1, maxRows: matrix.rows, minColumns: 1, maxColumns: matrix.columns }
      const limit = [null, { maxRows: 4 }, { minColumns: 12 }, { minRows: 10 }, { maxColumns: 3 }][seed % 5]
      const options = { threads: 1, time: 60, seed, rowCost: seed % 3, limits: limit && { ...sizes, ...limit } }
      expectOptimum(await auto.solve(matrix, options), (await treeAlone.solve(matrix, options)).value, seed)
    }
  })

  it('proves the known optimum of a matrix whose columns are cut into shares', async () => {
    for (let seed = 0; seed < 8; seed++) {
      const narrow = clustered(200, 10, seed, -0.1 * seed)
      const wide = cutIntoShares(narrow, 3 + seed, new Random(seed))
      expectOptimum(await auto.solve(wide, { threads: 1, time: 60, seed }), enumerate(narrow), seed)
    }
  })

  it('gives one answer for a seed, on any number of threads', async () => {
    const matrix = clustered(500, 44, 1, -0.6)
    const alone = await auto.solve(matrix, { threads: 1 })
    for (const threads of [2, 3, 3]) expect(answerOf(await auto.solve(matrix, { threads }))).toEqual(answerOf(alone))
  })

  it('gives a wide matrix the answer of its transpose', async () => {
    const matrix = clustered(300, 24, 2, -0.6)
    const [tall, wide] = [
      await auto.solve(matrix, { threads: 1 }),
      await auto.solve(transposed(matrix), { threads: 1 }),
    ]
    expect([wide.optimal, wide.rows, wide.columns]).toEqual([true, tall.columns, tall.rows])
  })

  it('proves a matrix in which one cell hides the rest from float32', async () => {
    const matrix = clustered(60, 60, 3, 0)
    matrix.values[100] = 1e12
    const solution = await auto.solve(matrix, { threads: 1 })
    expect(solution.optimal).toBe(true)
    expect(solution.value).toBeGreaterThan(1e12 - 100)
  })

  it('has the best single column before any branching, where sums in float32 cannot tell the columns apart', async () => {
    const [rows, columns] = [30_000, 16]
    for (let seed = 0; seed < 4; seed++) {
      const random = new Random(seed)
      const matrix = createMatrix(rows, columns)
      for (let column = 0; column < columns; column++) {
        const levels = Array.from({ length: rows }, () => random.below(3))
        const high = (10_000 + column / 20) / levels.filter((level) => level === 2).length
        levels.forEach((level, row) => (matrix.values[row * columns + column] = [-3.1, -1.1, high][level]))
      }
      const cancel = createCancelToken()
      let unbranched = 0
      const onProgress = ({ nodes, value }) => (nodes > 0 ? requestCancel(cancel) : (unbranched = value))
      await auto.solve(matrix, { threads: 1, seed, cancel, onProgress })
      expect(unbranched, `seed ${seed}`).toBeCloseTo(10_000.75, 4)
    }
  })

  it('answers however short its time', async () => {
    const solution = await auto.solve(clustered(400, 80, 4, -0.3), { threads: 1, time: 1e-9 })
    expect([solution.stoppedBy, solution.value > 0]).toEqual(['time', true])
  })

  it('keeps a row whose cells cancel out, though not in floating point, and leaves out a row of zeros', async () => {
    const rows = [
      [5, 5, 5],
      [0.1, -0.4, 0.3],
      [0, 0, 0],
      [-1, 0, 0],
    ]
    expect((await auto.solve(matrixFromRows(rows), { threads: 1 })).rows).toEqual([0, 1])
  })
})

describe('the quick search', () => {
  it('is never worse than the best single column, for any seed', () => {
    const matrix = clustered(400, 40, 5, -2)
    for (let row = 0; row < 400; row++) matrix.values[row * 40 + 7] = 0.5
    for (let seed = 0; seed < 20; seed++)
      expect(quickSearch(matrix, { seed, effort: 2 }).value).toBeGreaterThanOrEqual(200)
  })
})
