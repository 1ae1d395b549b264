import type { DatasetInfo } from '../../../src-shared/dataset.ts'
import { isDiscovery } from '../../../src-shared/findings/subgroup.ts'
import type { Run } from '../../../src-shared/run.ts'
import { validationSentences } from '../validation/methods.ts'
import { discoverySentences } from './discovery.ts'
import { geneSentences } from './genes.ts'
import { paragraph } from './prose.ts'
import { searchSentences } from './search.ts'
import { statisticsSentences } from './statistics.ts'
import { dataSentences, weightSentences } from './weights.ts'

const BRANDERS =
  'Branders V, Schaus P, Dupont P (2017). Mining a sub-matrix of maximal sum. 6th International Workshop on New Frontiers in Mining Complex Patterns (NFMCP), Skopje. arXiv:1709.08461.'
const LE_VAN =
  'Le Van T, van Leeuwen M, Nijssen S, Fierro AC, Marchal K, De Raedt L (2014). Ranked tiling. Joint European Conference on Machine Learning and Knowledge Discovery in Databases, 98–113. Springer.'

/** The methods of a run as one paragraph, in the past tense, to paste into a paper. */
export function methodsText(dataset: DatasetInfo, run: Run): string {
  return paragraph([
    ...dataSentences(dataset, run),
    ...(isDiscovery(run)
      ? discoverySentences(dataset, run)
      : [...weightSentences(dataset, run), ...searchSentences(run)]),
    ...statisticsSentences(dataset, run),
    ...geneSentences(dataset, run),
    ...validationSentences(run),
  ])
}

/** The works that the methods cite. */
export function references({ settings }: Run): string[] {
  return settings.solver === 'cp-lns' ? [BRANDERS, LE_VAN] : [BRANDERS]
}
