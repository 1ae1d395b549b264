import { firstIndices } from '../../src-shared/matrix.ts'
import type { Random } from '../runtime/random.ts'
import type { RowSource } from '../weights/row-source.ts'
import type { Scoring } from '../weights/scoring.ts'
import type { Mask } from './overlap/mask.ts'

/**
 * Shuffles each gene's scores among the samples that are mined. A contrast is shuffled by sample, before pairing,
 * since pairs that share a sample are not independent. Samples behind a `held` cell of the weights stay in place.
 */
export function shuffledScores(scoring: Scoring, random: Random, held?: Mask): RowSource {
  const { groups, pairs, prepared } = scoring
  const mined = Int32Array.from(groups ? [...groups.a, ...groups.b] : firstIndices(prepared.columns))
  const heldSamples = (flags: Uint8Array): Uint8Array => {
    if (!pairs) return flags
    const samples = new Uint8Array(prepared.columns)
    pairs.forEach(([a, b], pair) => flags[pair] && (samples[a] = samples[b] = 1))
    return samples
  }
  const scratch = new Int32Array(mined.length)
  const freeSamples = (row: number): Int32Array => {
    if (!held?.touches(row)) return mined
    const isHeld = heldSamples(held.flagsOf(row))
    let count = 0
    for (let at = 0; at < mined.length; at++) if (!isHeld[mined[at]]) scratch[count++] = mined[at]
    return scratch.subarray(0, count)
  }
  const read = (row: number, scores: Float64Array): void => {
    scoring.scores.read(row, scores)
    const free = freeSamples(row)
    for (let last = free.length - 1; last > 0; last--) {
      const other = free[random.below(last + 1)]
      const score = scores[free[last]]
      scores[free[last]] = scores[other]
      scores[other] = score
    }
  }
  return { ...scoring.scores, read }
}
