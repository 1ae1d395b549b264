import { firstIndices } from '../../src-shared/matrix.ts'
import { Random } from '../runtime/random.ts'
import { evidenceOf, geneCost } from './evidence.ts'
import type { Products } from './products.ts'
import { signatureWeights } from './signature.ts'
import { bestSplit, type Split } from './split.ts'
import { contrastOf, greatest, scale, sumOf } from './vectors.ts'

const FOLDS = 3
export const REPEATS = 12
const BORDERLINE_SHARE = 0.25

export interface Resampling {
  split: Split
  seed: number
  repeats: number[]
}

/** Deals each side's samples evenly into folds. */
function deal(split: Split, random: Random): Uint8Array {
  const order = firstIndices(split.length)
  random.shuffle(order)
  const folds = new Uint8Array(split.length)
  const dealt = [0, 0]
  for (const sample of order) folds[sample] = dealt[split[sample]]++ % FOLDS
  return folds
}

/**
 * For each repeat, the side that every sample is put on while it is held out. The genes are chosen anew without a third
 * of the samples and a third of the genes, and the cut is found anew. Where no gene pays its cost, nobody is inside.
 */
export function placeHeldOut(products: Products, { split, seed, repeats }: Resampling): Split[] {
  const { table } = products
  const trials = repeats.flatMap((repeat) => {
    const random = new Random(seed, repeat)
    const folds = deal(split, random)
    const geneFolds = deal(new Uint8Array(table.genes), random)
    const placed = new Uint8Array(table.samples)
    return firstIndices(FOLDS).map((fold) => {
      const sides = split.filter((_, sample) => folds[sample] !== fold)
      const known = contrastOf(sides)
      const contrast = new Float32Array(table.samples)
      for (let sample = 0, at = 0; sample < contrast.length; sample++)
        if (folds[sample] !== fold) contrast[sample] = known[at++]
      return { fold, folds, geneFolds, placed, contrast, size: sumOf(sides), samples: sides.length }
    })
  })
  const weights = products.withGenes(trials.map(({ contrast }) => contrast)).map((correlations, at) => {
    const { fold, geneFolds, size, samples } = trials[at]
    const price = (geneCost(table.genes, samples) * samples) / table.samples
    const evidence = evidenceOf(table, correlations, size, samples, price)
    for (let gene = 0; gene < table.genes; gene++) if (geneFolds[gene] === fold) evidence[gene] = 0
    return scale(signatureWeights(products, correlations, evidence, greatest(evidence, 200, price)), 1)
  })
  products.sumsOfGenes(weights).forEach((scores, at) => {
    const { fold, folds, placed } = trials[at]
    const sides = bestSplit(scores)
    for (let sample = 0; sample < sides.length; sample++) if (folds[sample] === fold) placed[sample] = sides[sample]
  })
  return trials.filter(({ fold }) => fold === 0).map(({ placed }) => placed)
}

/** Cohen's kappa: 1 for the same sides, 0 for what chance gives. */
function kappa(a: Split, b: Split): number {
  let both = 0
  for (let at = 0; at < a.length; at++) both += a[at] & b[at]
  const [first, second] = [sumOf(a), sumOf(b)]
  const chance = (first * second) / a.length
  return (both - chance) / ((first + second) / 2 - chance)
}

export function stabilityOf(split: Split, placings: Split[]): { stability: number; borderline: number[] } {
  const changes = (sample: number): number => placings.filter((placed) => placed[sample] !== split[sample]).length
  return {
    stability: Math.max(0, sumOf(placings.map((placed) => kappa(split, placed))) / placings.length),
    borderline: firstIndices(split.length).filter((sample) => changes(sample) >= BORDERLINE_SHARE * placings.length),
  }
}
