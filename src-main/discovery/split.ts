import { type CancelToken, throwIfCancelled } from '../runtime/cancel.ts'
import { mix } from '../runtime/random.ts'
import { normalEvidence, splitCost } from './evidence.ts'
import { sumOf } from './vectors.ts'

/** 1 for each sample on one side, 0 for the others. */
export type Split = Uint8Array

export const FEWEST_MEMBERS = 3
const BINS = 256
const counts = new Int32Array(BINS)
const sums = new Float64Array(BINS)
let costsBySize = new Float64Array()

function splitCosts(samples: number): Float64Array {
  if (costsBySize.length !== samples) costsBySize = new Float64Array(samples).map((_, size) => splitCost(size, samples))
  return costsBySize
}

/** Offers each way to cut the values in two: the share of variance explained, the number above, and the cut. */
function eachCut(values: Float32Array, visit: (explained: number, above: number, cut: number) => void): void {
  const { length } = values
  let [least, most, total, squares] = [Infinity, -Infinity, 0, 0]
  for (let at = 0; at < length; at++) {
    const value = values[at]
    if (value < least) least = value
    if (value > most) most = value
    total += value
    squares += value * value
  }
  if (!(most > least)) return
  // Bins keep this linear in the number of samples.
  const perUnit = (BINS - 0.5) / (most - least)
  const mean = total / length
  counts.fill(0)
  sums.fill(0)
  for (let at = 0; at < length; at++) {
    const bin = ((values[at] - least) * perUnit) | 0
    counts[bin]++
    sums[bin] += values[at] - mean
  }
  const variance = squares / length - mean * mean
  for (let bin = BINS - 1, above = 0, sum = 0; bin > 0; bin--) {
    if (counts[bin] === 0) continue
    above += counts[bin]
    sum += sums[bin]
    if (Math.min(above, length - above) < FEWEST_MEMBERS) continue
    visit((sum * sum) / (above * (length - above) * variance), above, least + bin / perUnit)
  }
}

export function splitAt(values: Float32Array, cut: number): Split {
  const split = new Uint8Array(values.length)
  for (let at = 0; at < split.length; at++) split[at] = values[at] >= cut ? 1 : 0
  return split
}

export interface Cut {
  merit: number
  cut: number
}

/** The cut with the most evidence, and the one with the most evidence less the cost of its samples. */
export function bestCuts(values: Float32Array, damping: number): { widest: Cut; cleanest: Cut } {
  const { length } = values
  const costs = splitCosts(length)
  const [widest, cleanest] = [
    { merit: -Infinity, cut: Infinity },
    { merit: -Infinity, cut: Infinity },
  ]
  eachCut(values, (explained, above, cut) => {
    const evidence = normalEvidence(explained, damping, length)
    if (evidence > widest.merit) {
      widest.merit = evidence
      widest.cut = cut
    }
    if (evidence - costs[above] > cleanest.merit) {
      cleanest.merit = evidence - costs[above]
      cleanest.cut = cut
    }
  })
  return { widest, cleanest }
}

/**
 * The samples with the high scores; nobody if there is no cut. Halving the bulk explains more than setting a rare group
 * apart, so a cut that pays for its samples goes first. Normal scores have none.
 */
export function bestSplit(scores: Float32Array): Split {
  const { widest, cleanest } = bestCuts(scores, 1e-3)
  return splitAt(scores, (cleanest.merit > 0 ? cleanest : widest).cut)
}

/** Equal for a split and its mirror image. */
export function keyOf(split: Split): number {
  let key = 0
  for (let at = 0; at < split.length; at++) if (split[at] !== split[0]) key += mix(at)
  return key
}

/** Without repeats, and without splits that have too few samples on a side. */
export function distinct<Item extends { split: Split }>(items: Item[], cancel?: CancelToken): Item[] {
  const seen = new Set<number>()
  return items.filter(({ split }) => {
    throwIfCancelled(cancel)
    const [size, key] = [sumOf(split), keyOf(split)]
    return Math.min(size, split.length - size) >= FEWEST_MEMBERS && !seen.has(key) && seen.add(key)
  })
}

/** 1 for the same sides, 0 for what chance gives or if a side is empty, −1 for a mirror image. */
export function splitCorrelation(a: Split, b: Split): number {
  const { length } = a
  let [both, first, second] = [0, 0, 0]
  for (let at = 0; at < length; at++) {
    both += a[at] & b[at]
    first += a[at]
    second += b[at]
  }
  return (both * length - first * second) / Math.sqrt(first * (length - first) * second * (length - second)) || 0
}
