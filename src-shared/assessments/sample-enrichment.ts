import { z } from 'zod'
import { count, real } from '../stored-values.ts'

/** A sample annotation tested against the samples of a sub-matrix. */
export const sampleEnrichmentSchema = z.object({
  field: z.string(),
  /** The category, for Fisher's exact test; null for the rank test of a number. */
  level: z.string().nullable(),
  /** The share of samples with that category, or the median of the number. */
  inside: real,
  outside: real,
  /** Samples of the sub-matrix with that category, or with a number. */
  hits: count,
  /** The same count among all samples. */
  total: count,
  pValue: real,
  adjustedP: real,
  /** For a number: whether it ranks higher inside, which equal medians do not show. */
  isHigher: z.boolean().optional(),
  /** In a contrast, the group within which it was tested. Older projects lack it: they pooled the two groups. */
  group: z.string().optional(),
})
export type SampleEnrichment = z.output<typeof sampleEnrichmentSchema>
