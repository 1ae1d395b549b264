// The sentences that say how subgroups were discovered.
import type { DatasetInfo } from '../../../src-shared/dataset.ts'
import { countOf } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import { VERSION } from '../json.ts'
import type { Sentences } from './prose.ts'
import { scalingSentences } from './weights.ts'

export function discoverySentences({ missing }: DatasetInfo, run: Run): Sentences {
  const { settings, scaling, submatrices, status } = run
  const found = countOf(submatrices.length, 'answer')
  return [
    ...scalingSentences(settings, scaling),
    `Each gene was clipped at about 3 standard deviations from its median and standardised${missing > 0 ? ', with a missing value counting as its median' : ''}.`,
    `Subgroups were searched for without the sample annotations by Maxsum ${VERSION} (discover, seed ${settings.seed}), which adapts the max-sum sub-matrix (Branders et al., 2017): a set of samples gains the log-likelihood ratio of each gene that is higher or lower in it, less a cost for each gene and for naming the samples.`,
    'Candidates came from a heuristic search and were picked in turn, each for what the earlier ones left unexplained and for its agreement with the samples’ overall similarity, so no answer is claimed to be optimal.',
    status !== 'done'
      ? `The run was not completed, and had given ${found}.`
      : submatrices.length === 0
        ? 'No candidate was both strong and stable enough.'
        : `This gave ${found}, ${submatrices.length < settings.count ? 'after which no candidate was both strong and stable enough' : 'the most that were asked for'}.`,
    ...(submatrices.length === 0
      ? []
      : [
          'A sample’s score is a weighted sum of the standardised values of an answer’s genes, and the samples above a cut belong to it.',
          'An answer was called a group if held-out scores had two modes, and otherwise a gradient.',
          'Stability is the agreement with the answer when samples were held out, and placed by genes that were chosen anew without them; an answer below 0.5 was not listed.',
          'Genes are described by Cohen’s d and were not tested, since they had chosen the samples.',
        ]),
  ]
}
