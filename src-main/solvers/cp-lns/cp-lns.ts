import { isCancelled } from '../../runtime/cancel.ts'
import { Random } from '../../runtime/random.ts'
import { depthFirstSearch, type SearchEnd } from '../cp/depth-first-search.ts'
import { Problem } from '../cp/problem.ts'
import type { Solver } from '../solver.ts'
import { Decomposition } from './decomposition.ts'

/** Le Van's limit on each search. */
const FAILURE_LIMIT = 500
/** With no time limit given, it stops after this many restarts in a row without a gain. */
const STALL_RESTARTS = 200

/** Searches a random half of the columns again, with the others as they are in the best solution. */
function restart(model: Decomposition, random: Random): SearchEnd {
  const { problem, trail } = model
  const best = new Set(problem.bestColumns)
  const columns = [...problem.cells.keys()]
  random.shuffle(columns)
  trail.pushState()
  for (const column of columns.slice(0, problem.columns >> 1)) model.decide(column, best.has(column))
  const end = depthFirstSearch(model, { failureLimit: FAILURE_LIMIT, complete: false })
  trail.popState()
  return end
}

/** Le Van's CP with large neighbourhood search. Only its first search, with every column free, can give a proof. */
export const cpLns: Solver = {
  supportsSizeTerms: false,
  async solve(weights, options = {}) {
    const problem = new Problem(weights, options)
    if (isCancelled(options.cancel)) return problem.tracker.finish('cancel')
    const { tracker } = problem
    const model = new Decomposition(problem)
    const random = new Random(options.seed ?? 1)
    let end = depthFirstSearch(model, { failureLimit: FAILURE_LIMIT, complete: true })
    if (end === 'exhausted') return tracker.finish('proof')
    for (let idle = 0; end !== 'cancel' && end !== 'time';) {
      if (tracker.proved || (!options.time && idle === STALL_RESTARTS)) return tracker.finish('stall')
      const before = tracker.best
      end = restart(model, random)
      idle = tracker.best === before ? idle + 1 : 0
    }
    return tracker.finish(end)
  },
}
