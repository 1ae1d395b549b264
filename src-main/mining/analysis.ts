import type { Recipe, SearchTask } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Answers, FoundSubmatrix } from '../../src-shared/run.ts'
import type { MineOptions } from './mine.ts'

const STOPS_BY_MERIT = [null, 'cancel', 'time', 'stall', 'proof'] as const

export const miningAnalysis = {
  check({ exhausted }: Answers, { intent }: SearchTask): void {
    if (intent !== 'one-more' || !exhausted) return
    throw new MaxsumError('input', 'Nothing more is above the threshold: start a run with a lower one.')
  },

  search: async (dataset: Dataset, recipe: Recipe, options: MineOptions): Promise<Answers> =>
    (await import('./mine.ts')).mine(dataset, recipe, options),

  /** The search that came to the least bound, and of equals the longer. A proof in either stands. */
  mergeEvidence(one: FoundSubmatrix, other: FoundSubmatrix): FoundSubmatrix {
    const [best] = [one, other].sort((a, b) => a.upperBound - b.upperBound || b.seconds - a.seconds)
    const merit = Math.max(...[one, other].map(({ stoppedBy }) => STOPS_BY_MERIT.indexOf(stoppedBy)))
    return { ...best, optimal: one.optimal || other.optimal, stoppedBy: STOPS_BY_MERIT[merit] }
  },
}
