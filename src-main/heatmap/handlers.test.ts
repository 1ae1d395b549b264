import { describe, expect, it } from 'vitest'
import type { Dataset } from '../../src-shared/dataset.ts'
import { paletteOf } from '../../src-shared/heatmap/colours.ts'
import { MISSING_LEVEL, TOP_LEVEL } from '../../src-shared/heatmap/layout.ts'
import type { HeatmapView } from '../../src-shared/heatmap/view.ts'
import type { Run } from '../../src-shared/run.ts'
import { TRANSFORMS } from '../../src-shared/settings.ts'
import { Random } from '../runtime/random.ts'
import { computeWeights } from '../weights/weights.ts'
import { createHeatmapHandlers } from './handlers.ts'
import { datasetOf, range, runOf, viewOf } from './testing/fixtures.ts'

async function open(dataset: Dataset, run: Run | null, choices: Partial<HeatmapView> = {}) {
  const handlers = createHeatmapHandlers({ dataset: () => dataset, run: () => run! })
  const view = viewOf({ fileOrder: true, ...choices })
  const layOut = () => handlers.heatmapLayout({ datasetId: 1, runId: run && 1, selected: null, view })
  const { layoutId, layout } = await layOut()
  const tile = async (
    rowEdges = range(0, dataset.rows + 1),
    columnEdges = range(0, dataset.columns + 1),
    rough = false,
  ) => handlers.heatmapTile({ layoutId, rowEdges, columnEdges, rough })
  const cell = async (row: number, column: number) => handlers.heatmapCell({ layoutId, row, column })
  return { layout, layOut, tile, cell }
}

function counts(rows: number, columns: number) {
  const random = new Random(1)
  return datasetOf(rows, columns, () => random.below(50))
}

describe('a tile', () => {
  it('colours rows of any scale alike, a constant row neutral and a missing cell grey', async () => {
    const rows = [
      [1, 2, 3, NaN],
      [1e9, 2e9, 3e9, NaN],
      [7, 7, 7, 7],
    ]
    const { tile } = await open(
      datasetOf(3, 4, (row, column) => rows[row][column]),
      null,
    )
    // z-scores −1, 0 and 1, on a scale from −2 to 2
    const expected = [64, 127, 191, MISSING_LEVEL]
    expect([...(await tile())!]).toEqual([...expected, ...expected, 127, 127, 127, 127])
  })

  it('gives a bin the mean of its cells that are not missing, and grey if most are', async () => {
    const random = new Random(2)
    const dataset = datasetOf(60, 40, (row) => (random.uniform() < row / 60 ? NaN : random.normal()))
    const { tile } = await open(dataset, null, { colour: 'value' })
    const [rowEdges, columnEdges] = [
      [3, 4, 11, 30, 45, 60],
      [0, 1, 9, 24],
    ]
    const cells = (await tile())!
    const expected = rowEdges.slice(1).flatMap((bottom, down) =>
      columnEdges.slice(1).map((right, across) => {
        const levels = range(rowEdges[down], bottom).flatMap((row) => [
          ...cells.subarray(40 * row + columnEdges[across], 40 * row + right),
        ])
        const known = levels.filter((level) => level !== MISSING_LEVEL)
        return 2 * known.length < levels.length
          ? MISSING_LEVEL
          : Math.round(known.reduce((a, b) => a + b) / known.length)
      }),
    )
    expect(expected).toContain(MISSING_LEVEL)
    expect([...(await tile(rowEdges, columnEdges))!]).toEqual(expected)
  })

  it('shows the middle row of each bin when it is rough', async () => {
    const { tile } = await open(counts(10, 6), null)
    const cells = [...(await tile())!]
    expect([...(await tile([0, 5, 10], undefined, true))!]).toEqual([...cells.slice(12, 18), ...cells.slice(42, 48)])
  })

  it('is not bleached by one huge value', async () => {
    const dataset = counts(40, 20)
    dataset.matrix.values[0] = 1e9
    const { layout, tile } = await open(dataset, null, { colour: 'value' })
    expect(layout.colour.high).toBeLessThan(50)
    expect((await tile())![0]).toBe(TOP_LEVEL)
  })

  it('shows positive weights red and negative ones blue, in both themes', async () => {
    const dataset = counts(20, 30)
    const run = runOf(dataset, [], { theta: 0.81 })
    const { layout, tile } = await open(dataset, run, { colour: 'weight' })
    const { values } = computeWeights(dataset, run.settings).matrix
    const levels = (await tile())!
    for (const palette of [paletteOf(layout.colour, 1, false), paletteOf(layout.colour, 1, true)]) {
      const redness = (cell: number) => Math.sign(palette[levels[cell]][0] - palette[levels[cell]][2])
      expect(
        [...values.keys()].filter((cell) => Math.abs(values[cell]) > 1 && redness(cell) !== Math.sign(values[cell])),
      ).toEqual([])
    }
  })

  it('is refused outside the heatmap, and null once its layout is forgotten', async () => {
    const { layOut, tile, cell } = await open(counts(5, 5), null)
    await expect(tile([0, 6])).rejects.toThrow('outside the heatmap')
    await expect(cell(0, 5)).rejects.toThrow('outside the heatmap')
    await layOut()
    expect(await tile()).toHaveLength(25)
    await layOut()
    expect([await tile(), await cell(0, 0)]).toEqual([null, null])
  })
})

describe("a cell's details", () => {
  it.each(TRANSFORMS)('hold the weight that the solver was given, with %s', async (transform) => {
    const dataset = { ...counts(12, 7), missing: 9 }
    dataset.matrix.values.fill(NaN, 7, 16)
    const run = runOf(dataset, [], { transform, direction: 'low', cpm: true, log2: true, quantile: 0.6 })
    const { matrix } = computeWeights(dataset, run.settings)
    const { cell } = await open(dataset, run)
    const details = await Promise.all(range(0, 11 * 7).map((at) => cell(Math.floor(at / 7), at % 7)))
    expect(details.map((found) => found?.weight)).toEqual([...matrix.values])
    expect(details[7]).toMatchObject({ value: null, relative: null })
  })

  it("hold the mean weight of the sample's pairs in a contrast", async () => {
    const dataset = datasetOf(1, 4, (_, column) => [10, 1, 4, 0][column])
    dataset.columnAnnotations = [{ name: 'class', kind: 'category', values: ['A', 'B', 'B', 'A'] }]
    const { cell } = await open(
      dataset,
      runOf(dataset, [], { transform: 'none', contrast: { field: 'class', a: 'A', b: 'B' } }),
    )
    expect((await cell(0, 0))?.weight).toBe((9 + 6) / 2 - 1)
    expect((await cell(0, 2))?.weight).toBe((6 - 4) / 2 - 1)
  })
})
