import {
  type Analysis,
  type AnalysisKind,
  type Asked,
  type AssessmentRequest,
  NO_ANSWERS,
  type SearchTask,
  type Task,
} from '../../src-shared/analysis.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { hasSearchLeft, isUnfinished } from '../../src-shared/run.ts'
import { resolveSettings, type Settings } from '../../src-shared/settings.ts'
import { ASSESSMENT_KINDS } from '../assessments/registry.ts'
import { resolveInputs } from '../weights/inputs.ts'
import { ANALYSIS_METHODS } from './kinds.ts'

/** How an analysis stood before a task was queued for it. */
export type Standing = Pick<Analysis, 'status' | 'error'>

/** A new analysis, queued for the task `finish`. From here on its samples and groups are its own. */
export function createAnalysis(
  dataset: DatasetInfo,
  given: { datasetId: number; kind: AnalysisKind; settings: Settings; name: string },
): Omit<Analysis, 'id'> {
  return {
    ...given,
    inputs: resolveInputs(dataset, given.settings),
    createdAt: new Date().toISOString(),
    status: 'queued',
    error: null,
    asked: { count: given.settings.count, assessments: [], pending: null },
    answers: NO_ANSWERS,
    assessments: [],
    remarks: [],
  }
}

/** What a task wants of the search: nothing, if it is an assessment or if all that is to be finished is one. */
export function searchTaskOf({ answers, asked: { count } }: Analysis, task: Task): SearchTask | null {
  if (task.intent === 'assess' || (task.intent === 'finish' && !hasSearchLeft(answers, count))) return null
  return { ...task, count }
}

function askedWith({ asked, answers, settings }: Analysis, task: Task): Asked {
  if (task.intent === 'finish') return asked
  if (task.intent !== 'one-more') return { ...asked, pending: task.intent === 'assess' ? task.request : null }
  const { count } = resolveSettings({ ...settings, count: Math.max(asked.count, answers.submatrices.length + 1) })
  return { ...asked, count, pending: null }
}

/** The analysis queued for a task, with all that it holds as it was. */
export function queuedFor(analysis: Analysis, dataset: DatasetInfo, task: Task): Analysis {
  const { id, status, answers } = analysis
  if (isUnfinished(status)) {
    throw new MaxsumError('input', `Run ${id} is still under way: wait for it to end, or cancel it.`)
  }
  if (answers.submatrices.length === 0 && (task.intent === 'assess' || task.intent === 'search-further')) {
    throw new MaxsumError('input', 'This run has no sub-matrix: finish it, or start another.')
  }
  if (task.intent === 'assess') ASSESSMENT_KINDS[task.request.kind].check?.(analysis, dataset, task.request)
  const search = searchTaskOf(analysis, task)
  if (search) ANALYSIS_METHODS[analysis.kind].check(answers, search)
  return { ...analysis, asked: askedWith(analysis, task), status: 'queued', error: null }
}

/** Each request once, in the place where it last comes. */
export function distinctRequests(requests: AssessmentRequest[]): AssessmentRequest[] {
  const texts = requests.map((request) => JSON.stringify(request))
  return requests.filter((_, at) => texts.lastIndexOf(texts[at]) === at)
}

/** After a task that went to its end. A run that had been cut short stays so until its own search is finished. */
export function afterSuccess(analysis: Analysis, task: Task, before: Standing): Analysis {
  const { count, assessments, pending } = analysis.asked
  const asked = {
    count,
    assessments: distinctRequests(pending ? [...assessments, pending] : assessments),
    pending: null,
  }
  const isDone = task.intent === 'finish' || !hasSearchLeft(analysis.answers, count)
  const { status, error } = isDone ? { status: 'done' as const, error: null } : before
  return { ...analysis, asked, status, error }
}

/** After an assessment that could not be done, which says nothing against the run. */
export function afterRefusal(analysis: Analysis, { status, error }: Standing): Analysis {
  return { ...analysis, asked: { ...analysis.asked, pending: null }, status, error }
}
