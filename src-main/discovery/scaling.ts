import type { Scale, Scaling } from '../../src-shared/discovery.ts'
import type { TaskControl } from '../runtime/task.ts'
import { medianInPlace } from '../weights/quantile.ts'
import { eachRow, type RowSource } from '../weights/row-source.ts'

/** Values are counted by the leading bits of their float32: 1,024 bins for each doubling, whatever the order of the cells. */
const DROPPED_BITS = 13
/** The quantile that stands for the high values. A few wild cells do not move it. */
const HIGH = 0.975
const DEPTH_PASSES = 3

interface Census {
  positives: number
  zeros: number
  negatives: number
  /** Every positive value is a whole multiple of this, as counts are in any unit; null if there is no such step. */
  step: number | null
  /** Of the positive values. */
  quantile(share: number): number
}

function takeCensus(source: RowSource, control: TaskControl): Census {
  const values = new Float64Array(source.columns)
  const floats = new Float32Array(source.columns)
  const bits = new Uint32Array(floats.buffer)
  const counts = new Uint32Array(2 ** (31 - DROPPED_BITS))
  const least = new Float64Array(counts.length).fill(Infinity)
  const census = { positives: 0, zeros: 0, negatives: 0 }
  eachRow(source, control, (row) => {
    source.read(row, values)
    floats.set(values)
    for (let at = 0; at < values.length; at++) {
      if (values[at] > 0) {
        const bin = bits[at] >>> DROPPED_BITS
        counts[bin]++
        if (values[at] < least[bin]) least[bin] = values[at]
        census.positives++
      } else if (values[at] === 0) census.zeros++
      else if (values[at] < 0) census.negatives++
    }
  })
  const quantile = (share: number): number => {
    let rest = Math.floor(share * (census.positives - 1))
    return least[counts.findIndex((count) => (rest -= count) < 0)] ?? 1
  }
  const step = quantile(0)
  const isMultiple = (value: number): boolean => Math.abs(value / step - Math.round(value / step)) < 1e-3
  const hasStep = least.every((value) => value === Infinity || Number.isInteger(value) || isMultiple(value))
  return { ...census, quantile, step: hasStep ? step : null }
}

/** Only ratios of values decide, so the unit does not. */
function likelyScale({ positives, zeros, negatives, step, quantile }: Census): Scale {
  // Subtracting a background leaves some intensities below 0, but centred values have about half there.
  if (positives === 0 || negatives > positives / 2) return 'as-is'
  const [low, middle, high] = [1 - HIGH, 0.5, HIGH].map(quantile)
  const hasLongTail = high > (zeros > 0 ? 7 : 3.5) * middle
  if (negatives > 0) return high > 12 * middle ? 'log' : 'as-is'
  const areSmallCounts = step !== null && middle <= 30 * step && high >= 2 * low && high - middle > 1.5 * (middle - low)
  if (areSmallCounts) return 'counts'
  if (!hasLongTail) return 'as-is'
  return zeros > positives / 100 || (step !== null && middle > 20 * step) ? 'counts' : 'log'
}

export function chooseScaling(source: RowSource, scale: Scale | 'auto' = 'auto', control: TaskControl = {}): Scaling {
  const automatic = scale === 'auto'
  if (scale === 'as-is') return { scale, automatic, unit: 1 }
  const census = takeCensus(source, control)
  return {
    scale: automatic ? likelyScale(census) : scale,
    automatic,
    unit: census.quantile(0.1),
  }
}

/**
 * Each sample's depth, 1 for the median one: its values over the genes' means. Well-measured genes count alike, so the
 * few highest do not decide, and a value counts for no more than three times what the last pass would expect.
 */
function depthsOf(source: RowSource, unit: number, control: TaskControl): Float64Array {
  const { columns } = source
  const values = new Float64Array(columns)
  const few = 5 * unit
  let depths = new Float64Array(columns).fill(1)
  for (let pass = 0; pass < DEPTH_PASSES; pass++) {
    const [seen, expected] = [new Float64Array(columns), new Float64Array(columns)]
    eachRow(source, control, (row) => {
      source.read(row, values)
      let [sum, present] = [0, 0]
      for (let at = 0; at < columns; at++) {
        // Zeros are not passed over: in sparse counts, that test would cost more than it saves.
        if (values[at] < 0) values[at] = 0
        if (Number.isNaN(values[at])) continue
        sum += values[at] / depths[at]
        present++
      }
      const mean = sum / present
      const weight = 1 / (mean + few)
      for (let at = 0; at < columns; at++) {
        if (Number.isNaN(values[at])) continue
        const most = 3 * mean * depths[at] + few
        seen[at] += weight * (values[at] > most ? most : values[at])
        expected[at] += weight * mean
      }
    })
    const ratios = seen.map((total, at) => total / expected[at])
    const usual = medianInPlace(ratios.filter((ratio) => ratio > 0))
    depths = ratios.map((ratio) => (ratio > 0 ? ratio / usual : 1))
  }
  return depths
}

/** The values that discovery works on, with missing cells still NaN. Under `counts` this reads the whole source first. */
export function scaledValues(source: RowSource, scaling: Scaling, control: TaskControl = {}): RowSource {
  if (scaling.scale === 'as-is') return source
  const { rows, columns } = source
  const depths =
    scaling.scale === 'counts' ? depthsOf(source, scaling.unit, control) : new Float64Array(columns).fill(1)
  const factors = depths.map((depth) => 1 / (depth * scaling.unit))
  const read = (row: number, into: Float64Array): void => {
    source.read(row, into)
    for (let at = 0; at < columns; at++) into[at] = into[at] <= 0 ? 0 : Math.log2(1 + into[at] * factors[at])
  }
  return { rows, columns, read }
}
