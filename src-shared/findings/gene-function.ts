// What is said of the gene sets and Gene Ontology terms of a sub-matrix.
import { type OntologyTest, TESTED_TERM_SIZES } from '../assessments/gene-set-enrichment.ts'
import { describeP } from '../format.ts'
import { shortened } from '../printable.ts'
import type { GeneSetEnrichment, Run, Submatrix } from '../run.ts'
import { isSignificant } from './naming.ts'

/** The built-in terms, or the sets of the user's own files. */
export type SetSource = 'ontology' | 'gene-sets'

const DIRECTIONS = [undefined, 'high', 'low'] as const

export function setsFrom({ enrichment }: Submatrix, source: SetSource): GeneSetEnrichment[] {
  return (enrichment?.geneSets ?? []).filter(({ term }) => (term !== undefined) === (source === 'ontology'))
}

export const ontologyOf = ({ submatrices }: Run): OntologyTest | undefined =>
  submatrices.find(({ enrichment }) => enrichment?.ontology)?.enrichment?.ontology

/** The best sets, those of the high genes above those of the low. Neither side crowds out the other's significant ones. */
export function leadingSets(tests: GeneSetEnrichment[], most: number): GeneSetEnrichment[] {
  const sides = DIRECTIONS.map((direction) => tests.filter((test) => test.direction === direction))
  const reserved = sides.flatMap((side) => side.filter(isSignificant).slice(0, most >> 1))
  const chosen = new Set([...new Set([...reserved, ...tests])].slice(0, most))
  return sides.flat().filter((test) => chosen.has(test))
}

/** Gene Ontology was tested, and no term is significant. */
export function lacksTerms(submatrix: Submatrix): boolean {
  return Boolean(submatrix.enrichment?.ontology?.terms) && !setsFrom(submatrix, 'ontology').some(isSignificant)
}

/** The best significant set of its genes, or one of its high genes and one of its low. */
export function describeFunction({ enrichment }: Submatrix): string | null {
  const enriched = enrichment?.geneSets.filter(isSignificant) ?? []
  const [first, second] = DIRECTIONS.flatMap((side) => enriched.find(({ direction }) => direction === side) ?? [])
  if (!first) return null
  const named = ({ name, adjustedP }: GeneSetEnrichment): string =>
    `“${shortened(name, 100)}” (adjusted ${describeP(adjustedP)})`
  const genes = first.direction ? `The ${first.direction} genes` : 'These genes'
  return `${genes} are enriched for ${named(first)}${second ? `, and the low ones for ${named(second)}` : ''}.`
}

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

/** That sentence for a terminal or a file, if there is one. It is a warning only where `--go` asked for terms. */
export function ontologyNotes(run: Run): string[] {
  const test = ontologyOf(run)
  const sentence = test && whyNoTerms(test, 'command')
  return sentence ? [sentence] : []
}
