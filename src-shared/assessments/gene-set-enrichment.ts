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
export const SIGNIFICANT_SET = 0.05

export const isEnriched = ({ adjustedP }: GeneSetEnrichment): boolean => adjustedP < SIGNIFICANT_SET

/** Why no term could be tested, and the way out. Null if some were. */
export function whyNoTerms({ genes, terms }: OntologyTest, host: 'window' | 'command'): string | null {
  const [table, sets] =
    host === 'window'
      ? ['Attach a gene table that gives their symbols', 'attach gene sets as a GMT file']
      : ['Give their symbols with --gene-table', 'bring gene sets as a GMT file with --gene-sets']
  if (genes === 'other-species')
    return `These genes seem to be of another species, and the built-in Gene Ontology is human. To test them, ${sets}.`
  if (genes === 'unknown')
    return `Gene Ontology was not tested, since the rows are not named by human symbols, Ensembl ids or Entrez ids. ${table}, or ${sets}.`
  return terms > 0
    ? null
    : `No Gene Ontology term has ${TESTED_TERM_SIZES.least} of the measured genes. To test smaller sets, ${sets}.`
}
