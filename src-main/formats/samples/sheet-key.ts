import { levelCounts, valuesOf } from '../../../src-shared/annotation.ts'
import type { Labels } from '../../../src-shared/dataset.ts'
import { firstIndices } from '../../../src-shared/matrix.ts'
import { isComment } from '../table/header.ts'
import { filledWidth } from '../table/tally.ts'
import { isIdHeading, isSampleHeading, squeeze } from '../table/vocabulary.ts'
import { plainName } from '../text/cells.ts'
import type { Row } from '../text/lines.ts'
import { modeOf } from '../text/separator.ts'
import { matchNames, PARTIAL, type NameMatch } from './match-names.ts'

// Chooses the column of a sheet that names the samples.

const MOST_KEY_COLUMNS = 200

/** One column of a sheet, tried as the one that names the samples. */
export interface Join extends NameMatch {
  /** The sheet with one sample a row, its header among them. */
  rows: Row[]
  isSideways: boolean
  key: number
  /** What the matrix calls its samples: their names, or an annotation such as GEO's titles. */
  samples: string[]
  /** The distinct entries that were matched, each by the weight of its match. So a column of groups loses. */
  evidence: number
}

const cellsAt = (rows: Row[], column: number): string[] => rows.map(({ cells }) => plainName(cells[column] ?? ''))

function joinOn(rows: Row[], key: number, samples: string[], isSideways: boolean, strictly: boolean): Join {
  const entries = cellsAt(rows, key)
  const match = matchNames(samples, entries, strictly)
  const uses = new Map<string, number>()
  for (const entry of entries) uses.set(entry, (uses.get(entry) ?? 0) + 1)
  // A group or a replicate number is a part of many samples' names, and names none.
  const isGroup = (at: number): boolean => match.weights[at] === PARTIAL && uses.get(entries[match.entryOf[at]]) !== 1
  const isGroups = 2 * firstIndices(samples.length).filter(isGroup).length > match.weights.filter(Boolean).length
  const isSpread = new Set(match.entryOf).size < match.weights.filter(Boolean).length
  const weightOf = new Map(match.entryOf.map((entry, at) => [entry, match.weights[at]]))
  const evidence =
    isGroups && isSpread && !/^tcga/i.test(samples[0])
      ? 0
      : [...weightOf.values()].reduce((sum, weight) => sum + weight, 0)
  return { ...match, rows, isSideways, key, samples, evidence }
}

/** A patient's column, beside one that names that patient's samples, would give an unlisted sample another's row. */
function isCoarser(join: Join, other: Join): boolean {
  if (other === join || join.weights.some((weight) => weight > PARTIAL)) return false
  const pairs = join.entryOf
    .filter((entry) => entry >= 0)
    .map((entry) => [join.key, other.key].map((key) => squeeze(join.rows[entry].cells[key] ?? '')))
  const isFiner = pairs.filter(([coarse, fine]) => fine.length > coarse.length && fine.startsWith(coarse)).length
  return (
    2 * isFiner > pairs.length &&
    other.entryOf.some(
      (entry, at) => entry >= 0 && squeeze(other.samples[at]).includes(squeeze(other.rows[entry].cells[other.key])),
    )
  )
}

function joinsOf(rows: Row[], samples: string[], isSideways: boolean, asked: boolean): Join[] {
  const width = Math.min(
    MOST_KEY_COLUMNS,
    rows.reduce((most, { cells }) => Math.max(most, cells.length), 1),
  )
  const attempt = (strictly: boolean): Join[] =>
    firstIndices(width)
      .map((key) => joinOn(rows, key, samples, isSideways, strictly))
      .filter(({ evidence }) => evidence > 0)
  const exact = attempt(true)
  // Numbers match exactly by chance, so then the other columns get a hearing too.
  if (!asked && /\D/.test(samples[0]) && exact.some(({ entryOf }) => !entryOf.includes(-1))) return exact
  const joins = attempt(false)
  return asked ? joins : joins.filter((join) => !joins.some((other) => isCoarser(join, other)))
}

export const bestEvidence = (joins: Join[]): number => Math.max(0, ...joins.map(({ evidence }) => evidence))

/** Every column that names some samples, in the orientation and under the names that match best. */
export function candidateJoins(
  rows: Row[],
  { rowNames, columnNames, columnAnnotations }: Labels,
  asked = false,
): Join[] {
  const direct = joinsOf(rows, columnNames, false, asked)
  if (bestEvidence(direct) > Math.max(1, Math.min(columnNames.length, rows.length - 1) / 2)) return direct
  // Turned sideways, the matrix itself would pass for a sheet with a field for each gene.
  const genes = new Set(rowNames)
  const isMatrix = 2 * rows.filter(({ cells }) => genes.has(cells[0])).length >= rows.length
  const fields = isMatrix ? [] : rows.slice(0, 1000)
  const sideways = firstIndices(Math.max(0, ...fields.map(({ cells }) => cells.length))).map((column) => ({
    line: column + 1,
    cells: fields.map(({ cells }) => cells[column] ?? ''),
  }))
  const aliases = columnAnnotations
    .filter((annotation) => annotation.kind === 'category' && levelCounts(annotation).length === columnNames.length)
    .map((alias) => valuesOf(alias).map((value) => value ?? ''))
  return [
    direct,
    joinsOf(sideways, columnNames, true, asked),
    ...aliases.map((names) => joinsOf(rows, names, false, asked)),
  ].reduce((best, joins) => (bestEvidence(joins) > bestEvidence(best) ? joins : best))
}

/** The index of the header: the first row above the samples that is about as wide as theirs. -1 if there is none. */
function headerIndex({ rows, entryOf, key }: Join, width: number): number {
  const first = entryOf.reduce((least, entry) => (entry >= 0 ? Math.min(least, entry) : least), rows.length)
  const table = rows.slice(0, first).map(({ cells }) => cells)
  const filled = table.map((cells) => cells.filter((cell) => cell !== '').length)
  // A title, or a line such as "Date,2024", is not the header if a later row heads the names as such.
  const named = table.findIndex(
    (cells, at) =>
      filled[at] > Math.max(1, width / 2) &&
      !isComment(cells[0]) &&
      (isSampleHeading(cells[key] ?? '') || isIdHeading(cells[key] ?? '')),
  )
  if (named >= 0 && filled.slice(0, named).every((count, at) => count < filled[named] || isComment(table[at][0])))
    return named
  const wide = firstIndices(first).filter(
    (at) => filled[at] >= Math.max(1, width - 1) && filledWidth(table[at]) <= 2 * width,
  )
  const plain = wide.filter((at) => !isComment(table[at][0]))
  // A title over two columns is as wide as R's short header, but the header under it is wider.
  return (
    plain.find((at) => filled[at] > 1 || table[at][0] === '' || (/^\S+$/.test(table[at][0]) && at + 1 === first)) ??
    plain[0] ??
    wide.at(-1) ??
    named
  )
}

export interface Header {
  /** Its index among the rows, or -1. */
  at: number
  headings: string[]
  width: number
}

export function headerOf(join: Join): Header {
  const widths = join.entryOf.filter((entry) => entry >= 0).map((entry) => filledWidth(join.rows[entry].cells))
  const width = widths.reduce((most, each) => Math.max(most, each), 0)
  const at = headerIndex(join, width)
  const headings = (join.rows[at]?.cells ?? []).map((cell) => plainName(cell.replace(/^#\s*(?=.)/, '')))
  if (at >= 0 && headings[0] !== '' && filledWidth(headings) === modeOf(widths) - 1) headings.unshift('')
  return { at, headings, width }
}

/** The column only numbers the rows, as R, pandas and people do. */
export function isCounter({ rows, key }: Join, { at, headings }: Header): boolean {
  const cells = cellsAt(rows.slice(at + 1), key)
  return (
    /^(|x|v1|n|no|nr|num|number|row(no|num|number|names?|id)?|index|idx|unnamed\d*|\d|serial|sn|sno|order|line)$/.test(
      squeeze(headings[key] ?? ''),
    ) && cells.every((cell, row) => Number(cell) === Number(cells[0]) + row)
  )
}
