import type { Labels, SheetMatch, Source } from '../../src-shared/dataset.ts'
import { SEPARATORS } from '../../src-shared/reading.ts'
import type { TaskControl } from '../runtime/task.ts'
import { fingerprint, openFile, withUnpacked } from './bytes.ts'
import { listOf, ReadContext } from './context.ts'
import { isGeo, readGeoSamples } from './geo.ts'
import { isCls, readCls } from './samples/cls.ts'
import { cutSheet, joinSheet, type CutSheet } from './samples/join-sheet.ts'
import { bestEvidence } from './samples/sheet-key.ts'
import { containerOf } from './sniff.ts'
import { splitLine } from './text/cursor.ts'
import { readLines, readRows } from './text/lines.ts'
import { modeOf } from './text/separator.ts'
import { textOf, type TextSource } from './text/text-file.ts'
import { Workbook } from './xlsx/workbook.ts'
import { readSheet } from './xlsx/worksheet.ts'

/** A sheet with more cells is the matrix, which often shares a workbook with its samples. */
const MOST_SHEET_CELLS = 1_000_000

export interface SheetOptions {
  /** The column that names the samples, by heading or number from 1. */
  keyColumn?: string
  /** A tie between columns is returned for the user to settle, and not refused. */
  reportsTie?: boolean
}

const strongest = (cuts: CutSheet[]): CutSheet =>
  cuts.reduce((best, cut) => (bestEvidence(cut.joins) > bestEvidence(best.joins) ? cut : best), {
    separator: 'tab',
    joins: [],
  })

/** A sheet has few numbers to show its separator, so each that cuts its lines evenly is tried against the samples. */
async function cutText(
  context: ReadContext,
  text: TextSource,
  labels: Labels,
  start: string[],
  key?: string,
): Promise<CutSheet> {
  const evenness = SEPARATORS.map((separator) => {
    const widths = start.map((line) => splitLine(line, separator).length).filter((width) => width > 1)
    const usual = modeOf(widths)
    const even = widths.filter((width) => width === usual || (separator !== 'space' && width === usual - 1)).length
    return { separator, share: (even + widths.length) / start.length }
  })
  const most = Math.max(...evenness.map(({ share }) => share))
  const likely = evenness
    .filter(({ share }) => share > 0 && 2 * share >= most)
    .sort((a, b) => +(a.separator === 'space') - +(b.separator === 'space') || b.share - a.share)
  const cuts: CutSheet[] = []
  for (const { separator } of likely.length > 0 ? likely : [{ separator: 'tab' as const }]) {
    // Spaces inside cells would cut a long name down to a part that matches better.
    if (separator === 'space' && strongest(cuts).joins.length > 0) break
    cuts.push(cutSheet(await readRows(context, text, { separator }), separator, labels, key))
    if (bestEvidence(strongest(cuts).joins) >= labels.columnNames.length) break
  }
  return strongest(cuts)
}

async function matchText(context: ReadContext, text: TextSource, labels: Labels, key?: string): Promise<SheetMatch> {
  const start = await readLines(context, text, 100)
  if (isCls(start)) return readCls(context, await readLines(context, text), labels.columnNames)
  if (!isGeo(start)) return joinSheet(context, await cutText(context, text, labels, start, key), labels, key)
  const rows = (await readGeoSamples(context, text)).map((cells, at) => ({ line: at + 1, cells }))
  return joinSheet(context, cutSheet(rows, 'tab', labels, key), labels, key)
}

/** Takes the worksheet that names the samples best. */
async function matchWorkbook(
  context: ReadContext,
  workbook: Workbook,
  labels: Labels,
  key?: string,
): Promise<SheetMatch> {
  const cuts: CutSheet[] = []
  for (const sheet of workbook.sheets) {
    const { text, isWhole } = await readSheet(context, workbook, sheet, MOST_SHEET_CELLS)
    if (isWhole) cuts.push(cutSheet(await readRows(context, text, { separator: 'tab' }), 'tab', labels, key))
  }
  if (cuts.length === 0)
    throw context.fault('has only sheets too large to be sample sheets; save the sample list as CSV')
  const saysMore = ({ joins }: CutSheet): boolean => joins[0]?.rows.some(({ cells }) => cells.length > 1)
  return joinSheet(context, strongest(cuts.some(saysMore) ? cuts.filter(saysMore) : cuts), labels, key)
}

/** Reads facts about the samples from a table, a workbook, a CLS file or a GEO series matrix, in the matrix's order. */
export async function readSampleSheet(
  path: string,
  labels: Labels,
  control?: TaskControl,
  { keyColumn, reportsTie }: SheetOptions = {},
): Promise<SheetMatch & { source: Source }> {
  const context = new ReadContext(path, {}, control)
  const file = await openFile(path)
  const container = containerOf(context, file)
  const fromZip = (unpacked: string): Promise<SheetMatch | null> =>
    Workbook.use(context, unpacked, (workbook) => matchWorkbook(context, workbook, labels, keyColumn))
  const match =
    container === 'text'
      ? await matchText(context, textOf(context, file), labels, keyColumn)
      : container === 'zip' && (await withUnpacked(context, file, fromZip))
  if (!match) throw context.fault('is not a sample sheet; give a table with one sample a row, or a CLS file')
  if (match.tie && !reportsTie)
    throw context.fault(
      `has the samples' names in several columns (${listOf(match.tie)}), in different orders; choose the one that names the samples (--sample-column)`,
    )
  return { ...match, source: await fingerprint(context) }
}
