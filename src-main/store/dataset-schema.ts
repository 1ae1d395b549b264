import { z } from 'zod'
import {
  chosenColoursSchema,
  type Attachment,
  ATTACHMENT_KINDS,
  type GeneSet,
  type Source,
} from '../../src-shared/dataset.ts'
import { MAX_CELLS } from '../../src-shared/matrix.ts'
import { readOptionsSchema, type Reading } from '../../src-shared/reading.ts'
import type { Histogram } from '../../src-shared/run.ts'
import { COLLAPSES } from '../../src-shared/settings.ts'
import { count, json, real, texts } from './stored.ts'

const source: z.ZodType<Source> = z.object({ file: z.string(), sha256: z.string(), bytes: count })
const attachment: z.ZodType<Attachment> = z.object({
  kind: z.enum(ATTACHMENT_KINDS),
  source,
  keyColumn: z.string().optional(),
})

const preparation = z
  .object({ collapse: z.enum(COLLAPSES), cpm: z.boolean(), log2: z.boolean(), topVariable: z.int().min(1).nullable() })
  .partial()

const reading: z.ZodType<Reading> = z.object({
  format: z.string(),
  options: readOptionsSchema,
  flags: texts,
  explanation: texts,
  warnings: texts,
  suggestion: z.object({ preparation, theta: z.number().min(0).max(1).optional(), reason: z.string() }).nullable(),
})

const histogram: z.ZodType<Histogram> = z
  .object({ edges: z.array(real), counts: z.array(count).max(100_000) })
  .refine(({ edges, counts }) => counts.length === 0 || edges.length === counts.length + 1)

/** A row of `datasets`. */
export const datasetRow = z
  .object({
    name: z.string(),
    rows: z.int().min(1),
    columns: z.int().min(1),
    missing: count,
    source: json(source),
    reading: json(reading),
    attachments: json(z.array(attachment)),
    colours: json(chosenColoursSchema),
    distribution: json(histogram),
    truth: json(z.object({ rows: z.array(count), columns: z.array(count) }).nullable()),
  })
  .refine(({ rows, columns }) => rows * columns <= MAX_CELLS)
  .refine(({ rows, truth }) => truth?.rows.every((row) => row < rows) ?? true)
  .refine(({ columns, truth }) => truth?.columns.every((column) => column < columns) ?? true)

export const geneSetRows: z.ZodType<GeneSet[]> = z.array(
  z.object({ name: z.string(), description: z.string(), genes: json(texts) }),
)
