import type { Comparison, ComparisonPlan } from '../../src-shared/comparison.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { performComparison } from '../jobs/perform.ts'
import { planComparison } from '../jobs/plans.ts'
import { addComparison, saveComparison } from '../store/comparisons.ts'
import { withDatasetIds } from '../store/merge.ts'
import { withProject } from '../store/project.ts'
import { performWithProgress, throwFault } from './perform-with-progress.ts'
import { interruptible } from './interrupt.ts'
import { storeInput } from './store-input.ts'

type Datasets = Map<number, Dataset>

function performAndSave(
  queued: Comparison,
  datasets: Datasets,
  save: ((work: Comparison) => void) | null,
): Promise<Comparison> {
  return interruptible(async (signal) => {
    const { work, fault } = await performWithProgress(
      (watch) => performComparison(queued, async () => datasets, watch),
      signal,
      save,
    )
    throwFault(fault)
    return work
  })
}

/** Runs a comparison, stored in the project if one is named. After Ctrl-C it returns the trials so far. */
export function runCliComparison(plan: ComparisonPlan, datasets: Datasets, projectPath?: string): Promise<Comparison> {
  if (projectPath === undefined) return performAndSave({ ...planComparison(plan), id: 1 }, datasets, null)
  return withProject(projectPath, { create: true }, async (project) => {
    const ids = new Map<number, number>()
    const stored: Datasets = new Map()
    for (const [id, dataset] of datasets) {
      const storedId = await storeInput(project, { dataset, geneSets: [] })
      ids.set(id, storedId)
      stored.set(storedId, dataset)
    }
    const queued = addComparison(project, planComparison(withDatasetIds(plan, ids)))
    return performAndSave(queued, stored, (work) => saveComparison(project, work))
  })
}
