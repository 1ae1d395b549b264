import type { Matrix } from '../../../src-shared/matrix.ts'
import type { SizeLimits } from '../solver.ts'

/** The optimum, by trying every set of columns. It shares no code with the solvers. */
export function enumerate(
  { rows, columns, values }: Matrix,
  limits?: SizeLimits | null,
  allowed: (mask: number) => boolean = () => true,
  rowCost = 0,
) {
  let best = 0
  for (let mask = 1; mask < 1 << columns; mask++) {
    const chosen = [...Array(columns).keys()].filter((column) => mask & (1 << column))
    if (!allowed(mask) || (limits && (chosen.length < limits.minColumns || chosen.length > limits.maxColumns))) continue
    const sums = Array.from({ length: rows }, (_, row) =>
      chosen.reduce((sum, at) => sum + values[row * columns + at], -rowCost),
    )
    if (limits) sums.sort((a, b) => b - a).splice(limits.maxRows)
    const kept = sums.filter((sum, rank) => sum > 0 || rank < (limits?.minRows ?? 0))
    best = Math.max(
      best,
      kept.reduce((total, sum) => total + sum, 0),
    )
  }
  return best
}
