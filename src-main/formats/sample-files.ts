import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf, formatCount } from '../../src-shared/format.ts'
import { MOST_FILES } from './archives.ts'
import { explainReadError } from './bytes.ts'
import { listOf, quote, type LabelledMatrix, type ReadContext } from './context.ts'
import { joinByName } from './join-by-name.ts'
import { isMeasureName, rankOfMeasure, sureMeasureWords } from './table/measure-words.ts'
import { grouped } from './table/tally.ts'
import { familyOf } from './table/vocabulary.ts'

// Reads a folder with a file for each sample, as counting tools write and GEO supplies them.

export type FileReader = (context: ReadContext) => Promise<LabelledMatrix>

const DEPTH = 4
const PREVIEW_FILES = 30

/** The visible files under a folder, as paths from it, with numbers in their natural order. */
export async function filesUnder(context: ReadContext, folder: string): Promise<string[]> {
  const files: string[] = []
  const pending = ['']
  for (const inner of pending) {
    context.advance('Listing the files', null)
    const path = join(folder, inner)
    const entries = await readdir(path, { withFileTypes: true }).catch((error: unknown) =>
      Promise.reject(explainReadError(error, path)),
    )
    for (const entry of entries.filter(({ name }) => !name.startsWith('.') && name !== '__MACOSX')) {
      // Workflow managers fill folders with links.
      const target = entry.isSymbolicLink() ? await stat(join(path, entry.name)).catch(() => null) : entry
      if (target?.isFile()) files.push(inner + entry.name)
      else if (target?.isDirectory() && inner.split('/').length <= DEPTH) pending.push(`${inner}${entry.name}/`)
    }
    if (files.length + pending.length > MOST_FILES)
      throw context.fault(
        `holds more than ${formatCount(MOST_FILES)} files; choose the folder of the samples' files alone`,
      )
  }
  const all = new Set(files)
  const order = new Intl.Collator('en', { numeric: true })
  return files.filter((name) => !(name.endsWith('.gz') && all.has(name.slice(0, -3)))).sort(order.compare)
}

const KIND_WORD =
  /^(genes?|isoforms?|transcripts?|exons?|quant|results|out|final|SJ|Log|htseq|featureCounts|summary|raw)$/i

/** How a file's name ends, without its sample: "counts.txt", "genes.results", or all of "quant.sf". */
function kindOf(path: string): string {
  const name = path.replace(/^.*\/|\.gz$/g, '').replace(/(?<=[^._-])(?=(ReadsPerGene|SJ|Log)\.)/, '.')
  const words = name.split(/(?<=[._-])/)
  let first = name.includes('.') ? words.length - 1 : words.length
  const isKind = (word: string): boolean =>
    KIND_WORD.test(word) || word === 'ReadsPerGene' || sureMeasureWords(word).length > 0
  while (first > 0 && isKind(words[first - 1].replace(/[._-]$/, ''))) first--
  return words.slice(first).join('')
}

/** The sets of files that end alike. Larger sets come first, then genes before transcripts, then the better measure. */
function kindsOf(files: string[]): [kind: string, files: string[]][] {
  const kinds = grouped(files, (file) => kindOf(file) || 'no ending')
  const cost = (kind: string): number =>
    rankOfMeasure(kind) -
    20 * +/gene|quant|abundance/i.test(kind) +
    40 * +/summary|log|SJ|json|h5$|isoform|transcript|exon/i.test(kind)
  const largest = Math.max(...[...kinds.values()].map(({ length }) => length))
  const isMajor = (members: string[]): number => +(4 * members.length >= largest)
  return [...kinds]
    .filter(([, members]) => members.length > 1)
    .sort(([a, x], [b, y]) => isMajor(y) - isMajor(x) || cost(a) - cost(b) || y.length - x.length)
}

/** What tells the paths apart: without the folders and the ending that all of them share. */
function sampleNames(paths: string[], kind: string): string[] {
  const parts = paths.map((path) => path.replace(/\.gz$/, '').split('/'))
  const stems = parts.map((each) => {
    const name = each[each.length - 1]
    return (name.endsWith(kind) ? name.slice(0, -kind.length) : name).replace(/[._-]+$/, '')
  })
  if (new Set(stems).size === stems.length && !stems.includes('')) return stems
  const isShared = (part: string): boolean => parts.every((each) => each.includes(part))
  return parts.map((each, at) =>
    [...each.slice(0, -1).filter((part) => !isShared(part)), ...(new Set(stems).size > 1 ? [stems[at]] : [])].join('_'),
  )
}

interface Read {
  file: string
  own: ReadContext
  table: LabelledMatrix
}

function overlap(names: string[], usual: Set<string>): number {
  return names.filter((name) => usual.has(name)).length / Math.max(1, Math.min(names.length, usual.size))
}

/** The files that list the genes that most do. Another is left out, unless it is named like a sample. */
async function readKind(
  context: ReadContext,
  folder: string,
  files: string[],
  read: FileReader,
  layer?: string,
): Promise<Read[]> {
  const reads: Read[] = []
  const faults = new Map<string, MaxsumError>()
  let cells = 0
  for (const [at, file] of files.entries()) {
    context.advance('Reading the samples', at / files.length)
    const own = context.member(join(folder, file), file, { ...context.options, layer })
    try {
      const table = await read(own)
      const last = reads.at(-1)?.table.rowNames
      // Most files list the same genes, which need to be held only once, with their annotations.
      if (last?.length === table.rowNames.length && last.every((name, row) => name === table.rowNames[row]))
        Object.assign(table, { rowNames: last, rowAnnotations: reads[reads.length - 1].table.rowAnnotations })
      reads.push({ file, own, table })
      cells += table.matrix.values.length
    } catch (error) {
      if (!(error instanceof MaxsumError) || error.kind === 'cancelled') throw error
      faults.set(file, error)
      if (reads.length === 0 && faults.size >= 5) break
    }
    context.checkSize(Math.ceil(cells / (at + 1)), at + 1, 'has at least')
  }
  const [firstFault] = faults.values()
  if (reads.length === 0) throw firstFault
  const middle = [...reads].sort((a, b) => a.table.rowNames.length - b.table.rowNames.length)[reads.length >> 1].table
    .rowNames
  const usual = new Set(middle)
  const kept = reads.filter(({ table: { rowNames } }) => rowNames === middle || overlap(rowNames, usual) > 0.2)
  for (const { file, own } of reads.filter((each) => !kept.includes(each)))
    faults.set(
      file,
      own.fault('lists other genes than the other files; give it the same kind of names, or move it out of the folder'),
    )
  const series = new Set(kept.map(({ file }) => familyOf(file)))
  for (const [file, fault] of faults)
    if (kept.length < 2 || (familyOf(file) !== null && series.has(familyOf(file)))) throw fault
  return kept
}

/** A file's one column takes the file's name. Several columns keep their headings if no other file has those. */
function named(context: ReadContext, reads: Read[], kind: string): LabelledMatrix[] {
  const names = sampleNames(
    reads.map(({ file }) => file),
    kind,
  )
  const headings = reads.flatMap(({ table }) => table.columnNames)
  const areDistinct = new Set(headings).size === headings.length
  if (!areDistinct && headings.length > reads.length)
    context.warn(
      `Each file has several columns of numbers (${listOf(reads[0].table.columnNames.map((name, at) => name || `value ${at + 1}`))}), and all were read as samples; you can leave some out (--ignore-columns).`,
    )
  return reads.map(({ table }, at) => ({
    ...table,
    rowAnnotations: at === 0 ? table.rowAnnotations.filter(({ name }) => !isMeasureName(name)) : [],
    columnNames: table.columnNames.map((heading, column, { length }) =>
      length === 1 ? names[at] : areDistinct ? heading : `${names[at]} ${heading || column + 1}`,
    ),
  }))
}

function describe(context: ReadContext, reads: Read[], kinds: string[], kind: string): void {
  const [{ own, file }] = reads
  context.format = `${own.format}, a file for each sample`
  context.grid = own.grid
  const layers = [...(own.decisions.layers ?? []), ...(kinds.length > 1 ? kinds : [])]
  Object.assign(context.decisions, own.decisions, layers.length > 0 && { layers, layer: own.decisions.layer ?? kind })
  context.explain(
    `Each sample is named after its file, and the files were joined by gene name. This is how ${quote(file)} was read:`,
  )
  for (const sentence of own.explanation) context.explain(sentence)
  // A first line that names the same gene in every file, with other numbers, is no header.
  for (const warning of own.warnings) if (!warning.includes('(--header-rows 1)')) context.warn(warning)
}

/** Joins the files of the kind that the folder has most of, or that `--layer` names. */
export async function readSampleFiles(
  context: ReadContext,
  folder: string,
  files: string[],
  read: FileReader,
): Promise<LabelledMatrix> {
  const kinds = kindsOf(files)
  const { layer } = context.options
  const asked = kinds.filter(([kind]) => kind === layer)
  let firstFault: unknown = null
  for (const [kind, members] of asked.length > 0 ? asked : kinds.slice(0, 6)) {
    const shown = context.isPreview ? members.slice(0, PREVIEW_FILES) : members
    let reads: Read[]
    try {
      reads = await readKind(context, folder, shown, read, asked.length > 0 ? undefined : layer)
    } catch (error) {
      // Logs and summaries come one for each sample too, but a kind with some good files is the one that was meant.
      if (
        !(error instanceof MaxsumError) ||
        error.kind === 'cancelled' ||
        (await isReadable(context, folder, shown, read))
      )
        throw error
      firstFault ??= error
      continue
    }
    describe(
      context,
      reads,
      kinds.map(([name]) => name),
      kind,
    )
    if (asked.length > 0) context.decisions.layer = kind
    const table = joinByName(context, named(context, reads, kind))
    const used = new Set([...reads.map(({ file }) => file), ...members.slice(shown.length)])
    const left = files.filter((file) => !used.has(file))
    if (left.length > 0)
      context.warn(
        `${countOf(used.size, 'file')} ending in ${quote(kind)} were read, and ${countOf(left.length, 'other')} left out (${listOf(left, 3)})${kinds.length > 1 ? '; you can choose another kind of file (--layer)' : ''}.`,
      )
    const short = reads.filter((each) => each.table.rowNames.length < table.rowNames.length)
    if (short.length > 0)
      context.warn(
        `Not every gene is listed in ${listOf(
          short.map(({ file }) => file),
          3,
        )}; an absent gene is missing there, not 0.`,
      )
    if (shown.length < members.length)
      Object.assign(context, {
        partial: true,
        fullSize: { rows: table.matrix.rows, columns: table.matrix.columns + members.length - shown.length },
      })
    context.files = reads.map(({ own }) => own.path)
    return { ...table, measure: reads[0].table.measure ?? reads[0].table.columnNames[0] }
  }
  throw (
    firstFault ??
    context.fault(
      `holds neither a matrix.mtx file nor files of one kind, one for each sample${files.length > 0 ? ` (it has ${listOf(files, 3)})` : ''}; choose a 10x folder, a folder of such files, or a single file`,
    )
  )
}

async function isReadable(context: ReadContext, folder: string, files: string[], read: FileReader): Promise<boolean> {
  for (const file of files.slice(0, 3))
    if (await read(context.member(join(folder, file), file, { encoding: context.options.encoding })).catch(() => null))
      return true
  return false
}
