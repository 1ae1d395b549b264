import { expect, test } from 'vitest'
import { Random } from '../../../runtime/random.ts'
import { enumerate } from '../../testing/enumerate.ts'
import { randomLimits, randomRowCost } from '../../testing/random-matrices.ts'
import { Lister } from '../decomposition/listing.ts'
import { Incumbent } from '../incumbent.ts'
import { surveyed } from '../relaxation.ts'
import { Meeting } from '../strategies/meeting.ts'
import { TreeSearch } from '../strategies/tree-search.ts'
import { runScript, tallMatrices, withTeam } from '../testing/with-problem.ts'
import { atPrices, priceLimits } from './pricing.ts'

async function forLimitedProblems(seeds, check) {
  for (const { matrix, seed, context } of tallMatrices(seeds, 14)) {
    const terms = { limits: randomLimits(matrix, seed), rowCost: randomRowCost(matrix, seed) }
    const optimum = enumerate(matrix, terms.limits, undefined, terms.rowCost) * (1 - 1e-10)
    const onTeam = (team, { part }) => part.columns.length > 0 && check({ team, part, optimum, seed, context })
    await withTeam(matrix, onTeam, terms)
  }
}

test('the priced relaxation is never below the optimum within the limits, at any prices', () =>
  forLimitedProblems(16, async ({ team, part, optimum, seed, context }) => {
    const { problem } = team
    const random = new Random(seed)
    const shift = problem.limits.minColumns > 1 ? 0.2 * random.uniform() : 0
    const prices = { row: 0.1 * random.normal(), column: 0.1 * random.normal(), shift }
    const relaxation = await runScript(team, atPrices(team, part, prices))
    const lister = new Lister(problem, surveyed(relaxation, new Incumbent(problem, true), problem))
    await runScript(team, lister.maximise())
    expect(Math.max(0, lister.bound + relaxation.constant), context).toBeGreaterThanOrEqual(optimum * problem.scale)
  }))

test.for([Meeting, TreeSearch])('%o finds and proves the optimum within the limits on tuned prices', (Strategy) =>
  forLimitedProblems(8, async ({ team, part, optimum, context }) => {
    const relaxation = await runScript(team, priceLimits(team, part, new Incumbent(team.problem, true)))
    const incumbent = new Incumbent(team.problem, true)
    const strategy = new Strategy(team, incumbent, relaxation)
    while (!strategy.finished) {
      await strategy.step()
      expect(Math.max(strategy.bound, incumbent.value), context).toBeGreaterThanOrEqual(optimum)
    }
    expect(Math.max(strategy.bound, incumbent.value), context).toBe(incumbent.value)
  }),
)
