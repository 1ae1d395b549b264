import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { expect, test } from 'vitest'
import type { Dataset } from '../../src-shared/dataset.ts'
import { resolveSettings, type SettingsInput } from '../../src-shared/settings.ts'
import { createEnricher } from '../assessments/enrichment/enrich.ts'
import { readDataset } from '../formats/read-dataset.ts'
import { readSampleSheet } from '../formats/sample-sheet.ts'
import { createCancelToken, requestCancel } from '../runtime/cancel.ts'
import { packageFile } from '../runtime/locate.ts'
import { referenceFile, withoutReferenceFiles } from '../runtime/testing/reference-files.ts'
import { mine } from './mine.ts'

/** Mines until the sub-matrix has the value, rather than wait for a proof or a stall. */
function mineUpTo(value: number, dataset: Dataset, input: SettingsInput) {
  const cancel = createCancelToken()
  return mine(dataset, resolveSettings({ ...input, threads: 1 }), {
    cancel,
    onAnswers: ({ submatrices }) => submatrices[0]?.value > value * (1 - 1e-6) && requestCancel(cancel),
  })
}

async function withSheet(path: string) {
  const dataset = await readDataset(path)
  const { annotations } = await readSampleSheet(path.replace('.tsv', '.samples.tsv'), dataset)
  return { ...dataset, columnAnnotations: annotations }
}

// The optima that an independent C++ branch and bound proves.
test.for([
  [{ theta: 0.7 }, 15_222.5],
  [{ theta: 0.9 }, 1787.2],
  [{ transform: 'zscore', threshold: 1 }, 711.97394],
  [{ transform: 'none', quantile: 0.75 }, 14_674.57055],
] as const)('on the example, %o is proved to have its known optimum', async ([input, value]) => {
  const golub = await readDataset(packageFile('resources', 'example', 'golub.tsv'))
  const { submatrices } = await mine(golub, resolveSettings({ ...input, threads: 1 }), {})
  expect(submatrices).toMatchObject([{ value: expect.closeTo(value, 4), optimal: true }])
})

test('AML against ALL in the example gives the known sub-matrix', async () => {
  const golub = await withSheet(packageFile('resources', 'example', 'golub.tsv'))
  const [found] = (await mineUpTo(27_265.88, golub, { contrast: { field: 'class', a: 'AML', b: 'ALL' } })).submatrices
  expect(found.value).toBeCloseTo(27_265.88, 2)
  expect([found.rows.length, found.columns.length, golub.rowNames[found.rows[0]]]).toEqual([388, 154, 'D88422_at'])
})

test('the first breast cancer sub-matrix is labelled Basal', async ({ skip }) => {
  skip(...withoutReferenceFiles)
  const dataset = await withSheet(referenceFile('data', 'brca.tsv'))
  const [found] = (await mineUpTo(63_441, dataset, { theta: 0.7 })).submatrices
  const enrichmentOf = createEnricher({ dataset, geneSets: [], kind: 'mine', recipe: resolveSettings() })
  expect([found.rows.length, found.columns.length, enrichmentOf(found)!.label]).toEqual([475, 15, 'Basal'])
})

test('every reference instance reaches its known value', async ({ skip }) => {
  skip(...withoutReferenceFiles)
  const instances = JSON.parse(readFileSync(referenceFile('data', 'reference.json'), 'utf8'))
  const flags = ['transform', 'direction', 'theta', 'threshold', 'quantile']
  const options = Object.fromEntries(flags.map((flag) => [flag, { type: 'string' as const }]))
  const datasets: Record<string, Dataset> = {}
  for (const { name, file, args, value } of instances) {
    datasets[file] ??= await readDataset(referenceFile('data', file))
    const given = Object.entries(parseArgs({ args, options }).values)
    const input = Object.fromEntries(
      given.map(([flag, text]) => [flag, Number.isNaN(Number(text)) ? text : Number(text)]),
    )
    const [found] = (await mineUpTo(value, datasets[file], input)).submatrices
    expect(found.value / value, name).toBeCloseTo(1, 6)
  }
})
