import { basename } from 'node:path'
import type { Command, OptionValues } from 'commander'
import type { Dataset, GeneSet, SheetMatch, Source } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf, formatCount } from '../../src-shared/format.ts'
import { listOf } from '../formats/quoting.ts'
import { withGeneSets, withGeneTable, withSheet } from '../jobs/attachments.ts'
import { readOptionsFrom } from './read-flags.ts'
import { runCliJob } from './run-job.ts'
import { collect } from './settings-flags.ts'
import { say } from './terminal.ts'

const LISTED = 20

export interface Input {
  dataset: Dataset
  geneSets: GeneSet[]
}

export function addSampleFlag(command: Command): Command {
  return command
    .option('--samples <sheet>', 'a sample sheet: delimited, xlsx or CLS (may be repeated)', collect)
    .option(
      '--sample-column <column>',
      'the column of the sheet that names the samples; one for each sheet, or auto',
      collect,
    )
}

export function addGeneTableFlag(command: Command): Command {
  const help = 'symbols for the ids: a GEO platform file, or any table with both (may be repeated)'
  return command.option('--gene-table <file>', help, collect)
}

/** The files that the attachment flags name. */
export function attachedPaths({ samples, geneTable, geneSets }: OptionValues): string[] {
  return [samples, geneTable, geneSets].flatMap((paths?: string[]) => paths ?? [])
}

export function addAttachmentFlags(command: Command): Command {
  return addGeneTableFlag(addSampleFlag(command)).option(
    '--gene-sets <gmt>',
    'gene sets to test for enrichment (may be repeated)',
    collect,
  )
}

/** Warnings about an attachment join those about the matrix, so that every command and its JSON show them. */
function warned(dataset: Dataset, warnings: string[]): Dataset {
  return { ...dataset, reading: { ...dataset.reading, warnings: [...dataset.reading.warnings, ...warnings] } }
}

function sheetWarnings({
  source,
  unmatchedSamples,
  unmatchedEntries,
  warnings,
}: SheetMatch & { source: Source }): string[] {
  const name = basename(source.file)
  const sentences = warnings.map((warning) => `${name}: ${warning}`)
  if (unmatchedSamples.length === 0) return sentences
  const spare =
    unmatchedEntries.length > 0 ? `; it has rows for ${listOf(unmatchedEntries, LISTED)}, which the matrix lacks` : ''
  return [
    `${name} has no row for ${countOf(unmatchedSamples.length, 'sample')} (${listOf(unmatchedSamples, LISTED)})${spare}.`,
    ...sentences,
  ]
}

/** Reads a matrix as the read flags say, and attaches what `--samples`, `--gene-table` and `--gene-sets` name. */
export async function loadInput(path: string, flags: OptionValues): Promise<Input> {
  let input: Input = { dataset: await runCliJob('read', { path, options: readOptionsFrom(flags) }), geneSets: [] }
  const [sheetPaths, keyColumns] = [flags.samples ?? [], flags.sampleColumn ?? []] as string[][]
  if (keyColumns.length > sheetPaths.length)
    throw new MaxsumError('usage', 'Each --sample-column needs a sheet of its own (--samples).')
  for (const [at, sheetPath] of sheetPaths.entries()) {
    const keyColumn = keyColumns[at] === 'auto' ? undefined : keyColumns[at]
    const sheet = await runCliJob('readSamples', { path: sheetPath, labels: input.dataset, keyColumn })
    input = { ...input, dataset: warned(withSheet(input.dataset, sheet, keyColumn), sheetWarnings(sheet)) }
  }
  for (const tablePath of (flags.geneTable ?? []) as string[]) {
    const table = await runCliJob('readGeneTable', { path: tablePath, labels: input.dataset })
    say(`${basename(tablePath)} gives symbols for ${formatCount(table.matched)} of the ${countOf(table.rows, 'row')}.`)
    input = { ...input, dataset: withGeneTable(input.dataset, table) }
  }
  for (const setsPath of (flags.geneSets ?? []) as string[]) {
    const read = await runCliJob('readGeneSets', { path: setsPath, labels: input.dataset })
    if (read.matchedGenes === 0)
      say(`Warning: no gene of ${setsPath} is in the matrix; do both use the same kind of name?`)
    input = withGeneSets({ ...input, dataset: warned(input.dataset, read.warnings) }, read)
  }
  return input
}
