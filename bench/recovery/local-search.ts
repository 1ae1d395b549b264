import { quickSearch } from '../../src-main/solvers/auto/quick-search.ts'
import { positiveMass } from '../../src-main/solvers/selection.ts'
import type { Solver } from '../../src-main/solvers/solver.ts'
import { Tracker } from '../../src-main/solvers/tracker.ts'

/** The local search of `auto` with a fixed effort and no attempt at a proof, so that the figures repeat on any machine. */
export const localSearch = (effort: number): Solver => ({
  supportsSizeTerms: false,
  async solve(weights) {
    const tracker = new Tracker({})
    tracker.begin(weights, positiveMass(weights))
    tracker.offer(quickSearch(weights, { seed: 1, effort }))
    return tracker.finish('stall')
  },
})
