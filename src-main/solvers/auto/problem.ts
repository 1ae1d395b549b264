import type { Matrix } from '../../../src-shared/matrix.ts'
import { isCancelled, type CancelToken } from '../../runtime/cancel.ts'
import { Random } from '../../runtime/random.ts'
import { bindKernels, heightOf, kernelModule, type Address } from '../kernels/kernels.ts'
import { borrowMemory, MAX_MEMORY_BYTES, wholeLines } from '../kernels/memory.ts'
import { withBestColumns, withBestRows } from '../selection.ts'
import type { ValuedBlock, SizeLimits, SizeTerms } from '../solver.ts'
import { pairingBytes } from './decomposition/pairing.ts'

/**
 * The weights as `auto` sees them, turned so that the columns, on which it branches, are the shorter side. In this
 * folder "row" and "column" mean those of the problem. It is plain data, so that threads can share it.
 */
export interface Problem {
  weights: Matrix
  /** The problem's rows are the weights' columns. */
  turned: boolean
  rows: number
  columns: number
  /** The exact cell (i, j) is `weights.values[i * rowStep + j * columnStep]`. */
  rowStep: number
  columnStep: number
  /** As the caller gave them, not turned. */
  limits: SizeLimits | null
  /** The caller's cost of a row falls on the problem's rows, or on its columns if it is turned. The other is 0. */
  rowCost: number
  columnCost: number
  /** The sum of each row's positive weights. */
  rowMass: Float64Array
  /** The size of the median negative weight, by a sample. */
  typicalNegative: number
  module: WebAssembly.Module
  memory: WebAssembly.Memory
  /** The weights times `scale`, in float32, each rounded up: a bound on them is a bound on the exact weights. */
  matrix: Address
  /** Bytes in a row of `matrix`. */
  width: number
  /** A power of two that brings the largest row mass near 1, far from float32's underflow and overflow. */
  scale: number
  /** For each row of `matrix`, its largest absolute cell. */
  reach: Address
  /** The same cells by column, each `height` bytes long. Only the tree reads them, so they are filled in late. */
  byColumn: Address
  /** Room for as many again, where there is a minimum number of columns: see limited/pricing.ts. */
  shiftedByColumn: Address
  height: number
  /** The part of each thread's memory that its tasks use in turn: for the nodes of the tree, or for pairs of sets. */
  stackBytes: number
  /** Thread t owns `threadBytes` from `threadMemory + t * threadBytes`. */
  threadMemory: Address
  threadBytes: number
  threads: number
}

const ROUND_UP = 2 ** -24 * (1 + 2 ** -20)
const TILE = 64
const MAX_TREE_BYTES = 48 * 2 ** 20

// The loops over all cells are in small functions, called row by row: those are the ones that V8 optimises best.

function positiveSum(values: Float64Array, start: number, end: number): number {
  let [even, odd] = [0, 0]
  for (; start + 1 < end; start += 2) {
    even += values[start] + Math.abs(values[start])
    odd += values[start + 1] + Math.abs(values[start + 1])
  }
  return (even + odd) / 2 + (start < end ? Math.max(0, values[start]) : 0)
}

function addPositives(sums: Float64Array, values: Float64Array, start: number): void {
  for (let at = 0; at < sums.length; at++) sums[at] += (values[start + at] + Math.abs(values[start + at])) / 2
}

/** The `rowMass` of the problem that these weights make. A cancel makes it Infinity. */
export function rowMassOf({ rows, columns, values }: Matrix, cancel?: CancelToken): Float64Array {
  const mass = new Float64Array(Math.max(rows, columns))
  for (let row = 0; row < rows; row++) {
    if (row % TILE === TILE - 1 && isCancelled(cancel)) return mass.fill(Infinity)
    if (columns > rows) addPositives(mass, values, row * columns)
    else mass[row] = positiveSum(values, row * columns, (row + 1) * columns)
  }
  return mass
}

function medianNegative({ values }: Matrix): number {
  const random = new Random(0)
  const sample = Float64Array.from({ length: Math.min(500, values.length) }, () => values[random.below(values.length)])
  const negatives = sample.filter((cell) => cell < 0).sort()
  return -(negatives.at(negatives.length >> 1) ?? 0)
}

/** Fills `cells` from `start` to `end`, with the weights from `source` on. */
function packCells(problem: Problem, source: number, cells: Float32Array, start: number, end: number): void {
  const { columnStep, scale } = problem
  const { values } = problem.weights
  for (let at = start; at < end; at++, source += columnStep) {
    const cell = scale * values[source]
    cells[at] = cell + Math.abs(cell) * ROUND_UP
  }
}

/**
 * A cell below minus its row's mass is raised to it: either way the row is worthless with that column. Size limits can
 * force a worthless row in, so with them the floor is minus the mass of the whole matrix.
 */
function pack(problem: Problem, cancel: CancelToken | undefined): void {
  const { rows, columns, rowStep, columnStep, rowMass, memory, matrix, width, scale } = problem
  const kernels = bindKernels(problem.module, memory)
  const stride = width / 4
  const cells = new Float32Array(memory.buffer, matrix, rows * stride)
  const reach = new Float32Array(memory.buffer, problem.reach, rows)
  const wholeMass = problem.limits && totalMass(problem)
  // In tiles, so that a turned matrix is read from cache.
  const tile = problem.turned ? TILE : columns
  for (let first = 0; first < rows && !isCancelled(cancel); first += TILE) {
    const end = Math.min(rows, first + TILE)
    for (let left = 0; left < columns; left += tile) {
      for (let row = first, right = Math.min(columns, left + tile); row < end; row++) {
        packCells(problem, row * rowStep + left * columnStep, cells, row * stride + left, row * stride + right)
      }
    }
    for (let row = first; row < end; row++) {
      for (let column = columns; column < stride; column++) cells[row * stride + column] = 0
      reach[row] = kernels.raiseTo(matrix + row * width, width, -scale * (wholeMass ?? rowMass[row]) * (1 + 2 ** -20))
    }
  }
}

/**
 * Give `problem.memory` back with `returnMemory` when done. `threads` may be cut to what the memory can hold. A cancel
 * leaves `matrix` unfinished, so a search must look for one before its first step.
 */
export function createProblem(
  weights: Matrix,
  { limits = null, rowCost = 0 }: SizeTerms,
  threads: number,
  { cancel, rowMass = rowMassOf(weights, cancel) }: { rowMass?: Float64Array; cancel?: CancelToken } = {},
): Problem {
  const turned = weights.columns > weights.rows
  const [rows, columns] = turned ? [weights.columns, weights.rows] : [weights.rows, weights.columns]
  const width = 16 * Math.ceil(columns / 4)
  const largestMass = rowMass.reduce((largest, mass) => Math.max(largest, mass), 0)
  const reach = wholeLines(rows * width)
  const height = heightOf(rows)
  const byColumn = reach + wholeLines(height)
  const shiftedByColumn = byColumn + wholeLines(columns * height)
  const leastColumns = (turned ? limits?.minRows : limits?.minColumns) ?? 1
  const threadMemory = shiftedByColumn + (leastColumns > 1 ? wholeLines(columns * height) : 0)
  const treeBytes = 14 * (height + 128) + Math.min(MAX_TREE_BYTES, (6 * columns + 100) * (height + 128))
  const stackBytes = wholeLines(Math.max(treeBytes, pairingBytes(height, columns)))
  const threadBytes = wholeLines(stackBytes + 30 * height + 1024 * width + 65_536)
  const fitting = Math.max(1, Math.min(threads, Math.floor((MAX_MEMORY_BYTES - threadMemory) / threadBytes)))
  const problem: Problem = {
    ...{ weights, turned, rows, columns, limits, rowMass, width, reach },
    rowCost: turned ? 0 : rowCost,
    columnCost: turned ? rowCost : 0,
    ...{ byColumn, shiftedByColumn, height, stackBytes, threadMemory, threadBytes },
    typicalNegative: isCancelled(cancel) ? 0 : medianNegative(weights),
    rowStep: turned ? 1 : columns,
    columnStep: turned ? rows : 1,
    module: kernelModule(),
    memory: borrowMemory(threadMemory + fitting * threadBytes),
    matrix: 0,
    scale: largestMass > 0 ? 2 ** -Math.max(-1000, Math.round(Math.log2(largestMass))) : 1,
    threads: fitting,
  }
  pack(problem, cancel)
  return problem
}

export function totalMass({ rowMass }: Pick<Problem, 'rowMass'>): number {
  return rowMass.reduce((total, mass) => total + mass, 0)
}

/** The limits on the problem's own rows and columns. */
export function turnedLimits({ limits, turned, rows, columns }: Problem): SizeLimits {
  if (!limits) return { minRows: 0, maxRows: rows, minColumns: 0, maxColumns: columns }
  if (!turned) return limits
  const { minRows, maxRows, minColumns, maxColumns } = limits
  return { minRows: minColumns, maxRows: maxColumns, minColumns: minRows, maxColumns: maxRows }
}

function sizeTermsOf({ limits, rowCost, columnCost }: Problem, limited: boolean): SizeTerms {
  return { limits: limited ? limits : null, rowCost: rowCost + columnCost }
}

/** The exact best sub-matrix on these columns of the problem, in the caller's rows and columns. */
export function evaluate(problem: Problem, columns: number[], limited: boolean): ValuedBlock {
  return (problem.turned ? withBestColumns : withBestRows)(problem.weights, columns, sizeTermsOf(problem, limited))
}

/** An answer as the caller gets it: with the best rows for its columns, whichever way the problem is turned. */
export function upright(problem: Problem, block: ValuedBlock): ValuedBlock {
  return problem.turned ? withBestRows(problem.weights, block.columns, sizeTermsOf(problem, true)) : block
}

/** The problem's columns in a sub-matrix of the caller's. */
export function columnsOf(problem: Problem, block: ValuedBlock): number[] {
  return problem.turned ? block.rows : block.columns
}
