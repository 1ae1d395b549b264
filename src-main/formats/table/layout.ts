import { countOf } from '../../../src-shared/format.ts'
import type { ColumnRole, DecimalMark, Separator } from '../../../src-shared/reading.ts'
import { listOf, quote, type ReadContext } from '../context.ts'
import { plainName } from '../text/cells.ts'
import { readLines, readRows, type Row } from '../text/lines.ts'
import { guessSeparator, modeOf } from '../text/separator.ts'
import type { TextSource } from '../text/text-file.ts'
import type { Column } from './column.ts'
import { correctRoles } from './corrections.ts'
import { guessDecimal } from './decimal.ts'
import { gridOf } from './grid.ts'
import { firstColumn, guessSections, isComment, type Sections } from './header.ts'
import { ALL, keepOneMeasure, type Measure } from './measures.ts'
import { wordsForMissing } from './missing-words.ts'
import { perseusSections } from './perseus.ts'
import { guessRoles, judgeNumbers, preferRealNames } from './roles.ts'
import { countDown, filledWidth, withKinds, type KindedRow } from './tally.ts'
import { areTestResults, isCounterRow, isIdHeading } from './vocabulary.ts'

/** What a format fixes about its table. The rest is guessed, and the user's options overrule both. */
export interface Dialect {
  format?: string
  separator?: Separator
  decimal?: DecimalMark
  /** The lines above the header. */
  skip?: number
  headerRows?: number
  roleOf?: (index: number, heading: string) => ColumnRole
  /** The start of the line that ends the table. */
  endMarker?: string
  /** Rows leave out their last cells when those are empty, as in a worksheet. */
  trimsRows?: boolean
  /** Every row is a gene, whatever its name. */
  keepsAllRows?: boolean
}

export interface Layout extends Sections {
  dialect: Dialect
  separator: Separator
  decimal: DecimalMark
  columns: Column[]
  shortHeader: boolean
  measure: Measure | null
  /** The spellings of a missing cell besides the usual ones. */
  alsoMissing: string[]
  /** Titles and comments above the table. */
  skipped: Row[]
}

const SAMPLE_CELLS = 40_000
const SAMPLE_ROWS = 40

/** The rows at the top of a table of this width that its layout is judged by, or a few more. */
export function judgedRows(width: number): number {
  return 3 + Math.min(Math.max(SAMPLE_ROWS, SAMPLE_CELLS / width), (50 * SAMPLE_CELLS) / width)
}

/** The top of the table: enough rows to judge each column by, and few enough to judge them at once. */
async function sampleRows(
  context: ReadContext,
  text: TextSource,
  dialect: Dialect,
  separator: Separator,
): Promise<KindedRow[]> {
  const { skip = dialect.skip ?? 0, headerRows = dialect.headerRows ?? 1, missing } = context.options
  const isEnd = (row: Row): boolean =>
    dialect.endMarker !== undefined && row.cells[0].toLowerCase().startsWith(dialect.endMarker)
  let plainRows = -headerRows
  const rows = await readRows(context, text, { separator, firstLine: skip + 1 }, (sofar, cells) => {
    const last = sofar[sofar.length - 1]
    if (!isComment(last.cells[0])) plainRows++
    return (
      isEnd(last) || (cells > SAMPLE_CELLS && plainRows >= SAMPLE_ROWS) || (cells > 50 * SAMPLE_CELLS && plainRows >= 3)
    )
  })
  if (rows.length > 0 && isEnd(rows[rows.length - 1])) rows.pop()
  if (dialect.trimsRows) {
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
    context.checkSize(rows.length * 10, width, 'spreads over')
    for (const { cells } of rows) while (cells.length < width) cells.push('')
  }
  return withKinds(rows, missing)
}

function withWordsMissing(context: ReadContext, rows: KindedRow[]): { rows: KindedRow[]; alsoMissing: string[] } {
  const words = wordsForMissing(rows)
  const alsoMissing = [...(context.options.missing ?? []), ...words]
  return { rows: words.length > 0 ? withKinds(rows, alsoMissing) : rows, alsoMissing }
}

function sectionsOf(context: ReadContext, rows: KindedRow[], dialect: Dialect): Sections {
  const { skip = dialect.skip, headerRows = dialect.headerRows } = context.options
  if (headerRows === undefined) return guessSections(rows, dialect.skip !== undefined)
  const guess = skip === undefined ? guessSections(rows, false) : null
  const firstLine = (guess?.header ?? guess?.body[0])?.line ?? 0
  const table = rows.filter(({ line }) => line >= firstLine)
  return {
    header: headerRows > 0 ? (table[0] ?? null) : null,
    annotations: table.slice(1, Math.max(1, headerRows)),
    body: table.slice(headerRows),
  }
}

/** The width of the rows of usual length, without the columns at their end that are empty throughout. */
function bodyWidth({ header, body }: Sections): number {
  const lengths = body.map(({ cells }) => cells.length)
  const usual = modeOf(header && lengths.includes(header.cells.length) ? [header.cells.length, ...lengths] : lengths)
  const widths = body.filter(({ cells }) => cells.length === usual).map(({ cells }) => filledWidth(cells))
  return widths.reduce((most, width) => Math.max(most, width), 0)
}

/** R leaves out the cell above the row names, and a spreadsheet then pads the header at the wrong end. */
function isShortHeader({ header, body }: Sections, width: number): boolean {
  const first = firstColumn(body)
  if (!header?.cells[first] || filledWidth(header.cells) !== width - 1) return false
  // One long row among others is a fault in that row.
  if (body.filter(({ cells }) => filledWidth(cells) === width).length < body.length / 2) return false
  return !isIdHeading(header.cells[first]) || countDown(body, first + 1, 'text') > body.length / 2
}

/** STAR writes no header. Its three columns count one sample in three ways, and so agree on the unmapped reads. */
function impliedHeadings([first]: KindedRow[]): string[] | null {
  const [name, ...counts] = first?.cells ?? []
  const isStar = name === 'N_unmapped' && counts.length === 3 && new Set(counts).size === 1
  return isStar ? ['gene_id', 'unstranded', 'stranded_first', 'stranded_second'] : null
}

function checkHasValues(context: ReadContext, { header, body }: Sections, columns: Column[]): void {
  if (!header && body.length === 0)
    throw context.fault('has no table, only empty lines or comments; choose the file that holds the values')
  if (body.length === 0)
    throw context.fault(
      `has no rows of numbers under line ${header?.line}; choose a table with genes as rows and samples as columns`,
    )
  if (columns.some(({ role }) => role === 'data')) return
  const headings = columns.map(({ heading }) => heading)
  const results = areTestResults(headings).flatMap((isResult, at) => (isResult ? headings[at] : []))
  if (results.length > 0)
    throw context.fault(
      `holds test results (${listOf(results, 3)}) but no samples; choose the table of values that was tested, or mark some columns as data (--data-columns)`,
    )
  const [{ line, cells, kinds }] = body
  const column = kinds.indexOf('text', 1)
  const wayOut = 'choose a table of expression values, or mark its samples as data (--data-columns)'
  if (column < 0) throw context.fault(`has no column of values; ${wayOut}`)
  throw context.faultAt(
    line,
    column,
    `${quote(cells[column])} is not a number, and no column holds a sample's values; ${wayOut}`,
  )
}

/** Works out how a table is laid out, and leaves each decision in the context as it is made. */
export async function findLayout(context: ReadContext, text: TextSource, given: Dialect): Promise<Layout> {
  const { options, decisions } = context
  const dialect = { ...given, trimsRows: given.trimsRows || options.shortRows }
  const skip = options.skip ?? dialect.skip ?? 0
  const separator =
    dialect.separator ?? options.separator ?? guessSeparator(await readLines(context, text, 200, skip + 1))
  if (!dialect.separator) decisions.separator = separator
  const { rows, alsoMissing } = withWordsMissing(context, await sampleRows(context, text, dialect, separator))
  const perseus = options.headerRows === undefined ? perseusSections(rows) : null
  if (perseus) Object.assign(dialect, { format: dialect.format ?? 'Perseus', roleOf: perseus.roleOf, headerRows: 1 })
  const sections = perseus?.sections ?? sectionsOf(context, rows, dialect)
  const { header, annotations, body } = sections
  const genes = body.filter(({ cells }) => dialect.keepsAllRows || !isCounterRow(cells[0]))
  const filled = bodyWidth({ ...sections, body: genes })
  const shortHeader = header !== null && (options.shortHeader ?? (!dialect.roleOf && isShortHeader(sections, filled)))
  const headings = header ? [...(shortHeader ? [''] : []), ...header.cells.map(plainName)] : impliedHeadings(body)
  const width = Math.max(filled, filledWidth(headings ?? []))
  context.checkSize(1, width, 'has at least')

  const judged = genes.filter(({ cells }) => cells.length > 1 || width === 1)
  const columns = guessRoles(headings, width, judged)
  const { roleOf } = dialect
  const measure = roleOf ? null : keepOneMeasure(context, columns, { ...sections, body: judged })
  if (!roleOf && measure?.name !== ALL) judgeNumbers(columns, judged)
  if (roleOf)
    for (const column of columns)
      Object.assign(column, { role: roleOf(column.index, column.heading), doubt: undefined, isCertain: true })
  preferRealNames(columns, judged)
  const firstLine = Math.min(...[header, annotations[0], body[0]].map((row) => row?.line ?? Infinity))
  const under = annotations.filter(({ line }) => header && line > header.line)
  Object.assign(decisions, {
    skip: ((header ?? body[0])?.line ?? skip + 1) - 1,
    headerRows: header ? 1 + under.length : 0,
    shortHeader,
  })
  decisions.decimal = options.decimal ?? dialect.decimal ?? 'point'
  try {
    correctRoles(context, columns)
  } finally {
    if (rows.length > 0) context.grid = gridOf(rows, sections, columns, shortHeader)
  }
  checkHasValues(context, sections, columns)

  const data = columns.filter(({ role }) => role === 'data').map(({ index }) => index)
  const last = data[data.length - 1]
  if (header && headings && headings.length <= last) {
    const row = body.find(({ cells }) => filledWidth(cells) > headings.length) ?? body[0]
    throw context.faultAt(
      row.line,
      null,
      `there are ${row.cells.length} cells, but the header on line ${header.line} has ${countOf(header.cells.length, 'cell')}; give every column a heading, or say that the header starts with a sample (--short-header)`,
    )
  }
  const decimal = (decisions.decimal =
    options.decimal ?? dialect.decimal ?? guessDecimal(context, genes, data, separator))
  return {
    ...sections,
    annotations: annotations.filter((row) => row !== measure?.row),
    measure,
    alsoMissing,
    dialect,
    separator,
    decimal,
    columns,
    shortHeader,
    skipped: rows.filter(({ line }) => line < firstLine),
  }
}
