import { recipeOf } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import type { Run } from '../../src-shared/run.ts'
import { withThreshold } from '../../src-shared/settings.ts'
import { sizeTerms } from '../mining/limits.ts'
import { modelFile } from '../solvers/milp/model-file.ts'
import { computeWeights } from '../weights/weights.ts'

/** The integer program of a run's first sub-matrix. */
export function runModel(dataset: Dataset, run: Run, format: 'lp' | 'mps'): Iterable<string> {
  const [settings, { weighting }] = [recipeOf(run), run]
  const { matrix } = computeWeights(dataset, weighting ? withThreshold(settings, weighting) : settings)
  return modelFile(matrix, format, sizeTerms(settings, matrix))
}
