import { expect, test } from 'vitest'
import { type Analysis, settingsFor } from '../../src-shared/analysis.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { afterTask, analyse, analysisOf } from '../analyses/testing/analyse.ts'
import { runOf } from '../analyses/view.ts'
import { repeatCommand } from '../reports/command.ts'
import { runJson } from '../reports/json.ts'
import { addAnalysis, readAnalysis } from '../store/analyses.ts'
import { addDataset } from '../store/datasets.ts'
import { withProject } from '../store/project.ts'
import { bundleOf, scratch } from '../store/testing/samples.ts'
import { noiseMatrix } from '../weights/testing/datasets.ts'

/** Samples 1 to 12 have 20 genes high and 20 low. Samples 21 to 28 have another 30 high. */
function shift(row: number, column: number) {
  if (column < 12 && row < 40) return row < 20 ? 5 : -5
  return column >= 20 && column < 28 && row >= 100 && row < 130 ? 5 : 0
}
const matrix = noiseMatrix(300, 40, 1, (noise, row, column) => noise + shift(row, column))
const { dataset } = bundleOf(matrix)
const kind = 'discover'
const rising = (indices: number[]) => [...indices].sort((a, b) => a - b)

test('the JSON has the promised fields in the indices of the file, and claims no proof', async () => {
  const settings = settingsFor(kind, { threads: 1, excludeSamples: [dataset.columnNames[0]] })
  const run = await analyse(dataset, settings, { kind })
  const { submatrices, ...json } = JSON.parse(JSON.stringify(runJson(dataset, run)))
  expect(json).toMatchObject({
    analysis: kind,
    exhausted: true,
    weighting: null,
    settings: { count: 10, theta: null, scale: 'auto' },
  })
  expect(submatrices).toMatchObject(
    Array(2).fill({ kind: 'group', value: null, upperBound: null, optimal: null, trace: null }),
  )
  const [{ columnIndices, rowIndices, rowDirections, sampleScores, cut, stability }] = submatrices
  expect(rising(columnIndices)).toEqual(firstIndices(11).map((at) => at + 2))
  expect([1, 21].map((row) => rowDirections[rowIndices.indexOf(row)])).toEqual([1, -1])
  expect(sampleScores.map((score: number | null) => score && score > cut)).toEqual(
    firstIndices(40).map((at) => (at === 0 ? null : at < 12)),
  )
  expect(stability).toBeGreaterThan(0.9)
  expect(repeatCommand(dataset, run)).toMatch(/^maxsum discover \S+ --exclude-samples \S+ --threads 1$/)
})

test('a discovery is stored whole, and goes on to what one go finds', async () => {
  const first = await analysisOf(dataset, settingsFor(kind, { threads: 1, count: 1 }), { kind })
  const stored = await withProject(scratch()('p.maxsum'), { create: true }, async (file) =>
    readAnalysis(file, addAnalysis(file, { ...first, datasetId: await addDataset(file, bundleOf(matrix)) }).id),
  )
  expect(stored).toEqual(first)
  const second = await afterTask(dataset, stored, { intent: 'one-more' })
  expect(second.answers.submatrices[0]).toEqual(first.answers.submatrices[0])
  expect(rising(second.answers.submatrices[1].columns)).toEqual(firstIndices(8).map((at) => at + 20))
  const all = await afterTask(dataset, second, { intent: 'one-more' })
  expect(runOf(all, dataset)).toMatchObject({ status: 'done', exhausted: true, submatrices: { length: 2 } })
  await expect(afterTask(dataset, all, { intent: 'one-more' })).rejects.toThrow('No further subgroup')
})

test('a discovery refuses a further search, shuffles, and to go on from subgroups that it would not find', async () => {
  const first = await analysisOf(dataset, settingsFor(kind, { threads: 1, count: 1 }), { kind })
  await expect(afterTask(dataset, first, { intent: 'search-further', seconds: 1 })).rejects.toThrow('no proof')
  await expect(
    afterTask(dataset, first, { intent: 'assess', request: { kind: 'shuffles', count: 9 } }),
  ).rejects.toThrow('stability instead')
  const submatrices = [{ ...first.answers.submatrices[0], columns: [30, 31] }]
  const foreign: Analysis = { ...first, answers: { ...first.answers, submatrices } }
  await expect(afterTask(dataset, foreign, { intent: 'one-more' })).rejects.toThrow('found other subgroups')
})
