import { valueAt } from '../../src-shared/annotation.ts'
import type { Annotation } from '../../src-shared/dataset.ts'
import { annotationOf } from './annotations.ts'
import type { LabelledMatrix, ReadContext } from './context.ts'
import { readTable } from './table/read-table.ts'
import { splitLine } from './text/cursor.ts'
import { eachLine, readLines } from './text/lines.ts'
import type { TextSource } from './text/text-file.ts'

const MAX_METADATA_BYTES = 256 << 20
const TABLE_BEGIN = /^"?!(series_matrix|dataset|platform|sample)_table_begin/i

export function isGeo(start: string[]): boolean {
  return /^"?(!(Series|Sample|dataset)_|\^(DATABASE|DATASET|SERIES|PLATFORM|SAMPLE) ?=)/i.test(start[0] ?? '')
}

interface Preamble {
  lines: string[]
  /** The kind of table that follows, and the line of its marker. */
  table: { kind: string; line: number } | null
}

/** Goes by physical lines, so that no quote or line break in the metadata can hide the table's marker. */
async function readPreamble(context: ReadContext, text: TextSource): Promise<Preamble> {
  const preamble: Preamble = { lines: [], table: null }
  let size = 0
  await eachLine(context, text, { label: 'Reading the metadata' }, (bytes, from, end, line) => {
    const content = bytes.toString('utf8', from, end)
    const kind = TABLE_BEGIN.exec(content)?.[1].toLowerCase()
    if (kind) preamble.table = { kind, line }
    else preamble.lines.push(content)
    size += end - from + 32
    return !kind && size < MAX_METADATA_BYTES
  })
  return preamble
}

/** The `!key` records of a series matrix, with the lines that a break inside a value split off put back. */
function seriesRecords(lines: string[]): string[][] {
  const records: string[] = []
  for (const line of lines) {
    if (/^"?!/.test(line) || records.length === 0) records.push(line)
    else records[records.length - 1] += ` ${line}`
  }
  return records.map((record) => splitLine(record.trim(), 'tab'))
}

const KEPT_FIELDS = /^!Sample_(title|source_name_ch\d|organism_ch\d|description|platform_id)$/

/** Samples list their characteristics in any order and number, so each value goes by the text before its colon. */
function seriesAnnotations(records: string[][], samples: string[]): Annotation[] {
  const accessions = records.find(([key]) => key === '!Sample_geo_accession')?.slice(1) ?? samples
  const positions = new Map(accessions.map((accession, at) => [accession, at]))
  const fields = new Map<string, (string | null)[]>()
  for (const [key, ...cells] of records) {
    const channel = /^!Sample_characteristics_ch(\d)$/.exec(key)?.[1]
    if ((!channel && !KEPT_FIELDS.test(key)) || cells.length > accessions.length) continue
    samples.forEach((sample, at) => {
      const cell = cells[positions.get(sample) ?? -1]
      if (!cell) return
      const [, label, value = cell] = (channel && /^([^:]{1,80}):\s*(.*)$/s.exec(cell)) || []
      const name = label
        ? `${label.trim()}${channel === '1' ? '' : ` (channel ${channel})`}`
        : key.replace(/^!Sample_|_ch1$/g, '').replaceAll('_', ' ')
      const values = fields.get(name) ?? samples.map(() => null)
      values[at] = values[at] ? `${values[at]}; ${value}` : value
      if (fields.size < 1000) fields.set(name, values)
    })
  }
  return [...fields].map(([name, values]) => annotationOf(name, values))
}

/** A GDS groups its samples in ^SUBSET blocks, and gives their titles in the notes on its columns. */
function datasetAnnotations(lines: string[], samples: string[]): Annotation[] {
  const fields = new Map<string, Map<string, string>>()
  const note = (field: string, sample: string, value: string): void => {
    fields.set(field, (fields.get(field) ?? new Map<string, string>()).set(sample.trim(), value))
  }
  for (const block of lines
    .join('\n')
    .split(/^\^SUBSET/m)
    .slice(1)) {
    const value = (key: string): string => new RegExp(`^!subset_${key} *= *(.*)$`, 'm').exec(block)?.[1].trim() ?? ''
    const [type, description] = [value('type') || 'subset', value('description')]
    for (const sample of value('sample_id').split(',')) note(type, sample, description)
  }
  for (const line of lines) {
    const [, sample, title] = /^#(GSM\d+) = Value for GSM\d+: (.*?)(; src:.*)?$/.exec(line) ?? []
    if (sample) note('title', sample, title)
  }
  return [...fields].map(([name, values]) =>
    annotationOf(
      name,
      samples.map((sample) => values.get(sample) ?? null),
    ),
  )
}

function withoutValues(context: ReadContext, records: string[][]): Error {
  const filesOf = (pattern: RegExp): string[] =>
    records
      .filter(([key]) => pattern.test(key))
      .flatMap((cells) => cells.slice(1))
      .filter((cell) => cell.includes('/'))
      .map((url) => url.replace(/^.*\//, ''))
  const ofSeries = filesOf(/^!Series_supplementary_file/)
  const files = (ofSeries.length > 0 ? ofSeries : filesOf(/^!Sample_supplementary_file/)).slice(0, 5)
  const where =
    files.length > 0
      ? `its supplementary ${files.length > 1 ? 'files' : 'file'} (${files.join(', ')})`
      : 'the supplementary files on its GEO page'
  return context.fault(
    `describes the samples but has no expression table, as is usual for RNA-seq; download the values from ${where}`,
  )
}

/** The samples of a series matrix as a sample sheet, header first, for a matrix from its supplementary files. */
export async function readGeoSamples(context: ReadContext, text: TextSource): Promise<string[][]> {
  const records = seriesRecords((await readPreamble(context, text)).lines)
  const samples = records.find(([key]) => key === '!Sample_geo_accession')?.slice(1) ?? []
  const fields = seriesAnnotations(records, samples)
  return [
    ['accession', ...fields.map(({ name }) => name)],
    ...samples.map((sample, at) => [sample, ...fields.map((field) => valueAt(field, at) ?? '')]),
  ]
}

/** A GEO series matrix or a GDS in SOFT. */
export async function readGeo(context: ReadContext, text: TextSource): Promise<LabelledMatrix> {
  const { lines, table } = await readPreamble(context, text)
  if (!table)
    throw context.fault(
      "holds GEO metadata but no line that begins a table; download the series matrix or the DataSet's SOFT file again",
    )
  const isSeries = table.kind === 'series_matrix'
  if (!isSeries && table.kind !== 'dataset')
    throw context.fault(
      "is the SOFT file of a GEO platform, sample or family; download the series matrix file, or a DataSet's SOFT file",
    )
  const format = (context.format = isSeries ? 'GEO series matrix' : 'GEO GDS SOFT')
  const endMarker = `!${table.kind}_table_end`
  const records = isSeries ? seriesRecords(lines) : []
  const [header = '', firstRow = endMarker] = await readLines(context, text, 2, table.line + 1)
  if ([header, firstRow].some((line) => line.toLowerCase().includes(endMarker))) throw withoutValues(context, records)
  // The full SOFT file of a DataSet goes on after its samples with facts about the genes.
  const roleOf = (index: number, heading: string): 'name' | 'data' | 'annotation' =>
    index === 0 ? 'name' : /^GSM\d+$/.test(heading) ? 'data' : 'annotation'
  const read = await readTable(context, text, {
    format,
    skip: table.line,
    headerRows: 1,
    endMarker,
    ...(!isSeries && { roleOf }),
  })
  const columnAnnotations = isSeries
    ? seriesAnnotations(records, read.columnNames)
    : datasetAnnotations(lines, read.columnNames)
  return { ...read, columnAnnotations }
}
