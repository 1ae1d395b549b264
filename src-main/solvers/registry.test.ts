import { describe, expect, it } from 'vitest'
import { createMatrix, matrixFromRows, transposed, type Matrix } from '../../src-shared/matrix.ts'
import { SOLVERS } from '../../src-shared/settings.ts'
import { createCancelToken, requestCancel } from '../runtime/cancel.ts'
import { Random } from '../runtime/random.ts'
import { solvers } from './registry.ts'
import type { Progress, Solution } from './solver.ts'
import { enumerate } from './testing/enumerate.ts'
import { MATRIX_KINDS, randomLimits, randomMatrix } from './testing/random-matrices.ts'

function gaussian(rows: number, columns: number, seed: number, mean = 0) {
  const random = new Random(seed)
  const matrix = createMatrix(rows, columns)
  matrix.values.forEach((_, cell) => (matrix.values[cell] = mean + random.normal()))
  return matrix
}

const rising = (values: number[]) => [...values].sort((a, b) => a - b)

/** What holds of every answer, however the search ended. */
function expectSound(weights: Matrix, { rows, columns, value, upperBound, trace }: Progress) {
  const cells = rows.flatMap((row) => columns.map((column) => weights.values[row * weights.columns + column]))
  expect(Math.abs(cells.reduce((sum, cell) => sum + cell, 0) - value)).toBeLessThanOrEqual(1e-9 * value)
  for (const indices of [rows, columns]) expect(indices).toEqual(rising([...new Set(indices)]))
  if (value === 0) expect([...rows, ...columns]).toEqual([])
  expect(upperBound).toBeGreaterThanOrEqual(value)
  expect(Number.isFinite(upperBound)).toBe(true)
  expect(trace.at(-1)).toMatchObject({ value, upperBound })
  for (const [at, point] of trace.slice(1).entries()) {
    expect(point.seconds).toBeGreaterThanOrEqual(trace[at].seconds)
    expect(point.value).toBeGreaterThanOrEqual(trace[at].value)
    expect(point.upperBound).toBeLessThanOrEqual(trace[at].upperBound * (1 + 1e-12))
  }
}

function expectProof(weights: Matrix, solution: Solution, optimum: number) {
  expectSound(weights, solution)
  expect(solution).toMatchObject({ optimal: true, stoppedBy: 'proof' })
  expect(solution.value).toBeGreaterThanOrEqual(optimum * (1 - 1e-6))
  for (const { upperBound } of solution.trace) expect(upperBound).toBeGreaterThanOrEqual(optimum * (1 - 1e-10))
}

describe.each(SOLVERS)('the %s solver', (name) => {
  const solver = solvers[name]
  const solve: typeof solver.solve = (weights, options) => solver.solve(weights, { threads: 1, ...options })
  // Each milp search starts a worker; run-highs.test.ts tries every kind, many times, without one.
  const seeds = [...Array(name === 'milp' ? 1 : 40).keys()]
  const kinds = MATRIX_KINDS.filter((kind) => name !== 'milp' || /1e|huge|all neg/.test(kind))
  const tooHard = gaussian(90, 90, 1)

  it.each(kinds)('proves the optimum that enumeration finds: %s', async (kind) => {
    for (const seed of seeds) {
      const weights = randomMatrix(kind, seed)
      expectProof(weights, await solve(weights, { seed }), enumerate(weights))
    }
  })

  it('solves a wide matrix and leaves its weights as they were', async () => {
    const tall = gaussian(30, 6, 2)
    const wide = transposed(tall)
    expectProof(wide, await solve(wide), enumerate(tall))
    expect(wide).toEqual(transposed(tall))
  })

  it('reports each improvement', async () => {
    const weights = gaussian(14, 10, 3)
    const reports: Progress[] = []
    const solution = await solve(weights, { onProgress: (progress) => reports.push(progress) })
    for (const report of reports) expectSound(weights, report)
    expect(new Set([0, ...reports.map(({ value }) => value)])).toEqual(
      new Set([0, ...solution.trace.map(({ value }) => value)]),
    )
    expect(reports.at(-1)?.value).toBe(solution.value)
  })

  it('stops at its time limit, and claims no proof', async () => {
    const solution = await solve(tooHard, { time: 0.1 })
    expectSound(tooHard, solution)
    expect(solution).toMatchObject({ optimal: false, stoppedBy: 'time' })
  })

  it('keeps its best so far on cancel', async () => {
    const cancel = createCancelToken()
    const onProgress = ({ value }: Progress) => value > 0 && requestCancel(cancel)
    const solution = await solve(tooHard, { time: 600, cancel, onProgress })
    expectSound(tooHard, solution)
    expect(solution).toMatchObject({ optimal: false, stoppedBy: 'cancel' })
    expect(solution.value).toBeGreaterThan(0)
  })

  it('does not search once cancelled', async () => {
    const cancel = createCancelToken()
    requestCancel(cancel)
    expect(await solve(tooHard, { cancel })).toMatchObject({ optimal: false, stoppedBy: 'cancel' })
  })

  it('never ends below the answer that it starts from', async () => {
    const known = await solvers.auto.solve(tooHard, { time: 0.05, threads: 1 })
    const solution = await solve(tooHard, { time: 0.01, start: known.columns })
    expect(solution.value).toBeGreaterThanOrEqual(known.value * (1 - 1e-12))
  })

  it('gives one answer for one seed, even among ties', async () => {
    const weights = matrixFromRows([0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => (row === column ? 1 : -5))))
    const [first, second] = [await solve(weights, { seed: 7 }), await solve(weights, { seed: 7 })]
    expect([second.rows, second.columns]).toEqual([first.rows, first.columns])
  })

  it.runIf(solver.supportsSizeTerms)('proves the optimum within size limits', async () => {
    for (let seed = 0; seed < 2; seed++) {
      const weights = gaussian(10, 7, seed)
      const limits = randomLimits(weights, seed)
      const solution = await solve(weights, { limits })
      expectProof(weights, solution, enumerate(weights, limits))
      expect(solution.value).toBeCloseTo(enumerate(weights, limits), 9)
    }
  })
})

it('gets one optimum from cpgc, milp and auto on matrices too large to enumerate', async () => {
  for (const weights of [gaussian(24, 24, 1, -1.3), gaussian(40, 30, 2, 0.4)]) {
    const { value } = await solvers.cpgc.solve(weights)
    for (const name of ['milp', 'auto'] as const) {
      const solution = await solvers[name].solve(weights, { threads: 1 })
      expect(solution.optimal).toBe(true)
      expect(solution.value / value).toBeCloseTo(1, 6)
    }
  }
})
