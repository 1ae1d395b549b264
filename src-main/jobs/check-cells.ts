import type { AnalysisKind } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { checkMilpSize } from '../solvers/milp/size.ts'
import { prepare } from '../weights/prepare.ts'
import { createScoring } from '../weights/scoring.ts'

/** Refuses what only the cells tell against: a logarithm of negative values, or more weights than there is room for. */
export function checkCells(dataset: Dataset, settings: Settings, kind: AnalysisKind): void {
  if (kind === 'discover') return void prepare(dataset, settings)
  const weights = createScoring(dataset, settings).weightsAt(0)
  if (settings.solver === 'milp') checkMilpSize(weights)
}
