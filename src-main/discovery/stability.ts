import { firstIndices } from '../../src-shared/matrix.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import { Random } from '../runtime/random.ts'
import { geneCost, scoreWeights, SCORING_GENES, supportOf } from './evidence.ts'
import { deal, fitsWithout } from './folds.ts'
import type { Products } from './products.ts'
import { bestSplit, type Split, splitCorrelation } from './split.ts'
import { sumOf } from './vectors.ts'

const FOLDS = 3
export const REPEATS = 12
const BORDERLINE_SHARE = 0.25

export interface Resampling {
  split: Split
  seed: number
  repeats: number[]
}

/**
 * For each repeat, the side that every sample is put on while it is held out. The genes are chosen anew without a third
 * of the samples, a third of the genes and the best gene, and the cut is found anew. Where no gene pays its cost, nobody
 * is inside.
 */
export function placeHeldOut(products: Products, { split, seed, repeats }: Resampling): Split[] {
  const { table } = products
  const trials = repeats.flatMap((repeat) => {
    throwIfCancelled(table.cancel)
    const random = new Random(seed, repeat)
    const folds = deal(split, FOLDS, random)
    const geneFolds = deal(new Uint8Array(table.genes), FOLDS, random)
    const placed = new Uint8Array(table.samples)
    return firstIndices(FOLDS).map((fold) => ({ fold, folds, geneFolds, placed }))
  })
  const weights = fitsWithout(products, split, trials).map((fit, at) => {
    const { fold, geneFolds } = trials[at]
    const price = geneCost(table.genes, fit.samples)
    // Any cut of one gene comes back as long as that gene is there.
    for (const best of supportOf(table, fit, price, 1).genes) fit.correlations[best] = 0
    for (let gene = 0; gene < table.genes; gene++) if (geneFolds[gene] === fold) fit.correlations[gene] = 0
    return scoreWeights(table, fit, supportOf(table, fit, price, SCORING_GENES).genes)
  })
  products.sumsOfGenes(weights).forEach((scores, at) => {
    const { fold, folds, placed } = trials[at]
    const sides = bestSplit(scores)
    for (let sample = 0; sample < sides.length; sample++) if (folds[sample] === fold) placed[sample] = sides[sample]
  })
  return trials.filter(({ fold }) => fold === 0).map(({ placed }) => placed)
}

export function stabilityOf(split: Split, placings: Split[]): { stability: number; borderline: number[] } {
  const changes = (sample: number): number => placings.filter((placed) => placed[sample] !== split[sample]).length
  return {
    stability: Math.max(0, sumOf(placings.map((placed) => splitCorrelation(split, placed))) / placings.length),
    borderline: firstIndices(split.length).filter((sample) => changes(sample) >= BORDERLINE_SHARE * placings.length),
  }
}
