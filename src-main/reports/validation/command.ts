import type { Replication } from '../../../src-shared/assessments/replication.ts'
import { cohortArguments } from '../../assessments/replication/request.ts'
import { asPath, inputFiles } from '../input-files.ts'

/** The arguments of the `maxsum apply` that tests a stored run in this cohort. */
export function applyArguments(project: string, runId: number | null, cohort: Replication['cohort']): string[] {
  const [matrix, ...attachments] = inputFiles(cohort)
  const labelling = attachments.filter(({ kind }) => kind !== 'gene-sets')
  return [
    ...[
      'apply',
      asPath(project),
      asPath(matrix.name),
      ...(runId === null ? [] : ['--run', String(runId)]),
      ...cohort.readFlags,
    ],
    ...labelling.flatMap(({ kind, name }) => [`--${kind}`, asPath(name)]),
    ...cohortArguments(cohort.settings),
  ]
}
