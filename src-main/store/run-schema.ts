import { z } from 'zod'
import { enrichmentSchema } from '../../src-shared/assessments/enrichment.ts'
import { comparisonPlanSchema, type Trial } from '../../src-shared/comparison.ts'
import type { Significance, Submatrix, Sweep, Weighting } from '../../src-shared/run.ts'
import { settingsSchema, SOLVERS, TRANSFORMS, type Settings } from '../../src-shared/settings.ts'
import { count, flag, indexBelow, json, real, status, texts, timestamp } from './stored.ts'

export interface Size {
  rows: number
  columns: number
}

const maybe = z.number().nullable()
const stoppedBy = z.enum(['proof', 'time', 'stall', 'cancel']).nullable()
const trace = z.array(z.object({ seconds: real, value: real, upperBound: real }))
const search = { value: real, upperBound: real, stoppedBy, seconds: real, nodes: real }

export const significanceSchema: z.ZodType<Significance> = z
  .object({ permutations: count, observed: real, nullValues: z.array(real), pValue: real })
  .refine(({ permutations, nullValues }) => permutations === nullValues.length)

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

const settings: z.ZodType<Settings> = settingsSchema
  .extend({ transform: z.enum(TRANSFORMS) })
  .refine(({ theta, threshold, quantile }) => [theta, threshold, quantile].filter((one) => one !== null).length === 1)

const work = { name: z.string(), createdAt: timestamp, status, error: z.string().nullable() }

/** A row of `runs`, but for its weighting, which can be checked only against the dataset. */
export const runRow = z.object({
  ...work,
  datasetId: z.int(),
  rows: count,
  columns: count,
  exhausted: flag,
  continued: flag,
  settings: json(settings),
  warnings: json(texts),
})

export function weightingColumn(dataset: Size): z.ZodType<Weighting | null> {
  return json(weightingOn(dataset).nullable())
}

function indices(limit: number): z.ZodType<number[]> {
  return z
    .array(indexBelow(limit))
    .min(1)
    .refine((all) => new Set(all).size === all.length)
}

/** Rows of `submatrices`. Every index must point into the dataset, or into the pairs of a contrast. */
export function submatrixRows(dataset: Size, weighting: Weighting | null): z.ZodType<Submatrix[]> {
  const members = z
    .object({
      rows: indices(dataset.rows),
      rowContributions: z.array(real),
      columns: indices(weighting ? (weighting.pairs?.length ?? dataset.columns) : 0),
      columnContributions: z.array(real),
    })
    .refine(({ rows, rowContributions }) => rows.length === rowContributions.length)
    .refine(({ columns, columnContributions }) => columns.length === columnContributions.length)
  const part = { column: indexBelow(dataset.columns), group: z.enum(['a', 'b']), pairs: count, possiblePairs: count }
  const findings = z.object({
    meanInside: maybe,
    meanOutside: maybe,
    advice: z.string().nullable(),
    participation: z.array(z.object(part)).nullable(),
    recovery: z.object({ rowRecall: real, columnRecall: real, cellJaccard: real }).nullable(),
    enrichment: enrichmentSchema.nullable(),
    significance: significanceSchema.nullable(),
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
