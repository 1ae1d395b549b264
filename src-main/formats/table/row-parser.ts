import type { MaxsumError } from '../../../src-shared/errors.ts'
import { countOf } from '../../../src-shared/format.ts'
import { quote, type ReadContext } from '../context.ts'
import { isMissing, kindOf, parseNumber, plainName } from '../text/cells.ts'
import { Cursor } from '../text/cursor.ts'
import type { Layout } from './layout.ts'
import type { Column } from './column.ts'

/** Parses the lines of a table's body. Faults are returned, since a line that is no row may be a note. */
export class RowParser {
  /** Of the row last parsed. */
  name = ''
  readonly annotations: string[] = []
  /** The spellings of missing that were met, other than `NA` and nothing. */
  readonly missingSpellings = new Set<string>()
  private readonly context: ReadContext
  private readonly layout: Layout
  private readonly cursor: Cursor
  /** For each data column, how many follow in a row, itself included. */
  private readonly runs: Int32Array
  private readonly lastData: number
  private readonly alsoMissing: string[]
  private readonly missingNumbers: number[]

  constructor(context: ReadContext, layout: Layout) {
    const { columns, separator, decimal } = layout
    this.context = context
    this.layout = layout
    this.cursor = new Cursor(separator, decimal)
    this.alsoMissing = layout.alsoMissing
    this.missingNumbers = this.alsoMissing.flatMap((cell) => parseNumber(cell, decimal) ?? [])
    this.runs = new Int32Array(columns.length + 1)
    for (let at = columns.length - 1; at >= 0; at--)
      this.runs[at] = columns[at].role === 'data' ? this.runs[at + 1] + 1 : 0
    this.lastData = this.runs.lastIndexOf(1)
  }

  cells(bytes: Buffer, from: number, end: number): string[] {
    return this.cursor.start(bytes, from, end).rest()
  }

  /** Writes the line's numbers to `values` from `offset` on. */
  parse(
    bytes: Buffer,
    from: number,
    end: number,
    line: number,
    values: Float64Array,
    offset: number,
  ): (() => MaxsumError) | null {
    const { cursor, runs, annotations } = this
    const { columns, dialect } = this.layout
    const ragged = (): MaxsumError => this.raggedFault(line, this.cells(bytes, from, end).length)
    cursor.start(bytes, from, end)
    annotations.length = 0
    let next = offset
    for (let at = 0; at < columns.length; at++) {
      if (runs[at] > 0 && !cursor.done) {
        const run = runs[at]
        const read = cursor.numbers(values, next, next + run) - next
        next += read
        at += read === run ? read - 1 : read
        if (read === run) continue
      }
      if (cursor.done && at <= this.lastData && !dialect.trimsRows) return ragged
      const column = columns[at]
      const cell = cursor.done ? '' : cursor.text()
      if (column.role === 'data') {
        const value = this.oddValue(cell)
        if (value === null) return () => this.cellFault(line, column, cell)
        values[next++] = value
      } else if (column.role === 'name') this.name = plainName(cell)
      else if (column.role === 'annotation') annotations.push(cell)
      else if (column.isEmpty && cell !== '')
        return () =>
          this.context.faultAt(
            line,
            at,
            `${quote(cell)} stands in a column that has no heading and is empty above; remove it, or ignore the column (--ignore-columns ${at + 1})`,
          )
    }
    while (!cursor.done) if (cursor.text() !== '') return ragged
    for (const code of this.missingNumbers)
      for (let at = offset; at < next; at++) if (values[at] === code) values[at] = NaN
    return null
  }

  private oddValue(cell: string): number | null {
    if (!isMissing(cell) && !this.alsoMissing.includes(cell)) return parseNumber(plainName(cell), this.layout.decimal)
    if (cell !== '' && cell !== 'NA') this.missingSpellings.add(cell)
    return NaN
  }

  private raggedFault(line: number, cells: number): MaxsumError {
    const { columns } = this.layout
    if (cells < columns.length) this.context.decisions.shortRows = false
    const wayOut =
      cells < columns.length
        ? 'copy the file again if it was cut short, or read absent cells at the end of a row as missing (--short-rows)'
        : 'remove the extra cells, or quote a name that holds the separator'
    return this.context.faultAt(
      line,
      null,
      `the row has ${countOf(cells, 'cell')} where the table has ${columns.length}; ${wayOut}`,
    )
  }

  private cellFault(line: number, { index, heading }: Column, cell: string): MaxsumError {
    const { decimal } = this.layout
    const what = `${quote(cell)}${heading ? ` under ${quote(heading)}` : ''} is not a number`
    const problem =
      kindOf(cell) === 'number'
        ? `${what} with a decimal ${decimal}; correct it, or set the decimal mark (--decimal ${decimal === 'point' ? 'comma' : 'point'})`
        : `${what}; correct it, declare it a missing value (--missing), or mark the column as an annotation (--annotation-columns ${index + 1})`
    return this.context.faultAt(line, index, problem)
  }
}
