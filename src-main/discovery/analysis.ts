import type { Recipe, SearchTask } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Answers, FoundSubmatrix } from '../../src-shared/run.ts'
import type { SubgroupSearch } from './find-subgroups.ts'

export const discoveryAnalysis = {
  check({ exhausted }: Answers, { intent }: SearchTask): void {
    if (intent === 'search-further') {
      throw new MaxsumError('input', 'Discovery has no proof to work towards, so more time would change nothing.')
    }
    if (intent === 'one-more' && exhausted) {
      throw new MaxsumError('input', 'No further subgroup stands out from chance: look inside one of those found.')
    }
  },

  search: async (dataset: Dataset, recipe: Recipe, options: SubgroupSearch): Promise<Answers> =>
    (await import('./find-subgroups.ts')).findSubgroups(dataset, recipe, options),

  /** The same seed gave both the same evidence. */
  mergeEvidence: (one: FoundSubmatrix): FoundSubmatrix => one,
}
