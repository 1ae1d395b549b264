// The words of a finding, checked against counts made here from the annotations themselves.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { contrastConfounding } from '../../../src-shared/findings/confounding.ts'
import { describeFinding, qualifiedName } from '../../../src-shared/findings/finding.ts'
import { describeMeans } from '../../../src-shared/findings/sides.ts'
import { isTechnicalField } from '../../../src-shared/findings/technical-fields.ts'
import { firstIndices } from '../../../src-shared/matrix.ts'
import { resolveSettings } from '../../../src-shared/settings.ts'
import { describeShuffles, searchStatus } from '../../../src-shared/wording.ts'
import { Random } from '../../runtime/random.ts'
import { testSamples, testWithinGroups } from './samples.ts'

/** `field('type', ['Basal', 2], ['LumA', 1])` has the values Basal, Basal, LumA. */
const field = (name, ...runs) => ({
  name,
  kind: 'category',
  values: runs.flatMap(([level, n]) => Array(n).fill(level)),
})

function worded(submatrix, settings, samples) {
  const run = {
    settings: resolveSettings(settings),
    weighting: { columns: samples },
    submatrices: [{ rows: [0, 1], ...submatrix }],
  }
  const finding = describeFinding(run, 0)
  return { ...finding, run, text: finding.support.join(' ').replaceAll('\u00a0', ' ') }
}

/** The finding for the first `size` samples. */
function findingOf(size, ...annotations) {
  const all = firstIndices(annotations[0].values.length)
  const columns = all.slice(0, size)
  return worded({ columns, enrichment: testSamples(annotations, columns, all.slice(size)) }, {}, all.length)
}

test.for([
  [
    'Basal',
    [
      ['Basal', 20],
      ['LumA', 80],
    ],
    'All 20 have type “Basal”, against none of the others',
  ],
  [
    'Part of Basal',
    [
      ['Basal', 50],
      ['LumA', 50],
    ],
    'All 20 have type “Basal”, against 38% of the others',
  ],
  [
    'Mostly Basal',
    [
      ['Basal', 15],
      ['LumA', 85],
    ],
    '15 of the 20 have type “Basal”',
  ],
  [
    'Mixed: Basal and Her2',
    [
      ['Basal', 11],
      ['Her2', 9],
      ['LumA', 80],
    ],
    'a mixture: 11 “Basal” and 9 “Her2”',
  ],
  [
    'Mixed: Basal and others',
    [
      ['Basal', 7],
      ['LumA', 93],
    ],
    'a mixture: 13 “LumA” and 7 “Basal”. “Basal” makes up 35%',
  ],
  [
    'Basal, where known',
    [
      ['Basal', 6],
      [null, 14],
      ['LumA', 80],
    ],
    'All 6 annotated samples have',
  ],
  [
    null,
    [
      ['Basal', 12],
      ['LumA', 8],
      ['Basal', 40],
      ['LumA', 40],
    ],
    'No annotation clearly sets these samples apart',
  ],
])('20 samples are called %s', ([name, runs, sentence]) => {
  expect(findingOf(20, field('type', ...runs))).toMatchObject({ name, text: expect.stringContaining(sentence) })
})

test('whatever the annotation, a name and its sentence agree with a count of the samples', () => {
  const counts = fc.array(fc.nat(40), { minLength: 4, maxLength: 4 }).filter((all) => all.some(Boolean))
  const levels = ['Alpha', 'Beta', 'Gamma', 'Delta']
  const kinds = new Set()
  const property = fc.property(counts, counts, fc.nat(3), (some, others, kept) => {
    const inside = some.map((count, at) => (at <= kept ? count + Number(at === 0) : 0))
    const size = inside.reduce((sum, count) => sum + count)
    const runs = [inside, others].flatMap((side) => side.map((count, at) => [levels[at], count]))
    const { name, text } = findingOf(size, field('type', ...runs))
    if (name === null) return
    const [, extent = '', first] = /^(Mostly |Part of |Mixed: )?(\w+)/.exec(name)
    const hits = inside[levels.indexOf(first)]
    kinds.add(extent)
    expect(hits / size > 0.6).toBe(extent !== 'Mixed: ')
    expect(hits / size >= 0.9).toBe(extent === '' || extent === 'Part of ')
    expect(hits / size).toBeGreaterThan(others[levels.indexOf(first)] / others.reduce((sum, count) => sum + count))
    expect(text).toMatch(new RegExp(`^All ${hits} |^${hits} of the ${size} |the ${size} samples.* ${hits} “${first}”`))
    expect(Number(/adjusted p = ([\d.]+)\)/.exec(text)?.[1] ?? 0)).toBeLessThanOrEqual(0.05)
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
  expect(kinds.size).toBe(4)
})

test('a label stored by an older version is worded by its counts', () => {
  const stored = {
    field: 'class',
    level: 'T Reg',
    inside: 65 / 180,
    outside: 0.006,
    hits: 65,
    total: 68,
    adjustedP: 1e-38,
  }
  const enrichment = { samples: [stored], label: 'T Reg' }
  expect(worded({ columns: firstIndices(180), enrichment }, {}, 700)).toMatchObject({
    name: 'Mixed: T Reg and others',
    text: expect.stringContaining('65 “T Reg” and 115 more'),
  })
})

test('a number whose medians are equal is described by its ranks', () => {
  const grade = { ...field('grade', ['3', 14], ['2', 16], ['1', 14], ['2', 16]), kind: 'number' }
  expect(findingOf(30, grade)).toMatchObject({
    name: 'high grade',
    text: expect.stringMatching(/^Their grade tends to be higher/),
  })
})

const type = field('type', ['Basal', 20], ['LumA', 40])

test('a finding that matches a batch says so, also where the batch is numbered or each plate is too small to test', () => {
  const numbered = { ...field('Batch', ['1', 20], ['3', 20], ['2', 20]), kind: 'number' }
  const plates = field('plate_id', ...firstIndices(30).map((plate) => [`P${plate}`, 2]))
  expect(qualifiedName(findingOf(20, numbered, type))).toBe('Basal (confounded with Batch)')
  expect(findingOf(20, numbered).name).toBe('Batch: 1')
  expect(findingOf(20, type, plates).confounding).toContain('confounded with plate_id')
})

test('a label that cannot be told apart from a site is confounded, though the samples match no one site', () => {
  const sites = {
    name: 'site',
    kind: 'category',
    values: firstIndices(60).map((at) => `${type.values[at]} ${at % 10}`),
  }
  expect(findingOf(10, type, sites)).toMatchObject({ name: 'Part of Basal', confoundedWith: ['site'] })
})

test('batches given out at random seldom confound', () => {
  const random = new Random(5)
  const confounded = firstIndices(200).filter((trial) => {
    const values = type.values.map(() => `b${Math.floor(Math.abs(1000 * random.normal())) % (2 + (trial % 25))}`)
    return findingOf(20, type, { name: 'batch', kind: 'category', values }).confounding
  })
  expect(confounded.length).toBeLessThan(10)
})

test('technical fields are known by their names, and clinical ones are not taken for them', () => {
  const technical = ['batch', 'BatchID', 'seq.plate', 'scan_date', 'Tissue source site', 'Flow cell', 'Center']
  const clinical = ['tumour site', 'date of birth', 'platelets', 'update', 'label', 'germinal centre', 'subtype']
  expect([...technical, ...clinical].filter(isTechnicalField)).toEqual(technical)
})

const contrast = { field: 'arm', a: 'T', b: 'N' }
const arm = field('arm', ['T', 40], ['N', 30])
/** 8 of the 40 T samples, against all the N samples. */
const participation = firstIndices(70).map((column) => ({
  column,
  group: column < 40 ? 'a' : 'b',
  pairs: Number(column < 8 || column >= 40),
}))
const contrasted = (enrichment) =>
  worded(
    { columns: firstIndices(240), participation, enrichment, meanInside: 7.15, meanOutside: 6.06 },
    { contrast },
    1200,
  )

test('a contrast is named within its groups, and says how many of each take part', () => {
  const tissue = field('tissue', ['Tumour', 40], ['Normal', 30])
  const finding = contrasted(testWithinGroups([arm, tissue], participation, contrast))
  expect(finding).toMatchObject({ name: null, headline: '2 genes are higher in 8 of 40 T than in all 30 N samples' })
  expect(describeMeans(finding.run, finding.run.submatrices[0])).toBe('7.15 in 8 of 40 T, 6.06 in all 30 N')
  const stage = field('stage', ['late', 8], ['early', 32], ['late', 15], ['early', 15])
  expect(contrasted(testWithinGroups([arm, tissue, stage], participation, contrast))).toMatchObject({
    name: 'late, within T',
    text: expect.stringContaining('All 8 T samples have stage “late”, against none of the other T samples'),
  })
  const chosen = participation.filter(({ pairs }) => pairs > 0).map(({ column }) => column)
  const pooled = testSamples([tissue], chosen, firstIndices(40).slice(8))
  expect([pooled.label, contrasted(pooled).name]).toEqual(['Normal', null])
})

test('a contrast whose groups were handled apart is confounded, and one whose batches hold both is not', () => {
  const apart = field('batch', ['x', 20], ['y', 21], ['z', 29])
  const balanced = field('batch', ['x', 20], ['y', 35], ['x', 15])
  expect(contrastConfounding([arm, apart], contrast)).toContain('T and N are confounded with batch')
  expect(contrasted(testWithinGroups([arm, apart], participation, contrast)).confoundedWith).toEqual(['batch'])
  expect(contrastConfounding([arm, balanced], contrast)).toBeNull()
})

test('shuffles and proofs say what they are of', () => {
  const beaten = (reached) => describeShuffles({ permutations: 100, pValue: (reached + 1) / 101 })
  expect([0, 12, 100].map(beaten)).toEqual([
    'beats all 100 shuffles',
    'beats 88 of 100 shuffles',
    'beats none of 100 shuffles',
  ])
  expect([0, 1].map((index) => searchStatus({ optimal: true }, index))).toEqual([
    'Proved best',
    'Proved best, given the earlier ones',
  ])
})
