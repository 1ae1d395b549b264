import { type AnalysisKind, settingsFor, type Task } from '../../src-shared/analysis.ts'
import type { Handlers } from '../../src-shared/api/contract.ts'
import type { Comparison, ComparisonPlan } from '../../src-shared/comparison.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { attempt, MaxsumError } from '../../src-shared/errors.ts'
import { isUnfinished } from '../../src-shared/run.ts'
import { resolveSettings, type SettingsInput } from '../../src-shared/settings.ts'
import { requestSchema } from '../assessments/registry.ts'
import { cohortRequest } from '../assessments/replication/request.ts'
import { assign } from '../jobs/assign.ts'
import { checkFeasible, dependsOnCells } from '../jobs/feasibility.ts'
import {
  type Assignment,
  firstAssignment,
  performAssignment,
  performComparison,
  type RunInput,
  wasRefused,
} from '../jobs/perform.ts'
import { planComparison, planRun } from '../jobs/plans.ts'
import { runJob } from '../jobs/run-job.ts'
import { addComparison, saveComparison } from '../store/comparisons.ts'
import { datasetRevision, readDetails, readGeneSets } from '../store/datasets.ts'
import { addAnalysis, remarkOn } from '../store/analyses.ts'
import { removeWork } from '../store/project.ts'
import { checkNotTaken, type WorkKind } from '../store/work.ts'
import { resolveInputs } from '../weights/inputs.ts'
import { otherDatasetsOf } from './cohorts.ts'
import { catchUpOnAssessments } from './quick-assessments.ts'
import type { Session } from './session.ts'
import { unlessAborted } from './tasks.ts'
import { validated } from './validated.ts'

type WorkCalls = Pick<
  Handlers,
  | 'sweep'
  | 'startRun'
  | 'startDiscovery'
  | 'continueRun'
  | 'assess'
  | 'testInCohort'
  | 'chosenSamples'
  | 'remark'
  | 'cancelRun'
  | 'run'
  | 'startComparison'
  | 'continueComparison'
  | 'cancelComparison'
  | 'comparison'
>

/** Takes a refused run out of the project, and says why. If the project will not let go of it, it stays as failed. */
async function withdraw(session: Session, id: number, reason: string): Promise<void> {
  await attempt(() => session.queue.drop('run', id).then(() => removeWork(session.file, 'run', id)))
  session.announceChanges()
  session.notify(reason)
}

function enqueue(session: Session, assignment: Assignment): void {
  const { id, datasetId } = assignment.analysis
  let refusal: string | null = null
  session.queue.add(
    assignment.analysis,
    async (watch) => {
      const load = async (): Promise<RunInput> => {
        watch.onStage({ label: 'Loading the dataset', fraction: null })
        await unlessAborted(session.datasets.get(datasetId), watch.signal)
        const others = await unlessAborted(otherDatasetsOf(session, assignment.analysis), watch.signal)
        // Asked for again, so that the names and the gene sets are of one moment, whatever was attached while the cells loaded.
        const [dataset, geneSets] = [session.datasets.get(datasetId), readGeneSets(session.file, datasetId)]
        return { dataset: await dataset, geneSets, others }
      }
      const ending = await performAssignment(assignment, load, watch)
      if (wasRefused(ending.work, ending.fault)) refusal = ending.work.error
      return ending
    },
    () => (refusal === null ? catchUpOnAssessments(session, id) : void withdraw(session, id, refusal)),
  )
}

const MANY_SAMPLES = 100_000

function datasetIdsOf({ instances }: ComparisonPlan): number[] {
  return [...new Set(instances.flatMap((instance) => (instance.kind === 'dataset' ? [instance.datasetId] : [])))]
}

function enqueueComparison({ queue, datasets }: Session, comparison: Comparison): void {
  const load = async (): Promise<Map<number, Dataset>> =>
    new Map(await Promise.all(datasetIdsOf(comparison.plan).map(async (id) => [id, await datasets.get(id)] as const)))
  queue.add(comparison, (watch) => performComparison(comparison, () => unlessAborted(load(), watch.signal), watch))
}

export function workCalls(session: Session): WorkCalls {
  const { file, queue, datasets } = session

  async function cancel(kind: WorkKind, id: number): Promise<null> {
    if (queue.find(kind, id)) await queue.stop(kind, id)
    else checkNotTaken(file, kind, id)
    return null
  }

  async function start(
    kind: AnalysisKind,
    datasetId: number,
    given: SettingsInput,
    name?: string,
  ): Promise<{ runId: number }> {
    const settings = settingsFor(kind, given)
    const details = readDetails(file, datasetId)
    await checkFeasible(details, settings, kind)
    if (dependsOnCells(settings))
      await session.statistics.at(await datasets.get(datasetId)).call('checkCells', settings, kind)
    // The form's histogram has left a thread with its own copy of every name, and of the scores.
    if (details.columns > MANY_SAMPLES) void session.statistics.releaseIfIdle()
    const analysis = addAnalysis(file, planRun(details, datasetId, { kind, settings, name }))
    enqueue(session, firstAssignment(analysis))
    return { runId: analysis.id }
  }

  function addTask(runId: number, task: Task): null {
    enqueue(session, assign(file, runId, task, queue.find('run', runId)))
    return null
  }

  return {
    run: ({ runId }) => {
      catchUpOnAssessments(session, runId)
      return session.run(runId)
    },
    comparison: ({ comparisonId }) => session.comparison(comparisonId),
    cancelRun: ({ runId }) => cancel('run', runId),
    cancelComparison: ({ comparisonId }) => cancel('comparison', comparisonId),

    sweep: ({ datasetId, settings, taskId }) =>
      session.tasks.run(taskId, async (task) => {
        const dataset = await unlessAborted(datasets.get(datasetId), task.signal)
        return runJob('sweep', { dataset, settings: resolveSettings(settings) }, task)
      }),

    startRun: ({ datasetId, settings, name }) => start('mine', datasetId, settings, name),
    startDiscovery: ({ datasetId, settings, name }) => start('discover', datasetId, settings, name),

    continueRun: ({ runId, mode, seconds, permutations: count }) => {
      if (mode === 'significance') return addTask(runId, { intent: 'assess', request: { kind: 'shuffles', count } })
      return addTask(runId, mode === 'keep-searching' ? { intent: 'search-further', seconds } : { intent: mode })
    },

    assess: ({ runId, request }) => addTask(runId, { intent: 'assess', request: validated(requestSchema, request) }),

    testInCohort: ({ runId, datasetId, settings }) => {
      const origin = session.details(session.analysis(runId).datasetId)
      const name = session.outline().datasets.find(({ id }) => id === datasetId)?.name
      const request = cohortRequest(origin, readDetails(file, datasetId), resolveSettings(settings))
      return addTask(runId, { intent: 'assess', request: { ...request, name: name ?? request.name } })
    },

    chosenSamples: ({ datasetId, choice }) => {
      const dataset = session.details(datasetId)
      const { samples, batchWarnings = [] } = resolveInputs(dataset, resolveSettings(choice))
      return { count: samples?.length ?? dataset.columns, warnings: batchWarnings }
    },

    remark: ({ runId, submatrix, ...change }) => {
      queue.amend('run', runId, { remarks: remarkOn(file, session.analysis(runId), submatrix, change) })
      return null
    },

    startComparison: ({ plan, name }) => {
      for (const id of datasetIdsOf(plan)) datasetRevision(file, id)
      for (const instance of plan.instances) if (instance.kind === 'dataset') resolveSettings(instance.settings)
      const comparison = addComparison(file, planComparison(plan, name))
      enqueueComparison(session, comparison)
      return { comparisonId: comparison.id }
    },

    continueComparison: ({ comparisonId }) => {
      const comparison = file.write(() => {
        const stopped = session.comparison(comparisonId)
        if (isUnfinished(stopped.status) || stopped.status === 'done') {
          throw new MaxsumError(
            'input',
            `Comparison ${comparisonId} was not cut short, so there is nothing to continue.`,
          )
        }
        for (const id of datasetIdsOf(stopped.plan)) datasetRevision(file, id)
        const queued = { ...stopped, status: 'queued', error: null } as const
        saveComparison(file, queued)
        return queued
      })
      enqueueComparison(session, comparison)
      return null
    },
  }
}
