import type { Participation, Run } from '../run.ts'
import type { ColourMode, TrackNames } from './view.ts'

/** Positions `from` to `to`, without `to`. A position is a place along an axis of the picture, from 0. */
export type Span = [from: number, to: number]

/** Consecutive positions that are drawn `magnification` times as large as the plain ones. */
export interface Band {
  end: number
  magnification: number
}

export interface AxisLayout {
  /** The dataset row or column at each position. */
  order: number[]
  /** They cover the axis, in order. */
  bands: Band[]
  /** For each sub-matrix of the run, its fragments on this axis. */
  fragments: Span[][]
  /** The positions at which a new group of samples, or of genes, starts. */
  dividers: number[]
}

/** Levels 0 to `TOP_LEVEL` are spread evenly from `low` to `high`. */
export interface ColourScale {
  mode: ColourMode
  title: string
  low: number
  high: number
  /** Where a diverging scale is neutral; null for a sequential one. */
  middle: number | null
}

/** Everything about a heatmap but its cells and names. */
export interface HeatmapLayout {
  rows: AxisLayout
  columns: AxisLayout
  colour: ColourScale
  /** The colourings that make sense here. */
  colourModes: ColourMode[]
  /** What a prepared value is, such as "log2(1 + CPM)". */
  valueTitle: string
  /** What the z-scores are of. */
  relativeTitle: string
  selected: number | null
  /** The positions of the rows that contribute most to the selected sub-matrix. */
  leadingRows: number[]
  /** The same for each sub-matrix that is shown. */
  leadersOf: number[][]
  /** In a contrast, the part that the sample at each position takes in the selected sub-matrix. */
  participation: (Participation | null)[] | null
  /** For a discovered subgroup: the score of the sample at each position, and the cut above which it belongs. */
  scores: { values: (number | null)[]; cut: number; borderline: boolean[] } | null
  /** Only the leading genes of each subgroup are shown. */
  isOverview: boolean
  /** Where a subgroup's genes are shown apart: how many of the first rows are its high ones. */
  highRows: number | null
  tracks: TrackNames
  /** `revisionOf` the run that was laid out. */
  revision: string
}

export const TOP_LEVEL = 254
export const MISSING_LEVEL = 255
/** A tile colours rows of about this many cells in all; past that, a bin is the mean of an even sample of its cells. */
export const TILE_CELLS = 2_500_000
/** The most bins that a tile has along one axis. */
export const MAX_BINS = 2048

/** Bin `i` of an axis holds the positions from `edges[i]` up to `edges[i + 1]`. */
export interface TileEdges {
  rowEdges: number[]
  columnEdges: number[]
}

export interface Tile extends TileEdges {
  /** The colour level of each bin, row by row. */
  levels: Uint8Array
}

export interface CellDetails {
  /** Null for a missing cell. */
  value: number | null
  relative: number | null
  /** Before any overlap rule; in a contrast, the mean over the sample's pairs. Null without a run. */
  weight: number | null
}

/** Changes whenever the picture of a run does, and not when only its bounds or its status do. */
export function revisionOf(run: Run | null): string {
  if (!run) return ''
  const blocks = run.submatrices.map(({ value, rows, columns }) => `${value}:${rows.length}x${columns.length}`)
  return [run.id, run.weighting?.threshold, run.scaling?.scale, ...blocks].join(' ')
}

function spansHold(spans: Span[], position: number): boolean {
  return spans.some(([from, to]) => position >= from && position < to)
}

/** The sub-matrices that hold the cell at these positions. */
export function submatricesAt({ rows, columns }: HeatmapLayout, row: number, column: number): number[] {
  return [...rows.fragments.keys()].filter(
    (index) => spansHold(rows.fragments[index], row) && spansHold(columns.fragments[index], column),
  )
}
