import { z } from 'zod'
import { geneSetEnrichmentSchema, ontologyTestSchema } from '../../../src-shared/assessments/gene-set-enrichment.ts'
import type { Submatrix } from '../../../src-shared/run.ts'
import { checksumOf, membershipOf } from '../keys.ts'
import type { AssessmentKind } from '../kind.ts'

const requestSchema = z.strictObject({ kind: z.literal('ontology') })
const resultSchema = z.object({ ontology: ontologyTestSchema, terms: z.array(geneSetEnrichmentSchema) })
type Result = z.output<typeof resultSchema>

/** Readers and scripts find the terms among the other gene sets. */
function withTerms(submatrix: Submatrix, result: Result | undefined): Submatrix {
  if (!result) return submatrix
  const enrichment = submatrix.enrichment ?? { samples: [], geneSets: [], label: null }
  const geneSets = [...enrichment.geneSets, ...result.terms].sort((a, b) => a.pValue - b.pValue)
  return { ...submatrix, enrichment: { ...enrichment, geneSets, ontology: result.ontology } }
}

/** The built-in Gene Ontology. The key leaves out its release, so that newer data never changes a stored result. */
export const ontology: AssessmentKind<z.output<typeof requestSchema>, Result> = {
  requestSchema,
  resultSchema,
  isQuick: true,
  impliedBy: ({ kind, settings }) => (settings.go || kind !== 'mine' ? [{ kind: 'ontology' }] : []),

  keyOf({ answers }, { attachments }, _, step) {
    const tables = attachments.filter(({ kind }) => kind === 'gene-table').map(({ source }) => source.sha256)
    return checksumOf([membershipOf(answers.submatrices[step]), tables])
  },

  async createAssessor({ dataset, recipe }) {
    const { minedValues } = await import('../../weights/scoring.ts')
    const { matchOntology, testOntology } = await import('./terms.ts')
    const matched = matchOntology(dataset, [...minedValues(dataset, recipe).sourceRows])
    return ({ answers, step }) => ({
      ontology: matched.ontology,
      terms: testOntology(matched, answers.submatrices[step]),
    })
  },

  show(run, [request], resultsOf) {
    if (!request) return run
    const results = resultsOf(request)
    const submatrices = run.submatrices.map((submatrix, step) => withTerms(submatrix, results[step]))
    return { ...run, submatrices, settings: { ...run.settings, go: run.settings.go || run.kind === 'mine' } }
  },
}
