import { coded, valuesOf } from '../../src-shared/annotation.ts'
import type { Annotation, Labels } from '../../src-shared/dataset.ts'
import { countOf } from '../../src-shared/format.ts'
import { tidyAnnotations } from './annotations.ts'
import { listOf, quote, type LabelledMatrix, type ReadContext } from './context.ts'
import { isSymbolHeading, squeeze } from './table/vocabulary.ts'

const MONTH = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)'
const DATE = new RegExp(
  String.raw`^(\d\d?-${MONTH}(-\d+)?|${MONTH}-\d\d|\d{4}-\d\d-\d\d( 00:00:00)?|\d\d?/\d\d?/\d{2,4})$`,
)

/** A date that lost its format is a day number such as 44076, which shows only where the other names are no numbers. */
function datesAmong(names: string[]): string[] {
  // A date starts with a digit, or as Sep-02 does.
  const suspects = names.filter((name) => name.charCodeAt(0) <= 57 || name[3] === '-')
  const numbers = suspects.filter((name) => /^\d+$/.test(name))
  const areDays =
    2 * numbers.length <= names.length && numbers.every((name) => Number(name) > 36_000 && Number(name) < 50_000)
  return [...suspects.filter((name) => DATE.test(name)), ...(areDays ? numbers : [])]
}

function withNames(context: ReadContext, names: string[], prefix: string, what: string): string[] {
  const unnamed = names.filter((name) => name === '').length
  if (unnamed > 0 && unnamed < names.length)
    context.warn(
      `The file has ${countOf(unnamed, what)} without a name, numbered by place instead, such as ${prefix}${names.indexOf('') + 1}.`,
    )
  return unnamed === 0 ? names : names.map((name, at) => name || `${prefix}${at + 1}`)
}

function warnOfRepeats(context: ReadContext, names: string[], what: string, wayOut: string): void {
  const seen = new Set<string>()
  const repeats = names.filter((name) => seen.size === seen.add(name).size)
  if (repeats.length === 0) return
  const verb = repeats.length === 1 ? 'repeats' : 'repeat'
  context.warn(
    `${countOf(repeats.length, what)} ${verb} an earlier name (${listOf([...new Set(repeats)], 3)}); ${wayOut}.`,
  )
}

/** GCT's Description, GEO's IDENTIFIER and PCL's NAME hold symbols in some files and sentences in others. */
function holdsSymbols(annotation: Annotation): boolean {
  if (!['description', 'identifier', 'name'].includes(squeeze(annotation.name))) return false
  const sample = valuesOf(annotation)
    .slice(0, 1000)
    .filter((value) => value !== null)
  return (
    sample.filter((value) => /^(?!ENS[A-Z]*\d{6})[A-Za-z][\w.@-]{1,19}$/.test(value)).length > 0.8 * sample.length &&
    2 * new Set(sample).size > sample.length
  )
}

function symbolFieldOf(context: ReadContext, annotations: Annotation[]): string | null {
  const asked = context.options.symbolColumn
  const names = annotations.map(({ name }) => name)
  if (asked === 'none') return null
  if (asked !== undefined) {
    if (names.includes(asked)) return asked
    throw context.fault(
      `has no gene annotation ${quote(asked)}; ${names.length > 0 ? `choose from ${listOf(names, 12)}` : 'leave out the symbol column'}`,
    )
  }
  const texts = annotations.filter(({ kind }) => kind === 'category')
  const named = texts.filter(({ name }) => isSymbolHeading(name))
  return (named.find(({ name }) => /symbol/i.test(name)) ?? named[0] ?? texts.find(holdsSymbols))?.name ?? null
}

/** Names what has no name, finds the gene symbols, and warns of names that repeat or were damaged. */
export function checkedLabels(context: ReadContext, table: LabelledMatrix): Labels {
  const rowNames = withNames(context, table.rowNames, 'R', 'row')
  const columnNames = withNames(context, table.columnNames, 'C', 'column')
  const rowAnnotations = tidyAnnotations(table.rowAnnotations)
  const symbolField = symbolFieldOf(context, rowAnnotations)
  context.decisions.symbolColumn = symbolField ?? 'none'
  if (symbolField !== null) context.explain(`Gene symbols come from ${quote(symbolField)}.`)
  warnOfRepeats(context, rowNames, 'row', 'all were kept, and a run can collapse them (--collapse)')
  warnOfRepeats(context, columnNames, 'column', 'all were kept as separate samples')
  const symbols = rowAnnotations.filter(({ name }) => name === symbolField).flatMap((field) => coded(field).levels)
  const dates = [...datesAmong(rowNames), ...datesAmong(symbols)]
  if (dates.length > 0) {
    context.warn(
      `A spreadsheet seems to have turned ${countOf(dates.length, 'gene name')} into dates (${listOf(dates, 3)}); they were kept as they are, so correct them in the file.`,
    )
  }
  return {
    rowNames,
    columnNames,
    rowAnnotations,
    columnAnnotations: tidyAnnotations(table.columnAnnotations),
    symbolField,
  }
}
