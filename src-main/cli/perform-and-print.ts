import type { Analysis } from '../../src-shared/analysis.ts'
import { attempt } from '../../src-shared/errors.ts'
import { runOf } from '../analyses/view.ts'
import { lacksQuickAssessments, withAssessments } from '../assessments/registry.ts'
import { type Assignment, performAssignment, type RunInput, type Watch } from '../jobs/perform.ts'
import { runJob } from '../jobs/run-job.ts'
import { runJson } from '../reports/json.ts'
import { runText } from '../reports/text.ts'
import { addAssessments, saveProgress } from '../store/analyses.ts'
import type { Connection } from '../store/connection.ts'
import { interruptible } from './interrupt.ts'
import { writeOutputs, type OutputFlags } from './outputs.ts'
import { performWithProgress, throwFault } from './perform-with-progress.ts'
import { print, printJson, say } from './terminal.ts'

export interface ResultFlags extends OutputFlags {
  json?: boolean
}

/** A search that was stopped left its best so far untested. If testing it fails, it is still printed. */
async function withQuickAssessments(
  analysis: Analysis,
  input: RunInput,
  project: Connection | null,
): Promise<Analysis> {
  if (!lacksQuickAssessments(analysis, input.dataset)) return analysis
  const outcome = await attempt(async () => {
    const [found] = await runJob('assessQuickly', { ...input, analyses: [analysis] })
    if (project) addAssessments(project, analysis.id, found)
    return found
  })
  return outcome.ok ? { ...analysis, assessments: withAssessments(analysis.assessments, outcome.value) } : analysis
}

/** Does a task, prints the run and writes the files. Whatever stops the task, what it had found is printed and written. */
export function performAndPrint(
  assignment: Assignment,
  input: RunInput,
  project: Connection | null,
  flags: ResultFlags,
): Promise<void> {
  return interruptible(async (signal) => {
    const save = project && ((analysis: Analysis): void => saveProgress(project, analysis))
    const perform = (watch: Watch<Analysis>): ReturnType<typeof performAssignment> =>
      performAssignment(assignment, async () => input, watch)
    const { work, fault } = await performWithProgress(perform, signal, save)
    if (work.status === 'failed' && work.answers.submatrices.length === 0) return throwFault(fault)
    const run = runOf(await withQuickAssessments(work, input, project), input.dataset)
    if (flags.json) printJson(runJson(input.dataset, run))
    else print(runText(input.dataset, run))
    if (signal.aborted) say(run.submatrices.length > 0 ? 'Interrupted: this is the best so far.' : 'Interrupted.')
    if (project && !fault) say(`Saved as run ${run.id} of ${project.path}.`)
    await writeOutputs(flags, input.dataset, run, signal.aborted ? undefined : signal)
    throwFault(fault)
  })
}
