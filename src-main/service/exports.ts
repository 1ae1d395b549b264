import { exportRequestSchema, type ParsedExportRequest } from '../../src-shared/api/exports.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { ExportMaterial } from '../jobs/jobs.ts'
import { runJob } from '../jobs/run-job.ts'
import { exportName } from '../reports/export-name.ts'
import { readDetails } from '../store/datasets.ts'
import { isSameFile } from '../store/project-file.ts'
import { validated } from './validated.ts'
import type { Session } from './session.ts'

function subjectOf(session: Session, request: ParsedExportRequest): string {
  if ('comparisonId' in request) return session.comparison(request.comparisonId).name
  if ('datasetId' in request) return readDetails(session.file, request.datasetId).name
  const run = session.run(request.runId)
  return `${readDetails(session.file, run.datasetId).name} ${run.name}`
}

async function materialFor(session: Session, request: ParsedExportRequest): Promise<ExportMaterial> {
  const only = async (id: number): Promise<ExportMaterial['datasets']> =>
    new Map([[id, await session.datasets.get(id)]])
  if ('comparisonId' in request) return { datasets: new Map(), comparison: session.comparison(request.comparisonId) }
  if (request.kind === 'dataset') return { datasets: await only(request.datasetId) }
  if (request.kind === 'samples-plot') {
    const run = request.runId === null ? undefined : session.run(request.runId)
    return { datasets: await only(run?.datasetId ?? request.datasetId), run }
  }
  const run = session.run(request.runId)
  return { datasets: await only(run.datasetId), run }
}

export function suggestName(session: Session, unchecked: unknown): string {
  const request = validated(exportRequestSchema, unchecked)
  return exportName(request, subjectOf(session, request))
}

export function exportTo(session: Session, unchecked: unknown, path: string): Promise<null> {
  const request = validated(exportRequestSchema, unchecked)
  if (isSameFile(path, session.file.path))
    throw new MaxsumError('input', `${path} is the open project: choose another name.`)
  return session.tasks.run(null, async (task) =>
    runJob('export', { request, material: await materialFor(session, request), path }, task),
  )
}
