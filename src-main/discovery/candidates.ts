import { cellWeight, evidenceOf, geneCost, splitCost } from './evidence.ts'
import { twoModeEvidence } from './modes.ts'
import type { Products } from './products.ts'
import { bestSplit, distinct, type Split } from './split.ts'
import type { Table } from './table.ts'
import { contrastOf, greatest, sumOf } from './vectors.ts'

/** On more genes, a climb drifts to the broadest factor. */
const CLIMBING_GENES = 15
const AXIS_GENES = 200

/** A split that its genes pay for. */
export interface Candidate {
  split: Split
  /** What naming its samples costs. */
  cost: number
  /** The genes whose evidence is above their cost, and by how much. */
  genes: Int32Array
  gains: Float32Array
  /** The first principal component of its best genes, as a contrast. */
  axis: Float32Array
  /** Above 0 if the samples fall into two sets along that axis. */
  twoModes: number
}

export function weightsOn({ genes, damping }: Table, chosen: number[], correlations: Float32Array): Float32Array {
  const weights = new Float32Array(genes)
  for (const gene of chosen) weights[gene] = cellWeight(correlations[gene], damping[gene])
  return weights
}

/** One max-sum step for each split: the best genes for its samples, then the best samples for those genes. */
export function climb(products: Products, splits: Split[]): Split[] {
  const { table } = products
  const weights = products.withGenes(splits.map(contrastOf)).map((correlations, at) => {
    const evidence = evidenceOf(table, correlations, sumOf(splits[at]), table.samples, 2)
    return weightsOn(table, greatest(evidence, CLIMBING_GENES, 0), correlations)
  })
  return distinct(products.sumsOfGenes(weights).map(bestSplit))
}

/** Keeps the splits whose genes gain more than their samples cost. */
export function admit(products: Products, splits: Split[]): Candidate[] {
  const { table } = products
  const { samples } = table
  const price = geneCost(table.genes, samples)
  const admitted = products.withGenes(splits.map(contrastOf)).flatMap((correlations, at) => {
    const size = sumOf(splits[at])
    const evidence = evidenceOf(table, correlations, size, samples, price)
    const genes = greatest(evidence, table.genes, price)
    const gains = Float32Array.from(genes, (gene) => evidence[gene] - price)
    const cost = splitCost(size, samples)
    if (sumOf(gains) <= cost + Math.log(samples)) return []
    const weights = weightsOn(table, genes.slice(0, AXIS_GENES), correlations)
    return [{ split: splits[at], cost, genes: Int32Array.from(genes), gains, weights }]
  })
  return admitted.map(({ weights, ...candidate }) => {
    const axis = products.principalAxis(candidate.genes.subarray(0, AXIS_GENES), weights)
    return { ...candidate, axis, twoModes: twoModeEvidence(axis) }
  })
}
