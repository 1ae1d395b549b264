import { bestSplit } from './split.ts'
import { contrastOf, scale } from './vectors.ts'

const ROUNDS = 15
/** Scores are pooled into this many bins, which keeps the fit quick for any number of samples. */
const BINS = 200

/** By how much two normals of one variance beat a single normal on these scores, less the BIC's price for them. */
export function twoModeEvidence(rawScores: Float32Array): number {
  const samples = rawScores.length
  const scores = scale(contrastOf(rawScores), samples)
  const split = bestSplit(scores)
  const bins = new Map<number, { score: number; count: number; high: number }>()
  scores.forEach((score, at) => {
    const key = Math.round((score * BINS) / 8)
    const bin = bins.get(key) ?? { score, count: 0, high: split[at] }
    bin.score += (score - bin.score) / ++bin.count
    bins.set(key, bin)
  })
  let likelihood = 0
  for (let round = 0; round < ROUNDS; round++) {
    let [share, sum] = [0, 0]
    for (const { score, count, high } of bins.values()) {
      share += (count * high) / samples
      sum += (count * high * score) / samples
    }
    if (!(share > 1e-9 && share < 1 - 1e-9)) return -Math.log(samples)
    const [upper, lower] = [sum / share, -sum / (1 - share)]
    const variance = Math.max(1e-3, 1 + upper * lower)
    likelihood = (-samples / 2) * Math.log(variance)
    for (const bin of bins.values()) {
      const high = Math.log(share) - (bin.score - upper) ** 2 / (2 * variance)
      const low = Math.log(1 - share) - (bin.score - lower) ** 2 / (2 * variance)
      const both = Math.max(high, low) + Math.log1p(Math.exp(-Math.abs(high - low)))
      bin.high = Math.exp(high - both)
      likelihood += bin.count * both
    }
  }
  return likelihood + samples / 2 - Math.log(samples)
}
