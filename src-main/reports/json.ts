import manifest from '../../package.json' with { type: 'json' }
import { type AnalysisKind, SETTINGS_OF } from '../../src-shared/analysis.ts'
import { rowLabels, type DatasetInfo } from '../../src-shared/dataset.ts'
import { describeScaling, type Scaling } from '../../src-shared/discovery.ts'
import { ontologyNotes } from '../../src-shared/findings/gene-function.ts'
import {
  columnLabels,
  type Enrichment,
  type Recovery,
  type Run,
  type Significance,
  type Submatrix,
  type Sweep,
  type SweepPoint,
  type Weighting,
} from '../../src-shared/run.ts'
import type { StopReason, TracePoint } from '../../src-shared/search.ts'
import {
  declarationsIn,
  MINING_GROUPS,
  type SettingGroup,
  type SettingName,
  type Settings,
} from '../../src-shared/settings.ts'
import { type CohortJson, cohortJson, type SurvivalJson, survivalJson } from './validation/json.ts'

export const VERSION = manifest.version

/** What a discovered sub-matrix has besides. */
interface SubgroupJson {
  kind: 'group' | 'gradient'
  gain: number
  rowDirections: number[]
  rowEffects: number[]
  stability: number
  sampleScores: (number | null)[]
  cut: number
  borderline: string[]
  borderlineIndices: number[]
}

/** The facts of a search are null for a discovered sub-matrix. */
export interface SubmatrixJson extends Partial<SubgroupJson> {
  /** As the user wrote them. */
  name: string | null
  note: string | null
  value: number | null
  upperBound: number | null
  optimal: boolean | null
  stoppedBy: StopReason | null
  seconds: number
  nodes: number | null
  rows: string[]
  columns: string[]
  rowIndices: number[]
  columnIndices: number[]
  rowSymbols: string[] | null
  rowContributions: number[]
  columnContributions: number[]
  /** In a contrast, the indices of the two samples of each column. */
  pairIndices: number[][] | null
  participation: { sample: string; index: number; group: string; pairs: number; possiblePairs: number }[] | null
  meanInside: number | null
  meanOutside: number | null
  /** In a contrast, the same means over the whole of its two groups. */
  groupMeans: (number | null)[] | null
  advice: string | null
  recovery: Recovery | null
  enrichment: Enrichment | null
  significance: Significance | null
  survival: SurvivalJson | null
  /** Only once the window has tested it in a second cohort. */
  cohorts?: CohortJson[]
  trace: TracePoint[] | null
}

/** What `maxsum mine --json` and `discover --json` print. Scripts rely on it: fields may be added, never renamed or removed. */
export interface RunJson {
  version: string
  analysis: AnalysisKind
  input: {
    file: string
    sha256: string
    rows: number
    columns: number
    missing: number
    format: string
    readOptions: DatasetInfo['reading']['options']
    /** Pairs of a category and the colour that the user gave it. */
    colours: string[][]
    attachments: { kind: string; file: string; sha256: string }[]
  }
  settings: Partial<Record<SettingName | 'transpose', unknown>>
  /** What discovery did to the values. */
  scaling: (Scaling & { description: string }) | null
  weighting: Omit<Weighting, 'pairs' | 'sweep'> | null
  sweep: (Omit<Sweep, 'suggested'> & { suggested: SweepPoint }) | null
  warnings: string[]
  exhausted: boolean
  /** Only in a run that format 1 continued on the groups of another sample sheet. */
  setAside?: { value: number; rows: string[]; columns: string[] }[]
  submatrices: SubmatrixJson[]
}

const fromOne = (indices: number[]): number[] => indices.map((index) => index + 1)

/** The warnings of reading the file, then those of the run. */
export function warningsOf(dataset: DatasetInfo, run: Run): string[] {
  return [...new Set([...dataset.reading.warnings, ...run.warnings, ...(run.settings.go ? ontologyNotes(run) : [])])]
}

function subgroupJson({ columnNames }: DatasetInfo, { subgroup, rowDirections }: Submatrix): Partial<SubmatrixJson> {
  if (!subgroup) return {}
  const { kind, gain, rowEffects, stability, sampleScores, cut, borderline } = subgroup
  return {
    ...{ value: null, upperBound: null, optimal: null, stoppedBy: null, nodes: null, trace: null },
    ...{ kind, gain, rowDirections, rowEffects, stability, sampleScores, cut },
    borderline: borderline.map((column) => columnNames[column]),
    borderlineIndices: fromOne(borderline),
  }
}

/** Every setting of these groups, and null for the other settings of mining. */
export function settingsJson(settings: Settings, groups: readonly SettingGroup[]): RunJson['settings'] {
  return Object.fromEntries([
    ...declarationsIn(MINING_GROUPS).map(([name]) => [name, null]),
    ...declarationsIn(groups).map(([name]) => [name, settings[name]]),
  ])
}

function submatrixJson(dataset: DatasetInfo, { weighting, settings }: Run): (submatrix: Submatrix) => SubmatrixJson {
  const columnNames = columnLabels(dataset.columnNames, weighting)
  const symbols = dataset.symbolField === null ? null : rowLabels(dataset, 'symbol')
  const pairs = weighting?.pairs
  return (submatrix) => ({
    name: submatrix.name ?? null,
    note: submatrix.note ?? null,
    value: submatrix.value,
    upperBound: submatrix.upperBound,
    optimal: submatrix.optimal,
    stoppedBy: submatrix.stoppedBy,
    seconds: submatrix.seconds,
    nodes: submatrix.nodes,
    rows: submatrix.rows.map((row) => dataset.rowNames[row]),
    columns: submatrix.columns.map((column) => columnNames[column]),
    rowIndices: fromOne(submatrix.rows),
    columnIndices: fromOne(submatrix.columns),
    rowSymbols: symbols && submatrix.rows.map((row) => symbols[row]),
    rowContributions: submatrix.rowContributions,
    columnContributions: submatrix.columnContributions,
    pairIndices: pairs ? submatrix.columns.map((column) => fromOne(pairs[column])) : null,
    participation:
      submatrix.participation?.map(({ column, group, pairs, possiblePairs }) => ({
        sample: dataset.columnNames[column],
        index: column + 1,
        group: settings.contrast?.[group] ?? group,
        pairs,
        possiblePairs,
      })) ?? null,
    meanInside: submatrix.meanInside,
    meanOutside: submatrix.meanOutside,
    groupMeans: submatrix.groupMeans ?? null,
    advice: submatrix.advice,
    recovery: submatrix.recovery,
    enrichment: submatrix.enrichment,
    significance: submatrix.significance,
    survival: submatrix.survival ? survivalJson(submatrix.survival) : null,
    cohorts: submatrix.replications?.map(cohortJson),
    trace: submatrix.trace.map(({ seconds, value, upperBound }) => ({ seconds, value, upperBound })),
    ...subgroupJson(dataset, submatrix),
  })
}

function weightingJson({ threshold, theta, penalty, positiveShare, rows, columns }: Weighting): RunJson['weighting'] {
  return { threshold, theta, penalty, positiveShare, rows, columns }
}

export function inputJson(dataset: DatasetInfo): RunJson['input'] {
  const { source, rows, columns, missing, reading } = dataset
  return {
    file: source.file,
    sha256: source.sha256,
    rows,
    columns,
    missing,
    format: reading.format,
    readOptions: reading.options,
    colours: dataset.colours ?? [],
    attachments: dataset.attachments.map(({ kind, source: { file, sha256 } }) => ({ kind, file, sha256 })),
  }
}

export function runJson(dataset: DatasetInfo, run: Run): RunJson {
  const { reading } = dataset
  const sweep = run.weighting?.sweep
  return {
    version: VERSION,
    analysis: run.kind,
    input: inputJson(dataset),
    settings: {
      transpose: reading.options.transpose ?? false,
      ...settingsJson(run.settings, SETTINGS_OF[run.kind].groups),
    },
    scaling: run.scaling ? { ...run.scaling, description: describeScaling(run.scaling) } : null,
    weighting: run.weighting && weightingJson(run.weighting),
    sweep: sweep ? { ...sweep, suggested: sweep.points[sweep.suggested] } : null,
    warnings: warningsOf(dataset, run),
    exhausted: run.exhausted,
    setAside: run.setAside?.map(({ value, rows, pairs }) => ({
      value,
      rows: rows.map((row) => dataset.rowNames[row]),
      columns: pairs.map((pair) => pair.map((column) => dataset.columnNames[column]).join('|')),
    })),
    submatrices: run.submatrices.map(submatrixJson(dataset, run)),
  }
}
