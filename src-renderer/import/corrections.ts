import type { ColumnRole, ReadOptions } from '../../src-shared/reading.ts'

const LISTS = { data: 'dataColumns', annotation: 'annotationColumns', ignored: 'ignoreColumns' } as const

/** What goes by the position of a column or a line, and so means nothing once the cells are cut differently. */
const BY_POSITION = ['nameColumn', 'symbolColumn', 'shortHeader', ...Object.values(LISTS)] as const

function withoutUnset(options: ReadOptions): ReadOptions {
  const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : value !== undefined)
  return Object.fromEntries(Object.entries(options).filter(([, value]) => isSet(value)))
}

/** Adds a correction to the earlier ones, and drops those that it makes void. `undefined` goes back to the guess. */
export function corrected(options: ReadOptions, change: ReadOptions): ReadOptions {
  if ('sheet' in change) return withoutUnset(change)
  const next = { ...options }
  if ('separator' in change) for (const field of BY_POSITION) next[field] = undefined
  if ('long' in change) next.layer = next.transpose = next.symbolColumn = undefined
  if ('transpose' in change || 'layer' in change) next.symbolColumn = undefined
  return withoutUnset({ ...next, ...change })
}

/** The correction that gives one column a role. */
export function roleChange(options: ReadOptions, position: number, role: ColumnRole): ReadOptions {
  const column = String(position)
  const change: ReadOptions = { symbolColumn: undefined }
  for (const [listed, field] of Object.entries(LISTS)) {
    const others = (options[field] ?? []).filter((other) => other !== column)
    change[field] = listed === role ? [...others, column] : others
  }
  if (role === 'name') change.nameColumn = column
  else if (options.nameColumn === column) change.nameColumn = undefined
  return change
}
