// Group or gradient: whether the samples fall into two sets along a split's genes.
import { firstIndices } from '../../src-shared/matrix.ts'
import { medianInPlace } from '../weights/quantile.ts'
import { supportOf } from './evidence.ts'
import { deal, fitsWithout } from './folds.ts'
import type { Products } from './products.ts'
import type { Split } from './split.ts'
import { contrastOf, scale } from './vectors.ts'

const FOLDS = 4
const FITTING_ROUNDS = 10
/** Each side's variance is drawn towards the common one as if by this many samples. */
const PRIOR_SAMPLES = 4
/** Between two groups, the samples lie at most this share as thick as in the thinner group, or thinner beyond chance. */
const VALLEY = 0.7

/**
 * Genes chosen for a cut leave a gap at that cut, even in a smooth gradient. So each sample is scored by genes that were
 * chosen and weighted without it.
 */
export function heldOutScores(products: Products, split: Split): Float32Array {
  const { table } = products
  const folds = deal(split, FOLDS)
  const trials = firstIndices(FOLDS).map((fold) => ({ folds, fold }))
  const weights = fitsWithout(products, split, trials).map((fit) => {
    // The split is already paid for. A lower price keeps its genes in, though a quarter of the evidence is held out.
    const { genes, evidence } = supportOf(table, fit, table.price / 2)
    const weights = new Float32Array(table.genes)
    let total = 0
    genes.forEach((gene, at) => (total += Math.abs((weights[gene] = fit.correlations[gene] * evidence[at] ** 2))))
    return scale(weights, 1 / (total || 1))
  })
  const scores = products.sumsOfGenes(weights)
  return scores[0].map((_, sample) => scores[folds[sample]][sample])
}

function weightedMoments(
  values: Float32Array,
  weights: Float64Array,
): { count: number; mean: number; squares: number } {
  let [count, sum, squares] = [1e-9, 0, 0]
  for (let at = 0; at < values.length; at++) {
    count += weights[at]
    sum += weights[at] * values[at]
    squares += weights[at] * values[at] * values[at]
  }
  return { count, mean: sum / count, squares: squares - (sum * sum) / count }
}

/** By how much two normals beat a single one on these scores, less the BIC's price for three more parameters. */
function twoModeEvidence(rawScores: Float32Array, split: Split): number {
  const samples = rawScores.length
  const scores = scale(contrastOf(rawScores), samples)
  const shares = [0, 1].map((side) => new Float64Array(samples).map((_, at) => (split[at] === side ? 1 : 0)))
  let likelihood = 0
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const sides = shares.map((share) => weightedMoments(scores, share))
    const common = (sides[0].squares + sides[1].squares) / samples + 1e-3
    const [low, high] = sides.map(({ count, mean, squares }) => {
      const variance = (squares + PRIOR_SAMPLES * common) / (count + PRIOR_SAMPLES)
      return { mean, variance, peak: count / samples / Math.sqrt(variance) }
    })
    likelihood = 0
    for (let at = 0; at < samples; at++) {
      const below = low.peak * Math.exp(-((scores[at] - low.mean) ** 2) / (2 * low.variance)) + 1e-300
      const above = high.peak * Math.exp(-((scores[at] - high.mean) ** 2) / (2 * high.variance))
      shares[1][at] = 1 - (shares[0][at] = below / (below + above))
      if (round === FITTING_ROUNDS - 1) likelihood += Math.log(below + above)
    }
  }
  return likelihood + samples / 2 - 1.5 * Math.log(samples)
}

/** Whether the scores thin out between the two sides' medians. Any skew beats a single normal, but a long tail is no group. */
function hasValley(scores: Float32Array, split: Split): boolean {
  const [low, high] = [0, 1].map((side) =>
    medianInPlace(new Float64Array(scores.filter((_, at) => split[at] === side))),
  )
  const near = (place: number): number =>
    scores.reduce((count, score) => count + Number(Math.abs((score - low) / (high - low) - place) < 1 / 6), 0)
  const [valley, peak] = [Math.min(near(1 / 3), near(1 / 2), near(2 / 3)), Math.min(near(0), near(1))]
  return high > low && (valley < VALLEY * peak || valley < peak - 2 * Math.sqrt(valley + peak))
}

export function hasTwoModes(scores: Float32Array, split: Split): boolean {
  return hasValley(scores, split) && twoModeEvidence(scores, split) > 0
}
