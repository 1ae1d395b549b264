import type { AnalysisKind, Inputs } from './analysis.ts'
import type { Enrichment } from './assessments/enrichment.ts'
import type { Scaling, Subgroup } from './discovery.ts'
import type { Replication } from './assessments/replication.ts'
import type { Survival } from './assessments/survival.ts'
import type { SearchState } from './search.ts'
import type { Settings } from './settings.ts'

export type { Enrichment }
export type { GeneSetEnrichment } from './assessments/gene-set-enrichment.ts'
export type { SampleEnrichment } from './assessments/sample-enrichment.ts'

export interface Significance {
  permutations: number
  /** What the null values are compared with: the sub-matrix's value, or less if the short search found less on the real data. */
  observed: number
  /** What the short search found on each shuffle, in the order of the shuffles. */
  nullValues: number[]
  pValue: number
}

/** The part that one sample takes in the pairs of a contrast's sub-matrix. */
export interface Participation {
  column: number
  group: 'a' | 'b'
  pairs: number
  /** The size of the other group. */
  possiblePairs: number
}

/** How much of a planted block was found. */
export interface Recovery {
  rowRecall: number
  columnRecall: number
  cellJaccard: number
}

/** The evidence of a discovered sub-matrix, in the columns of the dataset. A sample that was left out has no score. */
export type SubgroupEvidence = Pick<Subgroup, 'kind' | 'rowEffects' | 'cut' | 'stability' | 'borderline' | 'gain'> & {
  sampleScores: (number | null)[]
}

/** A sub-matrix with its evidence, as a search left it. */
export interface FoundSubmatrix extends SearchState {
  /** Rows of the dataset from 0, by falling contribution. */
  rows: number[]
  rowContributions: number[]
  /** For each of `rows`: 1 if it is high in these samples, −1 if low. Left out where the settings give all one sign. */
  rowDirections?: (1 | -1)[]
  /** Columns of the dataset from 0 (in a contrast, indices into `Weighting.pairs`), by falling contribution. */
  columns: number[]
  columnContributions: number[]
  /** The mean prepared value of its genes, in its samples and in the others (in a contrast: group a, group b). */
  meanInside: number | null
  meanOutside: number | null
  /** In a contrast: the same means over the whole of group a and of group b. */
  groupMeans?: [number | null, number | null]
  /** Says that the answer is degenerate or rests on missing cells, and what to change. */
  advice: string | null
  participation: Participation[] | null
  recovery: Recovery | null
  /** Only if it was discovered. Its `value` is then its gain, and nothing is proved: `upperBound` is NaN and `trace` empty. */
  subgroup?: SubgroupEvidence
}

/** A sub-matrix with what has since been tested, and written about it. */
export interface Submatrix extends FoundSubmatrix {
  name?: string | null
  note?: string | null
  enrichment: Enrichment | null
  significance: Significance | null
  /** Why shuffles cannot test it, if they cannot. */
  whyUntestable?: string
  survival?: Survival | null
  /** One for each second cohort that it was tested in. */
  replications?: Replication[]
}

export interface SweepPoint {
  threshold: number
  /** The same threshold as a share of ranks, for `rank` without a contrast. */
  theta: number | null
  positiveShare: number
  rows: number
  columns: number
  value: number
  shuffledValue: number
  /** Value over shuffled value; null where the shuffled data has nothing positive. */
  ratio: number | null
  degenerate: boolean
}

export interface Sweep {
  points: SweepPoint[]
  /** The index of the suggested point. */
  suggested: number
  warnings: string[]
}

/** What the settings came to on this dataset. */
export interface Weighting {
  /** The number subtracted from each score. */
  threshold: number
  /** For `rank` without a contrast: the threshold over the number of samples. */
  theta: number | null
  /** What `--overlap penalty` subtracts. */
  penalty: number | null
  positiveShare: number
  /** The size of the weight matrix. */
  rows: number
  columns: number
  /** In a contrast, the dataset columns (a, b) of each column of the weights. */
  pairs: [number, number][] | null
  /** The sweep behind `--theta auto`. */
  sweep: Sweep | null
}

/** How each sub-matrix stood before the search was given more time. */
export interface FurtherSearch {
  seconds: number
  before: Pick<SearchState, 'value' | 'upperBound' | 'optimal'>[]
}

/** A sub-matrix that format 1 mined on other groups than those of its run. Its pairs are of dataset columns. */
export interface SetAside {
  value: number
  rows: number[]
  pairs: [number, number][]
}

/** One revision of all that a search has found. */
export interface Answers {
  /** Null until the weights are ready. */
  weighting: Weighting | null
  /** Never an empty one. While a search goes on, one may be a best so far. */
  submatrices: FoundSubmatrix[]
  /** Mining ended because nothing more is above the threshold. */
  exhausted: boolean
  /** It was searched further after it first ended, so its settings alone may not give the same sub-matrices. */
  continued?: boolean
  /** The search that the settings ask for has once gone to its end. */
  hasEnded: boolean
  /** What discovery did to the values, and the size of what it searched. It has no `weighting`. */
  scaling?: Scaling
  searched?: { rows: number; columns: number }
  /** Present while the last search was one that gave more time. */
  furtherSearch?: FurtherSearch
  setAside?: SetAside[]
  warnings: string[]
}

export type RunStatus = 'queued' | 'running' | 'done' | 'cancelled' | 'interrupted' | 'failed'

export const isUnfinished = (status: RunStatus): boolean => status === 'queued' || status === 'running'

/** The view of an `Analysis`. Its settings are those that would give all that it now holds in one go. */
export interface Run extends Answers {
  id: number
  datasetId: number
  kind: AnalysisKind
  name: string
  /** ISO 8601. */
  createdAt: string
  status: RunStatus
  /** Why it failed. */
  error: string | null
  settings: Settings
  inputs: Inputs
  submatrices: Submatrix[]
}

/** What a long task is doing, in words for the user. */
export interface Stage {
  label: string
  /** From 0 to 1; null where the end cannot be foreseen. */
  fraction: number | null
}

/** `edges` has one more entry than `counts`. */
export interface Histogram {
  edges: number[]
  counts: number[]
}

/** The scores behind the threshold slider. */
export interface ScoreHistogram extends Histogram {
  threshold: number
  positiveShare: number
  /** The number of samples, which turns θ into a threshold. */
  samples: number
  /** For ranks, whose counts are all alike: the mean z-score within its gene of the cells in each bin. */
  levels?: (number | null)[]
  warnings: string[]
}

/** For each gene of a sub-matrix, in its order: the mean prepared value in its samples and in the others. */
export interface GeneProfile {
  inside: (number | null)[]
  outside: (number | null)[]
  /** Cohen's d: the difference of those means over the pooled standard deviation. */
  effects: (number | null)[]
  /** In a contrast: the same means over the whole of group a and of group b. */
  wholeGroups?: (number | null)[][]
  /** For each column of the dataset: the mean score of the sub-matrix's genes. */
  sampleScores: number[]
}

export function differencesOf({ inside, outside }: GeneProfile): (number | null)[] {
  return inside.map((mean, at) => (mean === null || outside[at] === null ? null : mean - outside[at]))
}

/** Names the columns of a run's weights: samples, or the pairs `a|b` of a contrast. */
export function columnLabels(columnNames: string[], weighting: Weighting | null): string[] {
  return weighting?.pairs?.map(([a, b]) => `${columnNames[a]}|${columnNames[b]}`) ?? columnNames
}

/** The dataset columns that a sub-matrix covers: in a contrast, the samples that are in one of its pairs. */
export function samplesOf(submatrix: Pick<Submatrix, 'columns' | 'participation'>): number[] {
  return submatrix.participation?.filter(({ pairs }) => pairs > 0).map(({ column }) => column) ?? submatrix.columns
}

export const isCutShort = ({ stoppedBy }: SearchState): boolean => stoppedBy === null || stoppedBy === 'cancel'

/** Whether the search has yet to give `count` finished sub-matrices, or all that there are. */
export function hasSearchLeft({ submatrices, exhausted, hasEnded }: Answers, count: number): boolean {
  return !hasEnded || submatrices.some(isCutShort) || (!exhausted && submatrices.length < count)
}

/** A search that was cut off never said why it stopped. */
export function atRest(answers: Answers): Answers {
  return {
    ...answers,
    submatrices: answers.submatrices.map((one) => ({ ...one, stoppedBy: one.stoppedBy ?? 'cancel' })),
  }
}
