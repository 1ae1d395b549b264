import { z } from 'zod'
import { MaxsumError } from './errors.ts'
import { countOf, formatNumber } from './format.ts'
import { count } from './stored-values.ts'

/** `counts` evens out the samples' depths and takes logarithms; `log` only takes logarithms. */
export const SCALES = ['as-is', 'log', 'counts'] as const
export type Scale = (typeof SCALES)[number]

export const DEFAULT_SUBGROUP_COUNT = 10
export const FEWEST_SAMPLES = 10

export function checkEnoughSamples(samples: number): void {
  if (samples >= FEWEST_SAMPLES) return
  throw new MaxsumError(
    'input',
    `Subgroups cannot be told from chance in ${countOf(samples, 'sample')}: it takes at least ${FEWEST_SAMPLES}, so add samples, or compare groups that you know with a contrast.`,
  )
}

/** What discovery did to the values, after the user's own preparation. */
export const scalingSchema = z.object({
  scale: z.enum(SCALES),
  /** False if the user named the scale. */
  automatic: z.boolean(),
  /** The logarithm is log2(1 + x / unit). */
  unit: z.number().positive(),
})
export type Scaling = z.output<typeof scalingSchema>

/** Indices count from 0, in the matrix that was searched. */
export const subgroupSchema = z.object({
  /** `group`: the samples fall into two sets. `gradient`: the genes move together, and the cut is a convenience. */
  kind: z.enum(['group', 'gradient']),
  /** By falling weight. */
  rows: z.array(count),
  /** For each of `rows`: 1 if it is high in these samples, −1 if low. */
  rowDirections: z.array(z.literal([1, -1])),
  /** For each of `rows`: its share of a sample's score. They are positive and add up to 1. */
  rowWeights: z.array(z.number()),
  /** For each of `rows`: Cohen's d of the scaled values, inside against outside. */
  rowEffects: z.array(z.number()),
  /** The samples whose score is above `cut`, by falling score. They are never more than half. */
  columns: z.array(count),
  /** For every column: the sum over `rows` of direction × weight × standardised value. */
  sampleScores: z.array(z.number()),
  cut: z.number(),
  /** From 0 to 1: how well samples that were held out come back to their side when genes and samples are resampled. */
  stability: z.number(),
  /** The columns, inside or outside, that often changed sides in that resampling. */
  borderline: z.array(count),
  /** The evidence of its genes less their costs, beyond what earlier subgroups explain. It is no test. */
  gain: z.number(),
})
export type Subgroup = z.output<typeof subgroupSchema>

/** One sentence, for the window, the terminal and the methods paragraph. */
export function describeScaling({ scale, automatic, unit }: Scaling): string {
  const logarithm = `log2(1 + x${unit === 1 ? '' : ` / ${formatNumber(unit)}`})`
  const [looks, action] = {
    'as-is': ['did not look like raw counts or intensities', 'were used as they are'],
    log: ['looked like intensities without a logarithm', `were replaced by ${logarithm}`],
    counts: [
      'looked like counts or other raw amounts',
      `were scaled to the same depth in each sample and replaced by ${logarithm}`,
    ],
  }[scale]
  return automatic ? `The values ${looks}, so they ${action}.` : `The values ${action}, as asked.`
}
