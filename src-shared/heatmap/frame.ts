import { rowLabels, type Labels, type NameStyle } from '../dataset.ts'
import { AxisScale, clamp, WHOLE_AXIS, type AxisView } from './axis-scale.ts'
import type { HeatmapLayout } from './layout.ts'
import { textWidth, type Box } from './marks.ts'
import { trackable, tracksOf, type Track } from './tracks.ts'
import type { TrackNames } from './view.ts'

export const LABEL_SIZE = 11
/** Pixels. Cells get their names from this size on. */
export const LEAST_LABELLED_CELL = 8
export const GAP = 4
export const TRACK_SIZE = 14
export const BARS_SIZE = 28
export const CAPTION_SIZE = 14
/** Between the cells and a name that a line points to. */
export const LEADER_LENGTH = 18

const MOST_HEIGHT_FOR_TRACKS = 0.2
const MOST_LANES = 16
const MEASURED_NAMES = 2000

/** A layout with the names and the tracks that go with it. Names are by dataset row and column. */
export interface Picture {
  layout: HeatmapLayout
  rowNames: string[]
  columnNames: string[]
  rowTracks: Track[]
  columnTracks: Track[]
  /** Pixels that nearly all names fit in. */
  rowNameWidth: number
  columnNameWidth: number
}

export interface Viewport {
  rows: AxisView
  columns: AxisView
}

export const WHOLE_MATRIX: Viewport = { rows: WHOLE_AXIS, columns: WHOLE_AXIS }

/** Where everything goes at one size and zoom. */
export interface Frame {
  plot: Box
  rows: AxisScale
  columns: AxisScale
  /** A lane is a thin bar beside the cells that marks the rows, or the columns, of a sub-matrix. */
  lanes: { count: number; size: number }
  /** How many of the sample tracks there is room for. */
  trackCount: number
  /** Pixels for names, right of the cells and below them. */
  right: number
  below: number
}

function usualWidth(names: string[]): number {
  const stride = Math.ceil(names.length / MEASURED_NAMES)
  const widths = names.filter((_, index) => index % stride === 0).map((name) => textWidth(name, LABEL_SIZE))
  return Math.ceil(widths.sort((a, b) => b - a)[Math.floor(widths.length / 200)])
}

/** All of a picture that stays the same from one layout of a dataset to the next. */
export function labellingOf(labels: Labels, names: NameStyle, tracks: TrackNames): Omit<Picture, 'layout'> {
  const rowNames = rowLabels(labels, names)
  return {
    rowNames,
    columnNames: labels.columnNames,
    rowTracks: tracks.rows.length > 0 ? tracksOf(trackable(labels).rows, tracks.rows, labels.colours) : [],
    columnTracks: tracksOf(labels.columnAnnotations, tracks.columns, labels.colours),
    rowNameWidth: usualWidth(rowNames),
    columnNameWidth: usualWidth(labels.columnNames),
  }
}

/** Of the bars above the tracks; empty where there are none. */
export const barsTitle = ({ participation, scores }: HeatmapLayout): string =>
  participation ? 'Share of pairs' : scores ? 'Score' : ''

export const barsRoom = (layout: HeatmapLayout): number => (barsTitle(layout) ? BARS_SIZE + GAP : 0)

function lanesOf({ rows }: HeatmapLayout): Frame['lanes'] {
  const shown = rows.fragments.filter((spans) => spans.length > 0).length
  const count = Math.min(MOST_LANES, shown)
  return { count, size: clamp(Math.floor(40 / count), 3, 6) }
}

export function frameOf(picture: Picture, width: number, height: number, viewport = WHOLE_MATRIX): Frame {
  const { layout, rowTracks, columnTracks } = picture
  const lanes = lanesOf(layout)
  const laneRoom = lanes.count > 0 ? lanes.count * lanes.size + GAP : 0
  const x = CAPTION_SIZE + GAP + laneRoom + rowTracks.length * (TRACK_SIZE + 1)
  const trackCount = Math.min(columnTracks.length, Math.ceil((MOST_HEIGHT_FOR_TRACKS * height) / (TRACK_SIZE + 1)))
  const y = GAP + laneRoom + trackCount * (TRACK_SIZE + 1) + barsRoom(layout)

  const trackNames = [...columnTracks.map(({ name }) => name), barsTitle(layout)]
  const widest = Math.max(
    picture.rowNameWidth + LEADER_LENGTH,
    ...trackNames.map((name) => textWidth(name, LABEL_SIZE)),
  )
  const right = Math.round(Math.min(widest + 2 * GAP, Math.max(100, width / 5)))
  const columns = new AxisScale(layout.columns.bands, Math.max(1, width - x - right), viewport.columns)

  const largest = Math.max(...layout.columns.bands.map(({ end }) => columns.sizeAt(end - 1)))
  const nameRoom = (picture.columnNameWidth * Math.min(LABEL_SIZE, largest)) / LABEL_SIZE + 2 * GAP
  const below = Math.round(
    largest >= LEAST_LABELLED_CELL ? Math.min(nameRoom, Math.max(64, height / 4)) : CAPTION_SIZE + GAP,
  )
  const rows = new AxisScale(layout.rows.bands, Math.max(1, height - y - below), viewport.rows)
  return { plot: { x, y, width: columns.length, height: rows.length }, rows, columns, lanes, trackCount, right, below }
}
