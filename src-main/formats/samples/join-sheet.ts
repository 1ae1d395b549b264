import { levelCounts, valuesOf } from '../../../src-shared/annotation.ts'
import type { Labels, SheetMatch } from '../../../src-shared/dataset.ts'
import { countOf } from '../../../src-shared/format.ts'
import { firstIndices } from '../../../src-shared/matrix.ts'
import type { DecimalMark } from '../../../src-shared/reading.ts'
import { annotationOf, tidyAnnotations } from '../annotations.ts'
import { listOf, quote, type ReadContext } from '../context.ts'
import { isComment } from '../table/header.ts'
import { filledWidth } from '../table/tally.ts'
import { plainName } from '../text/cells.ts'
import type { Row } from '../text/lines.ts'
import { modeOf } from '../text/separator.ts'
import { matchNames, type NameMatch } from './match-names.ts'

const MOST_KEY_COLUMNS = 100

interface Join extends NameMatch {
  /** The sheet with one sample a row, its header among them. */
  table: string[][]
  key: number
  /** What the matrix calls its samples: their names, or an annotation such as GEO's titles. */
  samples: string[]
  matched: number
}

/** Tries each column of the sheet as the one that names the samples. Distinct entries count, so a group column loses. */
function bestJoin(table: string[][], samples: string[]): Join {
  const width = Math.min(
    MOST_KEY_COLUMNS,
    table.reduce((most, cells) => Math.max(most, cells.length), 1),
  )
  const joins = firstIndices(width).map((key) => {
    const match = matchNames(
      samples,
      table.map((cells) => plainName(cells[key] ?? '')),
    )
    return { ...match, table, key, samples, matched: new Set(match.entryOf.filter((entry) => entry >= 0)).size }
  })
  return joins.reduce((best, join) => (join.matched > best.matched ? join : best))
}

function findJoin(table: string[][], { rowNames, columnNames, columnAnnotations }: Labels): Join | undefined {
  const direct = bestJoin(table, columnNames)
  if (direct.matched > 1 && 2 * direct.matched >= Math.min(columnNames.length, table.length - 1)) return direct
  // Turned sideways, the matrix itself would pass for a sheet with a field for each gene.
  const genes = new Set(rowNames)
  const isMatrix = 2 * table.filter(([first]) => genes.has(first)).length >= table.length
  const fields = isMatrix ? [] : table.slice(0, 1000)
  const sideways = firstIndices(Math.max(0, ...fields.map((cells) => cells.length))).map((column) =>
    fields.map((cells) => cells[column] ?? ''),
  )
  const aliases = columnAnnotations.filter(
    (annotation) => annotation.kind === 'category' && levelCounts(annotation).length === columnNames.length,
  )
  const joins = [
    direct,
    bestJoin(sideways, columnNames),
    ...aliases.map((alias) =>
      bestJoin(
        table,
        valuesOf(alias).map((value) => value ?? ''),
      ),
    ),
  ]
  const best = joins.reduce((most, join) => (join.matched > most.matched ? join : most))
  return best.matched > 0 ? best : undefined
}

/** The index of the header: the first row above the samples that is about as wide as theirs. -1 if there is none. */
function headerIndex({ table, entryOf }: Join, width: number): number {
  const first = entryOf.reduce((least, entry) => (entry >= 0 ? Math.min(least, entry) : least), table.length)
  const filled = table.slice(0, first).map((cells) => cells.filter((cell) => cell !== '').length)
  const isWide = (at: number): boolean => filled[at] >= Math.max(1, width - 1) && filledWidth(table[at]) <= 2 * width
  const wide = firstIndices(first).filter(isWide)
  const plain = wide.filter((at) => !isComment(table[at][0]))
  // A title over two columns is as wide as R's short header, but the header under it is wider.
  return (
    plain.find((at) => filled[at] > 1 || table[at][0] === '' || (/^\S+$/.test(table[at][0]) && at + 1 === first)) ??
    plain[0] ??
    wide.at(-1) ??
    -1
  )
}

function warnOfConflicts(context: ReadContext, entries: string[][], key: number): void {
  const firstOf = new Map<string, string>()
  const conflicts = new Set<string>()
  for (const cells of entries) {
    const content = cells.join('\t')
    if ((firstOf.get(cells[key]) ?? content) !== content) conflicts.add(cells[key])
    else firstOf.set(cells[key], content)
  }
  if (conflicts.size > 0)
    context.warn(`The sheet has differing rows for ${listOf([...conflicts])}; the first of each was used.`)
}

/** Lines a sample sheet up with the samples of a matrix. */
export function joinSheet(context: ReadContext, rows: Row[], labels: Labels, decimal: DecimalMark): SheetMatch {
  const { columnNames } = labels
  const join = findJoin(
    rows.map(({ cells }) => cells),
    labels,
  )
  if (!join)
    throw context.fault(
      `names none of the samples; give it a column with their names, such as ${listOf(columnNames, 3)}`,
    )
  const { table, key, entryOf, inexact, samples } = join
  const matchedRows = entryOf.filter((entry) => entry >= 0).map((entry) => table[entry])
  const width = matchedRows.reduce((most, cells) => Math.max(most, filledWidth(cells)), 0)
  const at = headerIndex(join, width)
  const header = (table[at] ?? []).map((cell) => plainName(cell.replace(/^#\s*/, '')))
  const isShort = at >= 0 && header[0] !== '' && filledWidth(header) === modeOf(matchedRows.map(filledWidth)) - 1
  if (isShort) header.unshift('')
  if (at < 0) context.warn('The sheet has no header, so its fields are named by their column numbers.')
  const long =
    at < 0 ? undefined : rows.find(({ cells }) => filledWidth(cells) > header.length && matchedRows.includes(cells))
  if (long)
    throw context.faultAt(
      long.line,
      null,
      `the row has ${long.cells.length} cells where the header has ${header.length}; remove the extra cells, or quote a value that holds the separator`,
    )

  const fields = firstIndices(width).filter((column) => column !== key && !(header[column] === '' && column === 0))
  const annotations = tidyAnnotations(
    fields.map((column) =>
      annotationOf(
        header[column] || `column ${column + 1}`,
        entryOf.map((entry) => table[entry]?.[column] ?? null),
        decimal,
      ),
    ),
  )
  if (annotations.length === 0)
    throw context.fault('names the samples but says nothing about them; add a column such as their group')
  const entries = table.slice(at + 1).filter((cells) => cells[key] && !isComment(cells[0]))
  const used = new Set(matchedRows.map((cells) => cells[key]))
  warnOfConflicts(
    context,
    entries.filter((cells) => used.has(cells[key])),
    key,
  )
  if (inexact.length > 0) {
    context.warn(
      `${countOf(inexact.length, 'sample')} matched under another spelling, such as ${quote(samples[inexact[0]])} with ${quote(table[entryOf[inexact[0]]][key])}.`,
    )
  }
  return {
    annotations,
    matched: matchedRows.length,
    unmatchedSamples: columnNames.filter((_, sample) => entryOf[sample] < 0),
    unmatchedEntries: [...new Set(entries.map((cells) => cells[key]))].filter((name) => !used.has(name)),
    warnings: context.warnings,
  }
}
