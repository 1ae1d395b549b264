import type { Analysis, Task } from '../../src-shared/analysis.ts'
import type { Comparison } from '../../src-shared/comparison.ts'
import type { Dataset, GeneSet } from '../../src-shared/dataset.ts'
import { attempt, type Fault, OUT_OF_MEMORY } from '../../src-shared/errors.ts'
import { atRest, type RunStatus, type Stage } from '../../src-shared/run.ts'
import { afterRefusal, afterSuccess, type Standing } from '../analyses/tasks.ts'
import { withUpdate } from '../analyses/updates.ts'
import { runJob } from './run-job.ts'

/** The reason given to `abort`: the user stopped the work, or Maxsum is closing. */
export type StopStatus = Extract<RunStatus, 'cancelled' | 'interrupted'>

export interface Watch<Work> {
  signal: AbortSignal
  onStage(stage: Stage): void
  /** The whole analysis or comparison so far. */
  onChange(work: Work): void
}

/** How work ended. Whatever the status, it holds all that was found until then. */
export interface Ending<Work> {
  work: Work
  fault: Fault | null
}

export function stopStatusOf(signal: AbortSignal): StopStatus {
  return signal.reason === 'interrupted' ? 'interrupted' : 'cancelled'
}

async function perform<Work extends Analysis | Comparison>(
  queued: Work,
  { signal, onChange }: Watch<Work>,
  action: (change: (next: (work: Work) => Work) => void) => Promise<unknown>,
): Promise<Ending<Work>> {
  let work: Work = { ...queued, status: 'running', error: null }
  onChange(work)
  const outcome = await attempt(() => action((next) => onChange((work = next(work)))))
  if (signal.aborted) return { work: { ...work, status: stopStatusOf(signal) }, fault: null }
  if (outcome.ok) return { work: { ...work, status: 'done' }, fault: null }
  return { work: { ...work, status: 'failed', error: outcome.fault.message }, fault: outcome.fault }
}

export interface RunInput {
  dataset: Dataset
  geneSets: GeneSet[]
  others?: Map<string, Dataset>
}

/** A task, the analysis as it was queued for it, and how that stood before. */
export interface Assignment {
  analysis: Analysis
  task: Task
  before: Standing
}

export const firstAssignment = (analysis: Analysis): Assignment => ({
  analysis,
  task: { intent: 'finish' },
  before: analysis,
})

/** The window and the command line both come through here. */
export async function performAssignment(
  { analysis, task, before }: Assignment,
  load: () => Promise<RunInput>,
  watch: Watch<Analysis>,
): Promise<Ending<Analysis>> {
  const { work, fault } = await perform(analysis, watch, async (change) => {
    const { dataset, geneSets, others } = await load()
    const input = { dataset, geneSets, others, analysis, task }
    await runJob('analyse', input, { ...watch, onUpdate: (update) => change((latest) => withUpdate(latest, update)) })
  })
  const ended = { ...work, answers: atRest(work.answers) }
  if (ended.status === 'done') return { work: afterSuccess(ended, task, before), fault }
  return { work: fault && task.intent === 'assess' ? afterRefusal(ended, before) : ended, fault }
}

/** The data or the settings ruled the run out before it found anything, so to continue it could only fail again. */
export function wasRefused({ status, answers }: Analysis, fault: Fault | null): boolean {
  const isRefusal = (fault?.kind === 'input' || fault?.kind === 'usage') && fault.message !== OUT_OF_MEMORY.message
  return status === 'failed' && answers.submatrices.length === 0 && isRefusal
}

export function performComparison(
  comparison: Comparison,
  load: () => Promise<Map<number, Dataset>>,
  watch: Watch<Comparison>,
): Promise<Ending<Comparison>> {
  return perform(comparison, watch, async (change) => {
    const input = { plan: comparison.plan, datasets: await load(), done: comparison.trials }
    await runJob('compare', input, {
      ...watch,
      onUpdate: (trial) => change((latest) => ({ ...latest, trials: [...latest.trials, trial] })),
    })
  })
}
