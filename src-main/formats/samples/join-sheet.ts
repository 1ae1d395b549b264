import { makeAnnotation, type CodedAnnotation } from '../../../src-shared/annotation.ts'
import type { Labels, SheetMatch } from '../../../src-shared/dataset.ts'
import { countOf } from '../../../src-shared/format.ts'
import { firstIndices } from '../../../src-shared/matrix.ts'
import type { DecimalMark, Separator } from '../../../src-shared/reading.ts'
import { areGenotypes, interpreted, tidyAnnotations } from '../annotations.ts'
import { listOf, quote, type ReadContext } from '../context.ts'
import { isComment } from '../table/header.ts'
import { filledWidth } from '../table/tally.ts'
import { isSampleHeading } from '../table/vocabulary.ts'
import { parseNumber } from '../text/cells.ts'
import type { Row } from '../text/lines.ts'
import { checkField } from './check-fields.ts'
import { EXACT } from './match-names.ts'
import { bestEvidence, candidateJoins, headerOf, isCounter, type Header, type Join } from './sheet-key.ts'

/** A sheet cut into cells in one way, and the columns that then name samples. */
export interface CutSheet {
  separator: Separator
  joins: Join[]
}

/** Illumina's sheets have sections such as `[Header]` and `[Data]`, each a table of its own. */
function sectionsOf(rows: Row[]): Row[][] {
  const sections: Row[][] = [[]]
  for (const row of rows) {
    if (/^\[[\w ]+\]$/.test(row.cells[0]) && filledWidth(row.cells) === 1) sections.push([])
    else sections[sections.length - 1].push(row)
  }
  return sections
}

export function cutSheet(rows: Row[], separator: Separator, labels: Labels, keyColumn?: string): CutSheet {
  const joins = sectionsOf(rows)
    .map((section) => candidateJoins(section, labels, keyColumn !== undefined))
    .reduce((best, each) => (bestEvidence(each) > bestEvidence(best) ? each : best))
  return { separator, joins }
}

/** A heading if it is one of a kind, and otherwise the column's number: what `--sample-column` takes. */
function nameOfKey({ key }: Join, { headings }: Header): string {
  const isUnique = headings[key] && headings.indexOf(headings[key]) === headings.lastIndexOf(headings[key])
  return isUnique ? headings[key] : String(key + 1)
}

/** The key, and the columns that match as well but give the samples other rows. */
function chooseKey(context: ReadContext, joins: Join[], keyColumn?: string): { join: Join; tie: string[] } {
  const strongest = joins.reduce((best, join) => (join.evidence > best.evidence ? join : best))
  const header = headerOf(strongest)
  const nameOf = (join: Join): string => nameOfKey(join, header)
  if (keyColumn !== undefined) {
    const join =
      joins.find((each) => nameOf(each) === keyColumn) ?? joins.find(({ key }) => String(key + 1) === keyColumn)
    if (join) return { join, tie: [] }
    throw context.fault(
      `has no column ${quote(keyColumn)} that names samples; choose from ${listOf(joins.map(nameOf), 8)}`,
    )
  }
  const telling = joins.filter((join) => !isCounter(join, header) && 2 * join.evidence >= strongest.evidence)
  const pool = telling.length > 0 ? telling : [strongest]
  const best = pool.filter(({ evidence }) => evidence > bestEvidence(pool) - 1e-9)
  const rivals = best.filter(
    (join, at) =>
      best.findIndex(({ entryOf }) => entryOf.every((entry, sample) => entry === join.entryOf[sample])) === at,
  )
  const headed = rivals.filter(({ key }) => isSampleHeading(header.headings[key] ?? ''))
  const plainly = headed.filter(({ key }) => /sample/i.test(header.headings[key]))
  const [join, ...others] = [plainly, headed, rivals].find(({ length }) => length > 0) ?? rivals
  if (others.length > 0) return { join, tie: rivals.map(nameOf) }
  if (rivals.length > 1)
    context.warn(
      `The samples were found in ${quote(nameOf(join))}, but their names also stand in ${listOf(rivals.filter((other) => other !== join).map(nameOf))}, in another order; you can choose the column (--sample-column).`,
    )
  return { join, tie: [] }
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

/** A field's own cells settle its decimal mark, then those of the other fields, and then the separator. */
function decimalMarks(context: ReadContext, fields: CodedAnnotation[], separator: Separator): DecimalMark[] {
  const readings = fields.map(({ levels }) =>
    levels
      .filter((level) => /\d[.,]\d/.test(level))
      .map((level) => ({ level, point: parseNumber(level, 'point'), comma: parseNumber(level, 'comma') })),
  )
  const proven = readings.map((cells): DecimalMark | undefined => {
    const [points, commas] = (['point', 'comma'] as const).map(
      (mark) => cells.filter((cell) => cell[mark] !== null).length,
    )
    return points > commas ? 'point' : commas > points ? 'comma' : undefined
  })
  return proven.map((mark, at) => {
    const example = readings[at].find(({ point, comma }) => point !== null && comma !== null)
    const known = mark ?? proven.find(Boolean)
    if (known || !example) return known ?? 'point'
    if (!example.level.includes(',')) return 'point'
    const guess = separator === 'semicolon' ? 'comma' : 'point'
    context.warn(
      `${quote(example.level)} in ${quote(fields[at].name)} could have a decimal mark or a thousands separator, and was read as ${example[guess]}; if that is wrong, write it with a decimal point and no separator.`,
    )
    return guess
  })
}

function fieldsOf(
  context: ReadContext,
  join: Join,
  { headings, width }: Header,
  separator: Separator,
): CodedAnnotation[] {
  const { rows, key, entryOf } = join
  const columns = firstIndices(width).filter((column) => column !== key && !(headings[column] === '' && column === 0))
  const raw = columns.map((column) =>
    makeAnnotation(
      headings[column] || `column ${column + 1}`,
      'category',
      entryOf.map((entry) => rows[entry]?.cells[column] ?? null),
    ),
  )
  const marks = decimalMarks(context, raw, separator)
  // A database writes null in every field that has gaps. In one field alone it is a category, as of a knockout.
  const hasOneNull = raw.filter(({ levels }) => levels.includes('null')).length === 1
  return raw.map((texts, at) => {
    const isAllele = areGenotypes(texts.name, texts.levels)
    const field = interpreted(texts, marks[at], isAllele || (hasOneNull && texts.levels.includes('null')))
    const placeOf = (sample: number): string => `${join.isSideways ? 'column' : 'line'} ${rows[entryOf[sample]].line}`
    const first = field.levels.indexOf('null')
    if (first >= 0 && !isAllele)
      context.warn(
        `"null" in ${quote(field.name)} (${placeOf(field.codes.indexOf(first))}) was read as a category; if it means no value, write NA.`,
      )
    checkField(context, field, placeOf)
    return field
  })
}

/** Lines a sample sheet up with the samples of a matrix. */
export function joinSheet(
  context: ReadContext,
  { joins, separator }: CutSheet,
  labels: Labels,
  keyColumn?: string,
): SheetMatch {
  const { columnNames } = labels
  if (joins.length === 0)
    throw context.fault(
      `names none of the samples; give it a column with their names, such as ${listOf(columnNames, 3)}`,
    )
  const { join, tie } = chooseKey(context, joins, keyColumn)
  const { rows, key, entryOf, weights, samples } = join
  const header = headerOf(join)
  const matchedRows = entryOf.filter((entry) => entry >= 0).map((entry) => rows[entry])
  if (header.at < 0) context.warn('The sheet has no header, so its fields are named by their column numbers.')
  const long = header.at >= 0 && matchedRows.find(({ cells }) => filledWidth(cells) > header.headings.length)
  if (long)
    throw context.faultAt(
      long.line,
      null,
      `the row has ${long.cells.length} cells where the header has ${header.headings.length}; remove the extra cells, or quote a value that holds the separator`,
    )

  const annotations = tidyAnnotations(fieldsOf(context, join, header, separator))
  if (annotations.length === 0)
    throw context.fault('names the samples but says nothing about them; add a column such as their group')
  const entries = rows
    .slice(header.at + 1)
    .map(({ cells }) => cells)
    .filter((cells) => cells[key] && !isComment(cells[0]))
  const used = new Set(matchedRows.map(({ cells }) => cells[key]))
  warnOfConflicts(
    context,
    entries.filter((cells) => used.has(cells[key])),
    key,
  )
  const inexact = firstIndices(samples.length).filter((sample) => weights[sample] > 0 && weights[sample] < EXACT)
  if (inexact.length > 0) {
    context.warn(
      `${countOf(inexact.length, 'sample')} matched under another spelling, such as ${quote(samples[inexact[0]])} with ${quote(rows[entryOf[inexact[0]]].cells[key])}.`,
    )
  }
  return {
    annotations,
    matched: matchedRows.length,
    unmatchedSamples: columnNames.filter((_, sample) => entryOf[sample] < 0),
    unmatchedEntries: [...new Set(entries.map((cells) => cells[key]))].filter((name) => !used.has(name)),
    warnings: context.warnings,
    keyColumn: nameOfKey(join, header),
    ...(tie.length > 0 && { tie }),
  }
}
