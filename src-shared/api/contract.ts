import { z } from 'zod'
import type { PackedAnnotation } from '../annotation.ts'
import { comparisonPlanSchema, generatorSchema, type Comparison } from '../comparison.ts'
import { chosenColoursSchema, type Annotated, type DatasetInfo, type SheetMatch } from '../dataset.ts'
import { readOptionsSchema, type ImportPreview } from '../reading.ts'
import type { GeneProfile, Histogram, Run, ScoreHistogram, Stage, Sweep } from '../run.ts'
import { sampleChoiceSchema } from '../sample-choice.ts'
import { settingsSchema } from '../settings.ts'
import { fileToken, id, returns, taskId, type HandlersOf, type ResultOf } from './call.ts'
import { explorationCalls } from './exploration.ts'
import { heatmapCalls } from './heatmap.ts'
import type { ProjectOutline } from './project.ts'

export interface DatasetDetails extends DatasetInfo {
  id: number
  distribution: Histogram
  geneSetCount: number
}

const item = { kind: z.enum(['dataset', 'run', 'comparison']), id }
const name = z.string().trim().min(1).max(200)
const reading = { file: fileToken, options: readOptionsSchema, taskId }
const weighting = { datasetId: id, settings: settingsSchema }

/** Every call of the API. Handler and client types derive from it. */
export const calls = {
  outline: returns<ProjectOutline>().given({}),
  rename: returns().given({ ...item, name }),
  /** Cancels the item's work first. Removing a dataset removes its runs. */
  remove: returns().given(item),
  /** The cancelled call ends with a fault of kind `cancelled`. */
  cancelTask: returns().given({ taskId }),

  previewFile: returns<ImportPreview>().given(reading),
  importFile: returns<{ datasetId: number }>().given(reading),
  importExample: returns<{ datasetId: number }>().given({}),
  generateDataset: returns<{ datasetId: number }>().given({ generator: generatorSchema, taskId }),
  dataset: returns<DatasetDetails>().given({ datasetId: id }),
  /** The same without a string for each value, which a large dataset cannot afford. */
  packedDataset: returns<Annotated<DatasetDetails, PackedAnnotation>>().given({ datasetId: id }),
  /** Replaces the colours that the user gave to categories. */
  setColours: returns().given({ datasetId: id, colours: chosenColoursSchema }),
  /** Attaching also renews the enrichment of the dataset's runs. */
  attachSamples: returns<SheetMatch>().given({
    datasetId: id,
    file: fileToken,
    keyColumn: z.string().max(500).optional(),
    /** A sheet whose key is in doubt is then answered with its `tie`, unattached, and not refused. */
    reportsTie: z.boolean().optional(),
  }),
  attachGeneSets: returns<{ sets: number; matchedGenes: number; warnings: string[] }>().given({
    datasetId: id,
    file: fileToken,
  }),
  /** `matched` of the dataset's `rows` got a symbol from it. */
  attachGeneTable: returns<{ matched: number; rows: number }>().given({ datasetId: id, file: fileToken }),

  /** How many samples a choice leaves, and what speaks against its batches. */
  chosenSamples: returns<{ count: number; warnings: string[] }>().given({ datasetId: id, choice: sampleChoiceSchema }),
  scoreHistogram: returns<ScoreHistogram>().given(weighting),
  sweep: returns<Sweep>().given({ ...weighting, taskId }),
  /** Queues the run and returns at once. */
  startRun: returns<{ runId: number }>().given({ ...weighting, name: name.optional() }),
  /** The same for discovery. Settings that only mining takes are ignored. */
  startDiscovery: returns<{ runId: number }>().given({
    datasetId: id,
    settings: settingsSchema.extend({ count: settingsSchema.shape.count.unwrap().optional() }).prefault({}),
    name: name.optional(),
  }),
  /**
   * `finish` does what a cancelled, interrupted or failed run left undone; `one-more` adds a sub-matrix; `keep-searching`
   * gives each unproved sub-matrix `seconds` more; `significance` brings the shuffles of each up to `permutations`.
   */
  continueRun: returns().given({
    runId: id,
    mode: z.enum(['finish', 'one-more', 'keep-searching', 'significance']),
    seconds: z.number().positive().default(10),
    permutations: z.int().min(1).max(100_000).default(100),
  }),
  /** Queues a test of each sub-matrix, which changes none of them. The request's other fields are those of its kind. */
  assess: returns().given({ runId: id, request: z.looseObject({ kind: z.string() }) }),
  /** Queues the test of each sub-matrix in another dataset, prepared by these settings. */
  testInCohort: returns().given({ runId: id, ...weighting }),
  /** Names a sub-matrix, or keeps a note on it. What is left out stays, and an empty text removes it. */
  remark: returns().given({
    runId: id,
    submatrix: z.int().min(0),
    name: z.string().trim().max(200).optional(),
    note: z.string().trim().max(10_000).optional(),
  }),
  /** Keeps the best so far. */
  cancelRun: returns().given({ runId: id }),
  run: returns<Run>().given({ runId: id }),
  geneProfile: returns<GeneProfile>().given({ runId: id, submatrix: z.int().min(0) }),

  /** Shares the queue of runs, so that nothing else competes for the cores. */
  startComparison: returns<{ comparisonId: number }>().given({ plan: comparisonPlanSchema, name: name.optional() }),
  /** Does the trials that a cancelled, interrupted or failed comparison left undone. */
  continueComparison: returns().given({ comparisonId: id }),
  cancelComparison: returns().given({ comparisonId: id }),
  comparison: returns<Comparison>().given({ comparisonId: id }),

  ...heatmapCalls,
  ...explorationCalls,
}

export type CallName = keyof typeof calls
export type CallArgs<Name extends CallName> = z.input<(typeof calls)[Name]['args']>
export type CallResult<Name extends CallName> = ResultOf<(typeof calls)[Name]>
export type Handlers = HandlersOf<typeof calls>

/** Events of running work come at most ten times a second. */
export type ApiEvent =
  /** `switched`: another project is now open, and every id that the window holds is void. */
  | { type: 'outline'; outline: ProjectOutline; switched: boolean }
  | { type: 'dataset'; datasetId: number }
  | { type: 'run'; run: Run; stage: Stage | null }
  | { type: 'comparison'; comparison: Comparison; stage: Stage | null }
  | { type: 'task'; taskId: string; stage: Stage }
  /** Something went wrong outside any call, such as a full disk during a run. */
  | { type: 'notice'; message: string }
