import { Random } from '../../../runtime/random.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'
import { isPositiveDefinite } from './cholesky.ts'

// The semidefinite bound, for weights whose mean is near zero, where the linear bounds are weak.
//
// Write a choice of columns as v ∈ {−1, 1}^n with v_0 = 1 beside it, S for the sum of all weights, C_j for a column's
// sum, and b_i for row i with its sum in front. Four times the value is S + v_0 Σ C_j v_j + Σ_i |b_i · v|. For any
// d_i > 0, |z| ≤ d_i / 2 + z² / (2 d_i), which makes this at most S + Σ d_i / 2 + vᵀMv. And vᵀMv ≤ Σ y_j for any y
// with diag(y) − M positive semidefinite.
//
// Good d and y come from relaxing each ±1 to a unit vector and climbing. That is only a guess: the bound holds because
// y is then raised until a Cholesky factorisation, in double precision, succeeds.

const RANK = 12

/** Scales each position of the components to length 1, and keeps the lengths. */
function normalise(components: Float32Array[], lengths: Float64Array): void {
  lengths.fill(1e-40)
  for (const component of components) for (let at = 0; at < lengths.length; at++) lengths[at] += component[at] ** 2
  for (let at = 0; at < lengths.length; at++) lengths[at] = Math.sqrt(lengths[at])
  for (const component of components) for (let at = 0; at < lengths.length; at++) component[at] /= lengths[at]
}

export class SemidefiniteBound {
  private readonly thread: ThreadContext
  /** The unit vectors, one array a component. v_0 is the first axis. */
  private readonly rowVectors: Float32Array[]
  private readonly columnVectors: Float32Array[]
  private readonly rowLengths: Float64Array
  private readonly columnLengths: Float64Array

  constructor(thread: ThreadContext) {
    const { rows, columns } = thread.problem
    const random = new Random(0)
    this.thread = thread
    this.rowVectors = Array.from({ length: RANK }, () => thread.arena.floats(rows))
    this.columnVectors = Array.from({ length: RANK }, () => thread.columnFloats())
    this.rowLengths = new Float64Array(rows)
    this.columnLengths = new Float64Array(columns)
    for (const component of this.columnVectors) component.set(Array.from({ length: columns }, () => random.normal()))
    normalise(this.columnVectors, this.columnLengths)
  }

  /** One sweep: the best column vectors for the best row vectors. */
  climb(): void {
    const { thread, rowVectors, columnVectors } = this
    this.placeRows()
    for (let row = 0; row < thread.problem.rows; row++) rowVectors[0][row] += 1
    rowVectors.forEach((component, axis) => thread.addRows(component, columnVectors[axis]))
    normalise(columnVectors, this.columnLengths)
  }

  /** A true bound, however far the climb has come. */
  certify(): number {
    const { columns, scale } = this.thread.problem
    const size = columns + 1
    this.placeRows()
    const { form, constant } = this.quadraticForm()
    const vectors = this.columnVectors.map((component, axis) => [+(axis === 0), ...component.subarray(0, columns)])
    const slack = form.map((entry) => -entry)
    let bound = constant
    for (let a = 0; a < size; a++) {
      let y = 0
      for (let b = 0; b < size; b++) {
        y += form[Math.max(a, b) * size + Math.min(a, b)] * vectors.reduce((dot, v) => dot + v[a] * v[b], 0)
      }
      slack[a * size + a] += y
      bound += y
    }
    const trace = Array.from({ length: size }, (_, at) => form[at * size + at]).reduce((sum, entry) => sum + entry)
    // The last term is far above the rounding of M and of the factorisation.
    return (bound + size * this.smallestShift(slack, size, (1e-4 * trace) / size) + 1e-8 * size * trace) / (4 * scale)
  }

  private placeRows(): void {
    const { thread, columnVectors } = this
    const { rows, columns } = thread.problem
    for (let column = 0; column < columns; column++) columnVectors[0][column] += 1
    columnVectors.forEach((component, axis) => thread.multiplyRows(component, this.rowVectors[axis]))
    for (let column = 0; column < columns; column++) columnVectors[0][column] -= 1
    normalise(this.rowVectors, this.rowLengths)
    thread.work += 2 * SCALAR_WORK * RANK * rows
  }

  /** The lower triangle of M, and S + Σ d_i / 2. */
  private quadraticForm(): { form: Float64Array; constant: number } {
    const { memory, matrix, rows, columns, width } = this.thread.problem
    const size = columns + 1
    const form = new Float64Array(size * size)
    const line = new Float64Array(size)
    let constant = 0
    for (let row = 0; row < rows; row++) {
      line.set(new Float32Array(memory.buffer, matrix + row * width, columns), 1)
      line[0] = 0
      line[0] = line.reduce((sum, cell) => sum + cell)
      const spread = Math.sqrt(line.reduce((sum, cell) => sum + cell * cell, 0))
      if (spread === 0) continue
      const d = Math.max(this.rowLengths[row], 1e-3 * spread)
      constant += line[0] + d / 2
      for (let a = 0; a < size; a++) {
        const factor = line[a] / (2 * d)
        for (let b = 0, at = a * size; b <= a; b++, at++) form[at] += factor * line[b]
        if (a > 0) form[a * size] += line[a] / 2
      }
    }
    this.thread.work += 4 * rows * size * size
    return { form, constant }
  }

  /** Within a factor 1.5, the least that must be added to the diagonal to make the matrix positive definite. */
  private smallestShift(matrix: Float64Array, size: number, least: number): number {
    for (let shift = least; shift > 0 && shift < Infinity && !this.thread.mustStop(); shift *= 1.5) {
      const shifted = matrix.slice()
      for (let at = 0; at < size; at++) shifted[at * size + at] += shift
      this.thread.work += size ** 3
      if (isPositiveDefinite(shifted, size)) return shift
    }
    return Infinity
  }
}
