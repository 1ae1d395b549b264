import { strFromU8, unzipSync } from 'fflate'
import readExcelFile from 'read-excel-file/node'
import { beforeAll, expect, test } from 'vitest'
import { RUN_FORMATS } from '../../src-shared/api/exports.ts'
import { longTable } from './html/blocks.ts'
import { textCell } from './sheets.ts'
import { runText } from './text.ts'
import { text } from './tables.ts'
import { exported, exportedText, plantedDataset, study, type Study } from './testing/studies.ts'

let subject: Study

beforeAll(async () => {
  const sets = [{ name: 'PLANTED_SET', description: '', genes: ['SYM1', 'SYM3', 'SYM4', 'SYM25', 'ABSENT'] }]
  subject = await study(plantedDataset(), { theta: 'auto', count: 2, permutations: 9 }, sets)
})

const rowsOf = (tsv: string) =>
  tsv
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'))
const sum = (cells) => cells.reduce((total, cell) => total + Number(cell), 0)

test('the TSV lists genes and samples whose contributions add up to each value', async () => {
  const [header, ...rows] = rowsOf(await exportedText(subject, { format: 'tsv' }))
  expect(header).toEqual(['submatrix', 'type', 'name', 'index', 'contribution'])
  for (const [, type, name, index] of rows) expect(name).toBe(type[0] + index)
  subject.run.submatrices.forEach(({ value }, at) => {
    for (const type of ['gene', 'sample']) {
      expect(sum(rows.filter((row) => row[0] === String(at + 1) && row[1] === type).map((row) => row[4]))).toBeCloseTo(
        value,
        9,
      )
    }
  })
})

test('in the TSV of a contrast, the pairs add up to the value, and so does each group of samples', async () => {
  const contrast = await study(plantedDataset(), { contrast: { field: 'kind', a: 'tumour', b: 'normal' } })
  const rows = rowsOf(await exportedText(contrast, { format: 'tsv' }))
  const { value } = contrast.run.submatrices[0]
  expect(sum(rows.filter((row) => row[1] === 'pair').map((row) => row[4]))).toBeCloseTo(value, 7)
  expect(sum(rows.filter((row) => row[1] === 'sample' && Number(row[3]) <= 5).map((row) => row[4]))).toBeCloseTo(
    value,
    9,
  )
})

test('the GMT has a set for each sub-matrix, by symbol where there is one', async () => {
  const sets = rowsOf(await exportedText(subject, { format: 'gmt', names: 'symbol' }))
  expect(sets.map(([name]) => name)).toEqual(['planted_submatrix_1', 'planted_submatrix_2'])
  expect(sets[0].slice(2)).toEqual(subject.run.submatrices[0].rows.map((row) => (row === 1 ? 'g2' : `SYM${row + 1}`)))
})

test('the workbook has a summary, a sheet for each sub-matrix, the tests and the methods', async () => {
  const sheets = await readExcelFile(await exported(subject, { format: 'xlsx' }))
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    'Summary',
    'Sub-matrix 1 tumour',
    'Sub-matrix 2',
    'Sample annotations',
    'Gene sets',
    'Genes',
    'Samples',
    'Methods',
  ])
  const [{ rows, columns, value, rowContributions }] = subject.run.submatrices
  expect(sheets[0].data[1].slice(0, 5)).toEqual([1, 'tumour', rows.length, columns.length, expect.closeTo(value, 9)])
  const cells = columns.map((column) => subject.dataset.matrix.values[12 * rows[0] + column])
  expect(sheets[1].data[1].slice(0, 4)).toEqual([
    `g${rows[0] + 1}`,
    expect.any(String),
    expect.closeTo(rowContributions[0], 9),
    expect.closeTo(sum(cells) / cells.length, 9),
  ])
  expect(sheets[4].data[1].slice(0, 4)).toEqual([1, 'PLANTED_SET', 3, 4])
})

test('the report has every part, and refers to nothing outside itself', async () => {
  const html = await exportedText(subject, { format: 'html' })
  const parts = [
    'The whole matrix',
    'The choice of the threshold',
    'Heatmap of sub-matrix 2',
    'The search over time',
    'Shuffled data',
  ]
  for (const part of [
    ...parts,
    'kind: tumour',
    'PLANTED_SET',
    'Branders',
    subject.dataset.source.sha256,
    'maxsum mine planted.tsv',
    'beats all 9 shuffles',
  ]) {
    expect(html).toContain(part)
  }
  const targets = [...html.matchAll(/(?:href="|src="|url\()([^")]*)/g)].map(([, target]) => target)
  expect(targets.filter((target) => !/^(#|data:image\/png;)/.test(target))).toEqual([])
  const ids = [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)
  expect(new Set(ids).size).toBe(ids.length)
  expect(html).not.toMatch(/<script|<link|@import|\bNaN\b|\bundefined\b/)
})

test.each([
  ['anytime', 'Upper bound', 'seconds'],
  ['profile', 'Its samples', 'type'],
  ['null', 'Real data', 'data'],
  ['sweep', 'Signal over noise', 'threshold'],
])('the %s chart is exported with real text, and with its values', async (figure, label, firstColumn) => {
  const request = { kind: 'figure', figure, submatrix: 0 }
  const svg = await exportedText(subject, { ...request, format: 'svg' })
  expect(svg).toMatch(new RegExp(`<text[^>]*>${label}`))
  expect(svg).not.toContain('dominant-baseline')
  const [header, ...rows] = rowsOf(await exportedText(subject, { ...request, format: 'tsv' }))
  expect(header[0]).toBe(firstColumn)
  expect(new Set(rows.map((row) => row.length))).toEqual(new Set([header.length]))
})

test('a PNG is three times the size of its SVG, at 300 dots an inch', async () => {
  const png = await exported(subject, { kind: 'figure', figure: 'anytime', submatrix: 0, format: 'png' })
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 2160, 1200])
  expect(png.readUInt32BE(png.indexOf('pHYs') + 4) * 0.0254).toBeCloseTo(300, 1)
})

test('a report shows a bound rounded up, so that it is still one', async () => {
  const submatrices = [{ ...subject.run.submatrices[0], value: 1000.2, upperBound: 2000.04, optimal: false }]
  const html = await exportedText({ ...subject, run: { ...subject.run, submatrices } }, { format: 'html' })
  for (const part of ['<td>1,000<td>2,001<td>Best found', 'optimum ≤ 2,001']) expect(html).toContain(part)
})

test('a list too long for its room says how much of it is shown', () => {
  const names = Array.from({ length: 5000 }, (_, row) => `gene${row}`)
  const { source } = longTable([text('Gene', names)], { title: 'Genes', shown: 10, room: 1000 })
  expect(source.length).toBeLessThan(2500)
  const listed = source.match(/<td>gene/g).length - 10
  expect(source).toContain(`The next ${listed} of the other 4,990 genes`)
})

test('a run too long for a workbook is refused with the way out', async () => {
  const submatrices = Array(1000).fill({ ...subject.run.submatrices[0], rows: Array(501).fill(0) })
  const long = { ...subject, run: { ...subject.run, submatrices } }
  await expect(exported(long, { format: 'xlsx' })).rejects.toThrow(/501,000 lines.*export tsv/)
})

test('the model of a run with an automatic threshold can be exported', async () => {
  expect(await exportedText(subject, { kind: 'model', format: 'lp' })).toMatch(/^Maximize/im)
})

test('a run that found nothing, or has not started, is exported in every format', async () => {
  const empty = await study(plantedDataset(), { transform: 'none', threshold: 99 })
  const queued = { ...empty, run: { ...empty.run, status: 'queued', weighting: null, warnings: [], exhausted: false } }
  for (const format of RUN_FORMATS.filter((name) => name !== 'pdf' && name !== 'png')) {
    for (const run of [empty, queued]) expect((await exported(run, { format })).length > 0).toBe(format !== 'gmt')
  }
  expect(await exportedText(empty, { format: 'html' })).toContain('Nothing is above the threshold')
})

test('a figure that the run lacks is refused with the way out', async () => {
  const bare = await study(plantedDataset())
  const draw = (figure, submatrix) => exported(bare, { kind: 'figure', figure, submatrix, format: 'svg' })
  await expect(draw('null', 0)).rejects.toThrow('test its significance first')
  await expect(draw('sweep', null)).rejects.toThrow('--theta auto')
  await expect(draw('anytime', 4)).rejects.toThrow('has 1 sub-matrix, so there is no number 5')
  await expect(exported(bare, { format: 'pdf' })).rejects.toThrow('export html')
})

test('the sheets with one table have filters over all of it, and those with two have none', async () => {
  const bytes = await exported(subject, { format: 'xlsx' })
  const [sheets, files] = [await readExcelFile(bytes), unzipSync(bytes)]
  const filterOf = (name) =>
    /<autoFilter ref="(.*?)"/.exec(
      strFromU8(files[`xl/worksheets/sheet${1 + sheets.findIndex(({ sheet }) => sheet === name)}.xml`]),
    )?.[1]
  const genes = subject.run.submatrices.flatMap(({ rows }, index) => rows.map((row) => [index + 1, `g${row + 1}`]))
  expect(sheets[5].data.slice(1).map((row) => row.slice(0, 2))).toEqual(genes)
  expect([filterOf('Genes'), filterOf('Sub-matrix 2')]).toEqual([`A1:I${genes.length + 1}`, undefined])
})

test('a text too long for a cell is cut after a whole name, and says so', () => {
  const { value } = textCell(Array.from({ length: 9000 }, (_, at) => `gene${at}x`).join(', '))
  expect(value.length).toBeLessThanOrEqual(32_767)
  expect(value).toMatch(/gene\d+x … \[[\d,]+ more characters do not fit/)
})

test('a gene filter shows in the report and in the terminal', async () => {
  const filtered = await study(plantedDataset(), { topVariable: 30 })
  const html = await exportedText(filtered, { format: 'html' })
  expect(html).not.toContain('The whole matrix')
  for (const text of [html, runText(filtered.dataset, filtered.run)])
    expect(text).toMatch(/the 30 most variable of 40 genes/i)
})
