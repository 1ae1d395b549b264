import {
  type OntologyTest,
  REDUNDANT_SHARE,
  TESTED_TERM_SIZES,
} from '../../../src-shared/assessments/gene-set-enrichment.ts'
import { type Labels, rowLabels } from '../../../src-shared/dataset.ts'
import { isSignificant } from '../../../src-shared/findings/naming.ts'
import type { GeneSetEnrichment } from '../../../src-shared/run.ts'
import { identifyRows, seemsAnotherSpecies } from '../../genes/identify.ts'
import { geneOntology } from '../../genes/ontology.ts'
import { type MatchedSet, type SignedRows, testGeneSets } from '../enrichment/gene-sets.ts'

/** So many are listed even if they are not significant, to show how near the best came. */
const LEAST_LISTED = 10

export interface MatchedOntology {
  ontology: OntologyTest
  terms: MatchedSet[]
}

/** The terms to test on these rows. A gene in no term is left out of the background, or every term would seem enriched. */
export function matchOntology(labels: Labels, rows: number[]): MatchedOntology {
  const { release, terms } = geneOntology()
  const identities = identifyRows(labels)
  if (!identities) {
    const genes = seemsAnotherSpecies(labels) ? 'other-species' : 'unknown'
    return { ontology: { release, genes, background: 0, terms: 0 }, terms: [] }
  }
  const measured = new Set(rows.map((row) => identities[row]))
  const members = terms.map(({ genes }) => genes.filter((gene) => measured.has(gene)))
  const annotated = new Set<number>()
  for (const genes of members) for (const gene of genes) annotated.add(gene)
  const pairs = rows.map((row) => [row, identities[row] ?? 0] as const)
  const geneOfRow = new Map(pairs.filter(([, gene]) => annotated.has(gene)))
  const background = { names: rowLabels(labels, 'symbol'), geneOfRow, size: annotated.size }
  const tested = terms
    .map(({ id, name }, at) => ({ name, term: id, background, members: members[at] }))
    .filter(({ members: { length } }) => length >= TESTED_TERM_SIZES.least && length <= TESTED_TERM_SIZES.most)
  return { ontology: { release, genes: 'human', background: annotated.size, terms: tested.length }, terms: tested }
}

/** Going down by evidence, folds each term into the first that holds most of its hits. */
export function foldTerms(tests: GeneSetEnrichment[]): GeneSetEnrichment[] {
  const kept: { test: GeneSetEnrichment; hits: Set<string>; similar: string[] }[] = []
  for (const test of tests) {
    if (!isSignificant(test) && kept.length >= LEAST_LISTED) break
    const better = kept.find(
      (other) =>
        other.test.direction === test.direction &&
        test.hits.filter((gene) => other.hits.has(gene)).length >= REDUNDANT_SHARE * test.hits.length,
    )
    if (!better) kept.push({ test, hits: new Set(test.hits), similar: [] })
    else if (isSignificant(test)) better.similar.push(test.name)
  }
  return kept.map(({ test, similar }) => ({ ...test, similar }))
}

/** Folding comes after the adjustment, in which every tested term counts. */
export function testOntology({ terms }: MatchedOntology, genes: SignedRows): GeneSetEnrichment[] {
  return foldTerms(testGeneSets(terms, genes))
}
