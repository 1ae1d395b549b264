import { z } from 'zod'
import { count, real, texts } from '../stored-values.ts'

export const geneSetEnrichmentSchema = z.object({
  name: z.string(),
  /** Members of the set that are in the matrix. */
  size: count,
  hits: texts,
  expected: real,
  pValue: real,
  adjustedP: real,
})
export type GeneSetEnrichment = z.output<typeof geneSetEnrichmentSchema>
