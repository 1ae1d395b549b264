import type { Command, OptionValues } from 'commander'
import { lengthOf, levelCounts, valuesOf } from '../../../src-shared/annotation.ts'
import type { Annotation, Dataset } from '../../../src-shared/dataset.ts'
import { formatCount } from '../../../src-shared/format.ts'
import { printable } from '../../../src-shared/printable.ts'
import { suggestedSettings } from '../../../src-shared/reading.ts'
import { flagOf } from '../../../src-shared/settings.ts'
import { addSampleFlag, loadInput } from '../load-input.ts'
import { addReadFlags } from '../read-flags.ts'
import { print, printJson, printTable } from '../terminal.ts'

const SHOWN_NAMES = 4

function suggestedFlags({ reading }: Dataset): string[] {
  return Object.entries(suggestedSettings(reading)).flatMap(([field, value]) =>
    value === true ? flagOf(field) : [flagOf(field), String(value)],
  )
}

function summaryOf(annotation: Annotation): object {
  const counts = levelCounts(annotation)
  const missing = counts.reduce((left, [, count]) => left - count, lengthOf(annotation))
  return { name: annotation.name, kind: annotation.kind, distinct: counts.length, missing }
}

function asJson(dataset: Dataset): object {
  const { reading, source, rows, columns, missing, rowNames, columnNames } = dataset
  return {
    ...source,
    format: reading.format,
    rows,
    columns,
    missing,
    firstRow: rowNames[0],
    lastRow: rowNames.at(-1),
    firstColumn: columnNames[0],
    lastColumn: columnNames.at(-1),
    rowAnnotations: dataset.rowAnnotations.map(summaryOf),
    columnAnnotations: dataset.columnAnnotations.map((each) => ({ ...summaryOf(each), values: valuesOf(each) })),
    symbolField: dataset.symbolField,
    explanation: reading.explanation,
    warnings: reading.warnings,
    suggestion: reading.suggestion && { flags: suggestedFlags(dataset), reason: reading.suggestion.reason },
  }
}

function someOf(names: string[]): string {
  const shown = names.length > SHOWN_NAMES ? [...names.slice(0, SHOWN_NAMES - 1), '…', names[names.length - 1]] : names
  return `${formatCount(names.length)} (${shown.join(', ')})`
}

function printList(title: string, sentences: string[]): void {
  if (sentences.length > 0) print(`\n${title}:\n${sentences.map((sentence) => `  ${printable(sentence)}`).join('\n')}`)
}

function printReading(dataset: Dataset): void {
  const { reading, source } = dataset
  const namesOf = (annotations: Annotation[]): string => annotations.map(({ name }) => name).join(', ') || 'none'
  printTable([
    ['File', source.file],
    ['Format', reading.format],
    ['Rows (genes)', someOf(dataset.rowNames)],
    ['Columns (samples)', someOf(dataset.columnNames)],
    ['Missing cells', formatCount(dataset.missing)],
    ['Gene annotations', namesOf(dataset.rowAnnotations)],
    ['Sample annotations', namesOf(dataset.columnAnnotations)],
  ])
  printList('How it was read', reading.explanation)
  printList('Warnings', reading.warnings)
  if (reading.suggestion)
    printList('Suggestion', [reading.suggestion.reason, `Mine it with ${suggestedFlags(dataset).join(' ')}`])
}

async function inspect(path: string, flags: OptionValues): Promise<void> {
  const { dataset } = await loadInput(path, flags)
  if (flags.json) printJson(asJson(dataset))
  else printReading(dataset)
}

export function register(program: Command): void {
  const command = program
    .command('inspect')
    .description('show how a file is read: its format, size, annotations and warnings')
    .argument('<file>', 'a matrix of genes by samples, or a folder or archive of files')
    .option('--json', 'print the result as JSON')
  addReadFlags(addSampleFlag(command)).action(inspect)
}
