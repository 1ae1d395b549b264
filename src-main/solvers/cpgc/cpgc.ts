import { isCancelled } from '../../runtime/cancel.ts'
import { depthFirstSearch } from '../cp/depth-first-search.ts'
import { Problem } from '../cp/problem.ts'
import type { Solver } from '../solver.ts'
import { GlobalConstraint } from './global-constraint.ts'

/** The paper's CP with a global constraint: one thread, no local search, and no bound but its own. */
export const cpgc: Solver = {
  supportsSizeTerms: false,
  async solve(weights, options = {}) {
    const problem = new Problem(weights, options)
    if (isCancelled(options.cancel)) return problem.tracker.finish('cancel')
    const end = depthFirstSearch(new GlobalConstraint(problem), { complete: true })
    return problem.tracker.finish(end === 'cancel' || end === 'time' ? end : 'proof')
  },
}
