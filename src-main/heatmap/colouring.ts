import { MISSING_LEVEL, TOP_LEVEL, type ColourScale } from '../../src-shared/heatmap/layout.ts'
import type { ColourMode } from '../../src-shared/heatmap/view.ts'
import { spreadIndices } from '../../src-shared/matrix.ts'
import type { Run } from '../../src-shared/run.ts'
import type { Cells, RowReader } from './cells.ts'

const Z_LIMIT = 2
const SAMPLED_CELLS = 100_000
/** This share of the cells at each end takes the end's colour, so that one outlier does not bleach the rest. */
const CLIPPED_SHARE = 0.02
/** Values are shown around 0 when each sign has at least this share of the cells. */
const LEAST_SHARE_OF_A_SIGN = 0.1

/** The colourings that make sense for a run, the one that shows its sub-matrices best first. */
export function colourModesOf(run: Run | null, samples: number): ColourMode[] {
  // The z-scores of one or two samples say nothing about their sizes.
  if (!run?.weighting || run.weighting.pairs) return samples > 2 ? ['relative', 'value'] : ['value', 'relative']
  const looksForHighOrLow = run.settings.transform === 'rank' || run.settings.transform === 'zscore'
  return looksForHighOrLow ? ['relative', 'weight', 'value'] : ['weight', 'relative', 'value']
}

function sortedSample(cells: Cells, read: RowReader): Float64Array {
  const columns = spreadIndices(cells.columns, 1000)
  const sample: number[] = []
  for (const at of spreadIndices(cells.rows.length, SAMPLED_CELLS / columns.length)) {
    const values = read(cells.rows[at])
    for (const column of columns) if (!Number.isNaN(values[column])) sample.push(values[column])
  }
  return Float64Array.from(sample).sort()
}

/** The low and the high end of sorted numbers, without the clipped ones, to three digits. */
function endsOf(sorted: Float64Array): [number, number] {
  const clipped = Math.floor(CLIPPED_SHARE * sorted.length)
  const [low = 0, high = 0] = [sorted[clipped], sorted[sorted.length - 1 - clipped]]
  const [roundLow, roundHigh] = [low, high].map((end) => Number(end.toPrecision(3)))
  return roundHigh - roundLow >= 0.9 * (high - low) ? [roundLow, roundHigh] : [low, high]
}

/** Each sign gets the whole of its colour, however few cells have it. */
function aroundZero(sorted: Float64Array): Pick<ColourScale, 'low' | 'high' | 'middle'> {
  const [low] = endsOf(sorted.filter((value) => value < 0))
  const [, high] = endsOf(sorted.filter((value) => value > 0))
  const larger = Math.max(-low, high) || 1
  // Below a twentieth of the range, a side would be left with too few levels.
  return { low: Math.min(low || -larger, -larger / 20), high: Math.max(high || larger, larger / 20), middle: 0 }
}

function valueScale(sorted: Float64Array): Pick<ColourScale, 'low' | 'high' | 'middle'> {
  const rare = Math.floor(LEAST_SHARE_OF_A_SIGN * sorted.length)
  if (sorted[rare] < 0 && sorted[sorted.length - 1 - rare] > 0) return aroundZero(sorted)
  const [low] = endsOf(sorted)
  // In sparse counts nearly every cell is at the low end.
  const [, high] = endsOf(sorted.filter((value) => value > low))
  return { low, high: high > low ? high : low + (Math.abs(low) || 1), middle: null }
}

export function valueTitle(run: Run | null): string {
  if (run?.scaling && run.scaling.scale !== 'as-is') return 'Scaled value (log2)'
  if (run?.settings.log2) return run.settings.cpm ? 'log2(1 + CPM)' : 'log2(1 + value)'
  return run?.settings.cpm ? 'Counts per million' : 'Value'
}

export const relativeTitle = (cells: Cells): string => (cells.byLogarithm ? 'z-score of log' : 'z-score')

function scaleOf(cells: Cells, mode: ColourMode, run: Run | null, read: RowReader): ColourScale {
  if (mode === 'relative')
    return { mode, title: `${relativeTitle(cells)} within gene`, low: -Z_LIMIT, high: Z_LIMIT, middle: 0 }
  const sorted = sortedSample(cells, read)
  if (mode === 'weight') return { mode, title: 'Weight', ...aroundZero(sorted) }
  return { mode, title: valueTitle(run), ...valueScale(sorted) }
}

/** The colour level of every cell: one byte each, worked out when its row is first drawn. */
export class Colouring {
  readonly scale: ColourScale
  private readonly read: RowReader
  private readonly levels = new Map<number, Uint8Array>()
  private spare = new Uint8Array(0)

  constructor(cells: Cells, mode: ColourMode, run: Run | null) {
    this.read = cells.reader(mode, run)
    this.scale = scaleOf(cells, mode, run, this.read)
  }

  levelsOf(row: number): Uint8Array {
    return this.levels.get(row) ?? this.colour(row)
  }

  private colour(row: number): Uint8Array {
    const values = this.read(row)
    if (this.spare.length < values.length)
      this.spare = new Uint8Array(Math.max(values.length, Math.min(1 << 22, 256 * values.length)))
    const levels = this.spare.subarray(0, values.length)
    this.spare = this.spare.subarray(values.length)
    const { low, high } = this.scale
    const perUnit = TOP_LEVEL / (high - low)
    for (let column = 0; column < values.length; column++) {
      const level = (values[column] - low) * perUnit + 0.5
      levels[column] = level >= TOP_LEVEL ? TOP_LEVEL : level >= 0 ? level : level < 0 ? 0 : MISSING_LEVEL
    }
    this.levels.set(row, levels)
    return levels
  }
}

const latest = new WeakMap<Cells, { key: string; colouring: Colouring }>()

/** Keeps the latest colouring, which a run's improvements, a new order and a new selection all leave as it is. */
export function colouringOf(cells: Cells, mode: ColourMode, run: Run | null): Colouring {
  const key = JSON.stringify([mode, mode === 'weight' && [run?.settings, run?.weighting?.threshold]])
  const known = latest.get(cells)
  if (known?.key === key) return known.colouring
  const colouring = new Colouring(cells, mode, run)
  latest.set(cells, { key, colouring })
  return colouring
}
