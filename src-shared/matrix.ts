/** The most cells that a dataset or a weight matrix may have: 2 GB of doubles, the largest array that Electron allocates. */
export const MAX_CELLS = 250_000_000

export interface Matrix {
  rows: number
  columns: number
  /** Row by row. NaN is a missing cell; weights have none. */
  values: Float64Array
}

/** Some rows by some columns, as indices from 0. */
export interface Block {
  rows: number[]
  columns: number[]
}

/** 0, 1, … up to but not including `count`. */
export function firstIndices(count: number): number[] {
  const indices: number[] = []
  for (let index = 0; index < count; index++) indices.push(index)
  return indices
}

/** At most `most` indices below `count`, evenly spread; at least one. */
export function spreadIndices(count: number, most: number): number[] {
  const indices = new Array<number>(Math.min(count, Math.max(1, Math.floor(most))))
  for (let at = 0; at < indices.length; at++) indices[at] = Math.floor(((at + 0.5) * count) / indices.length)
  return indices
}

/**
 * All of Electron's buffers share one pool, of 8 or 16 GB. A matrix that does not fit throws, but a buffer of Node's or
 * SQLite's own that does not fit aborts the process. So matrices leave this many bytes free.
 */
const HEADROOM = 2 ** 28
let bytesSinceCheck = 0

/** A matrix of zeros in shared memory, so that threads pass it on without a copy. */
export function createMatrix(rows: number, columns: number): Matrix {
  const bytes = 8 * rows * columns
  bytesSinceCheck += bytes
  const held: (ArrayBuffer & { transfer?(length: number): unknown }) | null =
    bytesSinceCheck > HEADROOM / 8 ? new ArrayBuffer(HEADROOM) : null
  try {
    const values = new Float64Array(new SharedArrayBuffer(bytes))
    if (held) bytesSinceCheck = 0
    return { rows, columns, values }
  } finally {
    // Frees it now, rather than at the next collection.
    held?.transfer?.(0)
  }
}

export function matrixFromRows(rows: readonly (readonly number[])[]): Matrix {
  const matrix = createMatrix(rows.length, rows[0]?.length ?? 0)
  rows.forEach((row, index) => matrix.values.set(row, index * matrix.columns))
  return matrix
}

/** A view of one row, not a copy. */
export function rowOf(matrix: Matrix, row: number): Float64Array {
  return matrix.values.subarray(row * matrix.columns, (row + 1) * matrix.columns)
}

/** It is left unfinished once `mustStop` says so. */
export function transposed({ rows, columns, values }: Matrix, mustStop?: () => boolean): Matrix {
  const result = createMatrix(columns, rows)
  const band = 32 // rows at a time, so that reads and writes both stay in cache
  for (let first = 0; first < rows && !mustStop?.(); first += band) {
    const end = Math.min(rows, first + band)
    for (let column = 0; column < columns; column++) {
      for (let row = first; row < end; row++) result.values[column * rows + row] = values[row * columns + column]
    }
  }
  return result
}
