import { firstIndices } from '../../src-shared/matrix.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import type { Random } from '../runtime/random.ts'
import type { Fit } from './evidence.ts'
import type { Products } from './products.ts'
import type { Split } from './split.ts'
import { contrastOf, skewOf } from './vectors.ts'

/** Deals each side's members evenly into folds: at random, or in turn. */
export function deal(split: Split, count: number, random?: Random): Uint8Array {
  const order = firstIndices(split.length)
  random?.shuffle(order)
  const folds = new Uint8Array(split.length)
  const dealt = [0, 0]
  for (const member of order) folds[member] = dealt[split[member]]++ % count
  return folds
}

export interface HeldOut {
  folds: Uint8Array
  fold: number
}

/** How every gene follows a split in the samples that are not held out. */
export function fitsWithout(products: Products, split: Split, trials: HeldOut[]): Fit[] {
  const { table } = products
  const known = trials.map(({ folds, fold }) => {
    throwIfCancelled(table.cancel)
    const kept = new Uint8Array(split.length)
    let count = 0
    for (let sample = 0; sample < split.length; sample++) if (folds[sample] !== fold) kept[count++] = split[sample]
    return contrastOf(kept.subarray(0, count))
  })
  const contrasts = trials.map(({ folds, fold }, trial) => {
    const contrast = new Float32Array(table.samples)
    for (let sample = 0, at = 0; sample < contrast.length; sample++) {
      if (folds[sample] !== fold) contrast[sample] = known[trial][at++]
    }
    return contrast
  })
  return products.withGenes(contrasts).map((correlations, trial) => ({
    correlations,
    samples: known[trial].length,
    skew: skewOf(known[trial]),
  }))
}
