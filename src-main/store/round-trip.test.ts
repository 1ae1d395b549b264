import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { attempt } from '../../src-shared/errors.ts'
import { resolveSettings, settingsSchema, type SettingsInput } from '../../src-shared/settings.ts'
import { analysisOf } from '../analyses/testing/analyse.ts'
import { readDataset } from '../formats/read-dataset.ts'
import { referenceFile, withoutReferenceFiles } from '../runtime/testing/reference-files.ts'
import { valueHistogram } from '../weights/histogram.ts'
import { checksumOfCells } from './chunks.ts'
import { addDataset, readBundle } from './datasets.ts'
import { withProject } from './project.ts'
import { addAnalysis, readAnalysis } from './analyses.ts'
import { bundleOf, noise, scratch } from './testing/samples.ts'

// The schemas that guard against a stranger's file must never refuse, or thin out, what Maxsum itself makes.

const contrast = { field: 'group', a: 'x', b: 'y' }
const SETTINGS: SettingsInput[] = [
  { theta: 'auto', permutations: 3 },
  { transform: 'outlier', theta: 'auto' },
  { transform: 'none', threshold: -100 },
  { transform: 'none', threshold: 100, theta: null },
  { transform: 'homogeneous', overlap: 'cover' },
  { collapse: 'mean', quantile: 0.7, overlap: 'penalty' },
  { topVariable: 6, overlap: 'new-columns', minRows: 2, maxColumns: 3 },
  { contrast, direction: 'both', permutations: 3 },
  { contrast, theta: 'auto', overlap: 'new-rows' },
  { solver: 'cpgc', time: 60, seed: 2, cpm: true, log2: true },
  { overlap: 'penalty', penalty: 0.5, maxRows: 5, minColumns: 2, geneCost: 0.5 },
  { adjust: 'group', scale: 'log', go: true },
  { where: [{ field: 'group', values: ['x', 'y'] }], contrast },
  { inside: { name: 'Some', samples: [1, 2, 3, 4, 5] }, excludeSamples: ['s2'] },
  // In the second, nobody has the event.
  { survival: { time: 'age', event: 'group', happened: ['x'] } },
  { survival: { time: 'age', event: 'dead' } },
]

test('every setting is among those that are stored here', () => {
  const tried = new Set(['count', 'threads', ...SETTINGS.flatMap(Object.keys)])
  expect(Object.keys(settingsSchema.shape).filter((name) => !tried.has(name))).toEqual([])
})

test('whatever mining finds comes back from the project as it was', async () => {
  const matrix = noise(14, 6)
  matrix.values.forEach((value, cell) => (matrix.values[cell] = Math.abs(value)))
  matrix.values.fill(NaN, 0, 9)
  const bundle = bundleOf(matrix, {
    rowNames: Array.from({ length: 14 }, (_, row) => `gene${row % 11}`),
    columnAnnotations: [
      { name: 'group', kind: 'category', values: ['x', 'x', 'y', 'y', 'y', null] },
      { name: 'age', kind: 'number', values: ['1', '2', null, '4', '5', '6'] },
      { name: 'dead', kind: 'number', values: ['0', '0', '0', '0', '0', '0'] },
    ],
    truth: { rows: [2, 3], columns: [1] },
  })
  const geneSets = [{ name: 'set', description: '', genes: ['gene2', 'gene3', 'gene4', 'gene5', 'gene6'] }]
  await withProject(scratch()('p.maxsum'), { create: true }, async (file) => {
    const datasetId = await addDataset(file, bundle)
    for (const input of SETTINGS) {
      const settings = resolveSettings({ ...input, count: 2, threads: 1 })
      const run = addAnalysis(file, { ...(await analysisOf(bundle.dataset, settings, { geneSets })), datasetId })
      expect(readAnalysis(file, run.id)).toEqual(run)
    }
  })
})

test('every public file comes back from the project as it was read', async ({ skip }) => {
  skip(...withoutReferenceFiles)
  await withProject(scratch()('p.maxsum'), { create: true }, async (file) => {
    let stored = 0
    for (const name of readdirSync(referenceFile('formats', 'files'))) {
      const read = await attempt(() => readDataset(referenceFile('formats', 'files', name)))
      if (!read.ok) continue
      const { matrix, ...info } = { ...read.value, name }
      const id = await addDataset(file, {
        dataset: { ...info, matrix },
        geneSets: [],
        distribution: valueHistogram(matrix),
      })
      const { dataset } = await readBundle(file, id)
      expect(dataset).toMatchObject(info)
      expect(checksumOfCells(dataset.matrix)).toBe(checksumOfCells(matrix))
      stored++
    }
    expect(stored).toBeGreaterThan(20)
  })
})
