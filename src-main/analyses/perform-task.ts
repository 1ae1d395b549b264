import {
  type Analysis,
  type Assessment,
  type AssessmentRequest,
  recipeOf,
  type Task,
} from '../../src-shared/analysis.ts'
import type { Dataset, GeneSet } from '../../src-shared/dataset.ts'
import type { Assessor, Material } from '../assessments/kind.ts'
import { ASSESSMENT_KINDS, quickRequests, standingRequests, unanswered } from '../assessments/registry.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import type { TaskControl } from '../runtime/task.ts'
import { ANALYSIS_METHODS } from './kinds.ts'
import { searchTaskOf } from './tasks.ts'
import { type Update, withUpdate } from './updates.ts'

export interface TaskInput {
  dataset: Dataset
  geneSets: GeneSet[]
  analysis: Analysis
  others?: Material['others']
}

export type UpdateControl = TaskControl & { onUpdate(update: Update): void }

/** The work of one job on one analysis. All that it finds leaves it as updates, each of which stands by itself. */
class TaskWork {
  private analysis: Analysis
  private readonly input: TaskInput
  private readonly control: UpdateControl
  private readonly assessors = new Map<string, Assessor<AssessmentRequest, unknown>>()

  constructor(input: TaskInput, control: UpdateControl) {
    this.analysis = input.analysis
    this.input = input
    this.control = control
  }

  async search(task: Task): Promise<void> {
    const { analysis, control } = this
    const searchTask = searchTaskOf(analysis, task)
    if (!searchTask) return
    await ANALYSIS_METHODS[analysis.kind].search(this.input.dataset, recipeOf(analysis), {
      cancel: control.cancel,
      onStage: control.onStage,
      task: searchTask,
      answers: analysis.answers,
      onAnswers: (answers) => this.report({ answers }),
      afterStep: () => this.assess(quickRequests(analysis)),
    })
    throwIfCancelled(control.cancel)
  }

  async assess(requests: AssessmentRequest[]): Promise<void> {
    for (const request of requests) {
      for (const { step, key, result: known } of unanswered(this.analysis, this.input.dataset, request)) {
        throwIfCancelled(this.control.cancel)
        const store = (result: unknown): void => this.report({ assessment: { kind: request.kind, key, result } })
        const assessor = await this.assessorOf(request.kind)
        store(await assessor({ request, answers: this.analysis.answers, step, known, onPartial: store }))
      }
    }
  }

  private async assessorOf(kind: string): Promise<Assessor<AssessmentRequest, unknown>> {
    const { dataset, geneSets, analysis, others } = this.input
    const material = { dataset, geneSets, others, kind: analysis.kind, recipe: recipeOf(analysis) }
    const assessor = this.assessors.get(kind) ?? (await ASSESSMENT_KINDS[kind].createAssessor(material, this.control))
    this.assessors.set(kind, assessor)
    return assessor
  }

  private report(update: Update): void {
    this.analysis = withUpdate(this.analysis, update)
    this.control.onUpdate(update)
  }
}

/** Searches if the task calls for it, and then assesses. After a search, new sub-matrices get the tests of the others. */
export async function performTask(input: TaskInput, task: Task, control: UpdateControl): Promise<void> {
  const { analysis } = input
  const work = new TaskWork(input, control)
  await work.search(task)
  await work.assess(quickRequests(analysis))
  const pending = analysis.asked.pending ? [analysis.asked.pending] : []
  const isAtHand = (request: AssessmentRequest): boolean => {
    const other = ASSESSMENT_KINDS[request.kind].otherDatasetOf?.(request)
    return other === undefined || (input.others?.has(other) ?? false)
  }
  await work.assess(task.intent === 'assess' ? pending : [...standingRequests(analysis), ...pending].filter(isAtHand))
}

/** The quick assessments that an analysis lacks, as after a cancel or a new sample sheet. */
export async function missingQuickAssessments(input: TaskInput, control: TaskControl): Promise<Assessment[]> {
  const found: Assessment[] = []
  const onUpdate = (update: Update): void => void ('assessment' in update && found.push(update.assessment))
  await new TaskWork(input, { ...control, onUpdate }).assess(quickRequests(input.analysis))
  return found
}
