import { isUnfinished } from '../../src-shared/run.ts'
import { lacksQuickAssessments } from '../assessments/registry.ts'
import { runJob } from '../jobs/run-job.ts'
import { addAssessments, readAnalysis } from '../store/analyses.ts'
import { readDetails, readGeneSets } from '../store/datasets.ts'
import type { Session } from './session.ts'

/** Adds the quick assessments that these runs of a dataset lack. Those under way are left for when they end. */
export async function addQuickAssessments(
  session: Session,
  datasetId: number,
  runIds: number[],
  signal: AbortSignal,
): Promise<void> {
  const { file } = session
  const [details, geneSets] = file.read(() => [readDetails(file, datasetId), readGeneSets(file, datasetId)] as const)
  const analyses = runIds
    .map((id) => readAnalysis(file, id))
    .filter((analysis) => !isUnfinished(analysis.status) && lacksQuickAssessments(analysis, details))
  if (analyses.length === 0) return
  const dataset = { ...details, matrix: (await session.datasets.get(datasetId)).matrix }
  const found = await runJob('assessQuickly', { dataset, geneSets, analyses }, { signal })
  file.write(() => analyses.forEach(({ id }, at) => addAssessments(file, id, found[at])))
}

/** The same in the background, for a run that was cancelled, killed, or under way when a file was attached. */
export function catchUpOnAssessments(session: Session, runId: number): void {
  void session.tasks
    .run(null, async ({ signal }) => {
      const analysis = session.analysis(runId)
      const { datasetId, status } = analysis
      if (session.file.readOnly || isUnfinished(status)) return
      if (!lacksQuickAssessments(analysis, session.details(datasetId))) return
      await addQuickAssessments(session, datasetId, [runId], signal)
      session.announceChanges()
    })
    // The run or its dataset may have been deleted by now. Otherwise the next look at the run tries again.
    .catch(() => undefined)
}
