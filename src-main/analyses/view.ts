import type { Analysis } from '../../src-shared/analysis.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import type { Run, Submatrix } from '../../src-shared/run.ts'
import { membershipOf } from '../assessments/keys.ts'
import { ASSESSMENT_KINDS, lookUp, standingRequests } from '../assessments/registry.ts'
import { haveInputsChanged } from '../weights/inputs.ts'

const SHEET_HAS_CHANGED =
  'The sample sheet has changed since this run began. The run keeps the samples and groups that it had then: start a new one to use the present sheet.'

function noticesOf({ settings, inputs, answers, remarks }: Analysis, dataset: DatasetInfo): string[] {
  const outdated = remarks.filter(({ position, membership }) => {
    const submatrix = answers.submatrices.at(position)
    return submatrix?.stoppedBy && membershipOf(submatrix) !== membership
  })
  return [
    ...(haveInputsChanged(dataset, settings, inputs) ? [SHEET_HAS_CHANGED] : []),
    ...outdated.map(
      ({ position }) => `A further search has changed sub-matrix ${position + 1} since its name or note was written.`,
    ),
  ]
}

/** The analysis as the window, the reports and scripts see it. */
export function runOf(analysis: Analysis, dataset: DatasetInfo): Run {
  const { asked, answers, remarks, id, datasetId, kind, name, createdAt, status, error, settings, inputs } = analysis
  const submatrices = answers.submatrices.map((found, step): Submatrix => {
    const remark = remarks.find(({ position }) => position === step)
    return { ...found, name: remark?.name ?? null, note: remark?.note ?? null, enrichment: null, significance: null }
  })
  const unassessed: Run = {
    ...{ id, datasetId, kind, name, createdAt, status, error, inputs },
    ...answers,
    settings: { ...settings, count: asked.count },
    warnings: [...answers.warnings, ...noticesOf(analysis, dataset)],
    submatrices,
  }
  const requests = standingRequests(analysis)
  return Object.entries(ASSESSMENT_KINDS).reduce(
    (run, [kindName, assessmentKind]) =>
      assessmentKind.show(
        run,
        requests.filter((request) => request.kind === kindName),
        (request) => lookUp(analysis, dataset, request).map(({ result }) => result),
      ),
    unassessed,
  )
}
