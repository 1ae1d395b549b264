import type { ColumnRole } from '../../../src-shared/reading.ts'
import { quote, type ReadContext } from '../context.ts'
import type { Column } from './column.ts'

/** The columns that the user means by a number from 1, a range, a heading, or a list of these with commas. */
function columnsNamed(context: ReadContext, columns: Column[], name: string): Column[] {
  const [, first, last = first] = /^([1-9]\d*)(?:-(\d+))?$/.exec(name) ?? []
  if (first && Number(first) <= Number(last) && Number(last) <= columns.length)
    return columns.slice(Number(first) - 1, Number(last))
  const found = columns.filter(({ heading }) => heading === name)
  if (found.length > 0) return found
  if (name.includes(',')) return name.split(',').flatMap((part) => columnsNamed(context, columns, part.trim()))
  throw context.fault(`has no column ${quote(name)}; give a heading, or a number from 1 to ${columns.length}`)
}

/** Puts the roles that the user gave in place of the guesses. */
export function correctRoles(context: ReadContext, columns: Column[]): void {
  const { nameColumn, dataColumns, annotationColumns, ignoreColumns } = context.options
  const assign = (chosen: Column[], role: ColumnRole): void => {
    for (const column of chosen) Object.assign(column, { role, doubt: undefined, isEmpty: false, isCertain: true })
  }
  const named = (names: string[] = []): Column[] => names.flatMap((name) => columnsNamed(context, columns, name))
  if (nameColumn !== undefined) {
    assign(
      columns.filter(({ role }) => role === 'name'),
      nameColumn === 'none' ? 'data' : 'annotation',
    )
  }
  assign(named(dataColumns), 'data')
  assign(named(annotationColumns), 'annotation')
  assign(named(ignoreColumns), 'ignored')
  if (nameColumn !== undefined && nameColumn !== 'none') assign(named([nameColumn]).slice(0, 1), 'name')
}
