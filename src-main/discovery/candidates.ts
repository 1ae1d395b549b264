import { scoreWeights, SCORING_GENES, splitCost, supportOf } from './evidence.ts'
import type { Products } from './products.ts'
import { bestSplit, type Split } from './split.ts'
import { sumOf } from './vectors.ts'

/** A rough start has no genes that pay their cost yet, so a step asks far less of them. */
export const CLIMBING_PRICE = 1

export interface Step {
  /** The split whose genes scored the samples. */
  from: Split
  split: Split
}

/** A split that its genes pay for. */
export interface Candidate extends Step {
  /** What naming its samples costs. */
  cost: number
  /** The genes that pay their cost, and their evidence beyond it. */
  genes: Int32Array
  gains: Float32Array
}

/** One max-sum step from each split: the best genes for its samples, then the best samples for those genes. */
export function climb(products: Products, splits: Split[]): Step[] {
  const { table } = products
  const weights = products
    .fits(splits)
    .map((fit) => scoreWeights(table, fit, supportOf(table, fit, CLIMBING_PRICE, SCORING_GENES).genes))
  return products.sumsOfGenes(weights).map((scores, at) => ({ from: splits[at], split: bestSplit(scores) }))
}

/** Keeps the splits whose genes gain more than their samples cost. */
export function admit(products: Products, steps: Step[]): Candidate[] {
  const { table } = products
  const { samples, price, capacities } = table
  return products.fits(steps.map(({ split }) => split)).flatMap((fit, at) => {
    const { genes, evidence, discounted } = supportOf(table, fit, price)
    const cost = splitCost(sumOf(steps[at].split), samples)
    // Any gene suggests a split that it fits, so the best one is no witness. Nor can a gene tell more than the split itself.
    const surplus = sumOf(
      discounted.map((amount, rank) => rank && Math.max(0, Math.min(amount, cost, capacities[genes[rank]]) - price)),
    )
    if (surplus <= cost + Math.log(samples)) return []
    return [{ ...steps[at], cost, genes: Int32Array.from(genes), gains: evidence.map((amount) => amount - price) }]
  })
}
