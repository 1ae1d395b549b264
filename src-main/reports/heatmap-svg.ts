import { chartTheme, submatrixColour } from '../../src-shared/charts/theme.ts'
import { rowLabels, type Dataset, type NameStyle } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { describeFinding, qualifiedName } from '../../src-shared/findings/finding.ts'
import { answerNouns } from '../../src-shared/findings/subgroup.ts'
import { capitalised, countOf } from '../../src-shared/format.ts'
import { AxisScale, clamp } from '../../src-shared/heatmap/axis-scale.ts'
import { paletteOf } from '../../src-shared/heatmap/colours.ts'
import { frameOf, labellingOf, type Frame, type Picture } from '../../src-shared/heatmap/frame.ts'
import type { HeatmapLayout } from '../../src-shared/heatmap/layout.ts'
import { WIDE_FONT } from '../../src-shared/heatmap/marks.ts'
import { describe, legendOf, sceneOf } from '../../src-shared/heatmap/scene.ts'
import type { LegendEntry } from '../../src-shared/heatmap/tracks.ts'
import { heatmapViewSchema, type HeatmapView } from '../../src-shared/heatmap/view.ts'
import { samplesOf, type Run } from '../../src-shared/run.ts'
import { tsvLine } from '../../src-shared/tsv.ts'
import { buildHeatmap, type Heatmap } from '../heatmap/heatmap.ts'
import { legendMarks } from '../heatmap/legend-marks.ts'
import { cellsSvg } from '../heatmap/svg-cells.ts'
import { element, marksSvg, svgText } from '../heatmap/svg-marks.ts'

const MARGIN = 12
const USUAL_WIDTH = 880
/** The legend needs this much. */
const LEAST_WIDTH = 520
const USUAL_PLOT_HEIGHT = 460
/** A figure grows to name every gene, up to this many. */
const MOST_NAMED_ROWS = 90
const NAMED_ROW_HEIGHT = 10
const LARGEST_CELL = 24
const MOST_LEGEND_SUBMATRICES = 20
const TSV_PIECE_LENGTH = 1 << 20

export interface HeatmapOptions {
  /** From 0; null is the whole run. */
  submatrix: number | null
  names: NameStyle
  /** The figure must fit half a page, and so does not grow to name every gene. */
  compact?: boolean
  /** As in the window. Without it, a sub-matrix is shown as its genes in all samples. */
  view?: Partial<HeatmapView>
}

function heatmapFor(dataset: Dataset, run: Run | null, options: HeatmapOptions): Heatmap & { view: HeatmapView } {
  const { submatrix } = options
  if (submatrix !== null && !run?.submatrices[submatrix]) {
    throw new MaxsumError('usage', `This run has no sub-matrix ${submatrix + 1}: choose one that it lists.`)
  }
  const view = heatmapViewSchema.parse({ scope: 'genes', ...options.view })
  return { ...buildHeatmap(dataset, run, submatrix, view), view }
}

/** Few genes or samples make a smaller figure, not huge cells. */
function figureFrame(picture: Picture, compact = false): Frame {
  const [rows, columns] = [picture.layout.rows.order.length, picture.layout.columns.order.length]
  const ampleHeight = 2 * USUAL_PLOT_HEIGHT
  const { plot } = frameOf(picture, USUAL_WIDTH, ampleHeight)
  const width = USUAL_WIDTH - Math.max(0, plot.width - Math.max(300, columns * LARGEST_CELL))
  const namedHeight = rows <= MOST_NAMED_ROWS && !compact ? rows * NAMED_ROW_HEIGHT : 0
  const plotHeight = clamp(rows * LARGEST_CELL, 100, Math.max(USUAL_PLOT_HEIGHT, namedHeight))
  const frame = frameOf(picture, width, ampleHeight)
  const scale = new AxisScale(picture.layout.rows.bands, plotHeight)
  return { ...frame, plot: { ...frame.plot, height: plotHeight }, rows: scale }
}

function submatrixLegend({ rows }: HeatmapLayout, run: Run | null): LegendEntry[] {
  const swatches = [...rows.fragments.keys()].flatMap((index) => {
    if (!run || rows.fragments[index].length === 0) return []
    const submatrix = run.submatrices[index]
    const kind = submatrix.subgroup?.kind === 'gradient' ? 'gradient, ' : ''
    const size = `${kind}${countOf(submatrix.rows.length, 'gene')} × ${countOf(samplesOf(submatrix).length, 'sample')}`
    const name = qualifiedName(describeFinding(run, index))
    return { label: `${index + 1}: ${name === null ? size : `${name} (${size})`}`, colour: submatrixColour(index) }
  })
  if (swatches.length === 0) return []
  return [
    { kind: 'swatches', title: capitalised(answerNouns(run)[0]), swatches: swatches.slice(0, MOST_LEGEND_SUBMATRICES) },
  ]
}

/** A figure for print: real text, and the cells as shapes if they are few and as one image if not. */
export function heatmapSvg(dataset: Dataset, run: Run | null, options: HeatmapOptions): string {
  const heatmap = heatmapFor(dataset, run, options)
  const { layout, view } = heatmap
  const theme = chartTheme(false)
  const picture = { layout, ...labellingOf(dataset, options.names, layout.tracks) }
  const frame = figureFrame(picture, options.compact)
  const { plot } = frame
  const { around, over } = sceneOf(picture, frame, theme)
  const entries = legendOf(picture, { boost: view.boost, dark: false, hasMissing: dataset.missing > 0 })
  const figureWidth = Math.max(Math.ceil(plot.x + plot.width + WIDE_FONT.plain * frame.right), LEAST_WIDTH)
  const legend = legendMarks([...entries, ...submatrixLegend(layout, run)], figureWidth - plot.x, theme)

  const legendTop = plot.y + plot.height + frame.below + MARGIN / 2
  const width = figureWidth + 2 * MARGIN
  const height = legendTop + legend.height + 2 * MARGIN
  const figure = [
    cellsSvg(heatmap, frame, paletteOf(layout.colour, view.boost, false)),
    marksSvg([...around, ...over]),
    element('g', { transform: `translate(${plot.x} ${legendTop})` }, marksSvg(legend.marks)),
  ]
  const content = [
    element('title', {}, svgText(describe(dataset.name, layout))),
    element('rect', { width, height, fill: theme.surface }),
    element('g', { transform: `translate(${MARGIN} ${MARGIN})` }, figure.join('\n')),
  ]
  const namespaces = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' }
  const attributes = { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'font-family': theme.font }
  return `${element('svg', { ...namespaces, ...attributes }, content.join('\n'))}\n`
}

/** The rows and columns of the same figure, in its order: prepared values, or the numbers that `view.colour` names. */
export function* heatmapValues(dataset: Dataset, run: Run | null, options: HeatmapOptions): Iterable<string> {
  const { layout, cells, view } = heatmapFor(dataset, run, options)
  const read = cells.reader(view.colour === null ? 'value' : layout.colour.mode, run)
  const names = rowLabels(dataset, options.names)
  let piece = tsvLine(['id', ...layout.columns.order.map((column) => dataset.columnNames[column])])
  for (const row of layout.rows.order) {
    const values = read(row)
    piece += tsvLine([names[row], ...layout.columns.order.map((column) => values[column])])
    if (piece.length < TSV_PIECE_LENGTH) continue
    yield piece
    piece = ''
  }
  yield piece
}
