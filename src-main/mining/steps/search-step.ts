import type { Block } from '../../../src-shared/matrix.ts'
import type { SearchState } from '../../../src-shared/search.ts'
import type { Progress, Solution, SolveOptions, Solver, ValuedBlock } from '../../solvers/solver.ts'
import type { StepWeights } from '../overlap/step-weights.ts'
import { Reporter } from './reporter.ts'
import { concatenateSearches } from './search-state.ts'

export interface StepSearch {
  solver: Solver
  options: Pick<SolveOptions, 'time' | 'threads' | 'seed' | 'cancel' | 'knownBound'>
  weights: StepWeights
  earlier: Block[]
  /** An answer to this same step, to improve on. Its block is kept unless it is beaten. */
  before: Progress | null
  onStep(step: Progress): void
}

export interface StepOutcome {
  step: Progress | null
  /** There is nothing positive to find. */
  exhausted: boolean
  /** The best answer was an earlier one again, so the earlier cells were barred. */
  barred: boolean
}

/** A gain below this share is rounding, and no reason to give up an answer. */
const LEAST_GAIN = 1e-12
/** The second search of a step has what is left of the time, and at least this share of it. */
const LEAST_TIME_SHARE = 0.25

/** `correct` turns what the solver says of the weights that it was given into what holds for the step. */
async function solve(
  search: StepSearch,
  before: Progress | null,
  correct = (state: SearchState): SearchState => state,
): Promise<{ step: Progress | null; solution: Solution }> {
  const { weights } = search
  let best: ValuedBlock | null = before
  let seen = 0
  const stepAt = (progress: Progress): Progress | null => {
    const admitted = progress.value > seen ? weights.admit(progress) : null
    seen = progress.value
    if (admitted && admitted.value > (best?.value ?? 0) * (1 + LEAST_GAIN)) best = admitted
    return best && { ...best, ...concatenateSearches(before, correct(progress), best.value) }
  }
  const reporter = new Reporter()
  const report = (progress: Progress): void => {
    const step = stepAt(progress)
    if (step) search.onStep(step)
  }
  const solution = await search.solver.solve(weights.matrix, {
    ...search.options,
    limits: weights.rule.limits,
    rowCost: weights.rule.rowCost,
    start: before?.columns,
    knownBound: Math.min(search.options.knownBound ?? Infinity, before?.upperBound ?? Infinity),
    onProgress: (progress) => (progress.value > 0 || best) && reporter.soon(() => report(progress)),
    onPoll: () => reporter.poll(),
  })
  return { step: stepAt(solution), solution }
}

/** Searches the step that follows `earlier`. The weights are left as those that its answer is valued on. */
export async function searchStep(search: StepSearch): Promise<StepOutcome> {
  const { weights, earlier, before, options } = search
  weights.follow(earlier, options)
  const { step, solution } = await solve(search, before)
  if (solution.value === 0) return { step, exhausted: solution.optimal, barred: false }
  if (!weights.repeats(solution) || solution.stoppedBy === 'cancel') return { step, exhausted: false, barred: false }

  // A small penalty leaves an earlier answer on top. The first bound stays: the second is of a narrower problem.
  weights.follow(earlier, options, true)
  const time = options.time && Math.max(options.time - solution.seconds, LEAST_TIME_SHARE * options.time)
  const { upperBound, seconds, nodes } = solution
  const second = await solve({ ...search, options: { ...options, time } }, before, (state) => ({
    ...state,
    upperBound,
    seconds: seconds + state.seconds,
    nodes: nodes + state.nodes,
    trace: state.trace.map((point) => ({ seconds: seconds + point.seconds, value: point.value, upperBound })),
  }))
  return { step: second.step, exhausted: !second.step && second.solution.optimal, barred: true }
}
