import { type Candidate, CLIMBING_PRICE } from './candidates.ts'
import { type Fit, normalEvidence, scoreWeights, supportOf } from './evidence.ts'
import type { Products } from './products.ts'
import { bestSplit, type Split, splitCorrelation } from './split.ts'
import { correlation, scale, sumOf } from './vectors.ts'

/** Genes are left to other subgroups only if the rest still give nearly the same samples. */
const SAME_SAMPLES = 0.95

/** A subgroup's genes and what they say of each sample. */
export interface Signature {
  /** Signed, for every gene: 0 for those that are not in it. Their sizes add up to 1. */
  weights: Float32Array
  scores: Float32Array
  /** The samples with the high scores. */
  split: Split
}

/** What a subgroup explains genes by: a group's two sides, or a gradient's scores. */
export interface Explanation {
  contrast: Float32Array
  fit: Fit
}

function signatureFrom(products: Products, weights: Float32Array): Signature {
  const [scores] = products.sumsOfGenes([scale(weights, 1 / (sumOf(weights.map(Math.abs)) || 1))])
  return { weights, scores, split: bestSplit(scores) }
}

/** Repeats the step that led to a candidate with only the genes that pay their cost, so that they alone give its scores. */
export function signatureOf(products: Products, { from, split, genes }: Candidate): Signature {
  const { table } = products
  const [before, after] = products.fits([from, split])
  const paying = new Set(genes)
  const ranked = supportOf(table, before, CLIMBING_PRICE).genes.filter(
    (gene) => paying.has(gene) && before.correlations[gene] * after.correlations[gene] > 0,
  )
  return signatureFrom(products, scoreWeights(table, before, ranked))
}

/** A marker of one group is low in every other. It is not theirs: once its own group is known, they add nothing to it. */
export function withOwnGenes(
  products: Products,
  signature: Signature,
  own: Explanation,
  rivals: Explanation[],
): Signature {
  const { damping, samples, price } = products.table
  const overlaps = rivals.map(({ contrast }) => correlation(own.contrast, contrast))
  const isOwn = (gene: number): boolean =>
    rivals.every(({ fit }, at) => {
      const [here, there] = [own.fit.correlations[gene], fit.correlations[gene]]
      if (Math.abs(here) >= Math.abs(there)) return true
      const added = (here - there * overlaps[at]) ** 2 / (1 - overlaps[at] ** 2)
      return normalEvidence(added, damping[gene] - there * there, samples) > price
    })
  const trimmed = signatureFrom(
    products,
    signature.weights.map((weight, gene) => (weight !== 0 && isOwn(gene) ? weight : 0)),
  )
  return splitCorrelation(trimmed.split, signature.split) > SAME_SAMPLES ? trimmed : signature
}

/** Of two equal sides, the one in which the genes are mostly high. */
export function smallerSideInside({ weights, scores, split }: Signature): Signature {
  const excess = 2 * sumOf(split) - split.length
  if (excess < 0 || (excess === 0 && sumOf(weights) >= 0)) return { weights, scores, split }
  const negated = (values: Float32Array): Float32Array => values.map((value) => -value)
  return { weights: negated(weights), scores: negated(scores), split: split.map((side) => 1 - side) }
}
