import { type CancelToken, throwIfCancelled } from '../runtime/cancel.ts'

const BINS = 1 << 16
const CHUNK = 1 << 20

/** Hoare's selection: moves the k-th smallest value to position k, with nothing smaller after it. */
export function select(values: Float64Array, k: number): number {
  let left = 0
  let right = values.length - 1
  for (let state = 1; left < right;) {
    state = Math.imul(state, 1664525) + 1013904223 // a scattered pivot, so that no order of the values is slow
    const pivot = values[left + ((state >>> 8) % (right - left + 1))]
    let low = left
    let high = right
    while (low <= high) {
      while (values[low] < pivot) low++
      while (values[high] > pivot) high--
      if (low > high) break
      const value = values[low]
      values[low++] = values[high]
      values[high--] = value
    }
    if (high < k) left = low
    if (k < low) right = high
  }
  return values[k]
}

/** The median of some numbers, which it reorders. */
export function medianInPlace(values: Float64Array): number {
  const middle = (values.length - 1) >> 1
  const lower = select(values, middle)
  if (values.length % 2 === 1) return lower
  let upper = Infinity
  for (let at = middle + 1; at < values.length; at++) if (values[at] < upper) upper = values[at]
  return (lower + upper) / 2
}

function eachChunk(values: Float64Array, cancel: CancelToken | undefined, visit: (chunk: Float64Array) => void): void {
  for (let start = 0; start < values.length; start += CHUNK) {
    throwIfCancelled(cancel)
    visit(values.subarray(start, start + CHUNK))
  }
}

/** The least and the greatest value, passing over NaN. */
export function rangeOf(values: Float64Array, cancel?: CancelToken): [number, number] {
  const range: [number, number] = [Infinity, -Infinity]
  eachChunk(values, cancel, (chunk) => {
    let [least, greatest] = range
    for (let at = 0; at < chunk.length; at++) {
      if (chunk[at] < least) least = chunk[at]
      if (chunk[at] > greatest) greatest = chunk[at]
    }
    range[0] = least
    range[1] = greatest
  })
  return range
}

interface Bins {
  counts: Int32Array
  least: Float64Array
  greatest: Float64Array
}

/** Counts the values from `low` to `high` into equal bins, noting the extremes of each. */
function countBins(values: Float64Array, low: number, high: number, cancel?: CancelToken): Bins {
  const counts = new Int32Array(BINS)
  const least = new Float64Array(BINS).fill(Infinity)
  const greatest = new Float64Array(BINS).fill(-Infinity)
  const width = high - low
  eachChunk(values, cancel, (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      const value = chunk[at]
      if (!(value >= low && value <= high)) continue
      const bin = value === high ? BINS - 1 : (((value - low) / width) * (BINS - 2)) | 0
      counts[bin]++
      if (value < least[bin]) least[bin] = value
      if (value > greatest[bin]) greatest[bin] = value
    }
  })
  return { counts, least, greatest }
}

/** R's type 7 quantiles, found by counting into ever narrower bins: the values are neither copied nor moved. */
export function quantiles(values: Float64Array, shares: number[], cancel?: CancelToken): number[] {
  const counted = new Map<string, Bins>()
  const range = rangeOf(values, cancel)
  const smallest = (position: number): number => {
    let [low, high] = range
    for (let rest = position; low < high;) {
      const bins = counted.get(`${low} ${high}`) ?? countBins(values, low, high, cancel)
      counted.set(`${low} ${high}`, bins)
      let bin = 0
      while (rest >= bins.counts[bin]) rest -= bins.counts[bin++]
      low = bins.least[bin]
      high = bins.greatest[bin]
    }
    return low
  }
  return shares.map((share) => {
    const position = (values.length - 1) * share
    const [lower, upper] = [smallest(Math.floor(position)), smallest(Math.ceil(position))]
    return lower + (position - Math.floor(position)) * (upper - lower)
  })
}
