import type { Enrichment } from './assessments/enrichment.ts'
import type { SearchState } from './search.ts'
import type { Settings } from './settings.ts'

export type { Enrichment }
export type { GeneSetEnrichment } from './assessments/gene-set-enrichment.ts'
export type { SampleEnrichment } from './assessments/sample-enrichment.ts'

export interface Significance {
  permutations: number
  /** What the short search found on the real data: the figure that the null values are compared with. */
  observed: number
  /** What the same search found on each shuffle, in the order of the shuffles. */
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

export interface Submatrix extends SearchState {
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
  /** Says that the answer is degenerate, and what to change. */
  advice: string | null
  participation: Participation[] | null
  recovery: Recovery | null
  enrichment: Enrichment | null
  significance: Significance | null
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

export interface RunResult {
  /** Null until the weights are ready. */
  weighting: Weighting | null
  /** Never an empty one. While the run goes on, the last may be a best so far. */
  submatrices: Submatrix[]
  /** Mining ended because nothing more is above the threshold. */
  exhausted: boolean
  /** It was searched further after it first ended, so its settings alone may not give the same sub-matrices. */
  continued?: boolean
  warnings: string[]
}

export type RunStatus = 'queued' | 'running' | 'done' | 'cancelled' | 'interrupted' | 'failed'

export interface Run extends RunResult {
  id: number
  datasetId: number
  name: string
  /** ISO 8601. */
  createdAt: string
  status: RunStatus
  /** Why it failed. */
  error: string | null
  settings: Settings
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
  warnings: string[]
}

/** For each gene of a sub-matrix, in its order: the mean prepared value in its samples and in the others. */
export interface GeneProfile {
  inside: (number | null)[]
  outside: (number | null)[]
  /** For each column of the dataset: the mean score of the sub-matrix's genes. */
  sampleScores: number[]
}

/** Names the columns of a run's weights: samples, or the pairs `a|b` of a contrast. */
export function columnLabels(columnNames: string[], weighting: Weighting | null): string[] {
  return weighting?.pairs?.map(([a, b]) => `${columnNames[a]}|${columnNames[b]}`) ?? columnNames
}

/** The dataset columns that a sub-matrix covers: in a contrast, the samples that are in one of its pairs. */
export function samplesOf(submatrix: Submatrix): number[] {
  return submatrix.participation?.filter(({ pairs }) => pairs > 0).map(({ column }) => column) ?? submatrix.columns
}
