import { DEFAULT_SUBGROUP_COUNT } from './discovery.ts'
import type { Answers, Run, RunStatus } from './run.ts'
import {
  declarationsIn,
  DISCOVERY_GROUPS,
  MINING_GROUPS,
  resolveSettings,
  type SettingGroup,
  type Settings,
  type SettingsInput,
} from './settings.ts'

export const ANALYSIS_KINDS = ['mine', 'discover'] as const
export type AnalysisKind = (typeof ANALYSIS_KINDS)[number]

/** The settings that each kind takes, and those of its defaults that are its own. */
export const SETTINGS_OF: Record<AnalysisKind, { groups: readonly SettingGroup[]; defaults: Partial<Settings> }> = {
  mine: { groups: MINING_GROUPS, defaults: {} },
  discover: { groups: DISCOVERY_GROUPS, defaults: { count: DEFAULT_SUBGROUP_COUNT } },
}

/** Complete settings from those given that apply to this kind. */
export function settingsFor(kind: AnalysisKind, given: SettingsInput = {}): Settings {
  const { groups, defaults } = SETTINGS_OF[kind]
  const own = declarationsIn(groups).flatMap(([name]) => (given[name] === undefined ? [] : [[name, given[name]]]))
  return resolveSettings({ ...defaults, ...Object.fromEntries(own) })
}

/** The dataset columns of the two groups of a contrast. */
export interface Groups {
  a: number[]
  b: number[]
}

/** What the settings came to when the analysis began. A sheet that is attached later does not change them. */
export interface Inputs {
  /** The dataset columns that are used, rising; null for all. */
  samples: number[] | null
  groups: Groups | null
  /** With `adjust`: the batch of each sample that is used, numbered from 0, and what spoke against removing them. */
  batches?: number[]
  batchWarnings?: string[]
  /** Version 1 kept genes with one value throughout, and let a missing cell count as steady. */
  weightsVersion: 1 | 2
}

/** Settings with their stored inputs. Without those, the dataset's present annotations decide. */
export type Recipe = Settings & { inputs?: Inputs }

/** What to compute anything about a stored run from. */
export const recipeOf = ({ settings, inputs }: Pick<Run, 'settings' | 'inputs'>): Recipe => ({ ...settings, inputs })

/** Its other fields are those of its kind, in `src-main/assessments/`. */
export interface AssessmentRequest {
  kind: string
  [field: string]: unknown
}

/** One test of one sub-matrix. It is only ever added to, and is shown for as long as its key is the sub-matrix's. */
export interface Assessment {
  kind: string
  /** A checksum of all that the result depends on. */
  key: string
  result: unknown
}

type SearchIntent = { intent: 'finish' } | { intent: 'one-more' } | { intent: 'search-further'; seconds: number }

/** What a caller wants done to an analysis. `finish` does what the last task left undone, and all of a new one. */
export type Task = SearchIntent | { intent: 'assess'; request: AssessmentRequest }

/** A task that makes new answers. `count` is the number of sub-matrices that have been asked for. */
export type SearchTask = SearchIntent & { count: number }

/** What has been asked since the analysis began. */
export interface Asked {
  /** The number of sub-matrices. It never falls. */
  count: number
  /** Those that went to their end. A sub-matrix that is found later gets them too. */
  assessments: AssessmentRequest[]
  /** The last task, if it was an assessment that has not ended. `finish` goes on with it. */
  pending: AssessmentRequest | null
}

/** What the user has written about a sub-matrix. */
export interface Remark {
  position: number
  /** The checksum of its genes and samples at that time. */
  membership: string
  name: string | null
  note: string | null
}

/** All that is stored of a run. `Run` is the view of it that the window, the reports and scripts get. */
export interface Analysis {
  id: number
  readonly datasetId: number
  readonly kind: AnalysisKind
  /** As first given. */
  readonly settings: Settings
  readonly inputs: Inputs
  /** ISO 8601. */
  readonly createdAt: string
  name: string
  status: RunStatus
  /** Why it failed. */
  error: string | null
  asked: Asked
  /** Replaced only whole, and only by a search. */
  answers: Answers
  assessments: Assessment[]
  remarks: Remark[]
}

export const NO_ANSWERS: Answers = {
  weighting: null,
  submatrices: [],
  exhausted: false,
  continued: false,
  hasEnded: false,
  warnings: [],
}
