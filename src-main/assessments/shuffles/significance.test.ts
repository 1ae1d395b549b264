import { expect, test } from 'vitest'
import { resolveSettings } from '../../../src-shared/settings.ts'
import { afterTask, analyse, analysisOf } from '../../analyses/testing/analyse.ts'
import { runOf } from '../../analyses/view.ts'
import { datasetOf, noiseMatrix } from '../../weights/testing/datasets.ts'
import { testOnShuffles } from './search-shuffles.ts'
import { NULL_CASES, nullPValues, shareAtMost } from './testing/calibration.ts'

test.for(Object.keys(NULL_CASES))('noise is not called significant too often: %s', async (name) => {
  // Of 60 matrices, a calibrated test puts 6 ± 2.3 at p = 0.1, and 30 ± 3.9 at 0.5 or less.
  const isUntested = NULL_CASES[name].input.overlap === 'cover' && NULL_CASES[name].step !== 0
  const pValues = await nullPValues(name, isUntested ? 2 : 60, 9)
  if (isUntested) return expect(pValues).toEqual([])
  expect(pValues).toHaveLength(60)
  expect(shareAtMost(pValues, 0.1)).toBeLessThan(0.21)
  expect(shareAtMost(pValues, 0.5)).toBeLessThan(0.67)
  // After a sub-matrix of noise the test is cautious. Otherwise it must not be.
  if (!/second|four/.test(name)) expect(shareAtMost(pValues, 0.5)).toBeGreaterThan(0.3)
})

const shift = (row: number, column: number) => (row < 20 && column < 4 ? 20 : row < 20 && column < 8 ? 2.5 : 0)
const twoBlocks = datasetOf(noiseMatrix(40, 16, 1, (noise, row, column) => noise + shift(row, column) - 1))
const settings = resolveSettings({ transform: 'none', permutations: 12, threads: 1 })

test('a weak block is significant beside a strong one in the same genes', async () => {
  const cell = (noise: number, row: number, column: number) =>
    noise - 1 + (row < 20 && column < 4 ? 9 : 0) + (row >= 12 && row < 34 && column >= 10 && column < 14 ? 3 : 0)
  const dataset = datasetOf(noiseMatrix(60, 20, 1, cell))
  const { submatrices } = await analyse(dataset, { ...settings, threshold: 0, count: 2, maxColumns: 4 })
  expect(submatrices.map(({ significance }) => significance!.pValue)).toEqual([1 / 13, 1 / 13])
})

test('the shuffles pay the gene cost too', async () => {
  const [free, costly] = await Promise.all([null, 4].map((geneCost) => analyse(twoBlocks, { ...settings, geneCost })))
  const [before, after] = [free, costly].map(({ submatrices }) => submatrices[0].significance!.nullValues)
  // The same shuffles, of which each best sub-matrix has several genes.
  after.forEach((value, at) => expect(value).toBeLessThan(before[at] - 8))
})

test('batches, a resumed run and a whole run give the same shuffles', async () => {
  const twice = { ...settings, count: 2, threshold: 1.5 }
  const whole = await analyse(twoBlocks, twice)
  const expected = whole.submatrices.map(({ significance }) => significance)
  const part = await analysisOf(twoBlocks, { ...twice, permutations: 5 })
  const rest = await testOnShuffles(twoBlocks, twice, part.answers, { first: 5, count: 7 })
  expect(rest.map((batch) => batch!.nullValues)).toEqual(expected.map((test) => test!.nullValues.slice(5)))
  const resumed = await afterTask(twoBlocks, part, { intent: 'assess', request: { kind: 'shuffles', count: 12 } })
  expect(runOf(resumed, twoBlocks).submatrices.map(({ significance }) => significance)).toEqual(expected)
  expect(new Set(expected[1]!.nullValues).size).toBeGreaterThan(6)
})
