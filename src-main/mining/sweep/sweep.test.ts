import { expect, test } from 'vitest'
import { resolveSettings } from '../../../src-shared/settings.ts'
import { datasetOf, noiseMatrix } from '../../weights/testing/datasets.ts'
import { mine } from '../mine.ts'
import { sweep } from './sweep.ts'

const planted = datasetOf(noiseMatrix(120, 24, 1, (noise, row, column) => noise + (row < 30 && column < 7 ? 4 : 0)))

test.for(['rank', 'zscore', 'none'] as const)(
  'the sweep of %s suggests a threshold that finds a planted block',
  (transform) => {
    const { points, suggested, warnings } = sweep(planted, resolveSettings({ transform }))
    expect(points[suggested]).toMatchObject({ columns: 7, degenerate: false })
    expect(Math.abs(points[suggested].rows - 30)).toBeLessThan(6)
    expect(points[suggested].ratio).toBeGreaterThan(2)
    expect(warnings).toEqual([])
  },
)

test('the sweep warns of noise, and of an answer that is degenerate at every threshold', () => {
  expect(sweep(datasetOf(noiseMatrix(200, 20, 1)), resolveSettings()).warnings.join()).toContain('may be chance')
  const levels = datasetOf(noiseMatrix(200, 20, 1, (noise, row) => noise + 10 * row))
  expect(sweep(levels, resolveSettings({ transform: 'none' })).warnings.join()).toContain('every sample')
})

test('the sweep tries thresholds between 0 and 1 on a matrix of those', () => {
  const binary = noiseMatrix(100, 20, 1, (noise, row, column) => +(noise > 1.3 || (row < 20 && column < 6)))
  const { points, suggested } = sweep(datasetOf(binary), resolveSettings({ transform: 'none' }))
  expect(points[suggested].columns).toBe(6)
})

test('the sweep of a contrast of ranks gives thresholds, since no θ is negative', () => {
  const columnAnnotations = [{ name: 'kind', kind: 'category' as const, values: [...'AAABBB'] }]
  const settings = resolveSettings({ transform: 'rank', contrast: { field: 'kind', a: 'A', b: 'B' } })
  const { points } = sweep(datasetOf(noiseMatrix(20, 6, 1), { columnAnnotations }), settings)
  expect(new Set(points.map(({ theta }) => theta))).toEqual(new Set([null]))
})

test.for(['none', 'homogeneous', 'outlier'] as const)('the sweep of %s copes with equal values', (transform) => {
  const { points, suggested, warnings } = sweep(
    datasetOf([
      [2, 2, 2],
      [2, 2, 2],
    ]),
    resolveSettings({ transform }),
  )
  expect([points[suggested].degenerate, warnings.length > 0]).toEqual([true, true])
})

test('theta auto mines at the suggested threshold, and keeps the sweep', async () => {
  const settings = resolveSettings({ theta: 'auto', threads: 1 })
  const expected = sweep(planted, settings)
  const { threshold, theta, value } = expected.points[expected.suggested]
  expect(await mine(planted, settings)).toMatchObject({
    weighting: { threshold, theta, sweep: expected },
    submatrices: [{ value: expect.closeTo(value) }],
  })
})
