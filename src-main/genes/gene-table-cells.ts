import { openFile, withUnpacked } from '../formats/bytes.ts'
import type { ReadContext } from '../formats/context.ts'
import { containerOf } from '../formats/sniff.ts'
import { splitLine } from '../formats/text/cursor.ts'
import { eachLine } from '../formats/text/lines.ts'
import { guessSeparator } from '../formats/text/separator.ts'
import { textOf, type TextSource } from '../formats/text/text-file.ts'
import { Workbook } from '../formats/xlsx/workbook.ts'
import { readSheet } from '../formats/xlsx/worksheet.ts'

/** What GEO and Affymetrix write above the table. */
const PREAMBLE = /^"?[#!^]/
/** In a family file the samples' own tables follow. */
const TABLE_END = /^!platform_table_end/i
/** Platform files list every GO term and transcript of a probe, and only the start of such a cell is of use. */
const LONGEST_CELL = 300
const MOST_BYTES = 512 << 20
const MOST_SHEET_CELLS = 20_000_000

async function cellsOf(context: ReadContext, text: TextSource): Promise<string[][]> {
  const lines: string[] = []
  let size = 0
  await eachLine(context, text, { label: 'Reading the gene table' }, (bytes, from, end) => {
    const line = bytes.toString('utf8', from, end)
    if (TABLE_END.test(line)) return false
    if (line.trim() === '' || (lines.length === 0 && PREAMBLE.test(line))) return true
    const kept = line.length > LONGEST_CELL && line.includes('\t') ? withShortCells(line) : line
    lines.push(kept)
    size += kept.length + 200
    if (size > MOST_BYTES) throw context.fault('is too large for a gene table; keep only its ids and symbols')
    return true
  })
  if (lines.length === 0) throw context.fault('has no table; for a GEO platform, download the full table')
  const separator = guessSeparator(lines.slice(0, 100))
  return lines.map((line) => splitLine(line, separator))
}

function withShortCells(line: string): string {
  const shorten = (cell: string): string =>
    cell.length > LONGEST_CELL ? cell.slice(0, LONGEST_CELL).replaceAll('"', '') : cell
  return line.split('\t').map(shorten).join('\t')
}

/** The rows of a delimited file, of the platform's table in a GEO file, or of a workbook's first sheet. */
export async function readGeneTableCells(context: ReadContext): Promise<string[][]> {
  const file = await openFile(context.path)
  const container = containerOf(context, file)
  if (container === 'text') return cellsOf(context, textOf(context, file))
  const firstSheet = async (workbook: Workbook): Promise<string[][]> =>
    cellsOf(context, (await readSheet(context, workbook, workbook.sheets[0], MOST_SHEET_CELLS)).text)
  const cells =
    container === 'zip' && (await withUnpacked(context, file, (path) => Workbook.use(context, path, firstSheet)))
  if (!cells) throw context.fault('is not a gene table; give a table of ids and symbols')
  return cells
}
