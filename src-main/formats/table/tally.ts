import { kindOf, parseNumber, type CellKind } from '../text/cells.ts'
import type { Row } from '../text/lines.ts'

/** A row whose cells have been told apart. */
export interface KindedRow extends Row {
  kinds: CellKind[]
  /** The name of a row that describes the samples, where no cell of its own holds it. */
  title?: string
}

export function withKinds(rows: Row[], alsoMissing?: string[]): KindedRow[] {
  return rows.map((row) => ({ ...row, kinds: row.cells.map((cell) => kindOf(cell, alsoMissing)) }))
}

export function countDown(rows: KindedRow[], column: number, kind: CellKind): number {
  return rows.reduce((count, { kinds }) => count + Number(kinds[column] === kind), 0)
}

export function countAcross(row: KindedRow, columns: number[], kind: CellKind): number {
  return columns.reduce((count, column) => count + Number(row.kinds[column] === kind), 0)
}

const roughNumber = (cell = ''): number => parseNumber(cell, 'point') ?? parseNumber(cell, 'comma') ?? NaN

/** The numbers among some cells, for judging their size and shape only. */
export function roughNumbers(cells: (string | undefined)[]): number[] {
  return cells.map(roughNumber).filter((number) => !Number.isNaN(number))
}

/** A column's numbers, row by row, with NaN for anything else. */
export function numbersDown(rows: KindedRow[], column: number): number[] {
  return rows.map(({ cells }) => roughNumber(cells[column]))
}

/** The share of the cells other than 0 that are not written as whole numbers. */
export function fractionalShare(cells: (string | undefined)[]): number {
  const numbers = roughNumbers(cells).filter((value) => value !== 0)
  return numbers.filter((value) => !Number.isInteger(value)).length / Math.max(1, numbers.length)
}

export function grouped<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}

export const isRising = (values: number[]): boolean => values.every((value, at) => at === 0 || value > values[at - 1])
export const areDistinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length

/** The number of cells up to the last that holds something. */
export function filledWidth(cells: readonly string[]): number {
  let width = cells.length
  while (width > 0 && cells[width - 1] === '') width--
  return width
}
