import { picked, valuesOf } from '../../../src-shared/annotation.ts'
import type { Annotation } from '../../../src-shared/dataset.ts'
import { countOf, formatCount } from '../../../src-shared/format.ts'
import { firstIndices, createMatrix, MAX_CELLS } from '../../../src-shared/matrix.ts'
import { MAX_NAMES, type LabelledMatrix, type ReadContext } from '../context.ts'

const PREVIEW_CELLS = 4_000_000

export type CellVisitor = (row: number, column: number, value: number) => void

/** The names along one side of a matrix, and what is known about them. */
export interface Axis {
  /** Empty where the file has none. */
  names: string[]
  annotations: Annotation[]
}

/** A matrix that gives its cells one by one, in any order. Those that it leaves out are 0. */
export interface CellSource {
  rows: number
  columns: number
  /** Visits every cell of the first `columns` columns, and perhaps others. */
  scan(visit: CellVisitor, columns: number, label: string): Promise<void> | void
}

/** Refuses a matrix past the limit before its names or cells are read, unless its most variable genes will do. */
export function checkFits(context: ReadContext, { rows, columns }: Pick<CellSource, 'rows' | 'columns'>): void {
  const { keepVariable = Infinity, transpose } = context.options
  if (rows === 0 || columns === 0)
    throw context.fault(`has an empty matrix (${rows} × ${columns}); choose a file with values`)
  if (rows * columns <= MAX_CELLS) return context.checkSize(rows, columns, 'has')
  const [genes, samples] = transpose ? [columns, rows] : [rows, columns]
  const genesThatFit = Math.floor(MAX_CELLS / samples)
  if (Math.max(rows, columns) > MAX_NAMES) context.checkSize(rows, columns, 'declares')
  context.decisions.genesThatFit = genesThatFit
  const wayOut = `open it with only its most variable genes, of which ${formatCount(genesThatFit)} fit (--keep-variable ${Math.min(2000, genesThatFit)})`
  if (keepVariable > genesThatFit) context.checkSize(genes, samples, 'has', wayOut)
  context.decisions.keepVariable = keepVariable
}

async function mostVariable(context: ReadContext, source: CellSource, count: number): Promise<number[]> {
  const { transpose } = context.options
  const [genes, samples] = transpose ? [source.columns, source.rows] : [source.rows, source.columns]
  const [sums, squares] = [new Float64Array(genes), new Float64Array(genes)]
  const add: CellVisitor = (row, column, value) => {
    if (!Number.isFinite(value)) return
    sums[transpose ? column : row] += value
    squares[transpose ? column : row] += value * value
  }
  await source.scan(add, source.columns, 'Finding the most variable genes')
  const spread = squares.map((square, gene) => square - sums[gene] ** 2 / samples)
  context.warn(
    `The whole matrix is past the size limit, so only the ${formatCount(count)} most variable of its ${countOf(genes, 'gene')} were read; row numbers and counts per million refer to those.`,
  )
  return firstIndices(genes)
    .sort((a, b) => spread[b] - spread[a])
    .slice(0, count)
    .sort((a, b) => a - b)
}

function placesOf(kept: number[], count: number): Int32Array {
  const places = new Int32Array(count).fill(-1)
  kept.forEach((index, place) => (places[index] = place))
  return places
}

function pick({ names, annotations }: Axis, kept: number[], prefix: string): Axis {
  return {
    names: kept.map((index) => (names.length > 0 ? names[index] : `${prefix}${index + 1}`)),
    annotations: annotations.map((annotation) => picked(annotation, kept)),
  }
}

/** Lays the cells out densely. Call `checkFits` first. */
export async function assemble(
  context: ReadContext,
  source: CellSource,
  down: Axis,
  across: Axis,
): Promise<LabelledMatrix> {
  for (const [{ names }, count, side] of [
    [down, source.rows, 'row'],
    [across, source.columns, 'column'],
  ] as const) {
    if (names.length === 0 || names.length === count) continue
    throw context.fault(
      `has ${countOf(count, side)} of values but ${countOf(names.length, 'name')} for them; use names and values from the same export`,
    )
  }
  let [rows, columns] = [firstIndices(source.rows), firstIndices(source.columns)]
  const { keepVariable } = context.decisions
  if (keepVariable && context.options.transpose) columns = await mostVariable(context, source, keepVariable)
  else if (keepVariable) rows = await mostVariable(context, source, keepVariable)
  if (context.isPreview && rows.length * columns.length > PREVIEW_CELLS) {
    context.fullSize = { rows: rows.length, columns: columns.length }
    context.partial = true
    columns = columns.slice(0, Math.ceil(PREVIEW_CELLS / rows.length) + 1)
  }
  const matrix = createMatrix(rows.length, columns.length)
  const { values, columns: width } = matrix
  const [rowPlaces, columnPlaces] = [placesOf(rows, source.rows), placesOf(columns, source.columns)]
  // An entry that comes twice is added up, as every sparse library does.
  const place: CellVisitor = (row, column, value) => {
    if (rowPlaces[row] >= 0 && columnPlaces[column] >= 0) values[rowPlaces[row] * width + columnPlaces[column]] += value
  }
  await source.scan(place, columns[width - 1] + 1, 'Reading values')
  const [genes, samples] = [pick(down, rows, 'R'), pick(across, columns, 'C')]
  return {
    matrix,
    rowNames: genes.names,
    columnNames: samples.names,
    rowAnnotations: genes.annotations,
    columnAnnotations: samples.annotations,
  }
}

/** 10x lists antibodies and guides among the genes, and their counts are far higher. */
export function warnOfOtherFeatures(context: ReadContext, { annotations }: Axis): void {
  const types = annotations
    .filter(({ name }) => /^feature[_ ]types?$/.test(name))
    .slice(0, 1)
    .flatMap(valuesOf)
  const others = types.filter((type) => type !== 'Gene Expression')
  if (others.length === 0 || others.length === types.length) return
  context.warn(
    `Beside the genes, ${countOf(others.length, 'row')} of another feature type (${[...new Set(others)].slice(0, 3).join(', ')}) came along, with counts on a scale of their own.`,
  )
}
