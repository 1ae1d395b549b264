import { createMatrix, type Matrix, rowOf } from '../../src-shared/matrix.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import type { TaskControl } from '../runtime/task.ts'

/** A matrix that is computed a row at a time, so that the steps from values to weights need no copies. */
export interface RowSource {
  rows: number
  columns: number
  read(row: number, into: Float64Array): void
}

type Shape = Pick<RowSource, 'rows' | 'columns'>

const CELLS_BETWEEN_CHECKS = 1 << 17
const CHECKS_BETWEEN_STAGES = 16
/** 128 MB: up to here a spare copy is cheaper than computing the rows again. */
const CACHED_CELLS = 16_000_000

/** Visits each row, honouring cancel, and reports progress if there is a label. */
export function eachRow(shape: Shape, control: TaskControl, visit: (row: number) => void, label?: string): void {
  const rowsBetweenChecks = Math.ceil(CELLS_BETWEEN_CHECKS / shape.columns)
  for (let row = 0; row < shape.rows; row++) {
    if (row % rowsBetweenChecks === 0) {
      throwIfCancelled(control.cancel)
      const isDue = row % (rowsBetweenChecks * CHECKS_BETWEEN_STAGES) === 0
      if (label && isDue) control.onStage?.({ label, fraction: row / shape.rows })
    }
    visit(row)
  }
}

export function sourceOf(matrix: Matrix): RowSource {
  return { rows: matrix.rows, columns: matrix.columns, read: (row, into) => into.set(rowOf(matrix, row)) }
}

/** Overwrites a matrix of the same shape. */
export function readInto(matrix: Matrix, source: RowSource, control: TaskControl = {}, label?: string): Matrix {
  eachRow(source, control, (row) => source.read(row, rowOf(matrix, row)), label)
  return matrix
}

export function toMatrix(source: RowSource, control: TaskControl = {}, label?: string): Matrix {
  return readInto(createMatrix(source.rows, source.columns), source, control, label)
}

/** A matrix for this thread alone. The garbage collector frees it sooner than it would shared memory. */
export function privateMatrix({ rows, columns }: Shape): Matrix {
  return { rows, columns, values: new Float64Array(rows * columns) }
}

/** Computes each row once, if the whole is small enough to keep. */
export function cachedIfSmall(source: RowSource): RowSource {
  const { rows, columns } = source
  if (rows * columns > CACHED_CELLS) return source
  const cache = privateMatrix(source)
  const isKnown = new Uint8Array(rows)
  const read = (row: number, into: Float64Array): void => {
    if (!isKnown[row]) source.read(row, rowOf(cache, row))
    isKnown[row] = 1
    into.set(rowOf(cache, row))
  }
  return { rows, columns, read }
}

/** Evenly spaced rows with about this many cells in all; every row of a smaller source. */
export function thinned(source: RowSource, cells: number): RowSource {
  const rows = Math.min(source.rows, Math.ceil(cells / source.columns))
  const read = (row: number, into: Float64Array): void => source.read(Math.floor((row * source.rows) / rows), into)
  return { rows, columns: source.columns, read }
}
