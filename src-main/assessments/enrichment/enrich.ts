import type { Dataset, GeneSet } from '../../../src-shared/dataset.ts'
import { firstIndices } from '../../../src-shared/matrix.ts'
import { type Enrichment, type RunResult, type Submatrix } from '../../../src-shared/run.ts'
import type { Settings } from '../../../src-shared/settings.ts'
import { prepare, type Prepared } from '../../weights/prepare.ts'
import { type MatchedSet, matchSets, testGeneSets } from './gene-sets.ts'
import { testSamples, testWithinGroups } from './samples.ts'

export { matchedGeneCount } from './gene-sets.ts'

/** All tests count in the adjustment; so many of each kind are kept. */
const MOST_LISTED = 500

/** Tests sub-matrices against the genes and samples that were mined. Gives null where there is nothing to test. */
export function createEnricher(
  dataset: Dataset,
  { contrast }: Settings,
  prepared: Prepared,
  geneSets: GeneSet[],
): (submatrix: Submatrix) => Enrichment | null {
  const annotations = dataset.columnAnnotations
  let matched: MatchedSet[] | undefined
  return (submatrix) => {
    if (annotations.length === (contrast ? 1 : 0) && geneSets.length === 0) return null
    matched ??= matchSets(dataset, [...prepared.sourceRows], geneSets)
    const { columns, participation } = submatrix
    const inside = new Set(columns)
    const outside = firstIndices(prepared.columns).filter((column) => !inside.has(column))
    const { samples, ...naming } =
      contrast && participation
        ? testWithinGroups(annotations, participation, contrast)
        : testSamples(annotations, columns, outside)
    const sets = testGeneSets(matched, submatrix)
    return { samples: samples.slice(0, MOST_LISTED), geneSets: sets.slice(0, MOST_LISTED), ...naming }
  }
}

/** The result with its enrichment worked out afresh, as after a sample sheet or gene sets were attached. */
export function enrich(dataset: Dataset, settings: Settings, result: RunResult, geneSets: GeneSet[] = []): RunResult {
  if (result.submatrices.length === 0) return result
  const enrichmentOf = createEnricher(dataset, settings, prepare(dataset, settings), geneSets)
  const submatrices = result.submatrices.map((submatrix) => ({ ...submatrix, enrichment: enrichmentOf(submatrix) }))
  return { ...result, submatrices }
}
