import { Random } from '../../../runtime/random.ts'
import { returnMemory } from '../../kernels/memory.ts'
import { enumerate } from '../../testing/enumerate.ts'
import { MATRIX_KINDS, randomMatrix } from '../../testing/random-matrices.ts'
import { transposed } from '../../../../src-shared/matrix.ts'
import { createProblem } from '../problem.ts'
import { withoutLimits } from '../relaxation.ts'
import { Team } from '../team/team.ts'
import { FREE, IN, OUT } from '../tree/subproblem.ts'

/** Runs the check on a one-thread team whose problem is ready for the tree. */
export async function withTeam(weights, check, terms = {}) {
  const problem = createProblem(weights, terms, 1)
  const team = new Team({ problem, cancel: undefined, deadline: Infinity })
  try {
    await check(team, await runScript(team, withoutLimits(team)))
  } finally {
    returnMemory(problem.memory)
  }
}

/** Matrices of every kind, no wider than tall, so that the problem's columns are the matrix's. */
export function* tallMatrices(seeds: number, maxRows = 30, maxColumns = 7) {
  for (const kind of MATRIX_KINDS) {
    for (let seed = 0; seed < seeds; seed++) {
      const matrix = randomMatrix(kind, seed, maxRows, maxColumns)
      yield {
        matrix: matrix.columns > matrix.rows ? transposed(matrix) : matrix,
        seed,
        context: `${kind}, seed ${seed}`,
      }
    }
  }
}

export function randomDecisions(columns: number, seed: number) {
  const random = new Random(seed, 7)
  return Int8Array.from({ length: columns }, () => [IN, OUT, FREE, FREE, FREE][random.below(5)])
}

/** The optimum below a node, less what the rounding of the enumeration itself may add. */
export function optimumAt(matrix, decisions, limits = null, rowCost = 0) {
  const agrees = (mask) =>
    decisions.every((side, column) => side === FREE || (side === IN) === !!(mask & (1 << column)))
  return enumerate(matrix, limits, agrees, rowCost) * (1 - 1e-10)
}

export const deciding = (decisions, column, side) => decisions.map((old, at) => (at === column ? side : old))

export async function runScript(team, script) {
  let next = script.next([])
  while (!next.done) next = script.next(await team.runBatch(next.value))
  return next.value
}
