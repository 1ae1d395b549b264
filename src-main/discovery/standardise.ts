import { medianInPlace, select } from '../weights/quantile.ts'

const CLIP = 3
/** Up to this share of a gene's cells may be wild without setting its spread. */
const WILD_SHARE = 0.03

/** Keeps the values within ±limit, and returns their mean and standard deviation. */
function clip(values: Float64Array, limit: number): { mean: number; spread: number } {
  let [sum, squares] = [0, 0]
  for (let at = 0; at < values.length; at++) {
    const value = values[at] > limit ? limit : values[at] < -limit ? -limit : values[at]
    values[at] = value
    sum += value
    squares += value * value
  }
  const mean = sum / values.length
  return { mean, spread: Math.sqrt(Math.max(0, squares / values.length - mean * mean)) }
}

/**
 * Turns one gene's scaled values into those that scores are made of, in place: a missing cell becomes the median,
 * far values are clipped, and the result has mean 0 and variance 1. Returns the standard deviation that was divided
 * out; a gene with one value throughout becomes zeros and returns 0.
 */
export function standardise(values: Float64Array, scratch = new Float64Array(values.length)): number {
  const { length } = values
  let present = 0
  for (let at = 0; at < length; at++) if (!Number.isNaN(values[at])) scratch[present++] = values[at]
  const median = present > 0 ? medianInPlace(scratch.subarray(0, present)) : 0
  const rounding = 1e-12 * Math.abs(median)
  let differing = 0
  for (let at = 0; at < length; at++) {
    const distance = Math.abs(values[at] - median)
    values[at] = distance > rounding ? values[at] - median : 0
    if (distance > rounding) scratch[differing++] = distance
  }
  if (differing === 0) return 0
  const tame = Math.max(0, differing - 1 - Math.ceil(WILD_SHARE * differing))
  const reach = select(scratch.subarray(0, differing), tame)
  const { mean, spread } = clip(values, CLIP * clip(values, CLIP * reach).spread)
  for (let at = 0; at < length; at++) values[at] = (values[at] - mean) / spread
  return spread
}
