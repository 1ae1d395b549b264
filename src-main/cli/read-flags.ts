import { Option, type Command } from 'commander'
import { MaxsumError } from '../../src-shared/errors.ts'
import {
  DECIMAL_MARKS,
  INFINITE_RULES,
  readOptionsSchema,
  SEPARATORS,
  type ReadOptions,
} from '../../src-shared/reading.ts'
import { flagOf } from '../../src-shared/settings.ts'
import { collect, parseWhole } from './settings-flags.ts'

const SEPARATOR_NAMES: Record<string, string> = {
  '\t': 'tab',
  '\\t': 'tab',
  ',': 'comma',
  ';': 'semicolon',
  '|': 'pipe',
  ' ': 'space',
}

/** A flag for each guess about how a file is read. */
export function addReadFlags(command: Command): Command {
  const options = [
    new Option('--transpose', 'the file has samples as rows'),
    new Option('--no-transpose', 'the file has genes as rows, whatever it looks like'),
    new Option('--sheet <name>', 'the worksheet, by name or number'),
    new Option('--layer <name>', 'one of several matrices: an h5ad layer, a 10x genome, or a measure such as TPM'),
    new Option('--encoding <name>', 'the text encoding, such as windows-1250'),
    new Option('--separator <name>', `what separates cells: ${SEPARATORS.join(', ')}`).argParser(
      (name) => SEPARATOR_NAMES[name] ?? name,
    ),
    new Option('--decimal <mark>', 'the decimal mark').choices(DECIMAL_MARKS),
    new Option('--skip <lines>', 'the number of lines above the table').argParser(parseWhole),
    new Option('--header-rows <n>', '0 for none; rows after the first describe the samples').argParser(parseWhole),
    new Option('--short-header', 'the header has no cell above the row names, as R writes it'),
    new Option('--no-short-header', 'the first cell of the header stands above the row names'),
    new Option('--short-rows', 'cells that are absent at the end of a row are missing values'),
    new Option('--long', 'the table has a row for each gene in each sample'),
    new Option('--no-long', 'the table is a matrix, whatever it looks like'),
    new Option('--name-column <column>', 'the column of row names, by number or heading, or none'),
    new Option('--symbol-column <heading>', 'the annotation that holds gene symbols, or none'),
    new Option('--data-columns <columns>', 'read these as samples, such as 3,5-9 or a heading').argParser(collect),
    new Option('--annotation-columns <columns>', 'read these as gene annotations').argParser(collect),
    new Option('--ignore-columns <columns>', 'leave these out').argParser(collect),
    new Option('--missing <text>', 'one more spelling of a missing cell; may be repeated').argParser(collect),
    new Option('--infinite <rule>', 'Inf and -Inf become the extreme finite values (default), or missing').choices(
      INFINITE_RULES,
    ),
    new Option('--drop-decoys', 'leave out decoy and contaminant proteins'),
    new Option(
      '--keep-variable <n>',
      'open a sparse file past the size limit with its n most variable genes',
    ).argParser(parseWhole),
  ]
  for (const option of options) command.addOption(option.helpGroup('Reading the file (guessed unless given):'))
  return command
}

export function readOptionsFrom(flags: object): ReadOptions {
  const given: Record<string, unknown> = { ...flags }
  // Asking for the most variable genes also opens a sparse file that would not fit whole.
  if (given.topVariable) given.keepVariable ??= given.topVariable
  const fields = Object.keys(readOptionsSchema.shape).filter((field) => given[field] !== undefined)
  const parsed = readOptionsSchema.safeParse(Object.fromEntries(fields.map((field) => [field, given[field]])))
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw new MaxsumError('usage', `${flagOf(String(path[0]))} is not valid (${message}).`)
}
