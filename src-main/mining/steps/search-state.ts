import type { SearchState } from '../../../src-shared/search.ts'
import { PROOF_TOLERANCE } from '../../solvers/solver.ts'

/** A value and a true bound, with the verdict that they allow and the trace brought up to them. */
export function withValueAndBound(state: SearchState, value: number, bound: number): SearchState {
  const { seconds, nodes } = state
  const optimal = state.stoppedBy !== null && bound <= value * (1 + PROOF_TOLERANCE)
  const upperBound = Math.max(value, bound)
  const trace = state.trace.map((point) => ({
    seconds: point.seconds,
    value: Math.min(point.value, value),
    upperBound: Math.max(point.upperBound, upperBound),
  }))
  const last = trace.at(-1)
  if (last?.value !== value || last.upperBound !== upperBound) trace.push({ seconds, value, upperBound })
  const unproved = state.stoppedBy === 'proof' ? 'stall' : state.stoppedBy
  return { value, upperBound, optimal, stoppedBy: optimal ? 'proof' : unproved, seconds, nodes, trace }
}

/** A search that has an answer and a bound, but has yet to begin. */
export function unsearched(value: number, upperBound: number): SearchState {
  return withValueAndBound(
    { value, upperBound, optimal: false, stoppedBy: null, seconds: 0, nodes: 0, trace: [] },
    value,
    upperBound,
  )
}

/** Two searches of the same weights as one, which came to `value`. */
export function concatenateSearches(before: SearchState | null, after: SearchState, value: number): SearchState {
  if (!before) return withValueAndBound(after, value, after.upperBound)
  const later = after.trace.map((point) => ({
    seconds: before.seconds + point.seconds,
    value: Math.max(before.value, point.value),
    upperBound: Math.min(before.upperBound, point.upperBound),
  }))
  const whole = {
    ...after,
    seconds: before.seconds + after.seconds,
    nodes: before.nodes + after.nodes,
    trace: [...before.trace, ...later],
  }
  return withValueAndBound(whole, value, Math.min(before.upperBound, after.upperBound))
}

/** The facts of the search alone, without whatever else the object holds. */
export function stateOf({ value, upperBound, optimal, stoppedBy, seconds, nodes, trace }: SearchState): SearchState {
  return { value, upperBound, optimal, stoppedBy, seconds, nodes, trace }
}
