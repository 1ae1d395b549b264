import { describe, expect, it } from 'vitest'
import { rowOf } from '../../../src-shared/matrix.ts'
import { Random } from '../../runtime/random.ts'
import { annotationsOf, read, refusal, shown, tsv } from '../testing/files.ts'
import { counts, labTable, mean, SAMPLES, sd } from '../testing/lab-tables.ts'

const each = (pattern: string, samples = SAMPLES) => samples.map((sample) => pattern.replace('*', sample))
const paired = <T>(a: T[], b: T[]) => a.flatMap((item, at) => [item, b[at]])
const scaled = (values: number[], gene = 0) => values.map((value, at) => (value * (1.13 + at / 7)) / (1 + gene / 5))
const shares = (values: number[]) => values.map((value) => ((value * 37) % 97) / 100 + 0.003)
const logs = (values: number[]) => values.map((value) => Math.log2(value + 1))
const withHeadings = (headings: string[], rowOf: Parameters<typeof labTable>[1], source?: number[][]) =>
  labTable([['gene', ...headings]], rowOf, source)

describe('of several families of columns, one is read', () => {
  it.each<[string, string, (values: number[], gene: number) => number[]]>([
    ['*', '*_TMM', scaled],
    ['*', 'log2(*)', logs],
    ['readcount_*', 'fpkm_*', scaled],
    ['* (raw)', '* (normalised)', scaled],
    ['*.rawCounts', '*.vst', logs],
    ['*', '*TPM', scaled],
    ['brut.*', 'corrige.*', scaled],
    ['Abundance: *', 'Abundances (Normalized): *', scaled],
  ])('%s beside %s', async (first, second, change) => {
    for (const order of [paired, <T>(a: T[], b: T[]) => [...a, ...b]]) {
      const table = withHeadings(order(each(first), each(second)), (values, gene) =>
        order(values, change(values, gene)),
      )
      const { columnNames, reading } = await read(table)
      expect([columnNames, reading.warnings]).toEqual([each(second), [expect.stringContaining('--layer')]])
    }
  })

  it.each<[string, string, (values: number[]) => number[]]>([
    ['*', '*_SEM', (values) => values.map(Math.sqrt)],
    ['* mean', '* SD', (values) => values.map(Math.sqrt)],
    ['*.AVG_Signal', '*.Detection', shares],
    ['Signal-*', 'Qualitaet-*', shares],
    ['*', '*.vertrauen', shares],
    ['*_expr', '*_expr_lower', (values) => values.map((value) => 0.8 * value)],
  ])('%s and not %s', async (first, second, change) => {
    const samples = ['liver', 'lung', 'heart', 'brain', 'skin', 'gut']
    const table = withHeadings(paired(each(first, samples), each(second, samples)), (values) =>
      paired(scaled(values), change(scaled(values))),
    )
    expect((await read(table)).columnNames).toEqual(each(first, samples))
  })

  it('by their values alone, where one is the other rescaled', async () => {
    const table = withHeadings([...each('a.*'), ...each('b.*')], (values, gene) => [
      ...scaled(values),
      ...scaled(scaled(values), gene),
    ])
    expect((await read(table)).columns).toBe(6)
    expect((await read(table, { layer: 'b' })).columnNames).toEqual(each('b.*'))
    expect((await read(table, { layer: 'all' })).columns).toBe(12)
  })

  const blanks = (count: number) => Array<string>(count).fill('')
  it.each([
    [
      'above',
      [
        ['', 'Reads', ...blanks(5), 'RPKM'],
        ['Symbol', ...SAMPLES, ...SAMPLES],
      ],
      false,
    ],
    [
      'above, in unknown words',
      [
        ['', 'vorher', ...blanks(5), 'nachher'],
        ['Symbol', ...SAMPLES, ...SAMPLES],
      ],
      false,
    ],
    [
      'below',
      [
        ['Scan REF', ...paired(SAMPLES, SAMPLES)],
        ['Probe', ...SAMPLES.flatMap(() => ['Raw', 'Normalized'])],
      ],
      true,
    ],
    [
      'below merged names',
      [
        ['', ...paired(SAMPLES, blanks(6))],
        ['Gene', ...SAMPLES.flatMap(() => ['count', 'FPKM'])],
      ],
      true,
    ],
  ])('when a header row names them: %s', async (_, header, isPaired) => {
    const dataset = await read(
      labTable(header, (values) => (isPaired ? paired(values, scaled(values)) : [...values, ...scaled(values)])),
    )
    expect([dataset.columnNames, dataset.rows]).toEqual([SAMPLES, 16])
    expect(dataset.matrix.values[0]).toBeCloseTo(scaled(counts()[0])[0])
  })

  it('also where only the headings repeat', async () => {
    expect(
      (await read(withHeadings([...SAMPLES, ...SAMPLES], (values) => [...values, ...scaled(values)]))).columnNames,
    ).toEqual(SAMPLES)
    const errors = withHeadings(paired(SAMPLES, each('SEM')), (values) => paired(values, values.map(Math.sqrt)))
    expect((await read(errors)).columnNames).toEqual(SAMPLES)
    expect((await read(withHeadings([...'aabbcc'], (values) => values))).columns).toBe(6)
  })

  it('also where the other measure is of groups', async () => {
    const headings = [
      'Score Sequest',
      'Abundances (Grouped): wt',
      'Abundances (Grouped): ko',
      ...each('Abundance: *: Sample'),
    ]
    const table = withHeadings(headings, (values, gene) => [gene * 3.3, 99.5 + gene, 100.5 - gene, ...scaled(values)])
    expect((await read(table)).columnNames).toEqual(each('Abundance: *: Sample'))
  })
})

it.each([
  'wt_1 wt_2 wt_3 ko_1 ko_2 ko_3',
  'norm_1 norm_2 norm_3 tum_1 tum_2 tum_3',
  'RAW_a RAW_b RAW_c BMDM_a BMDM_b BMDM_c',
  'p1_total p2_total p3_total p1_poly p2_poly p3_poly',
  'SD_1 SD_2 SD_3 ctl_1 ctl_2 ctl_3',
  'm1 m2 m3 m1_lps m2_lps m3_lps',
  'norm_1_count norm_2_count norm_3_count tum_1_count tum_2_count tum_3_count',
  'liver_low lung_low gut_low liver_high lung_high gut_high',
  'TCGA-VS-A8EB TCGA-A1-A0SD TCGA-SD-A1B2 TCGA-EA-A3HQ TCGA-C5-A1M5 TCGA-DS-A0VK',
  'a_vs_ref b_vs_ref c_vs_ref d_vs_ref e_vs_ref f_vs_ref',
  'liver lung heart brain skin gut',
])('a design is no set of measures, and its samples are not derived: %s', async (names) => {
  for (let seed = 0; seed < 4; seed++) {
    const table = withHeadings(names.split(' '), seed % 2 ? logs : (values) => values, counts(12 + 20 * seed, 6, seed))
    const { columns, reading } = await read(table)
    expect([columns, reading.warnings]).toEqual([6, []])
  }
})

it('technical replicates are samples', async () => {
  const random = new Random(1)
  const again = (values: number[]) => values.map((value) => value * Math.exp(0.05 * random.normal()))
  const table = withHeadings([...each('*_runA'), ...each('*_runB')], (values) => [...again(values), ...again(values)])
  expect((await read(table)).columns).toBe(12)
})

describe('a column computed from the samples is known by its values', () => {
  const [wt, ko] = [(values: number[]) => values.slice(0, 3), (values: number[]) => values.slice(3)]
  it.each<[string, (values: number[]) => number]>([
    ['mean', (values) => mean(ko(values))],
    ['median', (values) => wt(values).sort((a, b) => a - b)[1]],
    ['sum', (values) => 6 * mean(values)],
    ['standard deviation', (values) => sd(wt(values))],
    ['variance', (values) => sd(values) ** 2],
    ['standard error', (values) => sd(ko(values)) / Math.sqrt(3)],
    ['ratio', (values) => mean(ko(values)) / mean(wt(values))],
    ['log ratio', (values) => Math.log2(mean(ko(values)) / mean(wt(values)))],
    ['difference', (values) => mean(ko(values)) - mean(wt(values))],
  ])('%s', async (name, formula) => {
    const among = <T>(items: T[], extra: T) => [...items.slice(0, 3), extra, ...items.slice(3)]
    const table = withHeadings(among(SAMPLES, 'Wert'), (values) => among(scaled(values), formula(scaled(values))))
    const { columnNames, reading } = await read(table)
    expect([columnNames, reading.warnings]).toEqual([SAMPLES, [expect.stringContaining(`("Wert") is the ${name} `)]])
  })

  it('also among samples of unrelated names, and when it was rounded to whole numbers', async () => {
    const names = ['liver', 'lung', 'heart', 'brain', 'skin', 'gut']
    expect(
      (await read(withHeadings([...names, 'body'], (values) => [...values, Math.round(mean(values))]))).columnNames,
    ).toEqual(names)
  })

  it('or, beside test results, by sharing nothing with the replicates', async () => {
    const random = new Random(2)
    const table = withHeadings(
      [...SAMPLES, 'pool', 'padj', 'Wald'],
      (values) => [...values, values[0] + values[4] / 3, 0.5, 30 + 9 * random.normal()],
      counts(40),
    )
    expect((await read(table)).columnNames).toEqual([...SAMPLES, 'pool'])
  })

  it('also beside duplicates, with a fold change and a p-value', async () => {
    const table = withHeadings(['A-1', 'A-2', 'B-1', 'B-2', 'A', 'B', 'B/A', 'Signifikanz'], (values) => {
      const [a, b] = [mean(values.slice(0, 2)), mean(values.slice(2, 4))]
      return [...values.slice(0, 4), a, b, b / a, shares(values)[0]]
    })
    expect((await read(table)).columnNames).toEqual(['A-1', 'A-2', 'B-1', 'B-2'])
  })
})

describe('rows of numbers under the header', () => {
  it.each([
    ['Dose [uM]', [0, 0, 0.5, 0.5, 5, 5]],
    ['days after infection', [1, 3, 7, 2, 9, 4]],
    ['Durchgang', [1, 2, 3, 1, 2, 3]],
    ['Body weight (g)', [21.5, 22, 19.8, 25.1, 24.4, 20.9]],
    ['RIN', [8.1, 9.3, 7.7, 8.8, 9, 6.9]],
  ])('describe the samples: %s', async (name, cells) => {
    const dataset = await read(
      labTable(
        [
          ['id', ...SAMPLES],
          [name, ...cells.map(String)],
        ],
        logs,
      ),
    )
    expect([dataset.rows, annotationsOf(dataset.columnAnnotations)]).toEqual([16, { [name]: cells.map(String) }])
  })

  it.each(['Xist', 'AGE1', 'Rep15'])('are a gene if named like one: %s', async (name) => {
    expect(
      (
        await read(
          labTable(
            [
              ['id', ...SAMPLES],
              [name, ...'000111'],
            ],
            (values) => values,
          ),
        )
      ).rows,
    ).toBe(17)
  })

  it('follow the tags of Perseus', async () => {
    const dataset = await read(
      tsv('a|b|Count|Majority protein IDs / #!{Type}E|E|N|T / #!{N:Age}31|45|| / 1.5|2|7|P1 / 3|NaN|9|P2'),
    )
    expect([shown(dataset), annotationsOf(dataset.columnAnnotations)]).toEqual([
      '|a|b / P1|1.5|2 / P2|3|NA',
      { Age: ['31', '45'] },
    ])
  })
})

describe('a long table', () => {
  const READING = '|s1|s2 / g1|1|2 / g2|3|4 / g3|5|6'
  const long = (header: string, line: (gene: string, sample: string, value: number) => string) =>
    tsv(
      [
        header,
        ...[1, 2].flatMap((sample) => [1, 2, 3].map((gene) => line(`g${gene}`, `s${sample}`, 2 * gene + sample - 2))),
      ].join(' / '),
    )
  let row = 0

  it.each([
    ['sample first', long('SampleID|Protein|NPX', (gene, sample, value) => `${sample}|${gene}|${value}`)],
    ['from melt', long('|Var1|Var2|value', (gene, sample, value) => `${++row}|${gene}|${sample}|${value}`)],
    ['values first', long('amount|library|feature', (gene, sample, value) => `${value}|${sample}|${gene}`)],
    [
      'with two measures',
      long('gene|run|count|tpm', (gene, sample, value) => `${gene}|${sample}|${9 * value}|${value}`),
    ],
    ['with unknown words', long('Gen|Maus|Wert', (gene, sample, value) => `${gene}|${sample}|${value}`)],
  ])('is turned into a matrix: %s', async (_, text) => {
    expect(shown(await read(text))).toBe(READING)
  })

  it('gives its other columns to the genes or the samples', async () => {
    const dataset = await read(
      long(
        'gene|symbol|sample|arm|dose|y',
        (gene, sample, value) => `${gene}|X${gene}|${sample}|of ${sample}|${sample[1]}|${value}`,
      ),
    )
    expect([shown(dataset), dataset.symbolField, annotationsOf(dataset.columnAnnotations)]).toEqual([
      READING,
      'symbol',
      { arm: ['of s1', 'of s2'], dose: ['1', '2'] },
    ])
  })

  it('may name a sample by its condition and replicate, or by a number', async () => {
    const lines = ['a', 'b'].flatMap((arm) =>
      [1, 2].flatMap((rep) => ['g1', 'g2'].map((gene) => `${gene}|${arm}|${rep}|1.5`)),
    )
    expect((await read(tsv(`gene|condition|replicate|value / ${lines.join(' / ')}`))).columnNames).toEqual([
      'a_1',
      'a_2',
      'b_1',
      'b_2',
    ])
    expect(
      (await read(long('gene|sample|value', (gene, sample, value) => `${gene}|10${sample[1]}|${value}`))).columnNames,
    ).toEqual(['101', '102'])
  })

  it('leaves an absent pair missing, refuses a repeated one, and can be read as it is', async () => {
    const text = long('gene|sample|value', (gene, sample, value) => `${gene}|${sample}|${value}`)
    expect(shown(await read(text.replace('g2\ts2\t4\n', '')))).toBe(READING.replace('4', 'NA'))
    expect(await refusal(read(`${text}g1\ts2\t9\n`))).toMatch(/several rows for "g1" in "s2".*--no-long/)
    expect((await read(text, { long: false })).rows).toBe(6)
  })
})

it('tables side by side are joined by name', async () => {
  const dataset = await read(tsv('id|a1|a2|probe|b1|b2 / g1|1|2|g2|7|8 / g2|3|4|g1|5|6 / |||g3|9|9'))
  expect([shown(dataset), dataset.reading.warnings]).toEqual([
    '|a1|a2|b1|b2 / g1|1|2|5|6 / g2|3|4|7|8 / g3|NA|NA|9|9',
    [expect.stringContaining('second table')],
  ])
})

it('rows cut short are refused with the flag that reads them', async () => {
  const text = tsv('id|a|b|c / g1|1|2 / g2|3|4|5 / g3|6')
  expect(await refusal(read(text))).toMatch(/line 2.*--short-rows/)
  expect(shown(await read(text, { shortRows: true }))).toBe('|a|b|c / g1|1|2|NA / g2|3|4|5 / g3|6|NA|NA')
})

it('lists of numbers give their medians, and grouped thousands do not', async () => {
  expect(shown(await read(tsv('id|a|b / g1|1,2,3,4,9|0,0,0.5,1,1 / g2|100,200,300,400,500|7')))).toBe(
    '|a|b / g1|3|0.5 / g2|300|7',
  )
  expect(shown(await read(tsv('id|a|b / g1|1,234,567|2,000,000')))).toBe('|a|b / g1|1234567|2000000')
})

it('a word that stands in for numbers in several samples is missing, with a warning', async () => {
  const { missing, reading } = await read(
    withHeadings(SAMPLES, (values, gene) => values.map((value, at) => ((gene + at) % 5 ? value : 'not quantified'))),
  )
  expect([missing, reading.warnings]).toEqual([20, [expect.stringContaining('"not quantified"')]])
})

it('a class in the first column does not name the rows, and an empty column of notes is no sample', async () => {
  const rows = counts().map((values, gene) => [gene < 12 ? 'Target' : 'Control', `P${gene}x`, ...values, ''].join('|'))
  const { rowNames, columnNames } = await read(
    tsv([['Kind', 'Assay', ...SAMPLES, 'Bemerkung'].join('|'), ...rows].join(' / ')),
  )
  expect([rowNames[1], columnNames]).toEqual(['P1x', SAMPLES])
})

it.each([
  ['Mouse|Diet', true],
  ['Patient ID|Muscle loss', true],
  ['|Group', false],
  ['Name|Phenotype', false],
])('samples in rows beside a class are turned, or the choice is named: %s', async (headings, isTurned) => {
  const rows = counts(8, 4).map((values, at) => [`m${at}`, at < 4 ? 'lean' : 'fat', ...values].join('|'))
  const { columns, reading } = await read(tsv([`${headings}|Urea|Serine|Malate|Choline`, ...rows].join(' / ')))
  expect([columns, reading.warnings.join()]).toEqual([
    isTurned ? 8 : 4,
    expect.stringMatching(isTurned ? /--no-transpose/ : /--transpose/),
  ])
})

describe('the values are checked', () => {
  const warningsOf = async (change: (values: number[], gene: number) => (string | number)[]) =>
    (await read(withHeadings(SAMPLES, change, counts(300)))).reading.warnings

  it('for copies, however far down they differ', async () => {
    expect(await warningsOf((values) => [...values.slice(0, 5), values[1]])).toEqual([
      expect.stringContaining('"wt2", "ko3"'),
    ])
    expect(await warningsOf((values, gene) => [...values.slice(0, 5), values[1] + +(gene === 298)])).toEqual([])
  })

  it('for a failed sample', async () => {
    expect(await warningsOf((values, gene) => [gene % 9 ? 0 : 'NA', ...values.slice(1)])).toEqual([
      expect.stringMatching(/is 0 .*"wt1"/),
    ])
  })

  it('for decoys, which can be left out', async () => {
    const text = tsv('Protein|Decoy|a|b / rev_Q12345||1|2 / REV1||3|4 / P2|+|5|6 / CON__P3||7|8 / P4||9|9')
    expect((await read(text)).reading.warnings.join()).toMatch(/2 decoy .* 1 contaminant .*--drop-decoys/)
    expect(shown(await read(text, { dropDecoys: true }))).toBe('|a|b / REV1|3|4 / P4|9|9')
  })

  it('and intensities are not called raw counts', async () => {
    const withZeros = (factor: number) => (values: number[], gene: number) =>
      values.map((value, at) => (gene === at ? 0 : factor * value))
    const suggestion = async (pattern: string, factor: number) =>
      (await read(withHeadings(each(pattern), withZeros(factor), counts(60)))).reading.suggestion
    expect(await suggestion('*', 1)).not.toBeNull()
    expect([await suggestion('Intensity *', 1), await suggestion('*', 1300)]).toEqual([null, null])
    expect(
      rowOf((await read(withHeadings(each('Intensity *'), withZeros(1)), { missing: ['0'] })).matrix, 0)[0],
    ).toBeNaN()
  })
})
