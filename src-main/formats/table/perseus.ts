import type { ColumnRole } from '../../../src-shared/reading.ts'
import type { Sections } from './header.ts'
import type { KindedRow } from './tally.ts'

/** Perseus starts the first cell of each row under its header with a tag, as in `#!{Type}E` and `#!{C:Group}wt`. */
const TAG = /^#!\{(?:[CN]:)?([^}]*)\}/

/** The sections of a table from Perseus, and the roles that it states. Null for any other table. */
export function perseusSections(rows: KindedRow[]): { sections: Sections; roleOf(index: number): ColumnRole } | null {
  const tagged = rows
    .filter(({ cells }) => TAG.test(cells[0]))
    .map((row) => ({
      ...row,
      title: TAG.exec(row.cells[0])?.[1],
      cells: [row.cells[0].replace(TAG, ''), ...row.cells.slice(1)],
    }))
  const types = tagged.find(({ title }) => title === 'Type')
  if (!types || types.line === rows[0].line) return null
  return {
    sections: {
      header: rows[0],
      annotations: tagged.filter((row) => row !== types),
      body: rows.filter(({ line }) => line > tagged[tagged.length - 1].line),
    },
    roleOf: (index) => (/^(E|Main|Expression)$/.test(types.cells[index] ?? '') ? 'data' : 'annotation'),
  }
}
