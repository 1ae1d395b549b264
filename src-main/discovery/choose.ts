import type { Candidate } from './candidates.ts'
import { contrastOf, correlation, greatest } from './vectors.ts'

export interface Choice extends Candidate {
  gain: number
}

/** Picks the greatest gain again and again. A gene's evidence counts once: each pick is credited with what it explains. */
export function choose(candidates: Candidate[], genes: number, count: number): Choice[] {
  const credit = new Float32Array(genes)
  const choices: Choice[] = []
  let open = candidates.map((candidate) => ({ candidate, contrast: contrastOf(candidate.split) }))
  while (choices.length < count) {
    const gains = open.map(({ candidate: { genes, gains, cost } }) => {
      let sum = -cost / 4
      for (let at = 0; at < genes.length; at++) sum += Math.max(0, gains[at] - credit[genes[at]])
      return sum
    })
    const merits = gains.map((gain, at) => gain * (open[at].candidate.twoModes > 0 ? 1 : 0.3))
    const [best] = greatest(merits, 1, 0)
    if (best === undefined) break
    const { candidate, contrast } = open[best]
    choices.push({ ...candidate, gain: merits[best] })
    candidate.genes.forEach((gene, at) => (credit[gene] = Math.max(credit[gene], candidate.gains[at])))
    open = open.filter((other) => correlation(contrast, other.contrast) ** 2 < 0.6)
  }
  return choices
}
