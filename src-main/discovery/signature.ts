import { weightsOn } from './candidates.ts'
import { evidenceOf, geneCost } from './evidence.ts'
import type { Products } from './products.ts'
import { bestSplit, type Split } from './split.ts'
import { contrastOf, greatest, scale, sumOf } from './vectors.ts'

/** A subgroup's genes and what they say of each sample. */
export interface Signature {
  /** Signed, for every gene: 0 for those that are not in it. Their sizes add up to 1. */
  weights: Float32Array
  scores: Float32Array
  /** The samples with the high scores: the smaller side. */
  split: Split
}

/** The sharpest genes lead, so that thousands of faint ones do not pull the score towards the broadest factor. */
export function signatureWeights(
  products: Products,
  correlations: Float32Array,
  evidence: Float32Array,
  genes: number[],
): Float32Array {
  const weights = weightsOn(products.table, genes, correlations)
  genes.forEach((gene, rank) => (weights[gene] *= evidence[gene] / (1 + (rank / 15) ** 2)))
  return scale(weights, 1 / (genes.reduce((sum, gene) => sum + Math.abs(weights[gene]), 0) || 1))
}

export function signatureOf(products: Products, start: Split): Signature {
  const { table } = products
  const price = geneCost(table.genes, table.samples)
  const [correlations] = products.withGenes([contrastOf(start)])
  const evidence = evidenceOf(table, correlations, sumOf(start), table.samples, price)
  const weights = signatureWeights(products, correlations, evidence, greatest(evidence, table.genes, price))
  const [scores] = products.sumsOfGenes([weights])
  const split = bestSplit(scores)
  const excess = 2 * sumOf(split) - table.samples
  if (excess < 0 || (excess === 0 && sumOf(weights) >= 0)) return { weights, scores, split }
  return { weights: scale(weights, -1), scores: scale(scores, -1), split: split.map((side) => 1 - side) }
}
