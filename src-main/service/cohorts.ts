import type { Analysis } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { ASSESSMENT_KINDS, standingRequests } from '../assessments/registry.ts'
import { fingerprintOf } from '../assessments/replication/request.ts'
import type { Session } from './session.ts'

/** Those of the project's datasets that an analysis is to be tested in, by their fingerprints. */
export async function otherDatasetsOf(session: Session, analysis: Analysis): Promise<Map<string, Dataset>> {
  const requests = [...standingRequests(analysis), analysis.asked.pending ?? []].flat()
  const wanted = requests.flatMap((request) => ASSESSMENT_KINDS[request.kind].otherDatasetOf?.(request) ?? [])
  const others = new Map<string, Dataset>()
  if (wanted.length === 0) return others
  for (const { id } of session.outline().datasets) {
    const fingerprint = fingerprintOf(session.details(id))
    if (wanted.includes(fingerprint)) others.set(fingerprint, await session.datasets.get(id))
  }
  return others
}
