import { z } from 'zod'
import { ATTACHMENT_KINDS } from '../dataset.ts'
import { scalingSchema } from '../discovery.ts'
import type { Settings } from '../settings.ts'
import { count, real, texts } from '../stored-values.ts'
import { enrichmentSchema } from './enrichment.ts'
import { type Survival, survivalTestSchema } from './survival.ts'

/** Whether a sub-matrix's genes still move together, each in its direction, more than random genes do. */
const coherenceSchema = z.object({
  /** So many of the leading genes were tested, one row for each. */
  genes: count,
  /** Their mean correlation, with the sign turned for a pair that should move apart. */
  observed: real,
  /** The same for random genes: its mean, and its 95th percentile. */
  random: real,
  randomHigh: real,
  draws: count,
  pValue: real,
})
export type Coherence = z.output<typeof coherenceSchema>

/** One sub-matrix in another dataset, whose rows and columns these are. With too few genes its lists are empty. */
export const measurementSchema = z.object({
  /** The rows that the sub-matrix has, how many of those the other dataset measures, and the first that it lacks. */
  genes: count,
  found: count,
  notFound: texts,
  /** By falling agreement. */
  rows: z.array(count),
  /** As in the first dataset. */
  rowDirections: z.array(z.literal([1, -1])),
  /** Each row's correlation with the score of the others; negative if it goes against its direction. */
  rowAgreements: z.array(real),
  coherence: coherenceSchema.nullable(),
  /** The weighted mean z-score of the rows, each in its direction; null for a sample that was left out. */
  sampleScores: z.array(z.number().nullable()),
  /** The samples inside, by falling score. */
  columns: z.array(count),
  /** Whether two fitted normals divided the scores. If not, they were cut at the share that the sub-matrix had. */
  isFitted: z.boolean().default(false),
  /** `group` if the scores also thin out between the two sides. */
  kind: z.enum(['group', 'gradient']).nullable(),
  /** From 0 to 1: how well the same samples come back when the genes are resampled. */
  stability: z.number().nullable(),
  enrichment: enrichmentSchema.nullable(),
  /** Each sample's value in the annotation that best matches those inside, if that is a category. */
  categories: z.array(z.string().nullable()).nullable(),
  survival: survivalTestSchema.nullable(),
})
export type Measurement = z.output<typeof measurementSchema>

const sourceSchema = z.object({ file: z.string(), sha256: z.string(), bytes: count })

/** As much of the other dataset as is shown and reported. */
const cohortSchema = z.object({
  source: sourceSchema,
  attachments: z.array(z.object({ kind: z.enum(ATTACHMENT_KINDS), source: sourceSchema })),
  readFlags: texts,
  rows: count,
  sampleNames: texts,
  scaling: scalingSchema,
  warnings: texts,
})

export const storedReplicationSchema = measurementSchema
  .extend({ cohort: cohortSchema })
  .refine(({ cohort: { sampleNames }, sampleScores, columns }) => {
    return sampleScores.length === sampleNames.length && columns.every((column) => column < sampleNames.length)
  })
export type StoredReplication = z.output<typeof storedReplicationSchema>

/** `faint`: beyond chance, but by too little to rely on. */
export type Verdict = 'replicates' | 'faint' | 'does-not-replicate' | 'too-few-genes'

/** A measurement as it is shown, among those of a run's other sub-matrices. */
export type Judged<Given extends Measurement = Measurement> = Omit<Given, 'survival'> & {
  verdict: Verdict
  /** The number of sub-matrices that could be tested, and the p-value of `coherence` adjusted for it. */
  tests: number
  adjustedP: number | null
  survival: Survival | null
}

export type Replication = Judged & { cohort: StoredReplication['cohort'] & { name: string; settings: Settings } }

/** Five, or half of a shorter list, and never under three. */
export const genesNeeded = (genes: number): number => Math.max(3, Math.min(5, Math.ceil(genes / 2)))
