import { expect } from 'vitest'
import type { Block, Matrix } from '../../../src-shared/matrix.ts'
import type { Answers } from '../../../src-shared/run.ts'
import type { Settings } from '../../../src-shared/settings.ts'
import { enumerate } from '../../solvers/testing/enumerate.ts'

/** The weights of a step, straight from the definition of each rule. A forbidden cell is −∞. */
function stepWeights(weights: Matrix, earlier: Block[], { overlap }: Settings, penalty: number): Matrix {
  const values = weights.values.map((weight, cell) => {
    const hasRow = ({ rows }: Block) => rows.includes(Math.floor(cell / weights.columns))
    const hasColumn = ({ columns }: Block) => columns.includes(cell % weights.columns)
    const isUsed = earlier.some((block) => hasRow(block) && hasColumn(block))
    return {
      disjoint: isUsed ? -Infinity : weight,
      cover: isUsed ? 0 : weight,
      'new-rows': earlier.some(hasRow) ? -Infinity : weight,
      'new-columns': earlier.some(hasColumn) ? -Infinity : weight,
      penalty: earlier.some(hasRow) || earlier.some(hasColumn) ? weight - penalty : weight,
    }[overlap]
  })
  return { ...weights, values }
}

export const totalOf = ({ submatrices }: Answers) => submatrices.reduce((sum, { value }) => sum + value, 0)

/** Checks every claim of a result on small weights against enumeration. Gives the optimum of each step. */
export function expectTruthful(weights: Matrix, settings: Settings, result: Answers) {
  const limits = {
    minRows: settings.minRows ?? 1,
    maxRows: settings.maxRows ?? weights.rows,
    minColumns: settings.minColumns ?? 1,
    maxColumns: settings.maxColumns ?? weights.columns,
  }
  const cost = settings.geneCost ?? 0
  const optimumOf = (matrix: Matrix) => enumerate(matrix, limits, undefined, cost)
  const { submatrices } = result
  const after = (step: number) => stepWeights(weights, submatrices.slice(0, step), settings, result.weighting!.penalty!)
  const keys = submatrices.map(({ rows, columns }) => `${[...rows].sort()} ${[...columns].sort()}`)
  expect(new Set(keys).size).toBe(keys.length)
  if (result.exhausted && settings.overlap !== 'penalty') expect(optimumOf(after(keys.length))).toBe(0)
  return submatrices.map(({ rows, columns, value, upperBound, optimal, stoppedBy, trace }, step) => {
    const matrix = after(step)
    const optimum = optimumOf(matrix)
    const cells = rows.flatMap((row) => columns.map((column) => matrix.values[row * matrix.columns + column]))
    const claims = {
      isPositive: value > 0,
      isTheSum: Math.abs(cells.reduce((sum, weight) => sum + weight, -cost * rows.length) / value - 1) < 1e-6,
      hasAllowedRows: rows.length >= limits.minRows && rows.length <= limits.maxRows,
      hasAllowedColumns: columns.length >= limits.minColumns && columns.length <= limits.maxColumns,
      boundsHold: [upperBound, ...trace.map((point) => point.upperBound)].every(
        (bound) => bound >= optimum * (1 - 1e-9),
      ),
      proofHolds: optimal === (stoppedBy === 'proof') && (!optimal || value >= optimum * (1 - 1.1e-6)),
      traceEndsHere: trace.at(-1)!.value === value && trace.at(-1)!.upperBound === upperBound,
      traceIsMonotone: trace.slice(1).every((point, at) => {
        const before = trace[at]
        return point.seconds >= before.seconds && point.value >= before.value && point.upperBound <= before.upperBound
      }),
    }
    expect(
      Object.entries(claims).filter(([, holds]) => !holds),
      `step ${step}`,
    ).toEqual([])
    return optimum
  })
}
