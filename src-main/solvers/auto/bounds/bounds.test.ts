import { describe, expect, it } from 'vitest'
import { createMatrix } from '../../../../src-shared/matrix.ts'
import { Random } from '../../../runtime/random.ts'
import { positiveMass, withBestRows } from '../../selection.ts'
import { enumerate } from '../../testing/enumerate.ts'
import { randomLimits, randomRowCost } from '../../testing/random-matrices.ts'
import { quickSearch } from '../quick-search.ts'
import { deciding, optimumAt, randomDecisions, tallMatrices, withTeam } from '../testing/with-problem.ts'
import { Compactor } from '../tree/compactor.ts'
import { TreeNode } from '../tree/node.ts'
import { columnsDecided, FREE, IN, OUT } from '../tree/subproblem.ts'
import { BalanceBound } from './balance.ts'
import { cellSplittingBound } from './cell-splitting.ts'
import { isPositiveDefinite } from './cholesky.ts'
import { dominantSide, lookAhead, naturalBound, sumOfUps } from './natural.ts'
import { PricedBound } from './priced.ts'
import { SemidefiniteBound } from './semidefinite.ts'

/** Visits a random node of many matrices, with its rows folded for every other seed. */
async function atRandomNodes(check) {
  for (const { matrix, seed, context } of tallMatrices(24)) {
    await withTeam(matrix, (team, { part }) =>
      team.alone((thread) => {
        const decisions = randomDecisions(matrix.columns, seed)
        const [node, compactor] = [new TreeNode(thread), new Compactor(thread)]
        node.open(decisions, thread.arena, part)
        sumOfUps(node)
        if (seed % 2) compactor.compact(node, thread.arena)
        const optimum = (at?, side?) =>
          thread.problem.scale * optimumAt(matrix, side ? deciding(decisions, node.ids[at], side) : decisions)
        check({ node, ups: sumOfUps(node), optimum, context })
      }),
    )
  }
}

describe('the natural bound', () => {
  it('is never below the optimum of a node, nor its look-ahead below that of a child', () =>
    atRandomNodes(({ node, ups, optimum, context }) => {
      const bound = naturalBound(node, ups)
      expect(bound, context).toBeGreaterThanOrEqual(optimum())
      lookAhead(node)
      for (let at = 0; at < node.count; at++) {
        expect(bound - node.lossIn[at], context).toBeGreaterThanOrEqual(optimum(at, IN))
        expect(bound - node.lossOut[at], context).toBeGreaterThanOrEqual(optimum(at, OUT))
      }
    }))

  it('calls a side dominant only when an optimum takes it', async () => {
    let dominated = 0
    await atRandomNodes(({ node, optimum, context }) => {
      lookAhead(node)
      for (let at = 0; at < node.count; at++) {
        const side = dominantSide(node, at)
        if (side === FREE) continue
        dominated++
        expect(optimum(at, side), context).toBeGreaterThanOrEqual(optimum() * (1 - 1e-10))
      }
    })
    expect(dominated).toBeGreaterThan(100)
  })
})

describe('the balance bound', () => {
  it('is never below the optimum of a node or of a child, as its tilts move', async () => {
    let tighter = 0
    await atRandomNodes(({ node, ups, optimum, context }) => {
      const balance = new BalanceBound(node.thread)
      for (let round = 0; round < 2; round++) {
        const bound = balance.at(node, ups, 0)
        tighter += +(bound < 0.9 * naturalBound(node, ups))
        expect(bound, context).toBeGreaterThanOrEqual(optimum())
        for (let at = 0; at < node.count; at++) {
          const lean = balance.lean[at]
          expect(bound - Math.abs(lean), context).toBeGreaterThanOrEqual(optimum(at, lean > 0 ? IN : OUT))
        }
      }
    })
    expect(tighter).toBeGreaterThan(100)
  })
})

describe('the priced bound', () => {
  it('is never below the optimum of a node or of a child, within size limits', async () => {
    for (const { matrix, seed, context } of tallMatrices(24, 12)) {
      const limits = randomLimits(matrix, seed)
      const decisions = randomDecisions(matrix.columns, seed)
      const [chosen, free] = [columnsDecided(decisions, IN), columnsDecided(decisions, FREE)]
      if (chosen.length >= limits.maxColumns || chosen.length + free.length < limits.minColumns) continue
      const rowCost = randomRowCost(matrix, seed)
      const check = ({ problem }) => {
        const priced = new PricedBound(problem)
        const { bound, boundIn, boundOut } = priced.at(priced.allRows, chosen, free)
        const slack = 1e-12 * matrix.values.reduce((sum, cell) => sum + Math.abs(cell), 0)
        const expectAbove = (figure, node) =>
          expect(Math.max(0, figure) + slack, context).toBeGreaterThanOrEqual(optimumAt(matrix, node, limits, rowCost))
        expectAbove(bound, decisions)
        free.forEach((column, at) => {
          expectAbove(boundIn[at], deciding(decisions, column, IN))
          expectAbove(boundOut[at], deciding(decisions, column, OUT))
        })
      }
      await withTeam(matrix, check, { limits, rowCost })
    }
  })
})

describe('the cell-splitting bound', () => {
  it('is never below the optimum, whatever answer it is fitted to', () => {
    for (const { matrix, seed, context } of tallMatrices(40)) {
      const guess = columnsDecided(randomDecisions(matrix.columns, seed), FREE)
      const optimum = enumerate(matrix) * (1 - 1e-10)
      for (const answer of [{ columns: guess }, quickSearch(matrix, { seed, effort: 2 })]) {
        expect(cellSplittingBound(matrix, answer), context).toBeGreaterThanOrEqual(optimum)
      }
    }
  })

  it('equals the value of a block planted as in the paper', () => {
    const random = new Random(1)
    const matrix = createMatrix(600, 60)
    matrix.values.forEach(
      (_, cell) => (matrix.values[cell] = random.normal() + (cell < 12_000 && cell % 60 < 20 ? 1 : -3)),
    )
    const planted = withBestRows(matrix, Array(20).keys())
    expect(cellSplittingBound(matrix, planted)).toBeCloseTo(planted.value, 6)
  })
})

describe('the semidefinite bound', () => {
  it('is never below the optimum, before or after its climb, and is mostly well below the positive mass', async () => {
    let tighter = 0
    for (const { matrix, seed, context } of tallMatrices(16)) {
      if (positiveMass(matrix) === 0) continue
      await withTeam(matrix, (team) =>
        team.alone((thread) => {
          const relaxation = new SemidefiniteBound(thread)
          for (let sweep = 0; sweep < [0, 3, 40, 40][seed % 4]; sweep++) relaxation.climb()
          const bound = relaxation.certify()
          expect(bound, context).toBeGreaterThanOrEqual(enumerate(matrix))
          tighter += +(bound < 0.8 * positiveMass(matrix))
        }),
      )
    }
    expect(tighter).toBeGreaterThan(20)
  })

  it('tells a positive definite matrix from one with a negative eigenvalue', () => {
    expect(isPositiveDefinite(Float64Array.of(2, 0, 1, 2), 2)).toBe(true)
    expect(isPositiveDefinite(Float64Array.of(2, 0, 2.001, 2), 2)).toBe(false)
  })
})
