import { z } from 'zod'
import { geneSetEnrichmentSchema } from './gene-set-enrichment.ts'
import { sampleEnrichmentSchema } from './sample-enrichment.ts'

/** Each list by rising p-value. Older projects hold these too, so a new field needs a default. */
export const enrichmentSchema = z.object({
  samples: z.array(sampleEnrichmentSchema),
  geneSets: z.array(geneSetEnrichmentSchema),
  /** The sample annotation that best describes the sub-matrix, if one is significant. */
  label: z.string().nullable(),
})
export type Enrichment = z.output<typeof enrichmentSchema>
