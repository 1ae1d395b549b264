import { recipeOf } from '../../../src-shared/analysis.ts'
import { genesNeeded, type Replication } from '../../../src-shared/assessments/replication.ts'
import type { Dataset } from '../../../src-shared/dataset.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { countOf, formatCount } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import type { Settings } from '../../../src-shared/settings.ts'
import { listOf } from '../../formats/context.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { replicationOf } from './assessment.ts'
import { createMeasurer } from './measure-run.ts'
import { checkApplicable, cohortRequest } from './request.ts'

/** A stored run with its dataset, and the cohort to test it in. */
export interface Application {
  origin: Dataset
  run: Run
  cohort: Dataset
  settings: Settings
}

function refuseUnshared({ origin, cohort }: Application, replications: Replication[]): never {
  const [{ found, genes, notFound }] = [...replications].sort((a, b) => b.found - a.found)
  const counts = `at best ${formatCount(found)} of ${countOf(genes, 'gene')}, where ${genesNeeded(genes)} different ones are needed`
  const names = `${origin.name} has ${listOf(notFound.slice(0, 3))}, and ${cohort.name} has ${listOf(cohort.rowNames.slice(0, 3))}`
  const wayOut = notFound.length > 0 ? `: ${names}; if these are other kinds of name, add symbols (--gene-table)` : ''
  throw new MaxsumError('input', `${cohort.source.file} shares too few genes with this run (${counts})${wayOut}.`)
}

/** Tests every sub-matrix of a run in a cohort, and stores nothing. Refuses if none of them can be tested. */
export function applyRun(application: Application, control: TaskControl = {}): Replication[] {
  const { origin, run, cohort, settings } = application
  const { submatrices } = run
  if (submatrices.length === 0)
    throw new MaxsumError('input', `Run ${run.id} has no sub-matrix to apply: choose another.`)
  checkApplicable(run.settings)
  const request = cohortRequest(origin, cohort, settings)
  const measure = createMeasurer({ dataset: origin, recipe: recipeOf(run) }, cohort, settings, control)
  const results = submatrices.map((submatrix, step) => {
    control.onStage?.({ label: `Testing in ${cohort.name}`, fraction: step / submatrices.length })
    return measure(submatrix, submatrices.length)
  })
  const replications = results.map((result) => replicationOf(request, result, results))
  return replications.some(({ coherence }) => coherence) ? replications : refuseUnshared(application, replications)
}
