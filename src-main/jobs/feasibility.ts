import type { AnalysisKind } from '../../src-shared/analysis.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { checkEnoughSamples } from '../../src-shared/discovery.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { readFollowUp } from '../assessments/survival/follow-up.ts'
import { sizeTerms, sizeTermsAsked } from '../mining/limits.ts'
import { resolveInputs } from '../weights/inputs.ts'

/** Refuses a run before it is stored or queued, as far as the dataset's size and annotations tell. It reads no cell. */
export async function checkFeasible(
  dataset: DatasetInfo,
  settings: Settings,
  kind: AnalysisKind = 'mine',
): Promise<void> {
  if (settings.survival) readFollowUp(dataset, settings.survival)
  if (kind === 'discover')
    return checkEnoughSamples(resolveInputs(dataset, settings).samples?.length ?? dataset.columns)
  // The solvers are loaded only where they may refuse.
  if (sizeTermsAsked(settings)) (await import('../mining/solver-for.ts')).solverFor(settings)
  const { groups, samples } = resolveInputs(dataset, settings)
  sizeTerms(settings, {
    rows: Math.min(dataset.rows, settings.topVariable ?? Infinity),
    columns: groups ? groups.a.length * groups.b.length : (samples?.length ?? dataset.columns),
  })
}

/** Whether the cells may yet refuse these settings, so that `checkCells` is worth the wait. */
export function dependsOnCells({ cpm, log2, contrast, solver }: Settings): boolean {
  return cpm || log2 || contrast !== null || solver === 'milp'
}
