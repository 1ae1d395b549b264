import type { Matrix } from '../../../src-shared/matrix.ts'
import { isCancelled, type CancelToken } from '../../runtime/cancel.ts'
import { returnMemory } from '../kernels/memory.ts'
import { withBestRows } from '../selection.ts'
import type { ValuedBlock, SizeTerms } from '../solver.ts'
import { columnsOf, createProblem, evaluate, upright } from './problem.ts'
import { EpisodeRunner } from './search/episodes.ts'
import type { Candidate } from './search/tabu.ts'
import { ThreadContext } from './thread-context.ts'

export interface QuickSearchOptions extends SizeTerms {
  seed: number
  /** The number of restarts. */
  effort?: number
  /** Columns to start from: the answer is no worse than they are. */
  start?: number[]
  /** Ends the search early, with the best so far. */
  cancel?: CancelToken
}

/** Local search alone, on this thread and with a fixed effort: the same options always give the same answer. */
export function quickSearch(weights: Matrix, options: QuickSearchOptions): ValuedBlock {
  const { seed, effort = 24, limits = null } = options
  const problem = createProblem(weights, options, 1, { cancel: options.cancel })
  try {
    const start = withBestRows(weights, options.start ?? [], options)
    const thread = new ThreadContext(problem, 0, () => isCancelled(options.cancel))
    const runner = new EpisodeRunner(thread)
    let best: Candidate = { columns: columnsOf(problem, start), estimate: start.value * problem.scale }
    for (let index = 0; index < effort && !thread.mustStop(); index++) {
      const candidate = runner.run({ seed, index, limited: limits !== null, elite: best.columns })
      if (candidate.estimate > best.estimate) best = candidate
    }
    const found = upright(problem, evaluate(problem, best.columns, true))
    return found.value > start.value ? found : start
  } finally {
    returnMemory(problem.memory)
  }
}
