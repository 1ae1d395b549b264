import { valuesOf } from '../../../src-shared/annotation.ts'
import { createMatrix, rowOf } from '../../../src-shared/matrix.ts'
import type { LabelledMatrix, ReadContext } from '../context.ts'
import { joinByName } from '../join-by-name.ts'
import { labelOf, withRole, type Column } from './column.ts'
import { squeeze } from './vocabulary.ts'

/** R, pandas and Excel number a heading that comes twice. */
const unnumbered = (heading: string): string => squeeze(heading.replace(/[._ ]*\d+$/, ''))

/** Tables that were pasted side by side each have their own column of names, and need not list the genes in one order. */
export function withTablesAligned(context: ReadContext, table: LabelledMatrix, columns: Column[]): LabelledMatrix {
  const [[name], data, annotations] = (['name', 'data', 'annotation'] as const).map((role) => withRole(columns, role))
  if (!name) return table
  const starts = annotations.flatMap((column, at) => {
    if (column.isCertain || column.index < data[0].index || column.index > data[data.length - 1].index) return []
    const names = valuesOf(table.rowAnnotations[at]).map((value) => value ?? '')
    const known = new Set(table.rowNames)
    const moved = names.filter((other, row) => other !== '' && other !== table.rowNames[row])
    const isHeadedAlike = name.heading !== '' && unnumbered(column.heading) === unnumbered(name.heading)
    const isNames = isHeadedAlike || 2 * moved.filter((other) => known.has(other)).length > moved.length
    return isNames && moved.length > 0 ? { column, names } : []
  })
  if (starts.length === 0) return table

  const pieces = [{ column: { index: -1 }, names: table.rowNames }, ...starts].map(({ column, names }, at) => {
    const isInside = ({ index }: Column): boolean =>
      index > column.index && index < (starts[at]?.column.index ?? Infinity)
    const [first, width] = [Math.max(0, data.findIndex(isInside)), data.filter(isInside).length]
    const matrix = createMatrix(names.length, width)
    names.forEach((_, row) => rowOf(matrix, row).set(rowOf(table.matrix, row).subarray(first, first + width)))
    return {
      matrix,
      rowNames: names,
      columnNames: table.columnNames.slice(first, first + width),
      rowAnnotations: table.rowAnnotations.filter((_, other) => isInside(annotations[other])),
      columnAnnotations: [],
    }
  })
  const [{ column }] = starts
  for (const start of starts) start.column.doubt = undefined
  context.warn(
    `${labelOf(column)} starts a second table whose genes stand in other rows, so the tables side by side were joined by name; to join them row by row, ignore that column (--ignore-columns ${column.index + 1}).`,
  )
  return { ...table, ...joinByName(context, pieces), corner: table.corner, columnAnnotations: table.columnAnnotations }
}
