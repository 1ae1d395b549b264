import type { Subgroup } from '../../src-shared/discovery.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import type { Candidate } from './candidates.ts'
import { supportOf } from './evidence.ts'
import { hasTwoModes, heldOutScores } from './modes.ts'
import type { Products } from './products.ts'
import { cohesionOf, type SampleMap } from './sample-map.ts'
import { type Explanation, type Signature, signatureOf } from './signature.ts'
import { splitCorrelation } from './split.ts'
import { contrastOf, correlation, greatest, sumOf } from './vectors.ts'

const COHESION_POWER = 5
const NOVELTY_POWER = 3
/** A gradient's share of a group's merit. Broad trends gain the most, and would crowd the groups out. */
const GRADIENT_SHARE = 0.6
/** The squared correlation above which a split repeats an earlier one. */
const REPEAT = 0.75
/** After the credit for earlier picks, a split must still gain its cost, kept between these shares of its first gain. */
const LEAST_NEW = 0.1
const MOST_NEW = 0.25
/** The correlations with a candidate that the split of its paying genes, and its held-out scores, must reach. */
const BY_OWN_GENES = 0.8
const WHEN_HELD_OUT = 0.5

export interface Choice extends Explanation {
  kind: Subgroup['kind']
  signature: Signature
  gain: number
}

type Judged = Omit<Choice, 'gain'>

interface Entry {
  candidate: Candidate
  gain: number
  due: number
  weight: number
  likeness: number
  /** Judging is slow and can only lower a merit, so it waits until the candidate leads. */
  judged?: Judged
}

/** Undefined for a candidate that does not come back. */
function judge(products: Products, candidate: Candidate): Judged | undefined {
  const signature = signatureOf(products, candidate)
  const { split } = signature
  if (splitCorrelation(split, candidate.split) < BY_OWN_GENES) return undefined
  const scores = heldOutScores(products, split)
  if (correlation(contrastOf(split), contrastOf(scores)) < WHEN_HELD_OUT) return undefined
  const kind = hasTwoModes(scores, split) ? 'group' : 'gradient'
  const explanation = kind === 'group' ? split : scores
  return { kind, signature, contrast: contrastOf(explanation), fit: products.fits([explanation])[0] }
}

function gainBeyond(credit: Float32Array, { genes, gains }: Candidate): number {
  let sum = 0
  for (let at = 0; at < genes.length; at++) sum += Math.max(0, gains[at] - credit[genes[at]])
  return sum
}

/** Picks the best candidate again and again. A gene's evidence counts once: each pick is credited with what it explains. */
export function* choose(products: Products, candidates: Candidate[], map: SampleMap): Generator<Choice, undefined> {
  const { table } = products
  const credit = new Float32Array(table.genes)
  const open = candidates.map((candidate): Entry => {
    throwIfCancelled(table.cancel)
    const gain = sumOf(candidate.gains)
    const due = Math.max(LEAST_NEW * gain, Math.min(MOST_NEW * gain, candidate.cost))
    return { candidate, gain, due, weight: cohesionOf(map, candidate.split) ** COHESION_POWER, likeness: 0 }
  })
  for (;;) {
    const merits = open.map(({ gain, due, weight, likeness }) =>
      likeness > REPEAT ? 0 : (gain - due) * weight * (1 - likeness) ** NOVELTY_POWER,
    )
    const [best] = greatest(merits, 1, 0)
    if (best === undefined) return
    const leader = open[best]
    const { candidate, gain, judged } = leader
    if (!judged) {
      leader.judged = judge(products, candidate)
      if (!leader.judged) open.splice(best, 1)
      else if (leader.judged.kind === 'gradient') leader.weight *= GRADIENT_SHARE
      continue
    }
    open.splice(best, 1)
    yield { ...judged, gain }

    // A gradient is credited with its whole run of scores, so that it is not cut a second time elsewhere.
    const { genes, evidence } = supportOf(table, judged.fit, table.price)
    genes.forEach((gene, at) => (credit[gene] = Math.max(credit[gene], evidence[at] - table.price)))
    candidate.genes.forEach((gene, at) => (credit[gene] = Math.max(credit[gene], candidate.gains[at])))
    for (const other of open) {
      throwIfCancelled(table.cancel)
      other.gain = gainBeyond(credit, other.candidate)
      other.likeness = Math.max(other.likeness, splitCorrelation(judged.signature.split, other.candidate.split) ** 2)
    }
  }
}
