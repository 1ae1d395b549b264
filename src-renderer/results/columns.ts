import { alignedFormat } from '../../src-shared/format.ts'
import type { Column } from '../ui/types.ts'

const largestOf = (values: (number | null)[]): number =>
  values.reduce<number>((largest, value) => Math.max(largest, Math.abs(value ?? 0)), 0)

/** A column for a table whose rows are places in `values`. */
export function numberColumn(label: string, hint: string, values: (number | null)[]): Column<number> {
  const format = alignedFormat(values)
  const value = (place: number): number | null => values[place] ?? null
  const width = `minmax(${Math.min(200, Math.max(80, 20 + 6.5 * label.length))}px, 0.8fr)`
  return { label, hint, numeric: true, width, value, text: (place) => format(value(place)) }
}

export function contributionColumn(contributions: number[], noun: string): Column<number> {
  const largest = largestOf(contributions) || 1
  return {
    ...numberColumn('Contribution', `The part of the value that comes from this ${noun}`, contributions),
    width: 'minmax(120px, 1.2fr)',
    bar: (place) => contributions[place] / largest,
  }
}
