import type { Replication } from '../../../src-shared/assessments/replication.ts'
import type { Survival, SurvivalCurve } from '../../../src-shared/assessments/survival.ts'

type Side = Pick<SurvivalCurve, 'samples' | 'median'> & { events: number }
export type SurvivalJson = Omit<Survival, 'inside' | 'outside'> & { inside: Side; outside: Side }
export type ReplicationJson = Pick<
  Replication,
  'verdict' | 'genes' | 'found' | 'notFound' | 'coherence' | 'tests' | 'adjustedP'
> & { replicates: boolean }

/** A second cohort that the window has stored with a run. */
export type CohortJson = ReplicationJson &
  Pick<Replication, 'kind' | 'stability' | 'sampleScores' | 'enrichment'> & {
    name: string
    file: string
    sha256: string
    columns: string[]
    survival: SurvivalJson | null
  }

/** Without the curves, which are a figure's values. */
export function survivalJson(survival: Survival): SurvivalJson {
  const side = ({ samples, totalEvents, median }: SurvivalCurve): Side => ({ samples, events: totalEvents, median })
  return { ...survival, inside: side(survival.inside), outside: side(survival.outside) }
}

export function replicationJson(replication: Replication): ReplicationJson {
  const { verdict, genes, found, notFound, coherence, tests, adjustedP } = replication
  return { replicates: verdict === 'replicates', verdict, genes, found, notFound, coherence, tests, adjustedP }
}

export function cohortJson(replication: Replication): CohortJson {
  const { cohort, kind, stability, columns, sampleScores, enrichment, survival } = replication
  return {
    ...{ name: cohort.name, file: cohort.source.file, sha256: cohort.source.sha256 },
    ...replicationJson(replication),
    ...{ kind, stability, columns: columns.map((column) => cohort.sampleNames[column]), sampleScores, enrichment },
    survival: survival && survivalJson(survival),
  }
}
