import { firstIndices } from '../../../src-shared/matrix.ts'
import type { FileGrid, LineRole } from '../../../src-shared/reading.ts'
import type { Row } from '../text/lines.ts'
import type { Sections } from './header.ts'
import type { Column } from './column.ts'

const FIRST_COLUMNS = 40
const LAST_COLUMNS = 10
const MOST_COLUMNS = 120
const LINES_OF_EACH_ROLE: Record<LineRole, number> = { skipped: 8, header: 1, annotation: 6, data: 30 }

/** The part of a table that the import preview shows. */
export function gridOf(
  rows: Row[],
  { header, annotations, body }: Sections,
  columns: Column[],
  shortHeader: boolean,
): FileGrid {
  const roles = new Map<number, LineRole>(body.map(({ line }) => [line, 'data']))
  for (const { line } of annotations) roles.set(line, 'annotation')
  if (header) roles.set(header.line, 'header')
  const width = Math.max(1, columns.length)
  const isAtEdge = (index: number): boolean => index < FIRST_COLUMNS || index >= width - LAST_COLUMNS
  const isNotable = (index: number): boolean => columns[index].role !== 'data' || columns[index].doubt !== undefined
  let room = MOST_COLUMNS - FIRST_COLUMNS - LAST_COLUMNS
  const shown = firstIndices(width).filter((index) => isAtEdge(index) || (isNotable(index) && room-- > 0))

  const left = { ...LINES_OF_EACH_ROLE }
  const lines = rows.flatMap(({ line, cells }) => {
    const role = roles.get(line) ?? 'skipped'
    const shift = role === 'header' && shortHeader ? 1 : 0
    return left[role]-- > 0
      ? { number: line, role, cells: shown.map((index) => (cells[index - shift] ?? '').slice(0, 200)) }
      : []
  })
  return { lines, columns: shown.map((index) => ({ position: index + 1, role: columns[index]?.role ?? 'ignored' })) }
}
