// The model. All amounts are natural logarithms of likelihood ratios, so that evidence and costs can be added.
import type { Table } from './table.ts'
import { greatest } from './vectors.ts'

/** Added to a gene's unexplained variance. It holds back genes that hardly vary; `spread` is 1 for the median gene. */
export const dampingOf = (spread: number): number => 0.25 / spread ** 2 + 0.01

/** What a gene pays to join: naming it, and its difference of means. */
export const geneCost = (genes: number, samples: number): number => 0.5 * Math.log(genes * samples)

/** What a split pays: naming its `size` samples. */
export function splitCost(size: number, samples: number): number {
  return -size * Math.log(size / samples) - (samples - size) * Math.log(1 - size / samples)
}

/** For a normal gene of which a split explains this share of the variance. */
export function normalEvidence(explained: number, damping: number, samples: number): number {
  return (-samples / 2) * Math.log(1 - Math.min(1, explained) / (1 + damping))
}

/**
 * A gene with a few high values meets a small set of samples by chance far more often than a normal one does. This is
 * the ratio of Bennett's exponent to the normal one, at the correlation times the skews of the gene and the split.
 */
export function skewDiscount(tilt: number): number {
  return tilt < 1e-3 ? 1 : ((1 + tilt) * Math.log(1 + tilt) - tilt) / ((tilt * tilt) / 2)
}

/** The part of a gene's skew that is beyond what normal values show by chance. */
export function excessSkew(skew: number, samples: number): number {
  return Math.sign(skew) * Math.max(0, Math.abs(skew) - 1.5 * Math.sqrt(6 / samples))
}

/** The most that a gene can tell. One that is mostly undetected tells only where it was detected: log C(samples, detected). */
export function capacityOf(detected: number, samples: number): number {
  if (detected > samples / 2) return Infinity
  return splitCost(detected, samples) - 0.5 * Math.log(2 * Math.PI * detected * (1 - detected / samples))
}

/** How every gene follows a split, or any other values over the samples. */
export interface Fit {
  correlations: Float32Array
  samples: number
  skew: number
}

/** The genes whose evidence is above a price, best first. */
export interface Support {
  genes: number[]
  evidence: Float32Array
  /** The same after the discount for skew. */
  discounted: Float32Array
}

/** A gene must pay the price after the discount for skew, but is ranked without it: a marker of few samples is skewed. */
export function supportOf(
  { damping, skews }: Table,
  { correlations, samples, skew }: Fit,
  price: number,
  most = Infinity,
): Support {
  const least = 1 - Math.exp((-2 * price) / samples)
  const evidence = new Float32Array(correlations.length)
  const discounted = new Float32Array(correlations.length)
  for (let gene = 0; gene < evidence.length; gene++) {
    const r = correlations[gene]
    if (r * r <= least * (1 + damping[gene])) continue
    const plain = normalEvidence(r * r, damping[gene], samples)
    discounted[gene] = plain * skewDiscount(r * skew * skews[gene])
    if (discounted[gene] > price) evidence[gene] = plain
  }
  const genes = greatest(evidence, most, 0)
  const ofGenes = (amounts: Float32Array): Float32Array => new Float32Array(genes.map((gene) => amounts[gene]))
  return { genes, evidence: ofGenes(evidence), discounted: ofGenes(discounted) }
}

/** A cell's log-likelihood ratio, inside against outside, is its distance from the gene's midpoint times this. */
export function cellWeight(correlation: number, damping: number): number {
  return correlation / (1 - Math.min(1, correlation * correlation) + damping)
}

/** A gene's weight is halved at this rank. If thousands of faint genes count in full, a score drifts to the broadest factor. */
const LEADING_GENES = 8
/** Beyond this rank the weights are too small to move a cut. */
export const SCORING_GENES = 100

/** The weights of a score, for every gene, from the genes that make it, best first. */
export function scoreWeights({ damping }: Table, { correlations }: Fit, genes: number[]): Float32Array {
  const weights = new Float32Array(correlations.length)
  genes.forEach((gene, rank) => {
    weights[gene] = cellWeight(correlations[gene], damping[gene]) / (1 + (rank / LEADING_GENES) ** 2)
  })
  return weights
}
