import type { Recipe } from '../../../src-shared/analysis.ts'
import type { StoredReplication } from '../../../src-shared/assessments/replication.ts'
import type { Dataset } from '../../../src-shared/dataset.ts'
import { countOf } from '../../../src-shared/format.ts'
import { type FoundSubmatrix, samplesOf } from '../../../src-shared/run.ts'
import type { Settings } from '../../../src-shared/settings.ts'
import { discoveryValues } from '../../discovery/values.ts'
import { geneProfile } from '../../mining/gene-profile.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { readFollowUp } from '../survival/follow-up.ts'
import { createReplicator, type Signature } from './replicate.ts'

/** The dataset that a run searched, and how. */
export interface Origin {
  dataset: Dataset
  recipe: Recipe
}

/** A gene that a size limit forced in may contribute nothing, or less. It still counts for this share of the best. */
const LEAST_WEIGHT = 0.01

function directionsOf({ dataset, recipe }: Origin, submatrix: FoundSubmatrix): (1 | -1)[] {
  if (submatrix.rowDirections) return submatrix.rowDirections
  if (recipe.direction !== 'both') return submatrix.rows.map(() => (recipe.direction === 'low' ? -1 : 1))
  const { inside, outside } = geneProfile(dataset, recipe, submatrix)
  return inside.map((mean, at) => ((mean ?? 0) < (outside[at] ?? 0) ? -1 : 1))
}

/** In a contrast, "inside" stands for the first group. */
function signatureOf(origin: Origin, submatrix: FoundSubmatrix): Signature {
  const { rows, rowContributions, participation } = submatrix
  const directions = directionsOf(origin, submatrix)
  const floor = LEAST_WEIGHT * (rowContributions[0] > 0 ? rowContributions[0] : 1)
  const inside = participation?.filter(({ group }) => group === 'a') ?? samplesOf(submatrix)
  return {
    genes: rows.map((row, at) => ({ row, direction: directions[at], weight: Math.max(floor, rowContributions[at]) })),
    share: inside.length / (participation?.length ?? origin.recipe.inputs?.samples?.length ?? origin.dataset.columns),
  }
}

function reuseWarnings({ dataset, recipe }: Origin, cohort: Dataset, columns: Int32Array): string[] {
  if (dataset.source.sha256 !== cohort.source.sha256) return []
  const searched = recipe.inputs?.samples && new Set(recipe.inputs.samples)
  const reused = columns.filter((column) => !searched || searched.has(column)).length
  const warning = `The run itself was made on ${countOf(reused, 'sample')} of this cohort, so the test is not independent.`
  return reused > 0 ? [warning] : []
}

/** Prepares a cohort as discovery would, and measures a run's sub-matrices there. `tests` is how many it has. */
export function createMeasurer(
  origin: Origin,
  cohort: Dataset,
  settings: Settings,
  control: TaskControl,
): (submatrix: FoundSubmatrix, tests: number) => StoredReplication {
  const prepared = discoveryValues(cohort, settings, settings.scale, control)
  const followUp = settings.survival && readFollowUp(cohort, settings.survival)
  const measure = createReplicator(origin.dataset, { labels: cohort, prepared, followUp }, control)
  const facts = {
    ...{ source: cohort.source, attachments: cohort.attachments, readFlags: cohort.reading.flags },
    ...{ rows: cohort.rows, sampleNames: cohort.columnNames, scaling: prepared.scaling },
    warnings: [...reuseWarnings(origin, cohort, prepared.sourceColumns), ...prepared.warnings],
  }
  return (submatrix, tests) => ({
    ...measure(signatureOf(origin, submatrix), { seed: settings.seed, tests }),
    cohort: facts,
  })
}
