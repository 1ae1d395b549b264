// The symbols and ids are as NCBI Gene and Ensembl publish them.
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { valuesOf } from '../../src-shared/annotation.ts'
import { rowLabels } from '../../src-shared/dataset.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { readDataset } from '../formats/read-dataset.ts'
import { fileWith, refusal, tsv } from '../formats/testing/files.ts'
import { packageFile } from '../runtime/locate.ts'
import { datasetOf, noiseMatrix } from '../weights/testing/datasets.ts'
import { readGeneTable } from './gene-table.ts'
import { identifyRows, seemsAnotherSpecies } from './identify.ts'
import { matchRows } from './match.ts'
import { partsOf } from './names.ts'
import { withKnownSymbols } from './symbols.ts'

function named(rowNames: string[], symbols?: string[]) {
  const rowAnnotations = symbols ? [{ name: 's', kind: 'category' as const, values: symbols }] : []
  return datasetOf(noiseMatrix(rowNames.length, 2, 1), { rowNames, rowAnnotations, symbolField: symbols ? 's' : null })
}
const shown = (rowNames: string[]) => rowLabels(withKnownSymbols(named(rowNames)), 'symbol')

test.for([
  ['TP53|7157', 'TP53 7157'],
  ['?|100130426', '100130426'],
  ['DDR1 /// MIR4640', 'DDR1 MIR4640'],
  ['A1BG (1)', 'A1BG 1'],
  ['ENSG00000141510.11_TP53', 'ENSG00000141510.11 TP53'],
  ['TP53_ENSG00000141510', 'TP53 ENSG00000141510'],
  ['ENSG00000182378.14_PAR_Y', 'ENSG00000182378.14_PAR_Y'],
  ['1007_s_at', '1007_s_at'],
])('%s is made of %s', ([name, parts]) => expect(partsOf(name)).toEqual(parts.split(' ')))

test('Ensembl ids show as symbols, whatever their version, and an unknown one stays', () => {
  const ids = ['ENSG00000141510.11', 'ENSG00000091831', 'ENSG00000182378.14_PAR_Y', 'ENSG00000000000']
  expect(shown(ids)).toEqual(['TP53', 'ESR1', 'PLCXD1', 'ENSG00000000000'])
  expect(withKnownSymbols(named(ids)).rowNames).toEqual(ids)
})

test('Entrez ids show as symbols', () => {
  const ids = ['7157', '2099', '672', '4609', '1956', '60', '2597']
  expect(shown(ids)).toEqual(['TP53', 'ESR1', 'BRCA1', 'MYC', 'EGFR', 'ACTB', 'GAPDH'])
  // The same genes in the mouse.
  expect(
    withKnownSymbols(named(['22059', '13982', '12189', '17869', '13649', '11461', '14433'])).symbolField,
  ).toBeNull()
})

test.for([
  [10, 1, 1],
  [300, 1, 1],
  [5000, 1, 1],
  [20_000, 1, 1],
  [500, 1, 7],
  [200, 6100, 1],
  [1000, 7_892_501, 1],
])('%i rows numbered from %i in steps of %i are no Entrez ids', ([count, first, step]) => {
  const numbers = firstIndices(count).map((at) => String(first + at * step))
  expect(withKnownSymbols(named(numbers)).symbolField).toBeNull()
})

test("the file's own symbols, and the wish for none, are kept", () => {
  expect(rowLabels(withKnownSymbols(named(['ENSG00000141510'], ['p53'])), 'symbol')).toEqual(['p53'])
  const dataset = named(['ENSG00000141510'])
  const reading = { ...dataset.reading, options: { symbolColumn: 'none' } }
  expect(withKnownSymbols({ ...dataset, reading }).symbolField).toBeNull()
})

test('human symbols are known in their former spellings too', () => {
  const labels = named(['TP53', 'HLA.A', 'SEPT9', 'DDR1 /// MIR4640', 'no gene'])
  expect(identifyRows(labels)).toEqual([7157, 3105, 10801, 780, undefined])
})

test.for([
  ['mouse symbols', named(['Actb', 'Esr1', 'Cd4', 'Trp53', 'C3']), true],
  ['pig ids', named(['ENSSSCG00000017950', 'ENSSSCG00000025777'], ['TP53', 'ESR1']), true],
  ['probes', named(['1007_s_at', '1053_at']), false],
] as const)('%s are not taken for human genes', ([, labels, isForeign]) => {
  expect([identifyRows(labels), seemsAnotherSpecies(labels)]).toEqual([null, isForeign])
})

test('rows match by id, then as the same gene, then by symbol', () => {
  const probes = named(['p1', 'p2', 'p3', 'p4'], ['TP53', 'TP53', 'SEPT9', 'ESR1'])
  expect(matchRows(probes, [1, 3], probes)).toEqual([[1], [3]])
  const ensembl = named(['ENSG00000184640.2', 'ENSG00000141510'])
  expect(matchRows(probes, [0, 2, 3], ensembl)).toEqual([[1], [0], []])
  expect(matchRows(ensembl, [1], probes)).toEqual([[0, 1]])
  expect(matchRows(probes, [0, 3], named(['p1', 'p9'], ['ESR1', 'MYC']))).toEqual([[], [0]])
  expect(matchRows(named(['Actb', 'Cd4']), [1], named(['a', 'b'], ['Cd4', 'Gapdh']))).toEqual([[0]])
})

const probes = named(['1007_s_at', '1053_at', 'absent'])
const SOFT = '^PLATFORM = GPL96\n!Platform_title = 5" array\n#ID = probe\n!platform_table_begin\n'

test.for([
  [
    'a GEO family file',
    `${SOFT}${tsv('ID|GB_ACC|Gene Title|Gene Symbol / 1053_at|M87338|factor C|RFC2 / 1007_s_at|U48705|"a kinase|DDR1')}!platform_table_end\nabsent\t1\t2\tX\n`,
  ],
  ['a packed file', gzipSync(tsv('ID|Gene symbol / 1053_at|RFC2 / 1007_s_at|DDR1 / absent|---'))],
  ['two bare columns', tsv('1007_s_at|DDR1 / 1053_at|RFC2')],
  ["R's CSV", '"","SYMBOL","PROBEID"\n"1",NA,"1053_at"\n"2","RFC2","1053_at"\n"3","DDR1","1007_s_at"\n'],
  ["R's short header", tsv('chr|symbol / 1007_s_at|chr6|DDR1 / 1053_at|chr7|RFC2')],
  ['Entrez ids', tsv('ID|GB_ACC|GENE / 1007_s_at|U48705|780 / 1053_at|M87338|5982')],
  [
    'assignments',
    tsv('ID|seqname|gene_assignment / 1007_s_at|chr6|NM_1 // DDR1 // kinase / 1053_at|chr7|NM_2 // RFC2 // factor'),
  ],
] as const)('symbols are read from %s', async ([, content]) => {
  const { annotations, matched } = await readGeneTable(fileWith(content), probes)
  expect([valuesOf(annotations[0]), matched]).toEqual([['DDR1', 'RFC2', null], 2])
})

test.for([
  [tsv('ID|symbol / A_23_P1|TP53'), /none of the matrix's ids, such as "1007_s_at"/],
  [tsv('ID|GB_ACC|length / 1053_at|M87338|3'), /gives no symbol.*"GB_ACC"/],
  ['^PLATFORM = GPL96\n!Platform_title = x\n', /has no table/],
] as const)('a table that cannot name the genes is refused', async ([content, message]) => {
  expect(await refusal(readGeneTable(fileWith(content), probes))).toMatch(message)
})

test("the example's table names the genes that Golub and others name", async () => {
  const dataset = await readDataset(packageFile('resources', 'example', 'golub.tsv'))
  const { annotations, matched } = await readGeneTable(packageFile('resources', 'example', 'golub.genes.tsv'), dataset)
  const about = (id: string) => annotations.map((annotation) => valuesOf(annotation)[dataset.rowNames.indexOf(id)])
  expect([matched, about('X95735_at'), about('M23197_at')[0]]).toEqual([2228, ['ZYX', 'Zyxin'], 'CD33'])
})
