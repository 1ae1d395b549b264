import { z } from 'zod'
import { valueAt, type Annotation } from './annotation.ts'
import type { Block, Matrix } from './matrix.ts'
import type { Reading } from './reading.ts'

export type { Annotation }

/** Pairs of a category and the `#rrggbb` that the user gave it. */
export const chosenColoursSchema = z.array(z.tuple([z.string(), z.string().regex(/^#[0-9a-f]{6}$/i)])).max(10_000)
export type ChosenColours = z.output<typeof chosenColoursSchema>

export interface Labels {
  /** Repeats are kept as they are in the file. */
  rowNames: string[]
  columnNames: string[]
  rowAnnotations: Annotation[]
  columnAnnotations: Annotation[]
  /** The name of the row annotation that holds gene symbols. */
  symbolField: string | null
  colours?: ChosenColours
}

/** The same labels, with each annotation in another form. */
export function withAnnotations<Before, After, Whole>(
  labels: Whole & { rowAnnotations: Before[]; columnAnnotations: Before[] },
  change: (annotation: Before) => After,
): Annotated<Whole, After> {
  const { rowAnnotations, columnAnnotations } = labels
  return { ...labels, rowAnnotations: rowAnnotations.map(change), columnAnnotations: columnAnnotations.map(change) }
}

export type Annotated<Whole, Form> = Omit<Whole, 'rowAnnotations' | 'columnAnnotations'> & {
  rowAnnotations: Form[]
  columnAnnotations: Form[]
}

export interface Source {
  /** The path as the user gave it. */
  file: string
  sha256: string
  bytes: number
}

export interface GeneSet {
  name: string
  description: string
  genes: string[]
}

/** Each is also the flag that attaches it. */
export const ATTACHMENT_KINDS = ['samples', 'gene-sets', 'gene-table'] as const
export type AttachmentKind = (typeof ATTACHMENT_KINDS)[number]

export const ATTACHMENT_TITLES: Record<AttachmentKind, string> = {
  samples: 'Sample sheet',
  'gene-sets': 'Gene sets',
  'gene-table': 'Gene table',
}

/** A file that was attached to a dataset. */
export interface Attachment {
  /** The column of a sheet that names the samples, where the user chose it. */
  keyColumn?: string
  kind: AttachmentKind
  source: Source
}

/** Everything about a dataset but its cells. */
export interface DatasetInfo extends Labels {
  name: string
  rows: number
  columns: number
  missing: number
  source: Source
  reading: Reading
  attachments: Attachment[]
  /** The planted sub-matrix of a generated dataset. */
  truth: Block | null
}

/** Genes by samples, as read: a run's preparation never changes it. */
export interface Dataset extends DatasetInfo {
  matrix: Matrix
}

/** How a sample sheet met the matrix. */
export interface SheetMatch {
  annotations: Annotation[]
  matched: number
  /** Samples of the matrix that the sheet lacks. */
  unmatchedSamples: string[]
  /** Entries of the sheet that the matrix lacks. */
  unmatchedEntries: string[]
  warnings: string[]
  /** The column in which the samples were found, by heading or number from 1. A CLS file has none. */
  keyColumn?: string
  /** Columns that name the samples equally well but in different orders. The user must choose one. */
  tie?: string[]
}

/** How a gene table met the matrix. */
export interface GeneTableMatch {
  /** The symbols first. */
  annotations: Annotation[]
  /** The rows that it gave a symbol, and all rows. */
  matched: number
  rows: number
}

export type NameStyle = 'id' | 'symbol'

/** The names to show or export. A row without a symbol keeps its id. */
export function rowLabels(labels: Labels, style: NameStyle): string[] {
  const symbols = labels.rowAnnotations.find(({ name }) => name === labels.symbolField)
  if (style === 'id' || !symbols) return labels.rowNames
  return labels.rowNames.map((id, row) => valueAt(symbols, row) || id)
}
