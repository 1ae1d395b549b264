import {
  comparisonPlanSchema,
  generatedName,
  type ComparisonPlan,
  type Instance,
  type Trial,
} from '../../../src-shared/comparison.ts'
import type { Dataset } from '../../../src-shared/dataset.ts'
import { attempt, MaxsumError } from '../../../src-shared/errors.ts'
import type { Matrix } from '../../../src-shared/matrix.ts'
import type { SearchState } from '../../../src-shared/search.ts'
import { resolveSettings, type Settings, type SolverName } from '../../../src-shared/settings.ts'
import { SOLVER_WORDING } from '../../../src-shared/wording.ts'
import { isCancelled } from '../../runtime/cancel.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { solvers } from '../../solvers/registry.ts'
import type { SolveOptions } from '../../solvers/solver.ts'
import { computeWeights } from '../../weights/weights.ts'
import { sizeTermsAsked } from '../limits.ts'
import { checkGeneratorSize, generateMatrix } from './generator.ts'

const WARM_UP_SECONDS = 0.1

export interface CompareOptions extends TaskControl {
  /** Trials of an earlier, unfinished go, which are not done again. */
  done?: Trial[]
  onTrial?: (trial: Trial) => void
}

type LoadDataset = (id: number) => Dataset

function describeWeights({ transform, theta, quantile, threshold }: Settings): string {
  const level = theta !== null ? `θ = ${theta}` : quantile !== null ? `quantile ${quantile}` : `threshold ${threshold}`
  return transform === 'none' || theta !== null ? level : `${transform}, ${level}`
}

/** Refuses at once what would otherwise fail in the middle of a long comparison. */
function checkInstance(instance: Instance): void {
  if (instance.kind === 'generated') return checkGeneratorSize(instance.generator)
  const settings = resolveSettings(instance.settings)
  if (settings.theta === 'auto')
    throw new MaxsumError('usage', 'A comparison needs a fixed threshold: give --theta a number.')
  const asked = sizeTermsAsked(settings)
  if (asked) throw new MaxsumError('usage', `Not every solver supports ${asked}, so a comparison cannot have any.`)
}

function weigh(instance: Instance, loadDataset: LoadDataset, control: TaskControl): { name: string; weights: Matrix } {
  if (instance.kind === 'generated') {
    return { name: generatedName(instance.generator), weights: generateMatrix(instance.generator, control).matrix }
  }
  const dataset = loadDataset(instance.datasetId)
  const settings = resolveSettings(instance.settings)
  const name = `${dataset.name}, ${describeWeights(settings)}`
  return { name, weights: computeWeights(dataset, settings, control).matrix }
}

/** Keeps loading and compiling out of the first trial. It cannot help milp, which starts a new worker each time. */
async function warmUp(chosen: SolverName[], options: SolveOptions): Promise<void> {
  const { matrix } = generateMatrix({ rows: 300, columns: 30, p: 0.3, seed: 0 })
  for (const solver of chosen)
    if (solver !== 'milp') await solvers[solver].solve(matrix, { ...options, time: WARM_UP_SECONDS })
}

function withoutSelection({ value, upperBound, optimal, stoppedBy, seconds, nodes, trace }: SearchState): SearchState {
  return { value, upperBound, optimal, stoppedBy, seconds, nodes, trace }
}

/**
 * Runs each solver on each instance, one at a time so that none slows another. On cancel it returns the trials that
 * had their full time. A solver that refuses an instance gives a trial with an error.
 */
export async function compare(
  input: ComparisonPlan,
  loadDataset: LoadDataset,
  { cancel, onStage, onTrial, done = [] }: CompareOptions = {},
): Promise<Trial[]> {
  const { instances, time, threads, seed, ...plan } = comparisonPlanSchema.parse(input)
  const chosen = [...new Set(plan.solvers)]
  instances.forEach(checkInstance)
  await warmUp(chosen, { threads, cancel })
  const trials = [...done]
  const announce = (label: string): void =>
    onStage?.({ label, fraction: trials.length / (instances.length * chosen.length) })
  try {
    for (const [index, instance] of instances.entries()) {
      const left = chosen.filter((solver) => !done.some((trial) => trial.instance === index && trial.solver === solver))
      if (left.length === 0) continue
      announce(`Preparing instance ${index + 1} of ${instances.length}`)
      const { name, weights } = weigh(instance, loadDataset, { cancel })
      for (const solver of left) {
        announce(`${SOLVER_WORDING[solver].label} on ${name}`)
        const outcome = await attempt(() => solvers[solver].solve(weights, { time, threads, seed, cancel }))
        if (isCancelled(cancel)) return trials
        const search = outcome.ok ? withoutSelection(outcome.value) : null
        const trial = {
          instance: index,
          instanceName: name,
          solver,
          search,
          error: outcome.ok ? null : outcome.fault.message,
        }
        trials.push(trial)
        onTrial?.(trial)
      }
    }
  } catch (error) {
    if (!isCancelled(cancel)) throw error
  }
  return trials
}
