import { submatrixColour, type ChartTheme } from '../charts/theme.ts'
import { countOf } from '../format.ts'
import type { AxisScale } from './axis-scale.ts'
import { GAP, LABEL_SIZE, LEADER_LENGTH, LEAST_LABELLED_CELL, type Frame, type Picture } from './frame.ts'
import type { Span } from './layout.ts'
import { fitted, type Mark, type TextMark } from './marks.ts'
import { pixelSpans } from './outlines.ts'

const POINTED_NAME_SPACING = 13
const FEWEST_FOR_SELECTED = 3

/** Positions that a search found. */
export interface Hits {
  rows: number[]
  columns: number[]
}

export const NO_HITS: Hits = { rows: [], columns: [] }

const centreOf = (scale: AxisScale, position: number): number => scale.pixelOf(position + 0.5)
const isInView = (scale: AxisScale, position: number): boolean =>
  centreOf(scale, position) >= 0 && centreOf(scale, position) <= scale.length
const fitsName = (scale: AxisScale, position: number): boolean => scale.sizeAt(position) >= LEAST_LABELLED_CELL

function namedPositions(scale: AxisScale): number[] {
  return scale
    .edges()
    .slice(0, -1)
    .filter((position) => fitsName(scale, position) && isInView(scale, position))
}

function nameStyle(
  name: string,
  size: number,
  room: number,
  isHit: boolean,
  theme: ChartTheme,
): Omit<TextMark, 'x' | 'y'> {
  return { kind: 'text', text: fitted(name, size, room), size, fill: isHit ? theme.accent : theme.text, bold: isHit }
}

/** Moves rising pixels apart, as little as keeps them `POINTED_NAME_SPACING` from each other and from `low` to `high`. */
function spreadOut(wanted: number[], low: number, high: number): number[] {
  const clusters: { sum: number; count: number }[] = []
  const startOf = ({ sum, count }: (typeof clusters)[number]): number => {
    const extent = (count - 1) * POINTED_NAME_SPACING
    return Math.max(low, Math.min(high - extent, sum / count - extent / 2))
  }
  for (const pixel of wanted) {
    const cluster = { sum: pixel, count: 1 }
    for (let last = clusters.at(-1); last; last = clusters.at(-1)) {
      if (startOf(last) + last.count * POINTED_NAME_SPACING <= startOf(cluster)) break
      cluster.sum += last.sum
      cluster.count += last.count
      clusters.pop()
    }
    clusters.push(cluster)
  }
  return clusters.flatMap((cluster) =>
    Array.from({ length: cluster.count }, (_, index) => startOf(cluster) + index * POINTED_NAME_SPACING),
  )
}

/** The longest stretch of the gutter that holds no ordinary name. */
function freeStretch(scale: AxisScale, named: number[]): Span {
  const taken = [
    -POINTED_NAME_SPACING / 2,
    ...named.map((row) => centreOf(scale, row)),
    scale.length + POINTED_NAME_SPACING / 2,
  ]
  const gaps = taken.slice(1).map((pixel, at): Span => [taken[at] + POINTED_NAME_SPACING, pixel - POINTED_NAME_SPACING])
  return gaps.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a))
}

/** The leading rows of each sub-matrix with its colour, as many as fit beside it. All get one before any gets two. */
function leaders({ leadersOf, rows, selected }: Picture['layout'], scale: AxisScale): Map<number, string> {
  const ranked = leadersOf.flatMap((positions, index) => {
    const height = pixelSpans(scale, rows.fragments[index]).reduce((sum, [from, to]) => sum + to - from, 0)
    const room = Math.max(index === selected ? FEWEST_FOR_SELECTED : 1, Math.floor(height / POINTED_NAME_SPACING))
    const headStart = index === selected ? FEWEST_FOR_SELECTED : 0
    return positions.slice(0, room).map((position, rank) => ({ position, index, turn: rank - headStart }))
  })
  const colours = new Map<number, string>()
  for (const { position, index } of ranked.sort((a, b) => a.turn - b.turn)) {
    if (!colours.has(position)) colours.set(position, submatrixColour(index))
  }
  return colours
}

/** Rows that are too thin for their names: lines point to those found by a search, or else to the leading ones. */
function pointedNames(picture: Picture, frame: Frame, named: number[], hits: Hits, theme: ChartTheme): Mark[] {
  const { plot, rows, right } = frame
  const { layout, rowNames } = picture
  const isSearch = hits.rows.length > 0
  const [low, high] = freeStretch(rows, named)
  const colours = leaders(layout, rows)
  const pointed = (isSearch ? hits.rows : [...colours.keys()])
    .filter((row) => !fitsName(rows, row) && isInView(rows, row))
    .slice(0, Math.max(0, Math.floor((high - low) / POINTED_NAME_SPACING) + 1))
    .sort((a, b) => a - b)
  const wanted = pointed.map((row) => centreOf(rows, row))
  const x = plot.x + plot.width + 2
  return spreadOut(wanted, low, high).flatMap((pixel, at): Mark[] => {
    const [from, y] = [plot.y + wanted[at], plot.y + pixel]
    const points: [number, number][] = [
      [x, from],
      [x + 3, from],
      [x + LEADER_LENGTH - 5, y],
      [x + LEADER_LENGTH - 2, y],
    ]
    const name = rowNames[layout.rows.order[pointed[at]]]
    return [
      {
        kind: 'line',
        points,
        stroke: isSearch ? theme.accent : (colours.get(pointed[at]) ?? theme.neutral),
        lineWidth: 1,
      },
      { ...nameStyle(name, LABEL_SIZE, right - LEADER_LENGTH - GAP, isSearch, theme), x: x + LEADER_LENGTH, y },
    ]
  })
}

function rowNameMarks(picture: Picture, frame: Frame, hits: Hits, theme: ChartTheme): Mark[] {
  const { plot, rows, right } = frame
  const found = new Set(hits.rows)
  const named = namedPositions(rows)
  const names = named.map((row): Mark => {
    const name = picture.rowNames[picture.layout.rows.order[row]]
    const style = nameStyle(name, Math.min(LABEL_SIZE, rows.sizeAt(row)), right - 2 * GAP, found.has(row), theme)
    return { ...style, x: plot.x + plot.width + GAP + 2, y: plot.y + centreOf(rows, row) }
  })
  return [...names, ...pointedNames(picture, frame, named, hits, theme)]
}

function columnNameMarks(picture: Picture, { plot, columns, below }: Frame, hits: Hits, theme: ChartTheme): Mark[] {
  const found = new Set(hits.columns)
  const y = plot.y + plot.height + GAP + 2
  const names = namedPositions(columns).map((column): Mark => {
    const name = picture.columnNames[picture.layout.columns.order[column]]
    const style = nameStyle(
      name,
      Math.min(LABEL_SIZE, columns.sizeAt(column)),
      below - GAP - 2,
      found.has(column),
      theme,
    )
    return { ...style, x: plot.x + centreOf(columns, column), y, anchor: 'end', vertical: true }
  })
  if (names.length > 0) return names
  const note = picture.layout.columns.bands.length > 1 ? ', small blocks widened' : ''
  const text = countOf(columns.count, 'sample') + note
  return [
    { kind: 'text', x: plot.x + plot.width / 2, y: y + 6, text, size: LABEL_SIZE, fill: theme.muted, anchor: 'middle' },
  ]
}

/** A tick for every hit, also where there is no room for its name. */
function hitTicks({ plot, rows, columns }: Frame, hits: Hits, { accent: fill }: ChartTheme): Mark[] {
  const ticks = (scale: AxisScale, positions: number[]): Span[] =>
    pixelSpans(
      scale,
      [...positions].sort((a, b) => a - b).map((position) => [position, position + 1]),
    )
  return [
    ...ticks(rows, hits.rows).map(([from, to]): Mark => ({
      kind: 'box',
      x: plot.x + plot.width + 1,
      y: plot.y + from,
      width: 3,
      height: to - from,
      fill,
    })),
    ...ticks(columns, hits.columns).map(([from, to]): Mark => ({
      kind: 'box',
      x: plot.x + from,
      y: plot.y + plot.height + 1,
      width: to - from,
      height: 3,
      fill,
    })),
  ]
}

export function nameMarks(picture: Picture, frame: Frame, hits: Hits, theme: ChartTheme): Mark[] {
  return [
    ...hitTicks(frame, hits, theme),
    ...rowNameMarks(picture, frame, hits, theme),
    ...columnNameMarks(picture, frame, hits, theme),
  ]
}
