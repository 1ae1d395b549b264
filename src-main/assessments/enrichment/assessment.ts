import { z } from 'zod'
import { type Enrichment, enrichmentSchema } from '../../../src-shared/assessments/enrichment.ts'
import type { Attachment } from '../../../src-shared/dataset.ts'
import type { FoundSubmatrix } from '../../../src-shared/run.ts'
import { checksumOf, membershipOf } from '../keys.ts'
import type { AssessmentKind } from '../kind.ts'

const requestSchema = z.strictObject({ kind: z.literal('enrichment') })

/** A dataset's annotations and gene sets change only when a file is attached. */
export const enrichmentKey = (submatrix: FoundSubmatrix, attachments: Attachment[]): string =>
  checksumOf([membershipOf(submatrix), attachments.map(({ source }) => source.sha256)])

/** Sample annotations and gene sets. The result is null where the dataset has neither. */
export const enrichment: AssessmentKind<z.output<typeof requestSchema>, Enrichment | null> = {
  requestSchema,
  resultSchema: enrichmentSchema.nullable(),
  isQuick: true,
  impliedBy: () => [{ kind: 'enrichment' }],
  keyOf: ({ answers }, { attachments }, _, step) => enrichmentKey(answers.submatrices[step], attachments),

  async createAssessor(material) {
    const enrichmentOf = (await import('./enrich.ts')).createEnricher(material)
    return ({ answers, step }) => enrichmentOf(answers.submatrices[step])
  },

  show(run, [request], resultsOf) {
    const results = resultsOf(request)
    return { ...run, submatrices: run.submatrices.map((one, step) => ({ ...one, enrichment: results[step] ?? null })) }
  },
}
