import { describe, expect, it } from 'vitest'
import { Random } from '../../../runtime/random.ts'
import { enumerate } from '../../testing/enumerate.ts'
import { cutIntoShares, matrixOfKind } from '../../testing/random-matrices.ts'
import { Incumbent } from '../incumbent.ts'
import { tallMatrices, withTeam } from '../testing/with-problem.ts'
import { Ladder } from './ladder.ts'
import { Meeting } from './meeting.ts'

/** Runs a strategy to its end from a poor answer, checking its bound at every step. */
async function finish(Strategy, matrix, optimum, context) {
  let ending
  await withTeam(matrix, async (team, relaxation) => {
    const incumbent = new Incumbent(team.problem, false)
    incumbent.offer([0, 1].slice(0, matrix.columns))
    const strategy = new Strategy(team, incumbent, relaxation)
    while (!strategy.finished) {
      await strategy.step()
      expect(strategy.bound, context).toBeGreaterThanOrEqual(optimum * (1 - 1e-10))
    }
    ending = { bound: strategy.bound, value: incumbent.value }
  })
  return ending
}

describe('meeting in the middle', () => {
  it('finds and proves the optimum from a poor answer', async () => {
    for (const { matrix, context } of tallMatrices(10, 30, 9)) {
      const { bound, value } = await finish(Meeting, matrix, enumerate(matrix), context)
      expect(bound, context).toBe(value)
    }
  })
})

describe('the ladder', () => {
  it('skips the rungs that a known bound beats', () =>
    withTeam(matrixOfKind('gaussian', new Random(1), 100, 42), async (team, relaxation) => {
      const climb = async (knownBound) => {
        const incumbent = new Incumbent(team.problem, false)
        const [ladder, before] = [new Ladder(team, incumbent, relaxation, knownBound), team.nodes]
        while (!ladder.finished) await ladder.step()
        return { bound: ladder.bound, nodes: team.nodes - before }
      }
      const first = await climb(Infinity)
      expect(first.nodes).toBeGreaterThan(0)
      expect((await climb(first.bound)).nodes).toBe(0)
    }))

  it('stays above the known optimum of a matrix too wide to enumerate, and ends near it', async () => {
    for (let seed = 0; seed < 6; seed++) {
      const random = new Random(seed)
      const narrow = matrixOfKind(['gaussian', 'ties', 'mostly negative'][seed % 3], random, 150, 9)
      const optimum = enumerate(narrow)
      const { bound } = await finish(Ladder, cutIntoShares(narrow, 5 + seed, random), optimum, `seed ${seed}`)
      expect(bound, `seed ${seed}`).toBeLessThan(1.2 * optimum)
    }
  })
})
