import type { Analysis, AnalysisKind } from '../../src-shared/analysis.ts'
import type { Comparison, ComparisonPlan } from '../../src-shared/comparison.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { countOf } from '../../src-shared/format.ts'
import { runName } from '../../src-shared/run-name.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { SOLVER_WORDING } from '../../src-shared/wording.ts'
import { createAnalysis } from '../analyses/tasks.ts'

export function planRun(
  dataset: DatasetInfo,
  datasetId: number,
  { kind = 'mine', settings, name }: { kind?: AnalysisKind; settings: Settings; name?: string },
): Omit<Analysis, 'id'> {
  return createAnalysis(dataset, {
    datasetId,
    kind,
    settings,
    name: name ?? runName(kind, settings),
  })
}

export function planComparison(plan: ComparisonPlan, name?: string): Omit<Comparison, 'id'> {
  const solvers = plan.solvers.map((solver) => SOLVER_WORDING[solver].label).join(', ')
  name ??= `${solvers} on ${countOf(plan.instances.length, 'instance')}`
  return { name, createdAt: new Date().toISOString(), status: 'queued', error: null, plan, trials: [] }
}
