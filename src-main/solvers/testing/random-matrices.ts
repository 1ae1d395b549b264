import { createMatrix, type Matrix } from '../../../src-shared/matrix.ts'
import { Random } from '../../runtime/random.ts'

const cellMakers: Record<string, (random: Random) => number> = {
  gaussian: (random) => random.normal(),
  'mostly negative': (random) => random.normal() - 1,
  'mostly positive': (random) => random.normal() + 0.5,
  ties: (random) => random.below(5) - 2,
  zeros: (random) => (random.below(3) ? 0 : random.normal()),
  'all negative': (random) => -random.uniform() - 0.01,
  'all positive': (random) => random.uniform() + 0.01,
  'near 1e-9': (random) => 1e-9 * random.normal(),
  'near 1e12': (random) => 1e12 * random.normal(),
  'one huge positive cell': (random) => random.normal(),
  'one huge negative cell': (random) => random.normal(),
  'many scales': (random) => random.normal() * 10 ** (random.below(13) - 6),
  'one row': (random) => random.normal(),
  'one column': (random) => random.normal(),
}

export const MATRIX_KINDS = Object.keys(cellMakers)

/** A seeded matrix of one of the kinds that trip solvers up, small enough to enumerate. */
export function randomMatrix(kind: string, seed: number, maxRows = 12, maxColumns = 8) {
  const random = new Random(seed, MATRIX_KINDS.indexOf(kind))
  const rows = kind === 'one row' ? 1 : 1 + random.below(maxRows)
  return matrixOfKind(kind, random, rows, kind === 'one column' ? 1 : 1 + random.below(maxColumns))
}

export function matrixOfKind(kind: string, random: Random, rows: number, columns: number) {
  const matrix = createMatrix(rows, columns)
  for (let cell = 0; cell < matrix.values.length; cell++) matrix.values[cell] = cellMakers[kind](random)
  if (kind.startsWith('one huge')) matrix.values[random.below(matrix.values.length)] = kind.includes('pos') ? 1e6 : -1e6
  return matrix
}

export function randomLimits({ rows, columns }: { rows: number; columns: number }, seed: number) {
  const random = new Random(seed, 99)
  const range = (size: number) =>
    [random.below(2) ? 1 : 1 + random.below(size), random.below(2) ? size : 1 + random.below(size)].sort(
      (a, b) => a - b,
    )
  const [[minRows, maxRows], [minColumns, maxColumns]] = [range(rows), range(columns)]
  return { minRows, maxRows, minColumns, maxColumns }
}

/** Cuts each column into positive shares. The value is convex in how much of a column is taken, so the optimum stays. */
export function cutIntoShares({ rows, columns, values }: Matrix, pieces: number, random: Random) {
  const wide = createMatrix(rows, columns * pieces)
  for (let column = 0; column < columns; column++) {
    const shares = Array.from({ length: pieces }, () => 0.2 + random.uniform())
    const total = shares.reduce((sum, share) => sum + share)
    for (let row = 0; row < rows; row++) {
      const cells = shares.map((share) => (values[row * columns + column] * share) / total)
      cells.forEach((cell, piece) => (wide.values[row * wide.columns + piece * columns + column] = cell))
    }
  }
  return wide
}

/** A cost of the size of some cell, and for every third seed none. */
export function randomRowCost({ values }: Matrix, seed: number) {
  return (seed % 3) * Math.abs(values[seed % values.length])
}
