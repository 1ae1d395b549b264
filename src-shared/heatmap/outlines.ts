import { submatrixColour, type ChartTheme } from '../charts/theme.ts'
import type { AxisScale } from './axis-scale.ts'
import { inkOn } from './colours.ts'
import { GAP, type Frame } from './frame.ts'
import type { HeatmapLayout, Span } from './layout.ts'
import type { Box, Mark } from './marks.ts'

/** Pixels. Pieces that come closer than this would be hidden by their own outlines: lanes mark them until a zoom. */
const LEAST_ROOM_FOR_A_PIECE = 5
/** More outlines side by side would look like a fence. */
const MOST_PIECES_ACROSS = 3
const MOST_OUTLINES = 2000
const BADGE_SIZE = 16

/** The pixels of the spans that are in view, at least one each, cut off `overhang` beyond the plot. */
export function pixelSpans(scale: AxisScale, spans: Span[], overhang = 0): Span[] {
  const visible: Span[] = []
  for (const [from, to] of spans) {
    const start = Math.round(scale.pixelOf(from))
    const end = Math.max(start + 1, Math.round(scale.pixelOf(to)))
    if (end <= 0 || start > scale.length) continue
    const last = visible[visible.length - 1]
    if (last && start <= last[1]) last[1] = Math.min(end, scale.length + overhang)
    else visible.push([Math.max(start, -overhang), Math.min(end, scale.length + overhang)])
  }
  return visible
}

function isCrowded(scale: AxisScale, spans: Span[]): boolean {
  const [first, last] = [scale.positionAt(0), scale.positionAt(scale.length)]
  return spans.filter(([from, to]) => to > first && from < last).length * LEAST_ROOM_FOR_A_PIECE > scale.length
}

interface Shape {
  blocks: Box[]
  /** The pixels of its samples, if they are scattered. The blocks then span all samples, and get no sides. */
  scattered: Span[] | null
}

function shapeOf(layout: HeatmapLayout, { plot, rows, columns }: Frame, index: number): Shape {
  const pieces = pixelSpans(columns, layout.columns.fragments[index], 2 * GAP)
  const mostPieces = layout.participation ? 1 : MOST_PIECES_ACROSS
  const isBand = pieces.length > mostPieces || isCrowded(columns, layout.columns.fragments[index])
  const across = isBand ? [[0, plot.width]] : pieces
  const down = isCrowded(rows, layout.rows.fragments[index])
    ? []
    : pixelSpans(rows, layout.rows.fragments[index], 2 * GAP)
  const blocks = (down.length * pieces.length > MOST_OUTLINES ? [] : down).flatMap(([top, bottom]) =>
    across.map(([left, right]) => ({ x: plot.x + left, y: plot.y + top, width: right - left, height: bottom - top })),
  )
  return { blocks, scattered: isBand ? pixelSpans(columns, layout.columns.fragments[index]) : null }
}

/** A line along each edge, and a thicker one over its samples. They lie inside the band, where no neighbour hides them. */
function bandEdges({ x, y, width, height }: Box, samples: Span[], fill: string): Mark[] {
  const [thin, thick] = [1, 3].map((thickness) => Math.min(thickness, height / 4))
  return [
    ...[y, y + height - thin].map((top): Mark => ({ kind: 'box', x, y: top, width, height: thin, fill })),
    ...samples.map(([from, to]): Mark => ({ kind: 'box', x: x + from, y, width: to - from, height: thick, fill })),
  ]
}

function outline({ blocks, scattered }: Shape, colour: string, casing: string | null): Mark[] {
  if (scattered) return blocks.flatMap((block) => bandEdges(block, scattered, colour))
  const strokes = (stroke: string, lineWidth: number): Mark[] =>
    blocks.map((block) => ({ kind: 'box', ...block, stroke, lineWidth }))
  if (casing) return [...strokes(casing, 4), ...strokes(colour, 2)]
  return strokes(colour, blocks.length > 4 ? 1 : 2)
}

/** The number of a sub-matrix, in the corner of its largest piece, or beside a piece that it would hide. */
function badge(blocks: Box[], index: number, plot: Box, taken: Box[]): Mark[] {
  const largest = blocks.reduce((a, b) => (b.width * b.height > a.width * a.height ? b : a))
  const width = BADGE_SIZE + 5 * (String(index + 1).length - 1)
  const isSmall = largest.width < 2 * width || largest.height < BADGE_SIZE
  const x = Math.min(Math.max(plot.x, largest.x + (isSmall ? largest.width : 0)), plot.x + plot.width - width)
  const y = Math.min(Math.max(plot.y, largest.y), plot.y + plot.height - BADGE_SIZE)
  const box = { x, y, width, height: BADGE_SIZE }
  const covers = (other: Box): boolean => Math.abs(other.x - box.x) < other.width && Math.abs(other.y - y) < BADGE_SIZE
  while (taken.some(covers)) box.x += 2
  taken.push(box)
  const fill = submatrixColour(index)
  const text = { text: String(index + 1), size: 11, fill: inkOn(fill), anchor: 'middle', bold: true } as const
  return [
    { kind: 'box', ...box, fill, radius: 2 },
    { kind: 'text', x: box.x + width / 2, y: y + BADGE_SIZE / 2, ...text },
  ]
}

/** What is drawn over the cells: dividers between groups of samples, then outlines, the selected one on top. */
export function outlineMarks(layout: HeatmapLayout, frame: Frame, theme: ChartTheme): Mark[] {
  const { plot } = frame
  const dividers = layout.columns.dividers.map((position): Mark => {
    const x = plot.x + Math.round(frame.columns.pixelOf(position))
    return { kind: 'box', x: x - 1, y: plot.y, width: 2, height: plot.height, fill: theme.text }
  })
  const rowDividers = layout.rows.dividers.flatMap((position): Mark[] => {
    const y = Math.round(frame.rows.pixelOf(position))
    return y < 0 || y > plot.height
      ? []
      : [{ kind: 'box', x: plot.x, y: plot.y + y - 1, width: plot.width, height: 2, fill: theme.text }]
  })
  const drawn = [...layout.rows.fragments.keys()]
    .sort((a, b) => Number(a === layout.selected) - Number(b === layout.selected) || b - a)
    .map((index) => ({ index, ...shapeOf(layout, frame, index) }))
    .filter(({ blocks }) => blocks.length > 0)
  const taken: Box[] = []
  return [
    ...dividers,
    ...rowDividers,
    ...drawn.flatMap(({ index, ...shape }) =>
      outline(
        shape,
        submatrixColour(index),
        index === layout.selected && shape.blocks.length <= 16 ? theme.surface : null,
      ),
    ),
    ...drawn.reverse().flatMap(({ index, blocks }) => badge(blocks, index, plot, taken)),
  ]
}

export function laneMarks(layout: HeatmapLayout, { plot, rows, columns, lanes }: Frame): Mark[] {
  const shown = [...layout.rows.fragments.keys()].filter((index) => layout.rows.fragments[index].length > 0)
  const laned = shown.slice(0, lanes.count)
  if (layout.selected !== null && !laned.includes(layout.selected)) laned[laned.length - 1] = layout.selected
  return laned.flatMap((index, lane) => {
    const offset = GAP - 1 + (lane + 1) * lanes.size
    const bar = { kind: 'box', fill: submatrixColour(index) } as const
    return [
      ...pixelSpans(rows, layout.rows.fragments[index]).map(([from, to]): Mark => ({
        ...bar,
        x: plot.x - offset,
        y: plot.y + from,
        width: lanes.size - 1,
        height: to - from,
      })),
      ...pixelSpans(columns, layout.columns.fragments[index]).map(([from, to]): Mark => ({
        ...bar,
        x: plot.x + from,
        y: plot.y - offset,
        width: to - from,
        height: lanes.size - 1,
      })),
    ]
  })
}
