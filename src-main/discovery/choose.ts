import type { Subgroup } from '../../src-shared/discovery.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import type { Candidate } from './candidates.ts'
import { type Fit, supportOf } from './evidence.ts'
import { hasTwoModes, heldOutScores } from './modes.ts'
import type { Products } from './products.ts'
import { cohesionOf, type SampleMap } from './sample-map.ts'
import { splitCorrelation } from './split.ts'
import { contrastOf, greatest, sumOf } from './vectors.ts'

const COHESION_POWER = 5
const NOVELTY_POWER = 3
/** The squared correlation above which a split repeats an earlier one. */
const REPEAT = 0.75
/** After the credit for earlier picks, a split must still gain its cost, or this share of what it gained at first. */
const LEAST_GAIN = 0.25

export interface Choice extends Candidate {
  kind: Subgroup['kind']
  gain: number
  /** What it explains genes by: a group's two sides, or a gradient's axis. */
  contrast: Float32Array
  fit: Fit
}

function judge(products: Products, candidate: Candidate, gain: number): Choice {
  const scores = heldOutScores(products, candidate.split)
  const kind = hasTwoModes(scores, candidate.split) ? 'group' : 'gradient'
  const explanation = kind === 'group' ? candidate.split : scores
  return { ...candidate, kind, gain, contrast: contrastOf(explanation), fit: products.fits([explanation])[0] }
}

/** Picks the best candidate again and again. A gene's evidence counts once: each pick is credited with what it explains. */
export function choose(products: Products, candidates: Candidate[], map: SampleMap, count: number): Choice[] {
  const { table } = products
  const credit = new Float32Array(table.genes)
  const choices: Choice[] = []
  const open = candidates.map((candidate) => {
    throwIfCancelled(table.cancel)
    return {
      candidate,
      weight: cohesionOf(map, candidate.split) ** COHESION_POWER,
      likeness: 0,
      due: Math.min(candidate.cost, LEAST_GAIN * sumOf(candidate.gains)),
    }
  })
  while (choices.length < count) {
    const gains = candidates.map(({ genes, gains }) => {
      let sum = 0
      for (let at = 0; at < genes.length; at++) sum += Math.max(0, gains[at] - credit[genes[at]])
      return sum
    })
    const merits = open.map(({ due, weight, likeness }, at) =>
      likeness > REPEAT ? 0 : (gains[at] - due) * weight * (1 - likeness) ** NOVELTY_POWER,
    )
    const [best] = greatest(merits, 1, 0)
    if (best === undefined) break
    const choice = judge(products, candidates[best], gains[best])
    choices.push(choice)
    choice.genes.forEach((gene, at) => (credit[gene] = Math.max(credit[gene], choice.gains[at])))
    const { genes, evidence } = supportOf(table, choice.fit, table.price)
    genes.forEach((gene, at) => (credit[gene] = Math.max(credit[gene], evidence[at] - table.price)))
    for (const other of open) {
      throwIfCancelled(table.cancel)
      other.likeness = Math.max(other.likeness, splitCorrelation(choice.split, other.candidate.split) ** 2)
    }
  }
  return choices
}
