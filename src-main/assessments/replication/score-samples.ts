import { hasTwoModes } from '../../discovery/modes.ts'
import { standardise } from '../../discovery/standardise.ts'
import { contrastOf, correlation } from '../../discovery/vectors.ts'
import type { Random } from '../../runtime/random.ts'
import type { RowSource } from '../../weights/row-source.ts'
import type { SignedRow } from './coherence.ts'
import { type Cut, cutScores } from './cut.ts'

export type WeightedRow = SignedRow & { weight: number }

export interface Scoring {
  /** For each sample: the weighted mean z-score of the genes, each in its direction. */
  scores: Float64Array
  /** For each gene: its correlation with the score of the others, in its direction. */
  agreements: number[]
  kind: 'group' | 'gradient'
  isFitted: boolean
  /** By falling score. */
  inside: number[]
  stability: number
}

/** The genes are resampled in so many lots, which needs no copy of their values. */
const MOST_LOTS = 40
const RESAMPLES = 30

const correlate = (a: Float64Array, b: Float64Array): number => correlation(contrastOf(a), contrastOf(b))

function summed(lots: Float64Array[]): Float64Array {
  const sums = new Float64Array(lots[0].length)
  for (const lot of lots) for (let at = 0; at < sums.length; at++) sums[at] += lot[at]
  return sums
}

function divide(scores: Float64Array, share: number): Cut & { inside: number[]; marks: Float64Array } {
  const cut = cutScores(scores, share)
  const inside = [...scores.keys()].sort((a, b) => scores[b] - scores[a]).slice(0, cut.size)
  const marks = new Float64Array(scores.length)
  for (const sample of inside) marks[sample] = 1
  return { ...cut, inside, marks }
}

/** Scores and divides the samples, with no look at their annotations. `share` is as for `cutScores`. */
export function scoreSamples(source: RowSource, genes: WeightedRow[], share: number, random: Random): Scoring {
  const total = genes.reduce((sum, { weight }) => sum + weight, 0)
  const read = ({ row, direction, weight }: WeightedRow): Float64Array => {
    const values = new Float64Array(source.columns)
    source.read(row, values)
    standardise(values)
    for (let at = 0; at < values.length; at++) values[at] *= (direction * weight) / total
    return values
  }
  const lots = genes.slice(0, MOST_LOTS).map(read)
  for (let at = MOST_LOTS; at < genes.length; at++) {
    lots[at % MOST_LOTS] = summed([lots[at % MOST_LOTS], read(genes[at])])
  }
  const scores = summed(lots)
  const { isFitted, inside, marks } = divide(scores, share)
  // By discovery's own rule, so that a group means the same in both.
  const kind = isFitted && hasTwoModes(Float32Array.from(scores), Uint8Array.from(marks)) ? 'group' : 'gradient'
  const repeats = Array.from({ length: RESAMPLES }, () => {
    const resampled = summed(lots.map(() => lots[random.below(lots.length)]))
    return Math.max(0, correlate(marks, divide(resampled, inside.length / scores.length).marks))
  })
  const agreements = genes.map((gene) => {
    const own = read(gene)
    const others = scores.map((score, at) => score - own[at])
    return correlate(own, others)
  })
  const stability = Math.min(1, repeats.reduce((sum, repeat) => sum + repeat) / RESAMPLES)
  return { scores, agreements, kind, isFitted, inside, stability }
}
