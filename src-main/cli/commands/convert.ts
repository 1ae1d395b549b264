import { Option, type Command } from 'commander'
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { rowLabels, type NameStyle } from '../../../src-shared/dataset.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { asksPreparation } from '../../../src-shared/settings.ts'
import { prepare } from '../../weights/prepare.ts'
import { addGeneTableFlag, addSampleFlag, attachedPaths, loadInput } from '../load-input.ts'
import { checkOutputPath, extensionOf } from '../outputs.ts'
import { addReadFlags } from '../read-flags.ts'
import { addSettingFlags, settingsFrom } from '../settings-flags.ts'
import { say, showProgress } from '../terminal.ts'
import { writeFile } from '../write-file.ts'

/** Opened by its name, standard output would lose what a shell's `>>` appends to. */
const STANDARD_OUTPUT = ['-', '/dev/stdout']
const OTHER_FORMATS = ['csv', 'xlsx', 'xls', 'gct', 'h5ad', 'mtx', 'json', 'maxsum']

function* encoded(pieces: Iterable<string>, isGzip: boolean): Generator<string | Uint8Array> {
  for (const piece of pieces) {
    showProgress({ label: 'Writing', fraction: null })
    // A gzip file may be several compressed members in a row.
    yield isGzip ? gzipSync(piece) : piece
  }
}

async function convert(path: string, flags: { out: string; names: NameStyle; samples?: string[] }): Promise<void> {
  const { out, names } = flags
  const settings = settingsFrom(flags)
  const isStream = STANDARD_OUTPUT.includes(out)
  if (OTHER_FORMATS.includes(extensionOf(out.replace(/\.gz$/i, ''))))
    throw new MaxsumError('usage', 'convert writes tab-separated text: end the name in .tsv or .tsv.gz.')
  if (!isStream) checkOutputPath(out, [path, ...attachedPaths(flags)])
  const { dataset } = await loadInput(path, flags)
  // Preparing also leaves out genes with no value, which the matrix as read keeps.
  const prepared = asksPreparation(settings) ? prepare(dataset, settings) : null
  const labels = rowLabels(dataset, names)
  const output = {
    matrix: (prepared ?? dataset).matrix,
    rowNames: prepared ? Array.from(prepared.sourceRows, (row) => labels[row]) : labels,
    columnNames: prepared
      ? Array.from(prepared.sourceColumns, (column) => dataset.columnNames[column])
      : dataset.columnNames,
  }
  for (const warning of [...dataset.reading.warnings, ...(prepared?.warnings ?? [])]) say(`Warning: ${warning}`)
  const { faithfulTsv } = await import('../../formats/literal-tsv.ts')
  const pieces = await faithfulTsv(output)
  if (isStream) Readable.from(pieces).pipe(process.stdout)
  else await writeFile(out, encoded(pieces, extensionOf(out) === 'gz'))
}

export function register(program: Command): void {
  const command = program
    .command('convert')
    .description('write the matrix as it is read: one header row, one name column, NA for missing')
    .argument('<file>', 'a matrix of genes by samples, or a 10x folder')
    .requiredOption('--out <file>', 'a .tsv or .tsv.gz file, or - for standard output')
    .addOption(new Option('--names <style>', 'how genes are named').choices(['id', 'symbol']).default('id'))
  addGeneTableFlag(addSampleFlag(command))
  addReadFlags(addSettingFlags(command, ['preparation'])).action(convert)
}
