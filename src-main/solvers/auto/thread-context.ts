import { bindKernels, type Address, type Kernels } from '../kernels/kernels.ts'
import { Arena } from '../kernels/memory.ts'
import type { Cells } from './decomposition/part.ts'
import type { Problem } from './problem.ts'

/** One thread's view of a problem: its kernels, its share of the memory, and a count of what it has done. */
export class ThreadContext {
  readonly problem: Problem
  readonly kernels: Kernels
  readonly arena: Arena
  /** In units of about one cell read by a kernel. Effort is counted in work, not time, so a seed gives one answer. */
  work = 0
  nodes = 0
  /** True when the clock or the user has ended the search. */
  readonly mustStop: () => boolean

  constructor(problem: Problem, index: number, mustStop: () => boolean = () => false) {
    this.problem = problem
    this.kernels = bindKernels(problem.module, problem.memory)
    this.arena = new Arena(
      problem.memory.buffer,
      problem.threadMemory + index * problem.threadBytes,
      problem.threadBytes,
    )
    this.mustStop = mustStop
  }

  /** The address of a column's cells. */
  cellsOf({ address }: Cells, column: number): Address {
    return address + column * this.problem.height
  }

  /** products[i] = Σ_j w[i][j] · factors[j]; both arrays are from the arena. */
  multiplyRows(factors: Float32Array, products: Float32Array): void {
    const { matrix, rows, columns, width } = this.problem
    this.kernels.multiplyRows(matrix, rows, width, factors.byteOffset, products.byteOffset)
    this.work += rows * (columns + SCALAR_WORK)
  }

  /** sums[j] = Σ_i factors[i] · w[i][j] */
  addRows(factors: Float32Array, sums: Float32Array): void {
    const { matrix, rows, columns, width } = this.problem
    this.kernels.addRows(matrix, rows, width, factors.byteOffset, sums.byteOffset)
    this.work += rows * (columns + SCALAR_WORK)
  }

  /** One float for each column, and the padding. */
  columnFloats(): Float32Array {
    return this.arena.floats(this.problem.width / 4)
  }
}

/** The work of one step outside the vector loops. */
export const SCALAR_WORK = 12
