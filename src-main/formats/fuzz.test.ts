import { writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { MaxsumError } from '../../src-shared/errors.ts'
import { readOptionsSchema, type ReadOptions } from '../../src-shared/reading.ts'
import { Random } from '../runtime/random.ts'
import { readGeneSets } from './gene-sets.ts'
import { readDataset } from './read-dataset.ts'
import { readSampleSheet } from './sample-sheet.ts'
import { tarred } from './testing/archives.ts'
import { GCT_2, GCT_3, GDS, MTX, RES, SERIES } from './testing/examples.ts'
import { fileWith, tsv } from './testing/files.ts'
import { workbookParts, zipped } from './testing/workbooks.ts'

/** For a longer search: FUZZ_ROUNDS=5000 npx vitest run fuzz */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 80)
const PIECES = [
  '\t',
  '\n',
  '\r',
  '"',
  ',',
  ';',
  ' ',
  '#',
  '!',
  '-',
  '.',
  'e',
  '0',
  '9',
  'NA',
  'Inf',
  '1e999',
  '99999999999',
  '\0',
  'é',
  '\t\t',
  '',
]
const OPTIONS: ReadOptions[] = [
  { transpose: true },
  { headerRows: 0 },
  { headerRows: 3 },
  { skip: 2 },
  { separator: 'space' },
  { decimal: 'comma' },
  { shortHeader: true },
  { nameColumn: '2' },
  { nameColumn: 'none' },
  { dataColumns: ['1-2'] },
  { ignoreColumns: ['3'] },
  { shortRows: true },
  { long: true },
  { layer: '2' },
  { dropDecoys: true },
]

function spoil(text: string, random: Random): string {
  const at = random.below(text.length + 1)
  const lines = text.split('\n')
  const line = random.below(lines.length)
  const ways = [
    () => text.slice(0, at),
    () => text.slice(0, at) + PIECES[random.below(PIECES.length)] + text.slice(at + random.below(3)),
    () => text.slice(0, at) + String.fromCharCode(random.below(256)) + text.slice(at + 1),
    () => (random.shuffle(lines), lines.join('\n')),
    () => lines.filter((_, other) => other !== line).join('\n'),
    () => [...lines.slice(0, line + 1), ...lines.slice(line)].join('\n'),
  ]
  const spoilt = ways[random.below(ways.length)]()
  return random.below(2) === 0 ? spoilt : spoil(spoilt, random)
}

async function checkDataset(path: string, random: Random) {
  const options = readOptionsSchema.parse(random.below(3) === 0 ? OPTIONS[random.below(OPTIONS.length)] : {})
  const { rows, columns, matrix, missing, ...labels } = await readDataset(path, options)
  expect([labels.rowNames.length, labels.columnNames.length, matrix.values.length]).toEqual([
    rows,
    columns,
    rows * columns,
  ])
  expect(matrix.values.filter(Number.isFinite).length).toBe(rows * columns - missing)
  expect([...labels.rowNames, ...labels.columnNames].filter((name) => !name)).toEqual([])
  for (const { values } of labels.rowAnnotations)
    expect(values.filter((value) => value !== undefined)).toHaveLength(rows)
  for (const { values } of labels.columnAnnotations)
    expect(values.filter((value) => value !== undefined)).toHaveLength(columns)
}

async function checkSheet(path: string) {
  const labels = {
    rowNames: ['g1'],
    columnNames: ['GSM1', 'GSM2'],
    rowAnnotations: [],
    columnAnnotations: [],
    symbolField: null,
  }
  for (const { values } of (await readSampleSheet(path, labels)).annotations)
    expect(values.filter((value) => value !== undefined)).toHaveLength(2)
}

const checkSets = async (path: string) => expect((await readGeneSets(path)).sets).not.toEqual([])
const fromText = (text: string) => (random: Random) => Buffer.from(spoil(text, random), 'latin1')
const fromBytes = (bytes: Buffer) => fromText(bytes.toString('latin1'))
const PARTS = workbookParts({
  Data: [
    ['gene', 'GSM1', 'GSM2'],
    ['g1', 1.5, 2],
    ['g2', '<c s="1"><v>3</v></c>', 4],
    ['g3', 5, 6],
  ],
})

const SAMPLE_FILES = { 'a.txt': tsv('id|n / g1|1 / g2|2'), 'b.txt': tsv('id|n / g2|3 / g1|4') }

function withSpoiltPart(random: Random) {
  const name = Object.keys(PARTS)[random.below(5)]
  return zipped({ ...PARTS, [name]: spoil(PARTS[name], random) })
}

it.each([
  [
    'TSV',
    fromText(tsv('# note / id|symbol|Length|S1|S2 / group|||a|b / g1|A|900|1.5|NA / g2|B|800|-3|4e2 / g3|C|700|5|6')),
    checkDataset,
  ],
  ['CSV', fromText('"","S1","S2"\n"g,1","1,046",2\n"g\n2",3,4\n"g3",5,6\n'), checkDataset],
  ['bare numbers', fromText('1 2.5 3\n4 5 -6\n7 8 9\n'), checkDataset],
  ['GCT 1.2', fromText(GCT_2), checkDataset],
  ['GCT 1.3', fromText(GCT_3), checkDataset],
  ['RES', fromText(RES), checkDataset],
  ['a series matrix', fromText(SERIES), checkDataset],
  ['a GDS', fromText(GDS), checkDataset],
  ['Matrix Market', fromText(MTX), checkDataset],
  ['a gzip', fromBytes(gzipSync(GCT_2)), checkDataset],
  ['the zip of a workbook', fromBytes(zipped(PARTS)), checkDataset],
  ['the XML of a workbook', withSpoiltPart, checkDataset],
  [
    'a long table',
    fromText(tsv('gene|sample|dose|value / g1|a|1|1.5 / g1|b|2|2 / g2|a|1|3 / g2|b|2|4 / g3|a|1|5 / g3|b|2|6')),
    checkDataset,
  ],
  [
    'two header rows',
    fromText(tsv('|count||TPM| / id|a|b|a|b / Time (h)|0|2|0|2 / REV__1|1|2|1.5|2.5 / g2|3|4|3.5|4.5')),
    checkDataset,
  ],
  ['tables side by side', fromText(tsv('id|a|b|id|c / g1|1|2|g2|1,2,3 / g2|3|4|g1|4 / g3|5|6|g4|5')), checkDataset],
  ['a Perseus table', fromText(tsv('a|b|id / #!{Type}E|E|T / #!{C:Group}x|y| / 1|2|p1 / 3|4|p2')), checkDataset],
  ['a tar', fromBytes(await tarred(SAMPLE_FILES)), checkDataset],
  ['a zip', fromBytes(zipped(SAMPLE_FILES)), checkDataset],
  [
    'a file of a zip',
    (random: Random) => zipped({ ...SAMPLE_FILES, 'c.txt': spoil(SAMPLE_FILES['a.txt'], random) }),
    checkDataset,
  ],
  [
    'a sheet in sections',
    fromText('[Header]\nDate;1\n[Data]\n;file;age\n1;x/GSM2_L1.bam;6,5\n2;x/GSM1_L1.bam;>89\n'),
    checkSheet,
  ],
  ['gene sets in a long table', fromText('term,id,gene\nA,1,g1\nA,1,g2\nB,2,g1\n'), checkSets],
  ['a sample sheet', fromText('id,group,age\nGSM1,a,61\nGSM2,"b, c",45\n'), checkSheet],
  ['a CLS file', fromText('2 2 1\n# a b\n0 1\n'), checkSheet],
  ['a GMT file', fromText(tsv('A|about|g1|g2 / B||g3')), checkSets],
])('%s, truncated, mutated or shuffled, gives a sound result or one sentence', async (_, make, check) => {
  const path = fileWith('')
  for (let round = 0; round < ROUNDS; round++) {
    const random = new Random(round)
    const content = make(random)
    writeFileSync(path, content)
    await check(path, random).catch((error: unknown) => {
      if (error instanceof MaxsumError)
        return expect(error.message).toMatch(/^(?!.*(undefined|NaN ×|\[object))[^\n]{20,500}\.$/)
      throw new Error(
        `Round ${round}, ${JSON.stringify(content.toString('latin1').slice(0, 300))}: ${(error as Error).stack}`,
      )
    })
  }
})
