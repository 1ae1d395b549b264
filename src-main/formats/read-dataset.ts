import type { Dataset, Labels } from '../../src-shared/dataset.ts'
import type { Matrix } from '../../src-shared/matrix.ts'
import type { Reading, ReadOptions } from '../../src-shared/reading.ts'
import { flagOf } from '../../src-shared/settings.ts'
import type { TaskControl } from '../runtime/task.ts'
import { fingerprint } from './bytes.ts'
import { checkDecoys } from './check-decoys.ts'
import { checkedLabels } from './check-names.ts'
import { checkSamples } from './check-samples.ts'
import { checkValues } from './check-values.ts'
import { ReadContext } from './context.ts'
import { oriented } from './orientation.ts'
import { readMatrix } from './read-matrix.ts'
import { warnOfOddColumns } from './table/odd-columns.ts'

const TABLE_OPTIONS = [
  'separator',
  'decimal',
  'skip',
  'headerRows',
  'shortHeader',
  'shortRows',
  'long',
  'nameColumn',
  'dataColumns',
  'annotationColumns',
  'ignoreColumns',
  'missing',
] as const

/** No correction is passed over in silence. */
function checkOptionsApply(context: ReadContext): void {
  const { options, decisions } = context
  for (const option of ['sheet', 'layer'] as const) {
    if (options[option] === undefined || decisions[option] !== undefined) continue
    throw context.fault(`has no ${option}s to choose from; leave that choice out (--${option})`)
  }
  const idle = context.grid ? [] : TABLE_OPTIONS.filter((option) => options[option] !== undefined)
  if (idle.length > 0)
    context.warn(
      `The file is ${context.format} and no table, so ${idle.map(flagOf).join(', ')} had no effect; convert it to TSV first (maxsum convert).`,
    )
}

function flagsOf(options: ReadOptions): string[] {
  return Object.entries(options).flatMap(([field, value]) => {
    const flag = flagOf(field)
    if (value === false && (field === 'shortRows' || field === 'dropDecoys')) return []
    if (typeof value === 'boolean') return value ? flag : flag.replace('--', '--no-')
    return [value ?? []].flat().flatMap((item) => [flag, String(item)])
  })
}

export function readingOf(context: ReadContext, suggestion: Reading['suggestion']): Reading {
  const { format, explanation, warnings, decisions } = context
  // A guessed transposition is recorded too, so that a run's settings show it.
  const options = { ...context.options, ...(decisions.transpose && { transpose: true }) }
  if (decisions.keepVariable === undefined) delete options.keepVariable
  return { format, options, flags: flagsOf(options), explanation, warnings, suggestion }
}

/** The file's matrix with genes as rows, and its names and values checked. */
export async function readChecked(
  context: ReadContext,
): Promise<Labels & { matrix: Matrix; missing: number; reading: Reading }> {
  const laidOut = await readMatrix(context)
  checkOptionsApply(context)
  const table = checkDecoys(context, oriented(context, laidOut))
  const labels = checkedLabels(context, table)
  const { missing, suggestion } = checkValues(context, table)
  checkSamples(context, table.matrix, labels.columnNames)
  if (table.fileColumns) warnOfOddColumns(context, table.matrix, table.fileColumns)
  return { ...labels, matrix: table.matrix, missing, reading: readingOf(context, suggestion) }
}

/** Reads an expression file of any supported format, or a folder. */
export async function readDataset(path: string, options: ReadOptions = {}, control?: TaskControl): Promise<Dataset> {
  const context = new ReadContext(path, options, control)
  const content = await readChecked(context)
  const { rows, columns } = content.matrix
  const name = context.name.replace(/(?<=.)(\.[a-z][a-z\d]{1,3})?(\.gz)?$/i, '')
  return { ...content, name, rows, columns, source: await fingerprint(context), attachments: [], truth: null }
}
