import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { previewFile } from './preview.ts'
import { readDataset } from './read-dataset.ts'
import { tarred } from './testing/archives.ts'
import { BARCODES, FEATURES, MTX, READING } from './testing/examples.ts'
import { fileWith, folderWith, read, refusal, shown, tsv } from './testing/files.ts'
import { zipped } from './testing/workbooks.ts'

const [FIRST, SECOND] = [tsv('g1|1.5 / g2|0'), tsv('g2|4 / g1|2')]
const salmon = (a: number, b: number) =>
  tsv(`Name|Length|EffectiveLength|TPM|NumReads / g1|900|800|${a}|70 / g2|500|400|${b}|80`)
const counted = (bam: string, a: number, b: number) =>
  tsv(`# Program:featureCounts / Geneid|Chr|Start|End|Strand|Length|${bam} / g1|1|5|9|+|4|${a} / g2|1|15|19|+|4|${b}`)

it.each<[string, Record<string, string>]>([
  ['bare counts in any order', { 'GSM1.txt': FIRST, 'GSM2.txt': SECOND, 'README.txt': 'About these files\n' }],
  [
    'a shared ending',
    { 'GSM1_htseq_counts.tsv': `${FIRST}__no_feature\t9\n`, 'GSM2_htseq_counts.tsv': `${SECOND}__no_feature\t7\n` },
  ],
  [
    'one heading for all',
    {
      'x/GSM1.csv': 'id,value\ng1,1.5\ng2,0\n',
      'x/GSM2.csv': 'id,value\ng1,2\ng2,4\n',
      'x/samples.csv': 'sample,age\nGSM1,4\nGSM2,5\n',
    },
  ],
  [
    'a folder for each',
    {
      'GSM1/quant.sf': salmon(1.5, 0),
      'GSM2/quant.sf': salmon(2, 4),
      'GSM1/cmd.json': '{"a":1}',
      'GSM2/cmd.json': '{"a":1}',
    },
  ],
  [
    'summaries beside them',
    {
      'GSM1.txt': counted('a.bam', 1.5, 0),
      'GSM2.txt': counted('b.bam', 2, 4),
      'GSM1.txt.summary': tsv('Status|a / Assigned|3'),
      'GSM2.txt.summary': tsv('Status|b / Assigned|3'),
    },
  ],
  [
    'genes and isoforms',
    {
      'GSM1.genes.results': FIRST,
      'GSM2.genes.results': SECOND,
      'GSM1.isoforms.results': tsv('t1|1'),
      'GSM2.isoforms.results': tsv('t1|2'),
    },
  ],
  ['a 10x matrix', { 'x/matrix.mtx': MTX, 'x/features.tsv': FEATURES, 'x/barcodes.tsv': BARCODES }],
  ['one table', { 'table.tsv': tsv(`id${READING}`), '__MACOSX/._table.tsv': 'x' }],
])('a folder, a tar and a zip read alike: %s', async (_, files) => {
  const packed = Object.fromEntries(Object.entries(files).map(([name, text]) => [`${name}.gz`, gzipSync(text)]))
  for (const path of [
    folderWith(files),
    fileWith(await tarred(packed)),
    fileWith(gzipSync(await tarred(files))),
    fileWith(zipped(files)),
  ])
    expect(shown(await readDataset(path))).toBe(READING)
})

it('the measure, or the kind of file, can be chosen', async () => {
  const folder = folderWith({ 'a/quant.sf': salmon(1, 2), 'b/quant.sf': salmon(3, 4), 'a.txt': FIRST, 'b.txt': SECOND })
  expect((await previewFile(folder, {})).decisions.layers).toEqual(expect.arrayContaining(['TPM', 'NumReads', 'txt']))
  expect(shown(await readDataset(folder, { layer: 'NumReads' }))).toBe('|a|b / g1|70|70 / g2|80|80')
  expect(shown(await readDataset(folder, { layer: 'txt' }))).toBe('|a|b / g1|1.5|2 / g2|0|4')
})

it('a gene that a file lacks is missing, and what was left out is named', async () => {
  const dataset = await readDataset(
    folderWith({ 's10.txt': FIRST, 's9.txt': tsv('g1|7 / g2|8 / g3|9'), 'notes.md': 'x' }),
  )
  expect(shown(dataset)).toBe('|s9|s10 / g1|7|1.5 / g2|8|0 / g3|9|NA')
  expect(dataset.reading.warnings).toEqual([
    expect.stringContaining('"notes.md"'),
    expect.stringContaining('"s10.txt"'),
  ])
})

it('a faulty sample is refused by name, not left out', async () => {
  const files = { 's1.txt': FIRST, 's2.txt': SECOND }
  expect(await refusal(read(await tarred({ ...files, 's3.txt': tsv('g1|1 / g2|2 / g3|x') })))).toMatch(
    /^s3.txt, line 3/,
  )
  expect(await refusal(read(zipped({ ...files, 's3.txt': tsv('e1|1 / e2|2') })))).toMatch(/^s3.txt lists other genes/)
  expect(await refusal(read(await tarred({ 'a.CEL': '[CEL]\n', 'b.CEL': '[CEL]\n' })))).toMatch(/normalise the arrays/)
})

it('an archive writes nothing outside its folder and follows no link', async () => {
  const name = `maxsum-outside-${process.pid}.txt`
  const dataset = await read(await tarred({ [`../${name}`]: FIRST, 'b.txt': SECOND, 'c.txt': `-> ${fileWith(FIRST)}` }))
  expect([dataset.columns, existsSync(join(tmpdir(), name))]).toEqual([2, false])
})

it('an archive that is cut short, or claims more than the limit, is refused', async () => {
  const archive = await tarred({ 'a.txt': FIRST.repeat(200), 'b.txt': SECOND })
  expect(await refusal(read(archive.subarray(0, 1500)))).toMatch(/damaged or cut short/)
  const zip = zipped({ 'a.txt': FIRST, 'b.txt': SECOND })
  zip.writeUInt32LE(4.1e9, zip.indexOf('PK\x01\x02', 0, 'latin1') + 24)
  expect(await refusal(read(zip))).toMatch(/limit of 4 GB/)
})
