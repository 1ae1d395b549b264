import { z } from 'zod'
import { geneSetEnrichmentSchema, ontologyTestSchema } from './gene-set-enrichment.ts'
import { sampleEnrichmentSchema } from './sample-enrichment.ts'

/** Each list by rising p-value. Older projects hold these too, so a new field needs a default. */
export const enrichmentSchema = z.object({
  samples: z.array(sampleEnrichmentSchema),
  geneSets: z.array(geneSetEnrichmentSchema),
  /** For scripts: the annotation that describes most of its samples, or their mixture. Readers get `describeFinding`. */
  label: z.string().nullable(),
  /** The annotations, such as a batch, that its samples or their label cannot be told apart from. */
  confoundedWith: z.array(z.string()).optional(),
  /** Left out where Gene Ontology was not asked for. */
  ontology: ontologyTestSchema.optional(),
})
export type Enrichment = z.output<typeof enrichmentSchema>
