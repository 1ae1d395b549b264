import { picked } from '../../src-shared/annotation.ts'
import { createMatrix } from '../../src-shared/matrix.ts'
import type { LabelledMatrix, ReadContext } from './context.ts'

/** For each table, where its rows go among `names`, which grows. The second row of a name meets the second. */
function placeRows(tables: LabelledMatrix[], names: string[]): Int32Array[] {
  const rowsOf = new Map<string, number[]>()
  let last: { rowNames: string[]; places: Int32Array } | undefined
  return tables.map(({ rowNames }) => {
    if (rowNames === last?.rowNames) return last.places
    const seen = new Map<string, number>()
    const places = Int32Array.from(rowNames, (name) => {
      if (name === '') return -1
      const copy = seen.get(name) ?? 0
      const rows = rowsOf.get(name) ?? []
      seen.set(name, copy + 1)
      rowsOf.set(name, rows)
      return (rows[copy] ??= names.push(name) - 1)
    })
    last = { rowNames, places }
    return places
  })
}

/** Puts tables side by side, gene by gene. A gene that a table lacks is missing there. Sample annotations are left out. */
export function joinByName(context: ReadContext, tables: LabelledMatrix[]): LabelledMatrix {
  const rowNames: string[] = []
  const places = placeRows(tables, rowNames)
  const columnNames = tables.flatMap((table) => table.columnNames)
  context.checkSize(rowNames.length, columnNames.length, 'has')
  const matrix = createMatrix(rowNames.length, columnNames.length)
  matrix.values.fill(NaN)
  let first = 0
  const rowAnnotations = tables.flatMap((table, at) => {
    context.advance('Joining the samples', at / tables.length)
    const { columns, values } = table.matrix
    const sourceRows = new Int32Array(rowNames.length).fill(-1)
    places[at].forEach((place, row) => {
      if (place < 0) return
      sourceRows[place] = row
      for (let column = 0; column < columns; column++)
        matrix.values[place * matrix.columns + first + column] = values[row * columns + column]
    })
    first += columns
    return table.rowAnnotations.map((annotation) => picked(annotation, sourceRows))
  })
  return { matrix, rowNames, columnNames, rowAnnotations, columnAnnotations: [], corner: tables[0].corner }
}
