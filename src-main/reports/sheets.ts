// Tables as the sheets of a workbook, within Excel's limits.
import writeExcelFile, { type Cell, type Row } from 'write-excel-file/node'
import { getCellAddress } from 'write-excel-file/utility'
import { formatCount } from '../../src-shared/format.ts'
import { printable } from '../../src-shared/printable.ts'
import { indices, text, type Column, type Table } from './tables.ts'

/** Excel's own limit for a cell. */
const MOST_CHARACTERS = 32_767
const ROOM_FOR_NOTICE = 100
/** Characters of a column's width that its filter button covers. */
const FILTER_BUTTON = 2

const HEADER_STYLE = { fontWeight: 'bold', backgroundColor: '#eef1f6' } as const

export interface Sheet {
  sheet: string
  data: Row[]
  columns: { width: number }[]
  stickyRowsCount?: number
  /** It holds one table, which can be sorted and filtered as a whole. */
  hasFilters?: boolean
}

/** Excel reads `_x0041_` as "A" unless its underscore is itself spelt that way. */
const literal = (content: string): string => content.replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_')

/** A text too long for a cell ends after a whole item, and says what is missing. */
function withinLimit(whole: string): string {
  if (whole.length <= MOST_CHARACTERS) return whole
  const room = MOST_CHARACTERS - ROOM_FOR_NOTICE
  const kept = whole.slice(0, Math.max(whole.lastIndexOf(', ', room), 0) || room)
  return `${kept} … [${formatCount(whole.length - kept.length)} more characters do not fit in a cell: see the JSON export]`
}

/** The text format keeps Excel from turning SEPT2 into a date, or =1+1 into a formula, when the cell is edited. */
export function textCell(content: string, style = {}): Cell {
  const value = literal(printable(withinLimit(content)))
  return { type: String, value, format: value.length < 256 ? '@' : undefined, ...style }
}

function cellsOf({ kind, values }: Column): Cell[] {
  const isWhole = values.every((value) => typeof value !== 'number' || Number.isInteger(value))
  const usual = kind === 'p' ? '0.0000' : kind === 'share' ? '0.00' : isWhole ? '0' : '0.000'
  return values.map((value) => {
    if (typeof value === 'string') return textCell(value)
    if (value === null || !Number.isFinite(value)) return null
    return { type: Number, value, format: value !== 0 && Math.abs(value) < 0.001 ? '0.00E+00' : usual }
  })
}

function widthOf({ title, kind, values }: Column): number {
  const lengths = kind === 'text' ? values.slice(0, 500).map((value) => String(value ?? '').length) : [10]
  return Math.min(50, 3 + Math.max(title.length + FILTER_BUTTON, ...lengths))
}

/** Tables side by side. An empty column stands between them. */
export function tableSheet(sheet: string, ...parts: Table[]): Sheet {
  const columns = parts.flatMap((table, at) => (at === 0 ? table : [text('', []), ...table]))
  const height = Math.max(...columns.map(({ values }) => values.length))
  const header = columns.map(({ title, kind }) =>
    title
      ? textCell(title, { ...HEADER_STYLE, align: kind === 'text' || parts.length === 1 ? 'left' : 'right' })
      : null,
  )
  const cells = columns.map(cellsOf)
  const rows = Array.from({ length: height }, (_, row) => cells.map((column) => column[row] ?? null))
  return {
    sheet,
    data: [header, ...rows],
    columns: columns.map((column) => ({ width: widthOf(column) })),
    stickyRowsCount: 1,
    hasFilters: parts.length === 1,
  }
}

/** The same table of every sub-matrix in one sheet, or no sheet if all are empty. */
export function stackedSheets(name: string, parts: Table[]): Sheet[] {
  const owners = parts.flatMap(([first], index) => first.values.map(() => index))
  if (owners.length === 0) return []
  const stacked = parts[0].map((column, at) => ({ ...column, values: parts.flatMap((part) => part[at].values) }))
  return [tableSheet(name, [indices('Sub-matrix', owners), ...stacked])]
}

/** Titles, each beside a text that wraps. */
export function proseSheet(sheet: string, lines: string[][]): Sheet {
  const data = lines.map(([title, text]) => [
    textCell(title, { ...HEADER_STYLE, alignVertical: 'top' }),
    textCell(text, { wrap: true, alignVertical: 'top' }),
  ])
  return { sheet, data, columns: [{ width: 28 }, { width: 120 }] }
}

export function writeSheets(sheets: Sheet[]): Promise<Uint8Array> {
  const addFilters = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const { hasFilters, data, columns } = sheets[sheetIndex]
    const range = `A1:${getCellAddress(data.length - 1, columns.length - 1)}`
    return hasFilters ? xml.replace('</sheetData>', `</sheetData><autoFilter ref="${range}"/>`) : xml
  }
  const filters = { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform: addFilters } } } }
  return writeExcelFile(sheets, { features: [filters] }).toBuffer()
}
