import { copyFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { recipeOf } from '../../src-shared/analysis.ts'
import { valuesOf } from '../../src-shared/annotation.ts'
import { exportRequestSchema } from '../../src-shared/api/exports.ts'
import { mine } from '../mining/mine.ts'
import { renderExport } from '../reports/render.ts'
import { readComparison } from './comparisons.ts'
import { readBundle, readDetails } from './datasets.ts'
import { withProject } from './project.ts'
import { readRuns } from './analyses.ts'
import { scratch } from './testing/samples.ts'

/** The fixture stands for users' files: when this fails, add a migration. Never write the fixture anew. */
function readFormat1() {
  const path = scratch()('old.maxsum')
  copyFileSync(new URL('fixtures/format-1.maxsum', import.meta.url), path)
  return withProject(path, {}, async (file) => ({
    bundles: await Promise.all([1, 2, 3, 4].map((id) => readBundle(file, id))),
    runs: readRuns(file).map(({ run }) => run),
    comparison: readComparison(file, 1),
  }))
}

test('a project of format 1 has its datasets', async () => {
  const [{ dataset, geneSets }, , planted] = (await readFormat1()).bundles
  expect(dataset).toMatchObject({
    name: 'expression',
    rows: 16,
    columns: 8,
    missing: 1,
    symbolField: 'symbol',
    columnAnnotations: [
      { name: 'group', kind: 'category' },
      { name: 'age', kind: 'number' },
    ],
    attachments: [{ source: { file: 'samples.tsv' } }, { source: { file: 'sets.gmt' } }],
  })
  expect(dataset.matrix.values[7 * 8 + 2]).toBeNaN()
  expect(dataset.matrix.values.reduce((sum, value) => sum + (value || 0))).toBe(687)
  expect(geneSets.map(({ name, genes }) => `${name} ${genes.length}`)).toEqual(['FIRST 6', 'LAST 6'])
  expect([...planted.dataset.matrix.values.subarray(0, 2)]).toEqual([-2.6301, 1.140704])
  expect(planted.dataset.truth).toEqual({ rows: [0, 3, 4, 6, 8, 11], columns: [1, 2, 3, 4, 5] })
})

test('a project of format 1 has its runs and its comparison', async () => {
  const { runs, comparison } = await readFormat1()
  const tested = { optimal: true, significance: { permutations: 9, pValue: 0.1 } }
  expect(runs).toMatchObject([
    {
      status: 'done',
      settings: { theta: 'auto', count: 2 },
      weighting: { theta: 0.75, sweep: { points: expect.any(Array) } },
      submatrices: [
        {
          ...tested,
          value: 18,
          columns: [2, 0, 1],
          enrichment: { geneSets: expect.arrayContaining([expect.objectContaining({ name: 'FIRST' })]) },
        },
        { ...tested, value: 15, rows: [12, 13, 14, 15, 9, 11] },
      ],
    },
    {
      settings: { contrast: { field: 'group', a: 'tumour', b: 'normal' } },
      weighting: { pairs: { length: 15 } },
      submatrices: [{ value: 69.51329770931449, participation: { length: 8 } }],
    },
    { status: 'done', exhausted: true, submatrices: [] },
    { status: 'interrupted', submatrices: { length: 2 } },
    { status: 'failed', error: expect.stringContaining('--min-rows 99') },
    { datasetId: 3, submatrices: [{ recovery: { cellJaccard: 1 } }] },
  ])
  expect(comparison).toMatchObject({
    plan: { instances: [{ datasetId: 4 }] },
    trials: ['auto', 'cpgc'].map((solver) => ({ solver, search: { value: expect.closeTo(29.366562, 6) } })),
  })
})

test('runs of format 1 can be reported and continued', async () => {
  const { bundles, runs, comparison } = await readFormat1()
  for (const run of runs) {
    const { dataset } = bundles[run.datasetId - 1]
    const request = exportRequestSchema.parse({ kind: 'run', runId: run.id, format: 'html' })
    const report = await renderExport(request, { dataset: () => dataset, run: () => run, comparison: () => comparison })
    expect([...report].join('')).toContain(dataset.source.sha256)
  }
  const settings = { ...recipeOf(runs[3]), count: 3 }
  const { submatrices } = await mine(bundles[0].dataset, settings, { answers: runs[3] })
  expect(submatrices).toMatchObject([{ value: expect.closeTo(26.4) }, { value: expect.closeTo(21) }, { optimal: true }])
})

test('a project of format 2 has its analyses, with every kind of test and all that the user wrote', async () => {
  const path = scratch()('old.maxsum')
  copyFileSync(new URL('fixtures/format-2.maxsum', import.meta.url), path)
  const [listed, wide] = await withProject(path, {}, (file) => [readRuns(file), readDetails(file, 3)] as const)
  expect(listed.map(({ run }) => run)).toMatchObject([
    {
      kind: 'discover',
      inputs: { samples: { length: 19 }, batches: { length: 19 } },
      submatrices: [
        {
          ...{ name: 'T cells', note: 'Check these.', rows: { length: 16 }, subgroup: { kind: 'group' } },
          enrichment: {
            label: 'group: T',
            geneSets: expect.arrayContaining([expect.objectContaining({ name: 'T cell activation' })]),
          },
          survival: { chiSquare: 18.786137317267404 },
          replications: [{ cohort: { name: 'second' } }],
        },
      ],
    },
    {
      settings: { count: 2, permutations: 9, geneCost: 2 },
      submatrices: [
        { value: 264.5, significance: { pValue: 0.1 } },
        { value: 84, significance: { pValue: 0.4 } },
      ],
    },
    { inputs: { groups: { a: { length: 7 } } }, submatrices: [{ value: 818.1673765467168 }] },
  ])
  expect(listed[0].dataset.colours).toEqual([['T', '#112233']])
  expect(valuesOf(wide.columnAnnotations[0]).slice(-3)).toEqual(['p0', 'p1', 'p2'])
})
