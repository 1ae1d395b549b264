import { expect, test } from 'vitest'
import { matrixFromRows } from '../../../src-shared/matrix.ts'
import { OVERLAPS, resolveSettings, type SettingsInput } from '../../../src-shared/settings.ts'
import { createCancelToken, requestCancel } from '../../runtime/cancel.ts'
import { solvers } from '../../solvers/registry.ts'
import type { Solver } from '../../solvers/solver.ts'
import { MATRIX_KINDS, randomLimits, randomMatrix, randomRowCost } from '../../solvers/testing/random-matrices.ts'
import { datasetOf, noiseMatrix } from '../../weights/testing/datasets.ts'
import { mine } from '../mine.ts'
import { expectTruthful, totalOf } from '../testing/definitions.ts'
import { forbid, withoutForbidden } from './forbid.ts'
import { Mask } from './mask.ts'

const raw = (input: SettingsInput) => resolveSettings({ transform: 'none', threads: 1, ...input })
const SEEDS = 8

test.for(OVERLAPS)(
  'every step under %s agrees with enumeration, with and without size limits and a gene cost',
  async (overlap) => {
    let laterSteps = 0
    for (const kind of MATRIX_KINDS) {
      for (let seed = 0; seed < SEEDS; seed++) {
        const weights = randomMatrix(kind, seed, 9, 6)
        const geneCost = seed > 1 ? randomRowCost(weights, seed) : null
        const settings = raw({ overlap, count: 4, geneCost, ...(seed % 2 === 1 && randomLimits(weights, seed)) })
        const result = await mine(datasetOf(weights), settings)
        expectTruthful(weights, settings, result)
        expect(result.exhausted).toBe(result.submatrices.length < 4)
        const mayFallShort = overlap === 'cover' || result.warnings.some((warning) => warning.includes('penalty'))
        if (!mayFallShort) expect(result.submatrices.filter(({ optimal }) => !optimal)).toEqual([])
        laterSteps += result.submatrices.slice(1).length
      }
    }
    expect(laterSteps).toBeGreaterThan(10)
  },
)

/** cp-lns proves nothing, and would go on until its time is up. */
const firstAnswerOfLns: Solver = {
  supportsSizeTerms: false,
  solve(weights) {
    const cancel = createCancelToken()
    return solvers['cp-lns'].solve(weights, { cancel, onProgress: ({ value }) => value > 0 && requestCancel(cancel) })
  },
}

test.for(['cpgc', 'cp-lns', 'milp'] as const)('%s mines disjoint sub-matrices too', async (solver) => {
  const weights = noiseMatrix(9, 6, 1)
  const settings = raw({ solver, count: 2 })
  const result = await mine(datasetOf(weights), settings, solver === 'cp-lns' ? { solver: firstAnswerOfLns } : {})
  expect(expectTruthful(weights, settings, result)).toHaveLength(2)
})

test.for(OVERLAPS)('milp agrees with enumeration on a gene cost under %s', async (overlap) => {
  const seed = OVERLAPS.indexOf(overlap)
  const weights = seed % 2 ? noiseMatrix(5, 8, seed) : noiseMatrix(9, 6, seed)
  const settings = raw({ solver: 'milp', overlap, count: 2, geneCost: 0.8, ...(seed === 2 && { minRows: 3 }) })
  expect(expectTruthful(weights, settings, await mine(datasetOf(weights), settings))).toHaveLength(2)
})

test('a gene cost comes off each gene’s contribution, and says so when nothing is worth it', async () => {
  const dataset = datasetOf([
    [5, 4],
    [2, 1],
    [1, 0.5],
  ])
  const [found] = (await mine(dataset, raw({ geneCost: 2 }))).submatrices
  expect(found).toMatchObject({ value: 8, rows: [0, 1], rowContributions: [7, 1], columnContributions: [7, 5] })
  for (const solver of ['auto', 'milp'] as const) {
    expect((await mine(dataset, raw({ geneCost: 10, solver }))).warnings).toEqual([
      expect.stringContaining('worth the cost'),
    ])
  }
  await expect(mine(dataset, raw({ geneCost: 2, solver: 'cpgc' }))).rejects.toThrow('does not support a gene cost')
})

test.for(OVERLAPS)('a step under %s starts from the bound of the one before, unless it is a cover', async (overlap) => {
  const { submatrices } = await mine(datasetOf(noiseMatrix(30, 10, 1)), raw({ overlap, count: 2 }))
  expect(submatrices[1].trace[0].upperBound <= submatrices[0].upperBound).toBe(overlap !== 'cover')
})

test('disjoint reuses rows and columns, but no cell', async () => {
  const cross = datasetOf([
    [9, 9, 2],
    [9, 9, -9],
    [3, -9, -9],
  ])
  const { submatrices, warnings } = await mine(cross, raw({ count: 9 }))
  expect(submatrices).toMatchObject([{ value: 36 }, { rows: [2], columns: [0] }, { rows: [0], columns: [2] }])
  expect(warnings).toEqual([expect.stringContaining('Nothing more is above the threshold')])
})

test('a forbidden cell is no lower than it need be, and an answer that holds one is mended', () => {
  const weights = matrixFromRows([
    [5, 100],
    [1, 1],
  ])
  const mask = new Mask([{ rows: [0], columns: [0] }], 2)
  forbid(weights, mask, null, {})
  expect(weights.values[0]).toBeLessThan(-1)
  expect(weights.values[0]).toBeGreaterThan(-100)
  expect(withoutForbidden(weights, mask, { rows: [0, 1], columns: [0, 1] })).toEqual({ rows: [0, 1], columns: [1] })
})

test('a penalty too small to move the answer still gives a new one, and says so', async () => {
  const dataset = datasetOf([
    [9, -9],
    [-20, 3],
  ])
  const { submatrices, warnings } = await mine(dataset, raw({ overlap: 'penalty', penalty: 1, count: 2 }))
  expect(submatrices).toMatchObject([{ value: 9 }, { value: 3, optimal: false, upperBound: expect.closeTo(8) }])
  expect(warnings).toEqual([expect.stringContaining('raise the penalty')])
})

test('cover never ends below the one-by-one total, and often above', async () => {
  const gains = []
  for (let seed = 0; seed < 10; seed++) {
    const weights = noiseMatrix(14, 8, seed)
    const settings = raw({ overlap: 'cover', count: 3 })
    let [total, oneByOne] = [0, NaN]
    const result = await mine(datasetOf(weights), settings, {
      onAnswers: (soFar) => (total = totalOf(soFar)),
      onStage: ({ label }) => label.startsWith('Refining') && (oneByOne = total),
    })
    expectTruthful(weights, settings, result)
    gains.push(totalOf(result) - oneByOne)
  }
  expect(Math.min(...gains)).toBeGreaterThan(-1e-9)
  expect(gains.filter((gain) => gain > 1e-6).length).toBeGreaterThan(2)
})

test('cover lists a sample that an earlier sub-matrix has covered, if it fits the pattern', async () => {
  const dataset = datasetOf([
    [1, 9, -9],
    [-9, 9, -9],
    [-9, 9, -9],
  ])
  const { submatrices } = await mine(dataset, raw({ overlap: 'cover', count: 2 }))
  expect(submatrices).toMatchObject([{ value: 27 }, { value: 1, rows: [0], columns: [0, 1] }])
})
