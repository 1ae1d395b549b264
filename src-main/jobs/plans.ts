import type { Analysis, AnalysisKind } from '../../src-shared/analysis.ts'
import type { Comparison, ComparisonPlan } from '../../src-shared/comparison.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { countOf, formatNumber } from '../../src-shared/format.ts'
import { describeSampleChoice } from '../../src-shared/sample-choice.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { SOLVER_WORDING } from '../../src-shared/wording.ts'
import { createAnalysis } from '../analyses/tasks.ts'

function subjectOf({ contrast, direction, transform }: Settings): string {
  if (contrast) return direction === 'low' ? `${contrast.b} vs ${contrast.a}` : `${contrast.a} vs ${contrast.b}`
  if (transform === 'homogeneous') return 'Steady genes'
  if (transform === 'outlier') return 'Extreme genes'
  return direction === 'low' ? 'Low genes' : 'High genes'
}

function levelOf({ theta, threshold, quantile }: Settings): string {
  if (theta === 'auto') return 'suggested threshold'
  return quantile === null ? `threshold ${formatNumber(theta ?? threshold)}` : `quantile ${quantile}`
}

/** Such as "High genes, threshold 0.65" or "AML vs ALL, threshold 1, MILP". */
function runName(settings: Settings): string {
  const method = settings.solver === 'auto' ? [] : [SOLVER_WORDING[settings.solver].label]
  return [subjectOf(settings), levelOf(settings), ...method, ...describeSampleChoice(settings)].join(', ')
}

export function planRun(
  dataset: DatasetInfo,
  datasetId: number,
  { kind = 'mine', settings, name }: { kind?: AnalysisKind; settings: Settings; name?: string },
): Omit<Analysis, 'id'> {
  return createAnalysis(dataset, {
    datasetId,
    kind,
    settings,
    name:
      name ?? (kind === 'discover' ? ['Subgroups', ...describeSampleChoice(settings)].join(', ') : runName(settings)),
  })
}

export function planComparison(plan: ComparisonPlan, name?: string): Omit<Comparison, 'id'> {
  const solvers = plan.solvers.map((solver) => SOLVER_WORDING[solver].label).join(', ')
  name ??= `${solvers} on ${countOf(plan.instances.length, 'instance')}`
  return { name, createdAt: new Date().toISOString(), status: 'queued', error: null, plan, trials: [] }
}
