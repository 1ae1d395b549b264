import readExcelFile from 'read-excel-file/node'
import { beforeAll, expect, test } from 'vitest'
import { settingsFor } from '../../src-shared/analysis.ts'
import { describeFinding } from '../../src-shared/findings/finding.ts'
import { describeFurtherSearch } from '../../src-shared/findings/further-search.ts'
import { analyse } from '../analyses/testing/analyse.ts'
import { buildHeatmap } from '../heatmap/heatmap.ts'
import { datasetOf, range, viewOf } from '../heatmap/testing/fixtures.ts'
import { Random } from '../runtime/random.ts'
import { exported, exportedText, plantedDataset, study } from './testing/studies.ts'
import { runText } from './text.ts'

const discovered = async (dataset) => ({
  dataset,
  run: await analyse(dataset, settingsFor('discover', { threads: 1 }), { kind: 'discover' }),
})

/** Genes 0 to 19 are high, and 20 to 29 low, in every fourth of 40 samples. */
function cohort(strength) {
  const random = new Random(3)
  const shift = (row) => (row < 20 ? strength : row < 30 ? -strength : 0)
  const dataset = datasetOf(200, 40, (row, column) => random.normal() + (column % 4 === 0 ? shift(row) : 0))
  const values = range(0, 40).map((column) => (column % 4 === 0 ? 'Basal' : 'LumA'))
  const { source, reading, attachments } = plantedDataset()
  return {
    ...dataset,
    source,
    reading,
    attachments,
    name: 'cohort',
    columnAnnotations: [{ name: 'type', kind: 'category', values }],
  }
}

let subject
beforeAll(async () => {
  subject = await discovered(cohort(5))
})

const linesOf = async (format) =>
  (await exportedText(subject, { format }))
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'))
const genes = (from, to) =>
  range(from, to)
    .map((row) => `gene${row}`)
    .sort()

test('the window, the terminal, the report and the workbook say the same of a subgroup, and none claims a proof', async () => {
  const finding = describeFinding(subject.run, 0)
  expect(finding).toMatchObject({
    number: 'Subgroup 1',
    name: 'Basal',
    headline: '10 of 40 samples form a group, with 20 genes high and 10 low',
  })
  expect(finding.support.at(-1)).toBe('The group is stable under resampling (1.00), with no borderline sample.')
  const workbook = JSON.stringify(await readExcelFile(await exported(subject, { format: 'xlsx' })))
  for (const text of [
    runText(subject.dataset, subject.run),
    await exportedText(subject, { format: 'html' }),
    workbook,
  ]) {
    expect(text).toContain(finding.headline)
    expect(text.replace(/base64,[^"]*/g, '')).not.toMatch(
      /\bproved|upper bound|optimum|threshold|shuffle|permutation|\bNaN\b|undefined/i,
    )
  }
})

test('an unstable gradient is not called a group', () => {
  const [first] = subject.run.submatrices
  const subgroup = { ...first.subgroup, kind: 'gradient', stability: 0.599, borderline: [0, 1] }
  const { number, headline, support } = describeFinding({ ...subject.run, submatrices: [{ ...first, subgroup }] }, 0)
  expect([number, headline]).toEqual(['Gradient 1', expect.stringContaining('lie at one end of a gradient')])
  expect(support.join(' ')).toMatch(/only a convenience; it is unstable under resampling \(0\.59\), with 2 borderline/)
})

test('high and low genes are exported apart, and the samples above the cut are its own', async () => {
  const sets = (await linesOf('gmt')).map(([name, , ...members]) => [name, members.sort()])
  expect(sets).toEqual([
    ['cohort_subgroup_1_UP', genes(0, 20)],
    ['cohort_subgroup_1_DN', genes(20, 30)],
  ])
  const [, ...rows] = await linesOf('tsv')
  const { cut } = subject.run.submatrices[0].subgroup
  for (const [, type, , index, score, direction, effect] of rows) {
    if (type === 'gene') expect([direction, Math.sign(effect)]).toEqual(index <= 20 ? ['high', 1] : ['low', -1])
    else expect([type, score > cut]).toEqual(index % 4 === 1 ? ['sample', true] : ['outside', false])
  }
  expect(rows).toHaveLength(30 + 40)
})

test('its heatmap has the high genes above the low ones, and the samples by falling score', () => {
  const { rows, columns, highRows, scores } = buildHeatmap(
    subject.dataset,
    subject.run,
    0,
    viewOf({ scope: 'genes' }),
  ).layout
  expect([highRows, rows.dividers, rows.order.map((row) => row < 20)]).toEqual([
    20,
    [20],
    range(0, 30).map((at) => at < 20),
  ])
  expect(scores.values).toEqual([...scores.values].sort((a, b) => b - a))
  expect(columns.fragments).toEqual([[[0, 10]]])
})

test('the picture of the whole run shows each subgroup by leading genes of its own', () => {
  const [first] = subject.run.submatrices
  const run = { ...subject.run, submatrices: [first, first] }
  const { rows } = buildHeatmap(subject.dataset, run, null, viewOf()).layout
  expect(rows.fragments).toEqual([[[0, 20]], [[20, 30]]])
  expect(new Set(rows.order.slice(0, 20))).toEqual(new Set(first.rows.slice(0, 20)))
})

test('noise is reported as holding nothing, in every format', async () => {
  const noise = await discovered(cohort(0))
  for (const format of ['xlsx', 'tsv', 'gmt', 'svg']) await exported(noise, { format })
  for (const text of [runText(noise.dataset, noise.run), await exportedText(noise, { format: 'html' })]) {
    expect(text).toContain('No set of samples stands apart')
  }
})

test('a name and a note reach every export as text', async () => {
  const [name, note] = ['=My <b>group', 'Check <i>S3\nagain']
  const named = { ...subject, run: { ...subject.run, submatrices: [{ ...subject.run.submatrices[0], name, note }] } }
  const html = await exportedText(named, { format: 'html' })
  expect(html).not.toMatch(/<[bi]>/)
  const workbook = JSON.stringify(await readExcelFile(await exported(named, { format: 'xlsx' })))
  const texts = [
    html.replaceAll('&#60;', '<').replaceAll('&#62;', '>'),
    workbook,
    await exportedText(named, { format: 'gmt' }),
    runText(named.dataset, named.run),
  ]
  for (const text of texts) expect([text.includes(name), text.includes('Check <i>S3')]).toEqual([true, true])
})

test('a contrast gives the means of the chosen samples and of the whole groups, each under its own heading', async () => {
  // Genes 21 to 30 are high in 4 of the 7 normal samples.
  const mined = await study(plantedDataset(), { contrast: { field: 'kind', a: 'normal', b: 'tumour' }, threshold: 1.3 })
  const { data } = (await readExcelFile(await exported(mined, { format: 'xlsx' }))).find(
    ({ sheet }) => sheet === 'Genes',
  )
  const cell = (title) => data[1][data[0].indexOf(title)]
  const meanOver = (from, to) =>
    range(from, to).reduce((sum, column) => sum + mined.dataset.matrix.values[12 * (cell('Row') - 1) + column], 0) /
    (to - from)
  expect(cell('Mean in its normal samples')).toBeCloseTo(meanOver(8, 12), 9)
  expect(cell('Mean in all normal')).toBeCloseTo(meanOver(5, 12), 9)
  const { headline, support } = describeFinding(mined.run, 0)
  expect(headline).toContain('higher in 4 of 7 normal than in all 5 tumour samples')
  expect(support[1]).toContain(`${mined.run.submatrices[0].groupMeans[0].toFixed(1)} in all 7 normal`)
})

test.for([
  [{}, 'found nothing better.'],
  [{ upperBound: 150 }, 'found nothing better, but the bound of sub-matrix 1 fell from 200 to 150.'],
  [{ upperBound: 100, optimal: true }, 'found nothing better, but sub-matrix 1 is now proved.'],
  [{ value: 120 }, 'found a better answer: the value of sub-matrix 1 rose from 100 to 120.'],
])('a further search that ends with %j says so', ([change, outcome]) => {
  const before = { value: 100, upperBound: 200, optimal: false }
  const run = {
    status: 'done',
    furtherSearch: { seconds: 10, before: [before] },
    submatrices: [{ ...before, ...change }],
  }
  expect(describeFurtherSearch(run)).toBe(`Searching for up to 10 s more ${outcome}`)
})
