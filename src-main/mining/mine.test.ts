import { expect, test } from 'vitest'
import { firstIndices } from '../../src-shared/matrix.ts'
import { resolveSettings, type SettingsInput } from '../../src-shared/settings.ts'
import { datasetOf, noiseMatrix } from '../weights/testing/datasets.ts'
import { cellJaccard } from './blocks.ts'
import { geneProfile } from './gene-profile.ts'
import { mine } from './mine.ts'

const settingsOf = (input: SettingsInput) => resolveSettings({ threads: 1, ...input })
const raw = (input: SettingsInput = {}) => settingsOf({ transform: 'none', ...input })

const small = datasetOf([
  [NaN, NaN, NaN],
  [1, -5, 2],
  [-1, -1, -1],
  [3, NaN, 5],
  [4, -30, 6],
])

test('a sub-matrix is given in the indices of the dataset, by falling contribution', async () => {
  const truth = { rows: [1, 2], columns: [0, 2] }
  const { submatrices, warnings } = await mine({ ...small, truth }, raw())
  expect(warnings).toEqual(['Left out 1 gene with no value.'])
  expect(submatrices).toMatchObject([
    {
      ...{ value: 21, rows: [4, 3, 1], rowContributions: [10, 8, 3], columns: [2, 0], columnContributions: [13, 8] },
      ...{ meanInside: 3.5, meanOutside: -17.5, advice: null },
      recovery: { rowRecall: 0.5, columnRecall: 1, cellJaccard: 0.25 },
    },
  ])
  expect(geneProfile(small, raw(), submatrices[0])).toEqual({
    effects: [expect.closeTo(35 / Math.SQRT2), null, expect.closeTo(6.5 / Math.SQRT1_2)],
    inside: [5, 4, 1.5],
    outside: [-30, null, -5],
    sampleScores: [8 / 3, -31 / 3, 13 / 3],
  })
})

test('a gene whose weights cancel out is listed, but not a gene of zeros', async () => {
  const { submatrices } = await mine(
    datasetOf([
      [9, 9, 9],
      [0.1, 0.7, -0.8],
      [0, 0, 0],
    ]),
    raw(),
  )
  expect(submatrices).toMatchObject([{ rows: [0, 1], rowContributions: [27, 0] }])
})

test('with nothing positive, nothing is listed and the run says why', async () => {
  expect(await mine(datasetOf([[-1, 0]]), raw())).toMatchObject({
    submatrices: [],
    exhausted: true,
    warnings: [expect.stringContaining('Nothing is above the threshold')],
  })
})

test.for([
  [{ minRows: 5 }, '--min-rows 5 is more than the 4 genes'],
  [{ minColumns: 4 }, '--min-columns 4 is more than the 3 samples'],
  [{ solver: 'cpgc', maxRows: 2 }, 'The cpgc solver does not support size limits'],
  [{ solver: 'cp-lns', minColumns: 2 }, 'The cp-lns solver does not support size limits'],
] as [SettingsInput, string][])('%o is refused by name', async ([input, message]) => {
  await expect(mine(small, raw(input))).rejects.toThrow(message)
})

test('raw counts get a warning unless they are taken per million', async () => {
  const counts = datasetOf([
    [120, 7, 3000],
    [5, 90, 40],
  ])
  counts.reading.suggestion = { preparation: { cpm: true, log2: true }, reason: 'They are raw counts.' }
  expect((await mine(counts, settingsOf({}))).warnings).toEqual([expect.stringMatching(/^They are raw counts.*--cpm/)])
  expect((await mine(counts, settingsOf({ cpm: true }))).warnings).toEqual([])
})

test('a degenerate answer says so, unless the limits asked for it', async () => {
  const adviceOn = async (row: number[], input = {}) => (await mine(datasetOf([row]), raw(input))).submatrices[0].advice
  expect(await adviceOn([1, -1, -1])).toContain('one sample')
  expect(await adviceOn([1, 1, 1])).toContain('every sample')
  expect(await adviceOn([1, 1, 1], { maxColumns: 1 })).toBeNull()
})

test.for(['high', 'low'] as const)('a contrast (%s) is told by sample, in the groups as given', async (direction) => {
  const sign = direction === 'high' ? 1 : -1
  const columnAnnotations = [{ name: 'kind', kind: 'category' as const, values: [...'AAABBC'] }]
  const dataset = datasetOf([[9, 0, 7, 1, 3, 50].map((value) => sign * value)], { columnAnnotations })
  const [found] = (await mine(dataset, raw({ direction, contrast: { field: 'kind', a: 'A', b: 'B' } }))).submatrices
  expect(found).toMatchObject({ value: 20, meanInside: 8 * sign, meanOutside: 2 * sign })
  expect(found.participation!.map((sample) => Object.values(sample).join(' '))).toEqual([
    '0 a 2 2',
    '2 a 2 2',
    '1 a 0 2',
    '3 b 2 3',
    '4 b 2 3',
  ])
})

const planted = { rows: firstIndices(30), columns: firstIndices(10) }
const spreads = {
  homogeneous: (noise: number) => 0.05 * noise,
  outlier: (noise: number) => 8 * Math.sign(noise) + noise,
}

test.for(['homogeneous', 'outlier'] as const)(
  '%s recovers a block of its kind, which ranks do not',
  async (transform) => {
    // Each gene has a level and a spread of its own.
    const cell = (noise: number, row: number, column: number) =>
      row + (1 + (row % 3)) * (row < 30 && column < 10 ? spreads[transform](noise) : noise)
    const dataset = datasetOf(noiseMatrix(100, 30, 1, cell))
    const match = async (input: SettingsInput) =>
      cellJaccard((await mine(dataset, settingsOf(input))).submatrices[0], planted)
    expect(await match({ transform })).toBeGreaterThan(0.85)
    expect(await match({ transform, theta: 'auto' })).toBeGreaterThan(0.85)
    expect(await match({ theta: 0.8 })).toBeLessThan(0.3)
  },
)
