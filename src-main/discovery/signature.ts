import type { Choice } from './choose.ts'
import { CLIMBING_PRICE } from './candidates.ts'
import { normalEvidence, scoreWeights, supportOf } from './evidence.ts'
import type { Products } from './products.ts'
import { bestSplit, type Split, splitCorrelation } from './split.ts'
import { correlation, scale, sumOf } from './vectors.ts'

/** A subgroup's genes and what they say of each sample. */
export interface Signature {
  /** Signed, for every gene: 0 for those that are not in it. Their sizes add up to 1. */
  weights: Float32Array
  scores: Float32Array
  /** The samples with the high scores: the smaller side. */
  split: Split
}

/** A marker of one group is low in every other. It is not theirs: once its own group is known, they say nothing more of it. */
function ownGenes({ table }: Products, choice: Choice, rivals: Choice[]): Int32Array {
  const overlaps = rivals.map(({ contrast }) => correlation(choice.contrast, contrast))
  return choice.genes.filter((gene) =>
    rivals.every(({ fit }, at) => {
      const [own, other] = [choice.fit.correlations[gene], fit.correlations[gene]]
      if (Math.abs(own) >= Math.abs(other)) return true
      const added = (own - other * overlaps[at]) ** 2 / (1 - overlaps[at] ** 2)
      return normalEvidence(added, table.damping[gene] - other * other, table.samples) > table.price
    }),
  )
}

function smallerSideHigh({ weights, scores, split }: Signature): Signature {
  const excess = 2 * sumOf(split) - split.length
  if (excess < 0 || (excess === 0 && sumOf(weights) >= 0)) return { weights, scores, split }
  return { weights: scale(weights, -1), scores: scale(scores, -1), split: split.map((side) => 1 - side) }
}

/** Repeats the step that led to the choice, with only the genes that are listed, so that they alone give its scores. */
export function signatureOf(products: Products, choice: Choice, rivals: Choice[]): Signature {
  const { table } = products
  const [fit] = products.fits([choice.from])
  const ranked = supportOf(table, fit, CLIMBING_PRICE).genes
  const signatureOn = (genes: Int32Array): Signature => {
    const listed = new Set(genes)
    const agrees = (gene: number): boolean =>
      listed.has(gene) && fit.correlations[gene] * choice.fit.correlations[gene] > 0
    const weights = scoreWeights(table, fit, ranked.filter(agrees))
    const [scores] = products.sumsOfGenes([scale(weights, 1 / (sumOf(weights.map(Math.abs)) || 1))])
    return { weights, scores, split: bestSplit(scores) }
  }
  const own = signatureOn(ownGenes(products, choice, rivals))
  return smallerSideHigh(splitCorrelation(own.split, choice.split) > 0.95 ? own : signatureOn(choice.genes))
}
