import { z } from 'zod'
import { ANALYSIS_KINDS, type AnalysisKind, type Asked, type Inputs } from '../../src-shared/analysis.ts'
import { comparisonPlanSchema, type Trial } from '../../src-shared/comparison.ts'
import { scalingSchema, subgroupSchema } from '../../src-shared/discovery.ts'
import type { Answers, FoundSubmatrix, Sweep, Weighting } from '../../src-shared/run.ts'
import { settingsSchema, SOLVERS, TRANSFORMS, type Settings } from '../../src-shared/settings.ts'
import { assessmentSchema, requestSchema } from '../assessments/registry.ts'
import { count, flag, indexBelow, json, real, status, texts, timestamp } from './stored.ts'

export interface Size {
  rows: number
  columns: number
}

const maybe = z.number().nullable()
const stoppedBy = z.enum(['proof', 'time', 'stall', 'cancel']).nullable()
const trace = z.array(z.object({ seconds: real, value: real, upperBound: real }))
const search = { value: real, upperBound: real, stoppedBy, seconds: real, nodes: real }

const sweepPoint = z.object({
  threshold: real,
  theta: maybe,
  positiveShare: real,
  rows: count,
  columns: count,
  value: real,
  shuffledValue: real,
  ratio: maybe,
  degenerate: z.boolean(),
})
const sweep: z.ZodType<Sweep> = z
  .object({ points: z.array(sweepPoint), suggested: count, warnings: texts })
  .refine(({ points, suggested }) => suggested < points.length)

function weightingOn(dataset: Size): z.ZodType<Weighting> {
  const column = indexBelow(dataset.columns)
  return z
    .object({
      threshold: real,
      theta: maybe,
      penalty: maybe,
      positiveShare: real,
      rows: count.max(dataset.rows),
      columns: count,
      pairs: z.array(z.tuple([column, column])).nullable(),
      sweep: sweep.nullable(),
    })
    .refine(({ columns, pairs }) => columns <= (pairs?.length ?? dataset.columns))
}

export const storedSettings: z.ZodType<Settings> = settingsSchema
  .extend({ transform: z.enum(TRANSFORMS) })
  .refine(({ theta, threshold, quantile }) => [theta, threshold, quantile].filter((one) => one !== null).length === 1)

const work = { name: z.string(), createdAt: timestamp, status, error: z.string().nullable() }

const asked: z.ZodType<Asked> = z.object({
  count: settingsSchema.shape.count,
  assessments: z.array(requestSchema),
  pending: requestSchema.nullable(),
})

function inputsOn({ columns }: Size): z.ZodType<Inputs> {
  const inputs = z.object({
    samples: indices(columns).nullable(),
    groups: z.object({ a: indices(columns), b: indices(columns) }).nullable(),
    batches: z.array(indexBelow(columns)).optional(),
    batchWarnings: z.array(z.string()).optional(),
    weightsVersion: z.literal([1, 2]),
  })
  return inputs.refine(({ samples, batches }) => !batches || batches.length === (samples?.length ?? columns))
}

/** The parts of the answers that have no column of their own. */
type Outcome = Omit<Answers, 'weighting' | 'submatrices' | 'exhausted' | 'continued' | 'warnings'>

function outcomeOn({ rows, columns }: Size): z.ZodType<Outcome> {
  const before = z.array(z.object({ value: real, upperBound: real, optimal: z.boolean() }))
  const pairs = z.array(z.tuple([indexBelow(columns), indexBelow(columns)]))
  return z.object({
    hasEnded: z.boolean(),
    scaling: scalingSchema.optional(),
    searched: z.object({ rows: count.max(rows), columns: count.max(columns) }).optional(),
    furtherSearch: z.object({ seconds: real, before }).optional(),
    setAside: z.array(z.object({ value: real, rows: indices(rows), pairs })).optional(),
  })
}

const analysisColumns = z.object({
  ...work,
  datasetId: z.int(),
  kind: z.enum(ANALYSIS_KINDS),
  settings: json(storedSettings),
  asked: json(asked),
  exhausted: flag,
  continued: flag,
  warnings: json(texts),
})

type AnalysisRow = z.output<typeof analysisColumns> & { inputs: Inputs; weighting: Weighting | null; outcome: Outcome }

/** A row of `runs`. */
export function analysisRow(dataset: Size): z.ZodType<AnalysisRow> {
  return analysisColumns.extend({
    inputs: json(inputsOn(dataset)),
    weighting: json(weightingOn(dataset).nullable()),
    outcome: json(outcomeOn(dataset)),
  })
}

export const assessmentRow = z
  .object({ kind: z.string(), key: z.string(), result: json(z.unknown()) })
  .transform((row): unknown => row)
  .pipe(assessmentSchema)

const text = z.string().nullable()
export const remarkRows = z.array(z.object({ position: count, membership: z.string(), name: text, note: text }))

function indices(limit: number): z.ZodType<number[]> {
  return z
    .array(indexBelow(limit))
    .min(1)
    .refine((all) => new Set(all).size === all.length)
}

/** Rows of `submatrices`. Every index must point into the dataset, or into the pairs of a contrast. */
export function submatrixRows(
  dataset: Size,
  kind: AnalysisKind,
  weighting: Weighting | null,
): z.ZodType<FoundSubmatrix[]> {
  const members = z
    .object({
      rows: indices(dataset.rows),
      rowContributions: z.array(real),
      rowDirections: z.array(z.literal([1, -1])).optional(),
      columns: indices(kind === 'mine' && !weighting ? 0 : (weighting?.pairs?.length ?? dataset.columns)),
      columnContributions: z.array(real),
    })
    .refine(({ rows, rowContributions }) => rows.length === rowContributions.length)
    .refine(({ rows, rowDirections = rows }) => rows.length === rowDirections.length)
    .refine(({ columns, columnContributions }) => columns.length === columnContributions.length)
  const part = { column: indexBelow(dataset.columns), group: z.enum(['a', 'b']), pairs: count, possiblePairs: count }
  const findings = z.object({
    meanInside: maybe,
    meanOutside: maybe,
    groupMeans: z.tuple([maybe, maybe]).optional(),
    subgroup: subgroupSchema
      .pick({ kind: true, rowEffects: true, cut: true, stability: true, gain: true })
      .extend({
        borderline: z.array(indexBelow(dataset.columns)),
        sampleScores: z.array(maybe).length(dataset.columns),
      })
      .optional(),
    advice: z.string().nullable(),
    participation: z.array(z.object(part)).nullable(),
    recovery: z.object({ rowRecall: real, columnRecall: real, cellJaccard: real }).nullable(),
  })
  const row = z.object({
    ...search,
    optimal: flag,
    trace: json(trace),
    members: json(members),
    findings: json(findings),
  })
  return z.array(row.transform(({ members, findings, ...state }) => ({ ...state, ...members, ...findings })))
}

export const comparisonRow = z.object({ ...work, plan: json(comparisonPlanSchema) })

export function trialColumn(instances: number): z.ZodType<Trial> {
  return json(
    z.object({
      instance: indexBelow(instances),
      instanceName: z.string(),
      solver: z.enum(SOLVERS),
      search: z.object({ ...search, optimal: z.boolean(), trace }).nullable(),
      error: z.string().nullable(),
    }),
  )
}
