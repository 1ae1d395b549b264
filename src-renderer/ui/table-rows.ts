import type { Column } from './types.ts'

export interface Sorting {
  /** The index of the column. */
  by: number
  descending: boolean
}

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' })

/** Empty cells go last in either direction. */
export function sortRows<Row>(rows: readonly Row[], column: Column<Row>, descending: boolean): Row[] {
  const sign = descending ? -1 : 1
  return rows
    .map((row) => ({ row, key: column.value(row) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null)
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)))
    })
    .map(({ row }) => row)
}

/** The parts of a query between commas, in lower case. */
export function searchTerms(query: string): string[] {
  return query
    .toLowerCase()
    .split(',')
    .map((term) => term.trim())
    .filter(Boolean)
}

/** Keeps the rows whose text holds any term of the query. */
export function searchRows<Row>(rows: readonly Row[], columns: Column<Row>[], query: string): readonly Row[] {
  const terms = searchTerms(query)
  if (terms.length === 0) return rows
  const searched = columns.filter(({ numeric }) => !numeric)
  return rows.filter((row) =>
    searched.some((column) => {
      const text = String(column.value(row) ?? '').toLowerCase()
      return terms.some((term) => text.includes(term))
    }),
  )
}
