// The model. All amounts are natural logarithms of likelihood ratios, so that evidence and costs can be added.
import type { Table } from './table.ts'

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

export function splitSkew(size: number, samples: number): number {
  return (samples - 2 * size) / Math.sqrt(size * (samples - size))
}

/** Each gene's evidence for a split of `size` in `samples`, from its correlation. 0 stands for anything below `floor`. */
export function evidenceOf(
  table: Table,
  correlations: Float32Array,
  size: number,
  samples: number,
  floor: number,
): Float32Array {
  const { damping, skews } = table
  const skew = splitSkew(size, samples)
  const least = 1 - Math.exp((-2 * floor) / samples)
  const evidence = new Float32Array(correlations.length)
  for (let gene = 0; gene < evidence.length; gene++) {
    const r = correlations[gene]
    if (r * r <= least * (1 + damping[gene])) continue
    evidence[gene] = normalEvidence(r * r, damping[gene], samples) * skewDiscount(r * skew * skews[gene])
  }
  return evidence
}

/** A cell's log-likelihood ratio, inside against outside, is its distance from the gene's midpoint times this. */
export function cellWeight(correlation: number, damping: number): number {
  return correlation / (1 - Math.min(1, correlation * correlation) + damping)
}
