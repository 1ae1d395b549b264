import { createMatrix, rowOf, type Matrix } from '../../../src-shared/matrix.ts'
import type { SizeLimits } from '../solver.ts'
import { positiveSum } from './program.ts'

/** The cost of the heaviest row: far above the absolute tolerances that HiGHS applies to the objective. */
export const LARGEST_COST = 1000
/** Weights below this share of their row's largest are rounded up, before HiGHS can round them down. */
const SMALLEST_WEIGHT = 1e-8

/** A scaled weight below this size is faint. By chance, far fewer than one in a hundred are. */
const FAINT_WEIGHT = 1e-4
const FAINT_SHARE = 0.01

export interface ScaledWeights {
  /** Every weight is from −1 to 1. */
  matrix: Matrix
  rowScales: Float64Array
  /** What 1 in the scaled objective is worth. */
  unit: number
  /** Its rows mix weights of very different sizes, on which HiGHS now and then errs. */
  delicate: boolean
}

const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)

function isDelicate({ values }: Matrix): boolean {
  const isFaint = (size: number): boolean => size > SMALLEST_WEIGHT && size < FAINT_WEIGHT
  return values.reduce((count, weight) => count + Number(isFaint(Math.abs(weight))), 0) > FAINT_SHARE * values.length
}

function roundUp(weight: number): number {
  if (Math.abs(weight) >= SMALLEST_WEIGHT) return weight
  return weight > 0 ? SMALLEST_WEIGHT : 0
}

/**
 * For each row, a weight so negative that any lower one means the same. Without limits, it cancels the row's positive
 * weights. With them, it cancels more than the fewest allowed rows can add up to.
 */
function floors(weights: Matrix, limits?: SizeLimits | null): Float64Array {
  const sums = new Float64Array(weights.rows).map((_, row) => positiveSum(rowOf(weights, row)))
  return (limits ? sums.fill((limits.minRows + 1) * largest(sums)) : sums).map((sum) => -sum)
}

/**
 * HiGHS works to absolute tolerances, so each row is divided by its largest weight, which moves to the objective.
 * No weight is ever lowered, so a bound on the scaled problem bounds the real one.
 */
export function scaleWeights(weights: Matrix, limits?: SizeLimits | null): ScaledWeights {
  const matrix = createMatrix(weights.rows, weights.columns)
  const scales = new Float64Array(weights.rows)
  for (const [row, floor] of floors(weights, limits).entries()) {
    const clipped = rowOf(weights, row).map((weight) => Math.max(weight, floor))
    const scale = largest(clipped)
    if (scale > 0) rowOf(matrix, row).set(clipped.map((weight) => roundUp(weight / scale)))
    scales[row] = scale
  }
  const unit = (largest(scales) || 1) / LARGEST_COST
  return { matrix, rowScales: scales.map((scale) => scale / unit), unit, delicate: isDelicate(matrix) }
}
