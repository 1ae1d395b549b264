import type { MaxsumError } from '../../../src-shared/errors.ts'
import { countOf } from '../../../src-shared/format.ts'
import { createMatrix, type Matrix } from '../../../src-shared/matrix.ts'
import { listOf, type ReadContext } from '../context.ts'
import { isMissing } from '../text/cells.ts'
import { eachLine, isBlank, type LineVisitor } from '../text/lines.ts'
import type { TextSource } from '../text/text-file.ts'
import { isComment } from './header.ts'
import type { Layout } from './layout.ts'
import { RowParser } from './row-parser.ts'
import { filledWidth } from './tally.ts'
import { isCounterRow, isTotalRow } from './vocabulary.ts'

const PREVIEW_CELLS = 2_000_000
const EXCLAMATION_MARK = 33

export interface Body {
  matrix: Matrix
  names: string[]
  /** The cells of each annotation column. */
  annotations: string[][]
}

/** Visits the lines of the body that are not empty. Resolves to false if an end marker is due and never comes. */
async function eachBodyLine(
  context: ReadContext,
  text: TextSource,
  layout: Layout,
  label: string,
  visit: LineVisitor,
): Promise<boolean> {
  const { separator, body, dialect } = layout
  const { endMarker } = dialect

  const reachedEnd = await eachLine(
    context,
    text,
    { label, separator, firstLine: body[0].line },
    (bytes, from, end, line) => {
      if (end === from) return true
      if (
        endMarker &&
        bytes[from] === EXCLAMATION_MARK &&
        bytes.toString('latin1', from, end).toLowerCase().startsWith(endMarker)
      )
        return false

      return visit(bytes, from, end, line)
    },
  )
  return !endMarker || !reachedEnd
}

/** Takes the rows of a table one by one into a matrix, and sets aside the lines that are no genes. */
class BodyBuilder {
  private readonly context: ReadContext
  private readonly layout: Layout
  private readonly parser: RowParser
  private readonly body: Body
  private readonly counters: string[] = []
  /** Lines with words in one cell only. They are footnotes if no row follows. */
  private notes: { text: string; fault: MaxsumError | null }[] = []
  private repeatedHeaders = 0

  constructor(context: ReadContext, layout: Layout, matrix: Matrix) {
    this.context = context
    this.layout = layout
    this.parser = new RowParser(context, layout)
    this.body = {
      matrix,
      names: [],
      annotations: layout.columns.filter(({ role }) => role === 'annotation').map(() => []),
    }
  }

  add(bytes: Buffer, from: number, end: number, line: number): void {
    const { parser } = this
    const { matrix, names } = this.body
    if (names.length >= matrix.rows) throw this.context.fault('changed while it was being read; open it again')
    const offset = names.length * matrix.columns
    const fault = parser.parse(bytes, from, end, line, matrix.values, offset)
    let hasValue = false
    for (let at = offset; !fault && !hasValue && at < offset + matrix.columns; at++)
      hasValue = !Number.isNaN(matrix.values[at])
    if (this.layout.dialect.keepsAllRows && !fault && parser.name !== '') this.keepRow()
    else if (isCounterRow(parser.name)) this.counters.push(parser.name)
    else if (hasValue && parser.name !== this.layout.header?.cells[0]) this.keepRow()
    else this.addUnusual(parser.cells(bytes, from, end), fault)
    parser.name = ''
  }

  private addUnusual(cells: string[], fault: (() => MaxsumError) | null): void {
    const { header } = this.layout
    if (isBlank(cells) || (isComment(cells[0]) && (fault || filledWidth(cells) === 1))) return
    const filled = cells.filter((cell) => cell !== '')
    if (header && cells.join('\t').trim() === header.cells.join('\t').trim()) this.repeatedHeaders++
    else if (
      /\p{L}.*\s|\s.*\p{L}/u.test(filled[0]) &&
      (filled.length === 1 || (fault && cells.length < this.layout.columns.length && !/\d/.test(filled[1])))
    ) {
      if (!fault) this.keepRow(false)
      this.notes.push({ text: filled[0], fault: fault?.() ?? null })
    } else if (fault) throw fault()
    else if (
      this.parser.name !== '' ||
      !this.layout.columns.some(({ role }) => role === 'name') ||
      filled.some((cell) => !isMissing(cell))
    )
      this.keepRow()
  }

  private keepRow(endsNotes = true): void {
    if (endsNotes && this.notes.length > 0) {
      for (const { fault } of this.notes) if (fault) throw fault
      this.notes = []
    }
    this.body.names.push(this.parser.name)
    this.body.annotations.forEach((cells, at) => cells.push(this.parser.annotations[at]))
  }

  finish(): Body {
    const { context, notes, counters } = this
    const { matrix, names, annotations } = this.body
    let rows = names.length - notes.filter(({ fault }) => !fault).length
    const totals: string[] = []
    while (!this.layout.dialect.keepsAllRows && rows > 1 && isTotalRow(names[rows - 1])) totals.unshift(names[--rows])
    if (totals.length > 0) context.warn(`The summary under the table is no gene and was left out: ${listOf(totals)}.`)
    if (notes.length > 0)
      context.warn(
        `Text under the table was left out: ${listOf(
          notes.map(({ text }) => text),
          2,
        )}.`,
      )
    if (counters.length > 0)
      context.warn(
        `${countOf(counters.length, 'row')} of unassigned reads, not genes, left out: ${listOf(counters, 5)}.`,
      )
    if (this.repeatedHeaders > 0)
      context.warn(
        `The header appears ${countOf(this.repeatedHeaders, 'more time')} among the rows, where it was left out.`,
      )
    const guessed = this.layout.alsoMissing.filter(
      (word) => this.parser.missingSpellings.has(word) && !context.options.missing?.includes(word),
    )
    if (guessed.length > 0)
      context.warn(`${listOf(guessed)} stands in place of a number in several samples, and was read as missing.`)
    if (this.parser.missingSpellings.size > 0)
      context.explain(`Read as missing: ${listOf([...this.parser.missingSpellings], 8)}.`)
    return {
      matrix: { rows, columns: matrix.columns, values: matrix.values.subarray(0, rows * matrix.columns) },
      names: names.slice(0, rows),
      annotations: annotations.map((cells) => cells.slice(0, rows)),
    }
  }
}

/** Counts the rows first, so that the matrix is allocated once, and not at all when it is past the limit. */
export async function readBody(context: ReadContext, text: TextSource, layout: Layout): Promise<Body> {
  const columns = layout.columns.filter(({ role }) => role === 'data').length
  let rows = 0
  const isWhole = await eachBodyLine(context, text, layout, 'Counting rows', () => {
    context.checkSize(++rows, columns, 'has at least')
    return true
  })
  if (!isWhole) context.warn('The line that should end the table is absent, so the file may have been cut short.')
  let left = context.isPreview ? Math.min(rows, Math.ceil(PREVIEW_CELLS / columns)) : rows
  const isCut = left < rows
  if (isCut) Object.assign(context, { partial: true, fullSize: { rows, columns } })
  const builder = new BodyBuilder(context, layout, createMatrix(left, columns))
  await eachBodyLine(context, text, layout, 'Reading values', (bytes, from, end, line) => {
    builder.add(bytes, from, end, line)
    return !isCut || --left > 0
  })
  return builder.finish()
}
