import type { Analysis, AnalysisKind, Task } from '../../../src-shared/analysis.ts'
import type { Dataset, GeneSet } from '../../../src-shared/dataset.ts'
import { atRest } from '../../../src-shared/run.ts'
import type { Settings } from '../../../src-shared/settings.ts'
import { performTask } from '../perform-task.ts'
import { afterSuccess, createAnalysis, queuedFor } from '../tasks.ts'
import { withUpdate } from '../updates.ts'
import { runOf } from '../view.ts'

/** Does a task on this thread, to its end. */
export async function afterTask(dataset: Dataset, before: Analysis, task: Task, geneSets: GeneSet[] = []) {
  let analysis = before.status === 'queued' ? before : queuedFor(before, dataset, task)
  await performTask({ dataset, geneSets, analysis }, task, {
    onUpdate: (update) => (analysis = withUpdate(analysis, update)),
  })
  return afterSuccess({ ...analysis, answers: atRest(analysis.answers) }, task, before)
}

interface Options {
  geneSets?: GeneSet[]
  kind?: AnalysisKind
}

export function analysisOf(dataset: Dataset, settings: Settings, { geneSets, kind = 'mine' }: Options = {}) {
  const created = createAnalysis(dataset, { datasetId: 1, kind, settings, name: dataset.name })
  return afterTask(
    dataset,
    { ...created, id: 1, createdAt: '2026-01-02T03:04:05.000Z' },
    { intent: 'finish' },
    geneSets,
  )
}

/** A finished run, with the assessments that its settings ask for. */
export const analyse = async (...args: Parameters<typeof analysisOf>) => runOf(await analysisOf(...args), args[0])
