import { spreadIndices } from '../../../src-shared/matrix.ts'
import { moments } from '../../weights/moments.ts'

/** Where the scores of another cohort are divided: the samples inside are the `size` highest. */
export interface Cut {
  size: number
  /** False if two normals did not fit, and the cut is at the earlier share. */
  isFitted: boolean
}

interface TwoNormals {
  /** For each score, and but for a constant. */
  logLikelihood: number
  /** Above this score, the higher normal is the likelier. */
  boundary: number
  /** Between the means, in standard deviations. */
  separation: number
}

const ROUNDS = 50
/** So many quantiles stand for the scores, which keeps the fit quick for any number of samples. */
const MOST_FITTED = 1000
/** Two normals that are closer than this make one hump. */
const LEAST_SEPARATION = 2
/** A group may be this many times rarer than it was. Fewer samples than that are outliers, and not the group. */
const MOST_THINNING = 10

/** Two normals of one variance, by expectation and maximisation, from a division after the first `start` scores. */
function fitTwoNormals(falling: Float64Array, start: number): TwoNormals {
  const { length } = falling
  const { mean, variance: whole } = moments(falling)
  const upper = falling.map((_, at) => Number(at < start))
  let fit = { logLikelihood: -Infinity, boundary: mean, separation: 0 }
  for (let round = 0; round < ROUNDS; round++) {
    let [share, sum] = [0, 0]
    for (let at = 0; at < length; at++) {
      share += upper[at] / length
      sum += (upper[at] * (falling[at] - mean)) / length
    }
    const [high, low] = [sum / share, -sum / (1 - share)]
    const variance = Math.max(1e-9 * whole, (whole * (length - 1)) / length + high * low)
    const slope = (high - low) / variance
    const boundary = mean + (high + low) / 2 - Math.log(share / (1 - share)) / slope
    let logLikelihood = Math.log(1 - share) - Math.log(variance) / 2
    for (let at = 0; at < length; at++) {
      const logOdds = slope * (falling[at] - boundary)
      upper[at] = 1 / (1 + Math.exp(-logOdds))
      const ofBoth = Math.max(0, logOdds) - Math.log(Math.max(upper[at], 1 - upper[at]))
      logLikelihood += (ofBoth - (falling[at] - mean - low) ** 2 / (2 * variance)) / length
    }
    if (!(logLikelihood > fit.logLikelihood + 1e-5)) break
    fit = { logLikelihood, boundary, separation: (high - low) / Math.sqrt(variance) }
  }
  return fit
}

/** `share` is that of the samples which the sub-matrix had where it was found. */
export function cutScores(scores: Float64Array, share: number): Cut {
  const { length } = scores
  const sorted = scores.slice().sort().reverse()
  const falling = Float64Array.from(spreadIndices(length, MOST_FITTED), (rank) => sorted[rank])
  const countAt = (part: number, all: number): number => Math.max(1, Math.min(all - 1, Math.round(part * all)))
  const variance = (moments(falling).variance * (falling.length - 1)) / falling.length
  // By the Bayesian information criterion, with two parameters more than one normal has.
  const toBeat = -(Math.log(variance) + 1) / 2 + Math.log(length) / length
  const isPlausible = (size: number): boolean =>
    size >= (share * length) / MOST_THINNING && length - size >= ((1 - share) * length) / MOST_THINNING
  const size = [share, 0.1, 0.5, 0.9]
    .map((start) => fitTwoNormals(falling, countAt(start, falling.length)))
    .filter(({ logLikelihood, separation }) => logLikelihood > toBeat && separation > LEAST_SEPARATION)
    .sort((a, b) => b.logLikelihood - a.logLikelihood)
    .map(({ boundary }) => sorted.filter((score) => score > boundary).length)
    .find(isPlausible)
  return size && size < length ? { size, isFitted: true } : { size: countAt(share, length), isFitted: false }
}
