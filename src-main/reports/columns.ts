// A table as a list of columns, which the HTML report and the workbook each know how to write.
export interface Column {
  title: string
  /** `index` is a position, shown without separators; `p` is a p-value; `share` runs from 0 to 1. */
  kind: 'text' | 'index' | 'number' | 'p' | 'share'
  values: (string | number | null)[]
}

export type Table = Column[]

export const text = (title: string, values: Column['values']): Column => ({ title, kind: 'text', values })
export const numbers = (title: string, values: Column['values']): Column => ({ title, kind: 'number', values })

export type Field<Item> = [
  title: string,
  kind: Column['kind'],
  pick: (item: Item, index: number) => string | number | null | undefined,
]

/** A row for each item. */
export function tabulate<Item>(items: Item[], fields: Field<NoInfer<Item>>[]): Table {
  return fields.map(([title, kind, pick]) => ({
    title,
    kind,
    values: items.map((item, index) => pick(item, index) ?? null),
  }))
}

/** Positions from 0, shown from 1. */
export function indices(title: string, positions: Iterable<number>): Column {
  return { title, kind: 'index', values: Array.from(positions, (position) => position + 1) }
}
