import type { Analysis, Task } from '../../src-shared/analysis.ts'
import { queuedFor } from '../analyses/tasks.ts'
import { readAnalysis, saveProgress } from '../store/analyses.ts'
import type { Connection } from '../store/connection.ts'
import { readDetails } from '../store/datasets.ts'
import type { Assignment } from './perform.ts'

/** Queues a task for a stored analysis, which no other process can then take. `unsaved` is a later state than the file's. */
export function assign(file: Connection, id: number, task: Task, unsaved?: Analysis): Assignment {
  return file.write(() => {
    const before = unsaved ?? readAnalysis(file, id)
    const analysis = queuedFor(before, readDetails(file, before.datasetId), task)
    saveProgress(file, analysis)
    return { analysis, task, before }
  })
}
