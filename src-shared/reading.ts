import { z } from 'zod'
import type { Preparation } from './settings.ts'

export const SEPARATORS = ['tab', 'comma', 'semicolon', 'pipe', 'space'] as const
export const DECIMAL_MARKS = ['point', 'comma'] as const
export const INFINITE_RULES = ['clamp', 'missing'] as const

export type Separator = (typeof SEPARATORS)[number]
export type DecimalMark = (typeof DECIMAL_MARKS)[number]

const word = z.string().max(500)
/** A column of the file: its number from 1, or its heading. In a list, also a range such as `3-7`. */
const columns = z.array(word).max(100_000)

/** The user's corrections to how a file is read. What is left out is guessed. Each is the flag of the same name. */
export const readOptionsSchema = z.strictObject({
  /** The file has samples as rows. */
  transpose: z.boolean().optional(),
  sheet: word.optional(),
  /** One of several matrices in the file: an h5ad layer, a 10x genome, or a measure such as TPM. */
  layer: word.optional(),
  encoding: word.optional(),
  separator: z.enum(SEPARATORS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** Lines above the table. */
  skip: z.int().min(0).max(1_000_000).optional(),
  /** The first holds the sample names and the others their annotations. */
  headerRows: z.int().min(0).max(10_000).optional(),
  /** The header has no cell above the row names, as R writes it. */
  shortHeader: z.boolean().optional(),
  /** Cells that are absent at the end of a row are missing values. */
  shortRows: z.boolean().optional(),
  /** The table has a row for each gene in each sample. */
  long: z.boolean().optional(),
  /** `none` numbers the rows. */
  nameColumn: word.optional(),
  /** The gene annotation that holds symbols, or `none`. */
  symbolColumn: word.optional(),
  dataColumns: columns.optional(),
  annotationColumns: columns.optional(),
  ignoreColumns: columns.optional(),
  /** Further spellings of a missing cell. */
  missing: z.array(word).max(100).optional(),
  infinite: z.enum(INFINITE_RULES).optional(),
  /** Leaves out the decoy and contaminant proteins of a search engine. */
  dropDecoys: z.boolean().optional(),
  /** How many genes to keep of a sparse or HDF5 file that is past the size limit. */
  keepVariable: z.int().min(1).optional(),
})
export type ReadOptions = z.infer<typeof readOptionsSchema>

/** How a file was read. */
export interface Reading {
  format: string
  /** The corrections that the user gave. */
  options: ReadOptions
  /** The same corrections as command-line arguments. */
  flags: string[]
  /** Each guess, as a sentence. */
  explanation: string[]
  warnings: string[]
  /** What the values call for, such as counts per million and log2 for raw counts. */
  suggestion: { preparation: Partial<Preparation>; theta?: number; reason: string } | null
}

export type ColumnRole = 'name' | 'annotation' | 'data' | 'ignored'
export type LineRole = 'skipped' | 'header' | 'annotation' | 'data'

/** The top of a text file or a worksheet, cut into cells. */
export interface FileGrid {
  /** A wide file shows only its first columns, its last ones and those that are not data. `position` counts from 1. */
  columns: { position: number; role: ColumnRole }[]
  lines: { number: number; role: LineRole; cells: string[] }[]
}

/** What was decided about a file, by a guess or by the user. An option that does not apply to its format is absent. */
export interface Decisions extends ReadOptions {
  sheets?: string[]
  layers?: string[]
  /** The most genes that fit, when the whole matrix does not. */
  genesThatFit?: number
}

/** The size and the top left corner of the matrix, genes by samples. */
export interface MatrixGlimpse {
  rows: number
  columns: number
  missing: number
  /** Only a part of a large file was read, and `missing` covers that part alone. */
  partial: boolean
  /** The file is longer than `rows` and `columns` say. */
  goesOn: boolean
  rowNames: string[]
  columnNames: string[]
  values: (number | null)[][]
  rowAnnotations: string[]
  columnAnnotations: string[]
}

/** What the import dialog shows before a file is accepted. A reading that fails still tells how far it came. */
export interface ImportPreview {
  reading: Reading
  decisions: Decisions
  grid: FileGrid | null
  /** Exactly one of `glimpse` and `problem` is null. */
  glimpse: MatrixGlimpse | null
  problem: string | null
}

/** The settings that a reading's suggestion stands for. */
export function suggestedSettings({ suggestion }: Reading): Partial<Preparation> & { theta?: number } {
  return { ...suggestion?.preparation, ...(suggestion?.theta !== undefined && { theta: suggestion.theta }) }
}
