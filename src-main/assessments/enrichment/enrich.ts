import { firstIndices } from '../../../src-shared/matrix.ts'
import type { Enrichment, FoundSubmatrix } from '../../../src-shared/run.ts'
import { minedValues } from '../../weights/scoring.ts'
import type { Material } from '../kind.ts'
import { type MatchedSet, matchSets, testGeneSets } from './gene-sets.ts'
import { testSamples, testWithinGroups } from './samples.ts'

export { matchedGeneCount } from './gene-sets.ts'

/** All tests count in the adjustment; so many of each kind are kept. */
const MOST_LISTED = 500

/** Tests sub-matrices against the genes and samples that were mined. Gives null where there is nothing to test. */
export function createEnricher(material: Material): (submatrix: FoundSubmatrix) => Enrichment | null {
  const { dataset, geneSets, recipe } = material
  const { contrast } = recipe
  const annotations = dataset.columnAnnotations
  let matched: MatchedSet[] | undefined
  const analysed = recipe.inputs?.samples ?? firstIndices(dataset.columns)
  return (submatrix) => {
    if (annotations.length === (contrast ? 1 : 0) && geneSets.length === 0) return null
    // A gene with one value throughout could never be chosen, and would make every set of expressed genes seem enriched.
    matched ??= geneSets.length > 0 ? matchSets(dataset, [...minedValues(dataset, recipe).sourceRows], geneSets) : []
    const { columns, participation } = submatrix
    const inside = new Set(columns)
    const outside = analysed.filter((column) => !inside.has(column))
    const { samples, ...naming } =
      contrast && participation
        ? testWithinGroups(annotations, participation, contrast)
        : testSamples(annotations, columns, outside)
    const sets = testGeneSets(matched, submatrix)
    return { samples: samples.slice(0, MOST_LISTED), geneSets: sets.slice(0, MOST_LISTED), ...naming }
  }
}
