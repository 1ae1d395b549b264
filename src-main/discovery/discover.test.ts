import { describe, expect, it } from 'vitest'
import type { Subgroup } from '../../src-shared/discovery.ts'
import { firstIndices, type Matrix, matrixFromRows, rowOf } from '../../src-shared/matrix.ts'
import { createCancelToken, requestCancel } from '../runtime/cancel.ts'
import { Random } from '../runtime/random.ts'
import { discover } from './discover.ts'
import { standardise } from './standardise.ts'
import { stabilityByChance } from './testing/chance.ts'
import { bestMatch, type Design, simulate } from './testing/cohorts.ts'

const PLANTED: Design = { genes: 400, samples: 60, sizes: [8, 20], markers: 20 }
const find = async (matrix: Matrix, options = {}) => (await discover(matrix, { threads: 1, ...options })).subgroups
const sorted = (indices: number[]) => [...indices].sort((a, b) => a - b)
const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length

describe('what it finds', () => {
  it('gives each planted group its own samples and genes, high and low', async () => {
    const { matrix, truth } = simulate({ ...PLANTED, shift: 4 })
    const found = (await find(matrix)).sort((a, b) => a.columns.length - b.columns.length)
    expect(found.map(({ kind }) => kind)).toEqual(['group', 'group'])
    found.forEach(({ rows, rowDirections, columns, stability, borderline }, at) => {
      expect(sorted(columns)).toEqual(sorted(truth[at].columns))
      expect(sorted(rows)).toEqual(sorted(truth[at].rows))
      expect(rowDirections).toEqual(rows.map((row) => (truth[at].rows.indexOf(row) % 4 === 3 ? -1 : 1)))
      expect(stability).toBeGreaterThan(0.95)
      expect(borderline).toEqual([])
    })
  })

  it.each<[string, Partial<Design>, string]>([
    ['raw counts', { values: 'counts' }, 'counts'],
    ['intensities', { values: 'intensities' }, 'log'],
    ['missing cells', { missing: 0.15 }, 'as-is'],
    ['wild cells', { wild: 0.01 }, 'as-is'],
    ['a panel of 40 genes', { genes: 40, markers: 8 }, 'as-is'],
    ['12 samples', { samples: 12, sizes: [5], markers: 60, shift: 4 }, 'as-is'],
    ['single cells', { values: 'single cells', samples: 600, sizes: [60, 200], markers: 80 }, 'counts'],
    ['a group of 1% of the samples', { genes: 100, samples: 1000, sizes: [10], shift: 2.5 }, 'as-is'],
  ])('copes with %s', async (_, design, scale) => {
    const { matrix, truth } = simulate({ ...PLANTED, ...design })
    const { subgroups, scaling } = await discover(matrix, { threads: 1 })
    expect(scaling).toMatchObject({ scale, automatic: true })
    for (const { columns } of truth) expect(bestMatch(columns, subgroups, matrix.columns)).toBeGreaterThan(0.9)
  })

  it.each(['normal', 'heavy-tailed', 'intensities', 'counts', 'single cells'] as const)(
    'finds nothing in noise: %s',
    async (values) => {
      for (const samples of [16, 80]) expect(await find(simulate({ genes: 500, samples, values }).matrix)).toEqual([])
    },
  )

  it('finds nothing in a whole genome of sparse noise on few samples', async () => {
    expect(await find(simulate({ genes: 20_000, samples: 16, values: 'single cells' }).matrix)).toEqual([])
  })

  it('calls a gradient a gradient, once, with the samples near its cut borderline', async () => {
    const found = await find(simulate({ genes: 1000, samples: 150, gradients: 1 }).matrix)
    expect(found.map(({ kind }) => kind)).toEqual(['gradient'])
    const [{ borderline, sampleScores, cut }] = found
    const distances = sampleScores.map((score) => Math.abs(score - cut))
    expect(borderline.length).toBeGreaterThan(5)
    expect(mean(borderline.map((sample) => distances[sample]))).toBeLessThan(mean(distances) / 3)
  })

  it('gives the best splits of noise a low stability', () => {
    expect(mean(stabilityByChance(simulate({ genes: 1000, samples: 80 }).matrix, 5))).toBeLessThan(0.4)
  })

  it('leaves out constant genes, and says so', async () => {
    const { matrix } = simulate(PLANTED)
    rowOf(matrix, 0).fill(0.1)
    expect((await discover(matrix)).warnings).toEqual(['Left out 1 gene with one value throughout.'])
    matrix.values.fill(3)
    expect(await find(matrix)).toEqual([])
  })

  it('refuses too few samples, and obeys a named scale', async () => {
    await expect(find(simulate({ genes: 50, samples: 9 }).matrix)).rejects.toThrow(/9 samples.*at least 10/)
    const { matrix } = simulate({ ...PLANTED, values: 'counts' })
    expect((await discover(matrix, { scale: 'log' })).scaling).toMatchObject({ scale: 'log', automatic: false })
  })
})

describe('what it reports', () => {
  it('has scores, a cut and effect sizes that follow from the listed genes', async () => {
    const { matrix } = simulate({ ...PLANTED, gradients: 1, shift: 2 })
    const found = await find(matrix)
    expect(found.length).toBeGreaterThan(1)
    for (const { rows, rowDirections, rowWeights, rowEffects, columns, sampleScores, cut } of found) {
      const scores = new Float64Array(matrix.columns)
      rows.forEach((row, at) => {
        const values = rowOf(matrix, row).slice()
        standardise(values)
        values.forEach((value, column) => (scores[column] += rowDirections[at] * rowWeights[at] * value))
      })
      scores.forEach((score, column) => expect(sampleScores[column]).toBeCloseTo(score, 4))
      expect(columns).toEqual(
        firstIndices(matrix.columns)
          .filter((column) => sampleScores[column] > cut)
          .sort((a, b) => sampleScores[b] - sampleScores[a]),
      )
      const sides = [true, false].map((side) =>
        [...rowOf(matrix, rows[0])].filter((_, at) => columns.includes(at) === side),
      )
      const squares = sides.flatMap((side) => side.map((value) => (value - mean(side)) ** 2))
      const pooled = Math.sqrt((mean(squares) * matrix.columns) / (matrix.columns - 2))
      expect(rowEffects[0]).toBeCloseTo((mean(sides[0]) - mean(sides[1])) / pooled, 8)
    }
  })
})

describe('what makes no difference', () => {
  const hard: Design = { ...PLANTED, sizes: [8, 15, 20], overlap: true, shift: 2, gradients: 2 }

  it.each(['normal', 'counts'] as const)('order and units: %s', async (values) => {
    const { matrix } = simulate({ ...hard, values })
    const [genes, samples] = [firstIndices(matrix.rows), firstIndices(matrix.columns)]
    for (const order of [genes, samples]) new Random(5).shuffle(order)
    const offset = values === 'normal' ? -300 : 0
    const other = matrixFromRows(
      genes.map((gene) => samples.map((sample) => offset + 0.37 * rowOf(matrix, gene)[sample])),
    )
    const gist = ({ kind, rows, columns, stability }: Subgroup) => ({ kind, rows, columns, stability })
    const restored = (await find(other)).map((found) => ({
      ...gist(found),
      rows: found.rows.map((row) => genes[row]),
      columns: found.columns.map((column) => samples[column]),
    }))
    expect(restored.length).toBeGreaterThan(1)
    expect(restored).toEqual((await find(matrix)).map(gist))
  })

  it('the number of threads, and the cap', async () => {
    const { matrix } = simulate({ ...hard, genes: 2000, samples: 260, sizes: [20, 40, 90] })
    const alone = await find(matrix)
    expect(alone.length).toBeGreaterThan(3)
    expect(await find(matrix, { threads: 3, count: 3 })).toEqual(alone.slice(0, 3))
  })
})

it('reports each subgroup as it comes, and stops at a cancel', async () => {
  const cancel = createCancelToken()
  const counts: number[] = []
  const search = discover(simulate(PLANTED).matrix, {}, { cancel }, ({ subgroups }) => {
    counts.push(subgroups.length)
    if (subgroups.length === 1) requestCancel(cancel)
  })
  await expect(search).rejects.toMatchObject({ kind: 'cancelled' })
  expect(counts).toEqual([0, 1])
})
