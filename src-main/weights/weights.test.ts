import { describe, expect, test } from 'vitest'
import { resolveSettings, type SettingsInput } from '../../src-shared/settings.ts'
import { createCancelToken, requestCancel } from '../runtime/cancel.ts'
import { scoreHistogram, valueHistogram } from './histogram.ts'
import { datasetOf, noiseMatrix, rowsOf } from './testing/datasets.ts'
import { computeWeights } from './weights.ts'

const weightsOf = (dataset: Parameters<typeof computeWeights>[0], input: SettingsInput = {}) =>
  computeWeights(dataset, resolveSettings(input))
const near = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 9))
const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number)

/** A row with a missing cell and ties, and a row whose MAD is 0. */
const awkward = datasetOf([
  [2.5, NaN, -1, 7, 2.5, 0.25],
  [3, 3, 3, 3, 8, 1],
])

describe('scores', () => {
  // From R 4.2: rank(), scale(), mad() and quantile(), after filling in the row's median.
  const distances = [0, 0, 2.09841569615, 2.69796303791, 0, 1.34898151895, 0, 0, 0, 0, 3.41954383285, 1.36781753314]
  const fromR = {
    rank: [4, 4, 1, 6, 4, 2, 3.5, 3.5, 3.5, 3.5, 6, 1],
    zscore: [
      0.0762741226456, 0.0762741226456, -1.2051311378, 1.72379517179, 0.0762741226456, -0.747486401926, -0.213200716356,
      -0.213200716356, -0.213200716356, -0.213200716356, 1.9188064472, -1.06600358178,
    ],
    none: [2.5, 2.5, -1, 7, 2.5, 0.25, 3, 3, 3, 3, 8, 1],
    homogeneous: distances.map((distance) => -distance),
    outlier: distances,
  }
  const defaults = { rank: 3.9, zscore: 0.5, none: 0, homogeneous: -0.5, outlier: 2 }

  test.for(Object.keys(fromR) as (keyof typeof fromR)[])(
    '%s agrees with R, less its default threshold',
    (transform) => {
      const expected = fromR[transform].map((score) => score - defaults[transform])
      expect([...weightsOf(awkward, { transform }).matrix.values]).toEqual(near(expected))
      expect(awkward.matrix.values[1]).toBeNaN()
    },
  )

  test("a quantile is R's type 7", () => {
    expect(weightsOf(awkward, { transform: 'zscore', quantile: 0.1 }).weighting.threshold).toBeCloseTo(
      -1.03415186379,
      9,
    )
  })

  test('low negates the values before they are scored', () => {
    expect(rowsOf(weightsOf(awkward, { direction: 'low', theta: 0 }).matrix)[0]).toEqual([3, 3, 6, 1, 3, 5])
  })

  test.for(['rank', 'zscore'] as const)('a constant row is left out under %s, and counted', (transform) => {
    const rows = [
      [0, 0, 0],
      [1, 2, 3],
      [5, NaN, 5],
    ]
    const { prepared, warnings } = weightsOf(datasetOf(rows), { transform })
    expect([[...prepared.sourceRows], warnings]).toEqual([[1], ['Left out 2 genes with one value throughout.']])
    expect(() => weightsOf(datasetOf([rows[0]]), { transform })).toThrow('Every gene has one value throughout')
  })

  test('under homogeneous a missing cell weighs no more than 0, alone or in a pair', () => {
    const columnAnnotations = [{ name: 'kind', kind: 'category' as const, values: [...'AAAB'] }]
    const dataset = datasetOf([[NaN, 1, 2, 3]], { missing: 1, columnAnnotations })
    const [far, steady] = [expect.closeTo(0.5 - 1 / (1.4826 * 0.5)), { transform: 'homogeneous' as const }]
    expect([...weightsOf(dataset, steady).matrix.values]).toEqual([0, far, 0.5, far])
    expect(weightsOf(dataset, { ...steady, threshold: 0.25 }).matrix.values[0]).toBe(-0.25)
    const { matrix } = weightsOf(dataset, { ...steady, contrast: { field: 'kind', a: 'A', b: 'B' } })
    expect([...matrix.values]).toEqual([0, -1, expect.closeTo(1 / (1.4826 * 0.5) - 1)])
  })

  test.for([{ log2: true }, { cpm: true }])(
    '%o warns of values that look like logarithms, and of no others',
    (flag) => {
      const warningsOn = (...rows: number[][]) => weightsOf(datasetOf(rows), flag).warnings
      expect(warningsOn([3.2, 11.7], [8.1, 4])).toEqual([expect.stringContaining('may be logarithms already')])
      expect([warningsOn([3, 11], [8, 4]), warningsOn([3.2, 1170.5], [8.1, 4])]).toEqual([[], []])
    },
  )

  test.for(['homogeneous', 'outlier'] as const)('a constant row scores 0 under %s', (transform) => {
    const { matrix } = weightsOf(datasetOf([Array(7).fill(0.1)]), { transform, threshold: -1 })
    expect([...matrix.values]).toEqual(Array(7).fill(1))
  })

  test('a rank equal to θ·n weighs exactly 0', () => {
    const { matrix, weighting } = weightsOf(datasetOf([[...Array(100).keys()]]), { theta: 0.57 })
    expect([matrix.values[56], weighting.positiveShare]).toEqual([0, 0.43])
  })

  test('weights that would overflow are refused, and a cancel ends the work', () => {
    expect(() => weightsOf(awkward, { threshold: -1e308 })).toThrow('too large')
    const cancel = createCancelToken()
    requestCancel(cancel)
    expect(() => computeWeights(awkward, resolveSettings(), { cancel })).toThrow('Cancelled')
  })
})

describe('a contrast', () => {
  const grouped = (rows: number, values: (string | null)[]) =>
    datasetOf(noiseMatrix(rows, values.length, 1), { columnAnnotations: [{ name: 'kind', kind: 'category', values }] })
  const dataset = { ...grouped(1, ['A', 'B', null, 'A', 'B']), matrix: datasetOf([[10, 1, 99, 4, 6]]).matrix }
  const contrast = { field: 'kind', a: 'A', b: 'B' }

  test.for([
    ['high', [8, 3, 2, -3], '0,1 0,4 3,1 3,4'],
    ['low', [-10, -4, -5, 1], '1,0 1,3 4,0 4,3'],
    ['both', [8, 3, 2, 1], '0,1 0,4 3,1 3,4'],
  ] as const)('has a column for each pair: %s', ([direction, weights, pairs]) => {
    const { matrix, weighting } = weightsOf(dataset, { contrast, direction, transform: 'none' })
    expect([[...matrix.values], weighting.pairs!.join(' ')]).toEqual([weights, pairs])
  })

  test('names what can be chosen when a field or a group is unknown', () => {
    expect(() => weightsOf(awkward, { contrast })).toThrow('--samples')
    expect(() => weightsOf(dataset, { contrast: { ...contrast, field: 'sex' } })).toThrow('choose among "kind"')
    expect(() => weightsOf(dataset, { contrast: { ...contrast, b: 'C' } })).toThrow('choose among "A", "B"')
    expect(() => weightsOf(dataset, { contrast: { ...contrast, b: 'a' } })).toThrow('two different groups')
  })

  test('past the size limit is refused with advice', () => {
    const halves = [...Array(1000).fill('A'), ...Array(1000).fill('B')]
    expect(() => weightsOf(grouped(251, halves), { contrast })).toThrow('--top-variable 250')
  })
})

describe('sparse counts', () => {
  const counts = datasetOf(noiseMatrix(50, 60, 1, (noise) => Math.max(0, Math.floor(3 * noise - 2))))

  test('get a warning whose suggestion gets none', () => {
    expect(weightsOf(counts).warnings).toEqual([expect.stringContaining('(--cpm --theta 0.55)')])
    expect(weightsOf(counts, { cpm: true }).warnings).toEqual([expect.stringContaining('(--theta 0.55)')])
    expect(weightsOf(counts, { cpm: true, theta: 0.55 }).warnings.join()).not.toContain('--theta')
  })

  test('are not suspected in dense values, or in ready-made weights', () => {
    expect(weightsOf(datasetOf(noiseMatrix(50, 60, 1))).warnings).toEqual([])
    expect(weightsOf(counts, { transform: 'none' }).warnings).toEqual([])
  })
})

describe('histograms', () => {
  test.for(['rank', 'zscore', 'outlier'] as const)(
    'of %s scores count each cell, at the threshold of a run',
    (transform) => {
      const dataset = datasetOf(noiseMatrix(40, 130, 1))
      const settings = resolveSettings({ transform, quantile: 0.8 })
      const { threshold, positiveShare } = computeWeights(dataset, settings).weighting
      const histogram = scoreHistogram(dataset, settings)
      expect(histogram).toMatchObject({ threshold, positiveShare, samples: 130 })
      expect([sum(histogram.counts), histogram.edges.length]).toEqual([5200, histogram.counts.length + 1])
    },
  )

  test('of values leave out missing cells, and cope with a single value', () => {
    const { edges, counts } = valueHistogram(awkward.matrix)
    expect([edges[0], edges.at(-1), sum(counts)]).toEqual([-1, 8, 11])
    expect(valueHistogram(datasetOf([[2, 2]]).matrix)).toEqual({ edges: [1, 3], counts: [2] })
  })
})

test('the bars of the ranks are the mean z-scores of their cells', () => {
  const dataset = datasetOf([
    [1, 2, 3],
    [30, 10, 20],
  ])
  expect(scoreHistogram(dataset, resolveSettings()).levels).toEqual([-1, 0, 1])
})
