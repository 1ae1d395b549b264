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
  /** Which of the sub-matrix's genes were tested. Left out where all have one sign. */
  direction: z.enum(['high', 'low']).optional(),
  /** Such as GO:0042110. Left out for a set of the user's own. */
  term: z.string().optional(),
  /** The significant terms that were folded into this one, since they rest on much the same genes. */
  similar: texts.optional(),
})
export type GeneSetEnrichment = z.output<typeof geneSetEnrichmentSchema>

/** How the built-in Gene Ontology met the dataset. Its terms are listed among the gene sets. */
export const ontologyTestSchema = z.object({
  release: z.string(),
  /** `unknown`: the rows' names are not those of human genes. Only `human` genes are tested. */
  genes: z.enum(['human', 'other-species', 'unknown']),
  /** The measured genes that are in some term. */
  background: count,
  terms: count,
})
export type OntologyTest = z.output<typeof ontologyTestSchema>

/** A term is tested if so many of its genes were measured. */
export const TESTED_TERM_SIZES = { least: 5, most: 500 }
/** A term adds nothing if this share of its hits are those of one better term. */
export const REDUNDANT_SHARE = 0.7
