import { isCancelled } from '../../runtime/cancel.ts'
import { defaultThreads, threadsThatFit } from '../../runtime/capacity.ts'
import { returnMemory } from '../kernels/memory.ts'
import type { Solver } from '../solver.ts'
import { Tracker } from '../tracker.ts'
import { Campaign } from './campaign.ts'
import { createProblem, rowMassOf, totalMass } from './problem.ts'
import { Team } from './team/team.ts'

/** A round has too few tasks to keep more busy. */
const MAX_DEFAULT_THREADS = 32

/** Without `localSearch`, branch and bound has to find the optimum by itself: tests use that to check it. */
export function createAuto({ localSearch }: { localSearch: boolean }): Solver {
  return {
    supportsSizeTerms: true,
    async solve(weights, options = {}) {
      const deadline = Date.now() + 1000 * (options.time ?? Infinity)
      const tracker = new Tracker(options)
      const rowMass = rowMassOf(weights, options.cancel)
      tracker.begin(weights, totalMass({ rowMass }))
      if (tracker.proved) return tracker.finish('proof')
      if (isCancelled(options.cancel)) return tracker.finish('cancel')
      const threads = threadsThatFit(options.threads ?? Math.min(MAX_DEFAULT_THREADS, defaultThreads()))
      const problem = createProblem(weights, options, threads, { rowMass, cancel: options.cancel })
      const team = new Team({ problem, cancel: options.cancel, deadline })
      let failed = true
      try {
        const plan = { seed: options.seed ?? 1, localSearch, mayStall: deadline === Infinity }
        const reason = await new Campaign(team, tracker, plan).run()
        failed = false
        return tracker.finish(reason)
      } finally {
        await team.dismiss(failed)
        returnMemory(problem.memory)
      }
    },
  }
}

export const auto = createAuto({ localSearch: true })
