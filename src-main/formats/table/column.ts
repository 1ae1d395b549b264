import type { ColumnRole } from '../../../src-shared/reading.ts'
import { quote } from '../quoting.ts'

export interface Column {
  /** From 0. */
  index: number
  heading: string
  role: ColumnRole
  /** It has neither a heading nor a value. */
  isEmpty?: boolean
  /** Why the user should check the role: it goes on from the column's name. */
  doubt?: string
  /** The format or the user gave the role. */
  isCertain?: boolean
}

export const labelOf = ({ index, heading }: Pick<Column, 'index' | 'heading'>): string =>
  `Column ${index + 1}${heading ? ` (${quote(heading)})` : ''}`

export const withRole = (columns: Column[], role: ColumnRole): Column[] =>
  columns.filter((column) => column.role === role)

/** `sign` goes on from the column's name. */
export function setAside(column: Column, sign: string): void {
  column.role = 'annotation'
  column.doubt = `${sign}, so it was read as an annotation; if it is a sample, mark it as data (--data-columns ${column.index + 1})`
}
