import { recipeOf } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import type { GeneProfile, Run, Submatrix } from '../../src-shared/run.ts'
import { discoveryValues } from '../discovery/values.ts'
import { geneProfile } from '../mining/gene-profile.ts'
import { prepare, type Prepared } from '../weights/prepare.ts'

/** The values as a run saw them: prepared and, by discovery, scaled. */
export function valuesOfRun(dataset: Dataset, run: Run): Prepared {
  return run.scaling ? discoveryValues(dataset, recipeOf(run), run.scaling) : prepare(dataset, recipeOf(run))
}

export function profileInRun(dataset: Dataset, run: Run, submatrix: Submatrix): GeneProfile {
  return geneProfile(dataset, recipeOf(run), submatrix, valuesOfRun(dataset, run))
}
