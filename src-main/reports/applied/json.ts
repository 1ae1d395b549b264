import type { Replication } from '../../../src-shared/assessments/replication.ts'
import { rowLabels } from '../../../src-shared/dataset.ts'
import { describeScaling } from '../../../src-shared/discovery.ts'
import { describeReplication } from '../../../src-shared/findings/replication.ts'
import { COHORT_GROUPS } from '../../../src-shared/settings.ts'
import { inputJson, type RunJson, settingsJson, type SubmatrixJson, VERSION } from '../json.ts'
import { type ReplicationJson, replicationJson, survivalJson } from '../validation/json.ts'
import { type Applied, describeOutcome, warningsOf } from './applied.ts'

type OrNull<Fields> = { [Name in keyof Fields]: Fields[Name] | null }
type EntryJson = OrNull<SubmatrixJson> & { replication: ReplicationJson }

/** What `maxsum apply --json` prints: the object of `mine --json`, with null for all that only a search has. */
export interface AppliedJson extends OrNull<Omit<RunJson, 'analysis' | 'submatrices'>> {
  analysis: 'apply'
  run: { project: string; id: number; name: string; dataset: string }
  summary: string
  submatrices: EntryJson[]
}

const NO_SEARCH = {
  ...{ value: null, upperBound: null, optimal: null, stoppedBy: null, seconds: null, nodes: null, trace: null },
  ...{ pairIndices: null, participation: null, meanInside: null, meanOutside: null, groupMeans: null },
  ...{ recovery: null, significance: null },
}

function entryJson({ cohort, run }: Applied, replication: Replication, index: number): EntryJson {
  const { rows, rowDirections, rowAgreements, columns, kind, stability, sampleScores, enrichment, survival } =
    replication
  const { headline, genes } = describeReplication(replication)
  const symbols = cohort.symbolField === null ? null : rowLabels(cohort, 'symbol')
  return {
    name: run.submatrices[index].name ?? null,
    note: run.submatrices[index].note ?? null,
    replication: replicationJson(replication),
    advice: replication.verdict === 'replicates' ? null : `${headline}. ${genes}`,
    rows: rows.map((row) => cohort.rowNames[row]),
    columns: columns.map((column) => cohort.columnNames[column]),
    rowIndices: rows.map((row) => row + 1),
    columnIndices: columns.map((column) => column + 1),
    rowSymbols: symbols && rows.map((row) => symbols[row]),
    rowContributions: rowAgreements,
    columnContributions: columns.map((column) => sampleScores[column] ?? NaN),
    ...{ kind, rowDirections, stability, sampleScores, enrichment },
    survival: survival && survivalJson(survival),
    ...NO_SEARCH,
  }
}

export function appliedJson(applied: Applied): AppliedJson {
  const { project, origin, run, cohort, replications } = applied
  const { settings, scaling } = replications[0].cohort
  const transpose = cohort.reading.options.transpose ?? false
  return {
    version: VERSION,
    analysis: 'apply',
    run: { project, id: run.id, name: run.name, dataset: origin },
    input: inputJson(cohort),
    settings: { transpose, ...settingsJson(settings, COHORT_GROUPS), seed: settings.seed },
    scaling: { ...scaling, description: describeScaling(scaling) },
    ...{ weighting: null, sweep: null, exhausted: null },
    warnings: warningsOf(applied),
    summary: `${describeOutcome(applied)}.`,
    submatrices: replications.map((replication, index) => entryJson(applied, replication, index)),
  }
}
