import { countOf } from '../../../src-shared/format.ts'
import { listOf, quote, type ReadContext } from '../context.ts'
import { isComment } from './header.ts'
import type { Layout } from './layout.ts'
import { labelOf } from './column.ts'
import { isClusterRow, isCounterRow, isIdHeading, squeeze } from './vocabulary.ts'

const GENERIC_FORMATS = { tab: 'TSV', comma: 'CSV', semicolon: 'CSV', pipe: 'Delimited text', space: 'Delimited text' }

/** Tables that are known by how their squeezed headings start. */
const KNOWN_TABLES: [RegExp, string][] = [
  [/^gid /, 'CDT'],
  [/^(\S* ){1,2}gweight /, 'PCL'],
  [/^geneid chr start end strand length /, 'featureCounts'],
  [/^name length effectivelength /, 'salmon'],
  [/^targetid length efflength /, 'kallisto'],
  [/^\S+ \S+ length effectivelength expectedcount /, 'RSEM'],
  [/^geneid (genename genetype )?unstranded strandedfirst /, 'STAR'],
  [/^proteinids majorityproteinids /, 'MaxQuant'],
  [/^hugosymbol /, 'cBioPortal'],
  [/^hybridizationref /, 'Firehose'],
]

export function formatOf({ dialect, columns, separator, body }: Layout): string {
  if (!dialect.format && body.some(({ cells }) => cells[0] === '__no_feature')) return 'HTSeq'
  const headings = columns
    .slice(0, 8)
    .map(({ heading }) => `${squeeze(heading)} `)
    .join('')
  return dialect.format ?? KNOWN_TABLES.find(([pattern]) => pattern.test(headings))?.[1] ?? GENERIC_FORMATS[separator]
}

function describeLines(
  context: ReadContext,
  { header, annotations, body, skipped, shortHeader, columns, dialect }: Layout,
): void {
  if (skipped.length > 0)
    context.explain(`Skipped above the table: ${countOf(skipped.length, 'line')} of titles or comments.`)
  const numeric = skipped.find(
    ({ cells }) => !isComment(cells[0]) && cells.filter((cell) => /^-?[\d.]+$/.test(cell)).length > 1,
  )
  if (numeric)
    context.warn(
      `Line ${numeric.line} holds numbers but stands above the header, and was left out; if it belongs to the table, set the lines to skip (--skip).`,
    )
  const isBare = !columns.some(({ role }) => role === 'name')
  if (header) context.explain(`Line ${header.line} is the header.`)
  else if (isBare) context.explain('The table is bare numbers, so rows are named R1, R2… and columns C1, C2….')
  const couldBeHeader = isBare
    ? body[0].cells[0] === '' && !columns[0].isEmpty
    : !isCounterRow(body[0].cells[0]) && context.format !== 'HTSeq'
  if (!header && couldBeHeader && context.options.headerRows === undefined) {
    context.warn(
      `Line ${body[0].line} was read as a gene, since it does not look like a header; if it names the samples, set one header row (--header-rows 1).`,
    )
  }
  const corner = header?.cells[0] ?? ''
  const isGuessedFromNumbers =
    corner !== '' &&
    !shortHeader &&
    !isIdHeading(corner) &&
    header !== null &&
    header.kinds.slice(1).every((kind) => kind !== 'text') &&
    header.cells.length > 1
  if (isGuessedFromNumbers && (context.options.headerRows ?? dialect.headerRows) === undefined) {
    context.warn(
      `The numbers on line ${header.line} were read as sample names; if they are values, say that there is no header (--header-rows 0).`,
    )
  }
  if (shortHeader)
    context.explain(
      'The header has no cell above the row names, as R writes it, so its first cell names the first sample.',
    )
  if (annotations.length === 0) return
  context.explain(
    `${countOf(annotations.length, 'line')} beside the header ${annotations.length > 1 ? 'describe' : 'describes'} the samples.`,
  )
  const guessed = annotations.find(({ cells: [name] }) => name !== '' && !isClusterRow(name) && !isIdHeading(name))
  if (guessed && (context.options.headerRows ?? dialect.headerRows) === undefined) {
    context.warn(
      `Line ${guessed.line} (${quote(guessed.cells[0])}) was read as a sample annotation; if it is a gene, set the number of header rows (--header-rows).`,
    )
  }
}

/** Puts the decisions about a table's cells and lines in words, and warns of those that could be wrong. */
export function describeLayout(context: ReadContext, layout: Layout): void {
  const { separator, decimal, dialect } = layout
  if (!dialect.separator)
    context.explain(`Cells are separated by ${separator}s, and numbers have a decimal ${decimal}.`)
  describeLines(context, layout)
}

export function describeColumns(context: ReadContext, { columns, header }: Layout): void {
  const name = columns.find(({ role }) => role === 'name')
  if (name) context.explain(`${labelOf(name)} holds the row names.`)
  else if (header) context.explain('No column holds row names, so rows are named R1, R2….')
  const headingsOf = (role: string): string[] =>
    columns
      .filter((column) => column.role === role && !column.isEmpty)
      .map(({ index, heading }) => heading || `column ${index + 1}`)
  const [annotations, ignored] = [headingsOf('annotation'), headingsOf('ignored')]
  if (annotations.length > 0) context.explain(`Kept as annotations, not as data: ${listOf(annotations, 12)}.`)
  if (ignored.length > 0) context.explain(`Left out: ${listOf(ignored)}.`)
  const doubts = columns.filter(({ doubt }) => doubt)
  for (const column of doubts.slice(0, 5)) context.warn(`${labelOf(column)} ${column.doubt}.`)
  if (doubts.length > 5)
    context.warn(
      `The role of ${countOf(doubts.length - 5, 'more column')} is also in doubt: ${listOf(doubts.slice(5).map(({ heading }) => heading))}.`,
    )
  const unnamed = header && columns.find(({ role, heading }) => role === 'data' && heading === '')
  if (unnamed)
    context.warn(
      `${labelOf(unnamed)} has values but no heading; check that the sample names stand above the right columns.`,
    )
}
