import { Option, type Command } from 'commander'
import { accessSync, constants, statSync } from 'node:fs'
import { dirname, extname, resolve, sep } from 'node:path'
import { exportRequestSchema, RUN_FORMATS } from '../../src-shared/api/exports.ts'
import type { Dataset, NameStyle } from '../../src-shared/dataset.ts'
import { attempt, MaxsumError, type Fault } from '../../src-shared/errors.ts'
import type { Run } from '../../src-shared/run.ts'
import { runJob, throwIfAborted } from '../jobs/run-job.ts'
import { explainWriteError } from '../runtime/write-whole.ts'
import { isSameFile } from '../store/project-file.ts'
import { throwFault } from './perform-with-progress.ts'
import { collect } from './settings-flags.ts'
import { say } from './terminal.ts'

/** A PDF is printed by the window's browser engine. */
const FORMATS: string[] = RUN_FORMATS.filter((format) => format !== 'pdf')

export interface OutputFlags {
  out?: string[]
  names: NameStyle
}

export function addOutputFlags(command: Command, { required = false } = {}): Command {
  const description = `write the run as ${FORMATS.join(', ')}, by the file's extension (may be repeated)`
  return command
    .addOption(new Option('--out <file>', description).argParser(collect).makeOptionMandatory(required))
    .addOption(
      new Option('--names <style>', 'how genes are named in those files').choices(['id', 'symbol']).default('id'),
    )
}

export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase()
}

/** Refuses, before any long work, a path that cannot be written or that would replace one of the inputs. */
export function checkOutputPath(path: string, inputs: (string | undefined)[] = []): void {
  if (path === '') throw new MaxsumError('usage', 'The name of a file to write is empty: give one.')
  if (inputs.some((input) => input !== undefined && (resolve(input) === resolve(path) || isSameFile(input, path)))) {
    throw new MaxsumError('usage', `Writing ${path} would replace a file that this command uses: choose another name.`)
  }
  try {
    const existing = statSync(path, { throwIfNoEntry: false })
    if (path.endsWith(sep) || existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' })
    // A device or a pipe, such as /dev/stdout, is written to without touching its folder.
    if (!existing || existing.isFile()) accessSync(dirname(path) + sep, constants.W_OK)
  } catch (error) {
    throw explainWriteError(error, path)
  }
}

export function checkOutputs({ out = [] }: OutputFlags, inputs: (string | undefined)[]): void {
  for (const path of out) {
    const format = extensionOf(path)
    if (format === 'pdf') {
      throw new MaxsumError('usage', 'Only the window writes PDF: write .html and print that from a browser.')
    }
    if (!FORMATS.includes(format)) {
      throw new MaxsumError('usage', `Cannot tell the format of ${path}: end its name in .${FORMATS.join(', .')}.`)
    }
    checkOutputPath(path, inputs)
  }
}

/**
 * Writes every file that can be written before it fails, since a run without a project is gone afterwards. A signal is
 * left out after a Ctrl-C, whose best so far is still to be written.
 */
export async function writeOutputs(
  flags: OutputFlags,
  dataset: Dataset,
  run: Run,
  signal?: AbortSignal,
): Promise<void> {
  const material = { datasets: new Map([[run.datasetId, dataset]]), run }
  const faults: Fault[] = []
  for (const path of flags.out ?? []) {
    const request = exportRequestSchema.parse({
      kind: 'run',
      runId: run.id,
      format: extensionOf(path),
      names: flags.names,
    })
    const outcome = await attempt(() => runJob('export', { request, material, path }, { signal }))
    if (outcome.ok) say(`Wrote ${path}.`)
    else faults.push(outcome.fault)
    throwIfAborted(signal)
  }
  for (const { message } of faults.slice(0, -1)) say(message)
  throwFault(faults.at(-1) ?? null)
}
