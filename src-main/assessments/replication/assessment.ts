import {
  type Replication,
  type StoredReplication,
  storedReplicationSchema,
} from '../../../src-shared/assessments/replication.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { checksumOf, membershipOf } from '../keys.ts'
import type { AssessmentKind } from '../kind.ts'
import { judge } from './judge.ts'
import type { createMeasurer } from './measure-run.ts'
import { checkApplicable, cohortArguments, type CohortRequest, cohortRequestSchema } from './request.ts'

const identityOf = ({ fingerprint, settings }: CohortRequest): string =>
  checksumOf([fingerprint, cohortArguments(settings)])

/** One of `all` a run's results in a cohort, as it is shown. */
export function replicationOf(
  { name, settings }: CohortRequest,
  result: StoredReplication,
  all: StoredReplication[],
): Replication {
  return { ...judge(result, all), cohort: { ...result.cohort, name, settings } }
}

/** Each result holds all that is shown of the cohort, so it outlasts that dataset. */
export const cohort: AssessmentKind<CohortRequest, StoredReplication> = {
  requestSchema: cohortRequestSchema,
  resultSchema: storedReplicationSchema,
  isQuick: false,
  impliedBy: () => [],
  check: ({ settings }) => checkApplicable(settings),
  keyOf: ({ answers }, _, request, step) => checksumOf([membershipOf(answers.submatrices[step]), identityOf(request)]),
  otherDatasetOf: ({ fingerprint }) => fingerprint,

  async createAssessor({ dataset, recipe, others }, control) {
    const code = await import('./measure-run.ts')
    const measurers = new Map<string, ReturnType<typeof createMeasurer>>()
    return ({ request, answers: { submatrices }, step }) => {
      const other = others?.get(request.fingerprint)
      if (!other)
        throw new MaxsumError('input', `${request.name} has been changed or deleted: choose the cohort again.`)
      const measure =
        measurers.get(identityOf(request)) ?? code.createMeasurer({ dataset, recipe }, other, request.settings, control)
      measurers.set(identityOf(request), measure)
      control.onStage?.({ label: `Testing in ${request.name}`, fraction: step / submatrices.length })
      return measure(submatrices[step], submatrices.length)
    }
  },

  show(run, requests, resultsOf) {
    const latest = [...new Map(requests.map((request) => [request.file, request])).values()]
    if (latest.length === 0) return run
    const cohorts = latest.map((request) => {
      const results = resultsOf(request)
      const all = results.filter((result) => result !== undefined)
      return results.map((result) => result && replicationOf(request, result, all))
    })
    const submatrices = run.submatrices.map((submatrix, step) => ({
      ...submatrix,
      replications: cohorts.flatMap((results) => results[step] ?? []),
    }))
    return { ...run, submatrices }
  },
}
