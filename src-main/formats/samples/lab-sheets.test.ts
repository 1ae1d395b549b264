import { describe, expect, it } from 'vitest'
import { readGeneSets } from '../gene-sets.ts'
import { readSampleSheet, type SheetOptions } from '../sample-sheet.ts'
import { annotationsOf, fileWith, refusal, tsv } from '../testing/files.ts'

const labelsOf = (columnNames: string[], rowNames = ['g1']) => ({
  rowNames,
  columnNames,
  rowAnnotations: [],
  columnAnnotations: [],
  symbolField: null,
})
const attach = (text: string, samples: string[], options?: SheetOptions) =>
  readSampleSheet(fileWith(text), labelsOf(samples), {}, options)
const armsOf = async (...given: Parameters<typeof attach>) => annotationsOf((await attach(...given)).annotations).arm

const NAMES = ['wt-1', 'wt-10', 'ko-1', 'ko-2']
const SHEET = 'no,rep,name,arm\n1,2,ko-2,d\n2,1,ko-1,c\n3,10,wt-10,b\n4,1,wt-1,a\n'

describe('decoration that all names share is taken off', () => {
  it.each([
    'D:\\ms\\20240#_*.wiff',
    '[#] *.d.PG.MS2Quantity',
    'results/batch#/*/outs/possorted.bam',
    '*_S#_L002_R2_001.fastq.gz',
    'GSM12340#_*_HG-U133A.CEL',
    '*.Signal_A',
    'Abundance: F#: *',
    'X20240#_*_trimmed',
    '*_ACGTAC_L00#',
  ])('%s', async (pattern) => {
    const decorated = NAMES.map((name, at) => pattern.replace('*', name).replace('#', String(at + 1)))
    expect(await armsOf(SHEET, decorated)).toEqual([...'abcd'])
    const listing = tsv(['file|arm', ...decorated.map((name, at) => `${name}|${'abcd'[at]}`)].join(' / '))
    expect(await armsOf(listing, NAMES)).toEqual([...'abcd'])
  })

  it.each([
    [
      ['101_S1_L001', '102_S2_L001'],
      ['101', '102'],
    ],
    [
      ['S1_S2_L001', 'S2_S3_L001', 'S3_S4_L001'],
      ['S1', 'S2', 'S3'],
    ],
    [
      ['wt1ReadsPerGene', 'ko1ReadsPerGene'],
      ['wt1', 'ko1'],
    ],
    [
      ['wt_1_S1.bam', 'ko_1_S2.bam'],
      ['raw/wt_1_R1.fq.gz', 'raw/ko_1_R1.fq.gz'],
    ],
    [
      ['/a/wt 1.raw', '/a/ko 1.raw'],
      ['wt 1.mzML', 'ko 1.mzML'],
    ],
  ])('%j from %j', async (samples, entries) => {
    const rows = entries.map((entry, at) => `${entry},${'abc'[at]}\n`).reverse()
    expect(await armsOf(`name,arm\n${rows.join('')}`, samples)).toEqual([...'abc'].slice(0, samples.length))
  })

  it('but not what one name has alone', async () => {
    expect(await armsOf(SHEET, ['wt-1', 'wt-10', 'ko-1', 'ko-2_old'])).toEqual(['a', 'b', 'c', null])
    expect(await armsOf(SHEET, ['wt-1.raw', 'wt-10.raw', 'ko-1.raw', 'ko-2_old.raw'])).toEqual(['a', 'b', 'c', null])
  })

  it('and a group or a replicate number inside the names is no key', async () => {
    expect(
      await refusal(attach('id,arm,rep\nx,wt,1\ny,wt,2\nz,ko,1\nw,ko,2\n', ['wt_1', 'wt_2', 'ko_1', 'ko_2'])),
    ).toMatch(/names none/)
  })

  it('so that the lanes of a sample share its row', async () => {
    expect(await armsOf(SHEET, ['wt-1_L001', 'wt-1_L002', 'ko-2_L001', 'ko-2_L002'])).toEqual([...'aadd'])
  })
})

describe('the key', () => {
  it.each(['', 'Unnamed: 0', 'No.', '#', 'id'])('is not the column of row numbers headed %j', async (heading) => {
    expect(await armsOf(`${heading},Sample,arm\n1,3,c\n2,1,a\n3,2,b\n`, ['1', '2', '3'])).toEqual([...'abc'])
  })

  it('is not the row numbers even if they match one sample more', async () => {
    expect(await armsOf(',mouse,arm\n1,3,c\n2,1,a\n3,9,z\n', ['1', '2', '3'])).toEqual(['a', null, 'c'])
  })

  it('is an exact match before a loose one', async () => {
    expect(await armsOf('alias,name,arm\nA_2,a1,a\nA_1,a2,b\n', ['a1', 'a2'])).toEqual([...'ab'])
  })

  it.each([
    [['P1-T', 'P1-N', 'P2-N', 'P3-N'], 'P#', 'P#-T'],
    [
      ['TCGA-AB-0001-01A', 'TCGA-AB-0001-11A', 'TCGA-AB-0002-11A', 'TCGA-AB-0003-11A'],
      'TCGA-AB-000#',
      'TCGA-AB-000#-01',
    ],
  ])("is not the patient where the sheet names the patient's samples: %j", async (samples, patient, sample) => {
    const rows = ['1', '2', '3'].map((number) => `${patient},${sample},tumour\n`.replaceAll('#', number))
    expect(await armsOf(`case,biopsy,arm\n${rows.join('')}`, samples)).toEqual(['tumour', null, null, null])
  })

  it('is put to the user in a tie', async () => {
    const [sheet, samples] = ['tube,partner,arm\na,b,x\nb,a,y\n', ['a', 'b']]
    expect(await refusal(attach(sheet, samples))).toMatch(/"tube", "partner".*--sample-column/)
    expect((await attach(sheet, samples, { reportsTie: true })).tie).toEqual(['tube', 'partner'])
    expect(await armsOf(sheet, samples, { keyColumn: 'partner' })).toEqual(['y', 'x'])
    expect(await refusal(attach(sheet, samples, { keyColumn: 'arm' }))).toMatch(/no column "arm" that names samples/)
  })
})

it.each([
  '[Header],,\nDate,2024,\n[BCLConvert_Data],,\nSample_ID,Index,arm\ns1,AC,a\ns2,GT,b\n[Cloud_Settings],,\nVersion,1,\n',
  'Project,Liver\nOwner,Core\nSample,Index,arm\ns1,AC,a\ns2,GT,b\n',
  'name;arm;weight\ns1;a;1,5\ns2;b;2,25\n',
  'weight;arm;name\n1,5;a;s1\n2,25;b;s2\n',
  'name,note,arm\ns1,one two three,a\ns2,four five six,b\n',
])('the table is found in %j', async (sheet) => {
  expect(await attach(sheet, ['s1', 's2'])).toMatchObject({ unmatchedEntries: [], warnings: [] })
  expect(await armsOf(sheet, ['s1', 's2'])).toEqual(['a', 'b'])
})

describe('the cells of a field', () => {
  const field = async (heading: string, cells: string) => {
    const values = cells.split('|')
    const samples = values.map((_, at) => `s${at}`)
    const { annotations, warnings } = await attach(
      tsv([`id|${heading}`, ...values.map((value, at) => `s${at}|${value}`)].join(' / ')),
      samples,
    )
    return { ...annotations[0], values: annotations[0].values, warnings: warnings.join() }
  }

  it.each([
    ['Treated|Treated|treated.|mock', '"treated." (line 4) beside "Treated"'],
    ['wild type|wild type|Wild-type|ko', '"Wild-type" (line 4)'],
    ['control|control|contorl|drug', '"contorl" (line 4)'],
    ['1.2|3.4|<0.5|7|9', '"<0.5" (line 4)'],
    ['31|45|unknown|62', '"unknown" (line 4)'],
  ])('are pointed out: %s', async (cells, warning) => {
    expect((await field('x', cells)).warnings).toContain(warning)
  })

  it.each([
    'ER+|ER+|ER-|ER',
    'stage II|stage II|stage III|stage I',
    'treated|treated|untreated',
    '1.5 h|15 h|1.5 h',
    'group A|group A|group B',
  ])('are left in peace: %s', async (cells) => {
    expect((await field('x', cells)).warnings).toBe('')
  })

  it('keep null as an allele, and not as a number', async () => {
    expect((await field('Trp53', 'WT|null|NULL')).values).toEqual(['WT', 'null', 'NULL'])
    expect(await field('GSTM1', 'present|null')).toMatchObject({
      values: ['present', 'null'],
      warnings: expect.stringContaining('line 3'),
    })
    expect((await field('age', '1|2|3|null')).values).toEqual(['1', '2', '3', null])
  })

  it('may have decimal commas between tabs', async () => {
    expect(await field('x', '1,5|2,125|3')).toMatchObject({ kind: 'number', values: ['1.5', '2.125', '3'] })
  })
})

describe('gene sets', () => {
  const labels = labelsOf(['s1'], ['Tp53', 'Myc', 'Cd4', 'Actb', 'Il6'])
  const setsOf = async (text: string, given: typeof labels | null = labels) =>
    (await readGeneSets(fileWith(text), given ?? undefined)).sets.map(
      ({ name, genes }) => `${name}: ${genes.join(' ')}`,
    )

  it.each([
    ['without descriptions', tsv('up|Tp53|Myc|Cd4 / down|Actb|Il6')],
    ['with ids as descriptions', tsv('up|M12|Tp53|Myc|Cd4 / down|M13|Actb|Il6')],
    ['with one word as description', tsv('up|KEGG|Tp53|Myc|Cd4 / down|KEGG|Actb|Il6|')],
    ['in two columns', 'up,Tp53\nup,Myc\nup,Cd4\ndown,Actb\ndown,Il6\n'],
    ['with the gene first', 'marker,cell type\nTp53,up\nMyc,up\nCd4,up\nActb,down\nIl6,down\n'],
    ['in three columns', tsv('up|GO:1|Tp53 / up|GO:1|Myc / up|GO:1|Cd4 / down|GO:2|Actb / down|GO:2|Il6')],
    [
      'with ids and weights',
      tsv(
        'gs_cat|gs_name|entrez_gene|gene_symbol|w / H|up|1|Tp53|0.5 / H|up|2|Myc|1.5 / H|up|3|Cd4|0.1 / H|down|4|Actb|1 / H|down|5|Il6|1',
      ),
    ],
    ['as lists in a cell', tsv('pathway|genes / up|Tp53, Myc, Cd4 / down|Actb, Il6')],
    ['in columns', tsv('up|down / na|na / Tp53|Actb / Myc|Il6 / Cd4|')],
  ])('are read %s', async (_, text) => {
    expect(await setsOf(text)).toEqual(['up: Tp53 Myc Cd4', 'down: Actb Il6'])
  })

  it('keep a first gene that the matrix lacks', async () => {
    expect(await setsOf(tsv('up|BRCA1|TP53|KRAS / down|EGFR|IL6|PTEN'), null)).toEqual([
      'up: BRCA1 TP53 KRAS',
      'down: EGFR IL6 PTEN',
    ])
  })
})
