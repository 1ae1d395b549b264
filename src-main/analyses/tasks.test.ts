import { expect, test } from 'vitest'
import type { Analysis, Task } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { resolveSettings, type SettingsInput } from '../../src-shared/settings.ts'
import { membershipOf } from '../assessments/keys.ts'
import { datasetOf, noiseMatrix } from '../weights/testing/datasets.ts'
import { mergeAnalyses } from './merge.ts'
import { missingQuickAssessments } from './perform-task.ts'
import { queuedFor } from './tasks.ts'
import { afterTask, analyse, analysisOf } from './testing/analyse.ts'
import { runOf } from './view.ts'

const raw = (input: SettingsInput = {}) => resolveSettings({ transform: 'none', threads: 1, ...input })
const shuffles = (count: number): Task => ({ intent: 'assess', request: { kind: 'shuffles', count } })
const noise = datasetOf(noiseMatrix(40, 12, 1))

function withSheet(dataset: Dataset, groups: string): Dataset {
  const source = { file: 'sheet.tsv', sha256: groups, bytes: 1 }
  const columnAnnotations = [{ name: 'group', kind: 'category' as const, values: [...groups] }]
  return { ...dataset, columnAnnotations, attachments: [...dataset.attachments, { kind: 'samples', source }] }
}

test('a contrast keeps its groups under a corrected sheet, and says that the sheet has changed', async () => {
  const first = withSheet(noise, 'AABBBCCCCCCC')
  const corrected = withSheet(first, 'BBBBAAAAACCC')
  const settings = raw({ contrast: { field: 'group', a: 'A', b: 'B' } })
  const begun = await analysisOf(first, settings)
  const run = runOf(
    await afterTask(corrected, await afterTask(corrected, begun, { intent: 'one-more' }), shuffles(5)),
    corrected,
  )
  const inOneGo = await analyse(first, { ...settings, count: 2, permutations: 5 })
  const facts = ({ submatrices }: typeof run) =>
    submatrices.map(({ rows, participation, significance }) => ({ rows, participation, significance }))
  expect(facts(run)).toEqual(facts(inOneGo))
  expect([inOneGo.warnings, run.warnings]).toEqual([[], [expect.stringContaining('The sample sheet has changed')]])
})

test('a test, a finish and one more leave the sub-matrices of a cover as they are', async () => {
  const cover = await analysisOf(noise, raw({ overlap: 'cover', count: 4 }))
  for (const task of [shuffles(5), { intent: 'finish' }, { intent: 'one-more' }] as Task[]) {
    expect((await afterTask(noise, cover, task)).answers.submatrices.slice(0, 4)).toEqual(cover.answers.submatrices)
  }
  const { submatrices, warnings } = runOf(await afterTask(noise, cover, shuffles(5)), noise)
  expect(submatrices.map(({ significance }) => significance?.permutations)).toEqual([
    5,
    undefined,
    undefined,
    undefined,
  ])
  expect(warnings).toEqual([expect.stringContaining('it alone has a p-value')])
})

test('testing a cancelled run leaves it cancelled, with its count, and it can still be finished', async () => {
  const whole = await analysisOf(noise, raw({ count: 3 }))
  const submatrices = [{ ...whole.answers.submatrices[0], stoppedBy: 'cancel' as const, optimal: false }]
  const cancelled: Analysis = {
    ...whole,
    status: 'cancelled',
    answers: { ...whole.answers, hasEnded: false, submatrices },
  }
  const tested = await afterTask(noise, cancelled, shuffles(5))
  expect(tested.answers).toEqual(cancelled.answers)
  expect(runOf(tested, noise)).toMatchObject({ status: 'cancelled', settings: { count: 3, permutations: 5 } })
  const finished = runOf(await afterTask(noise, tested, { intent: 'finish' }), noise)
  expect(finished).toMatchObject({ status: 'done', submatrices: Array(3).fill({ significance: { permutations: 5 } }) })
})

test('shuffles only accumulate, and only finish goes on with a test that was cancelled', async () => {
  const tested = await analysisOf(noise, raw({ permutations: 19 }))
  const testOf = (analysis: Analysis) => runOf(analysis, noise).submatrices[0].significance!
  expect(testOf(await afterTask(noise, tested, shuffles(5)))).toEqual(testOf(tested))
  const cancelled: Analysis = { ...queuedFor(tested, noise, shuffles(30)), status: 'cancelled' }
  expect(testOf(cancelled)).toEqual(testOf(tested))
  const searched = await afterTask(noise, cancelled, { intent: 'search-further', seconds: 1 })
  expect([searched.status, testOf(searched)]).toEqual(['done', testOf(tested)])
  const { nullValues } = testOf(await afterTask(noise, cancelled, { intent: 'finish' }))
  expect([nullValues.length, nullValues.slice(0, 19)]).toEqual([30, testOf(tested).nullValues])
})

test('a p-value is that of the sub-matrix beside it, not of a better one that the short search finds', async () => {
  const planted = datasetOf(noiseMatrix(40, 12, 1, (cell, row, column) => cell + (row < 15 && column < 5 ? 4 : -0.5)))
  const tested = await analysisOf(planted, raw({ permutations: 19 }))
  const [best] = runOf(tested, planted).submatrices
  const value = Math.min(...best.significance!.nullValues) - 1
  const weak = { ...tested, answers: { ...tested.answers, submatrices: [{ ...tested.answers.submatrices[0], value }] } }
  expect(best.significance).toMatchObject({ observed: expect.closeTo(best.value), pValue: 0.05 })
  expect(runOf(weak, planted).submatrices[0].significance).toMatchObject({ observed: value, pValue: 1 })
})

test('a merge has the least bound of each sub-matrix and all its shuffles, in any order', async () => {
  const base = await analysisOf(noise, raw({ count: 2 }))
  const withBounds = (analysis: Analysis, slack: number[]): Analysis => {
    const submatrices = analysis.answers.submatrices.map((one, step) => ({
      ...one,
      ...{ upperBound: one.value + slack[step], optimal: false, stoppedBy: 'time' as const },
    }))
    return { ...analysis, answers: { ...analysis.answers, submatrices } }
  }
  const copies = [
    withBounds(base, [1, 9]),
    withBounds(await afterTask(noise, base, shuffles(5)), [7, 8]),
    withBounds(await afterTask(noise, base, shuffles(9)), [8, 2]),
  ]
  const expected = runOf(withBounds(copies[2], [1, 2]), noise)
  for (const order of ['012', '021', '102', '120', '201', '210', '01210']) {
    expect(runOf([...order].map((at) => copies[+at]).reduce(mergeAnalyses), noise)).toEqual(expected)
  }
})

test('a merge keeps both names and both notes of a sub-matrix, once', async () => {
  const base = await analysisOf(noise, raw())
  const membership = membershipOf(base.answers.submatrices[0])
  const [one, other] = ['One', 'Other'].map((name) => ({
    ...base,
    remarks: [{ position: 0, membership, name, note: `${name} says.` }],
  }))
  const [{ name, note }] = runOf([one, other, other].reduce(mergeAnalyses), noise).submatrices
  expect([name, note]).toEqual(['One', 'One says.\nOther says.\nAlso named: Other'])
})

test('annotations attached after a run give the enrichment that the run would have had', async () => {
  const plain = datasetOf(noiseMatrix(20, 12, 1, (cell, row, column) => cell + (row < 6 && column < 6 ? 5 : -3)))
  const dataset = withSheet(plain, 'TTTTTTNNNNNN')
  const geneSets = [{ name: 'first', description: '', genes: ['R1', 'R2', 'R3'] }]
  const { enrichment } = (await analyse(dataset, raw(), { geneSets })).submatrices[0]
  expect(enrichment).toMatchObject({ label: 'group: T', geneSets: [{ size: 3, pValue: expect.closeTo(20 / 1140, 9) }] })
  const analysis = await analysisOf(plain, raw())
  const assessments = await missingQuickAssessments({ dataset, geneSets, analysis }, {})
  expect(runOf({ ...analysis, assessments }, dataset).submatrices[0].enrichment).toEqual(enrichment)
})

test('genes of zeros are not called high at a low threshold', async () => {
  const counts = datasetOf(noiseMatrix(60, 12, 1, (cell, row) => (row < 30 ? 0 : Math.round(50 * Math.exp(cell)))))
  const { submatrices, warnings } = await analyse(
    counts,
    resolveSettings({ cpm: true, log2: true, theta: 0.5, threads: 1 }),
  )
  expect(Math.min(...submatrices[0].rows)).toBeGreaterThanOrEqual(30)
  expect(warnings).toContain('Left out 30 genes with one value throughout.')
})

test('a block of missing cells is not steady, and a sub-matrix with many missing cells says so', async () => {
  const isMissing = (row: number, column: number) => row < 20 && column < 5
  const holed = datasetOf(
    noiseMatrix(40, 12, 1, (cell, row, column) => (isMissing(row, column) ? NaN : cell + 5)),
    { missing: 100 },
  )
  const [steady] = (await analyse(holed, resolveSettings({ transform: 'homogeneous', threads: 1 }))).submatrices
  const measured = steady.rows.flatMap((row) => steady.columns.filter((column) => !isMissing(row, column)))
  expect(steady.value).toBeLessThanOrEqual(0.5 * measured.length)
  const [whole] = (await analyse(holed, raw())).submatrices
  expect([[...whole.columns].sort((a, b) => a - b), whole.advice]).toEqual([
    firstIndices(12),
    expect.stringContaining('21% of its cells are missing'),
  ])
})
