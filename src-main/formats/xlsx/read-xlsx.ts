import { listOf, quote, type LabelledMatrix, type ReadContext } from '../context.ts'
import { readTable } from '../table/read-table.ts'
import type { Sheet, Workbook } from './workbook.ts'
import { readSheet } from './worksheet.ts'

const GLANCE_CELLS = 2000
const PREVIEW_CELLS = 200_000

/** The visible sheets that hold numbers, without those that have few beside the others: legends and sample lists. */
async function sheetsOfNumbers(context: ReadContext, workbook: Workbook): Promise<Sheet[]> {
  const visible = workbook.sheets.filter(({ isHidden }) => !isHidden).slice(0, 100)
  if (visible.length < 2) return visible
  const counts: number[] = []
  for (const sheet of visible)
    counts.push(Math.min(GLANCE_CELLS, (await readSheet(context, workbook, sheet, GLANCE_CELLS)).numbers))
  return visible.filter((_, at) => 4 * counts[at] >= Math.max(...counts))
}

export async function readXlsx(context: ReadContext, workbook: Workbook): Promise<LabelledMatrix> {
  context.format = 'xlsx'
  const names = workbook.sheets.map(({ name }) => name)
  const likely =
    context.options.sheet === undefined ? (await sheetsOfNumbers(context, workbook)).map(({ name }) => name) : []
  const name = context.choose('sheet', names, likely[0])
  context.explain(`The table is on the sheet ${quote(name)}; line numbers are its row numbers.`)
  if (likely.length > 1)
    context.warn(`Only the sheet ${quote(name)} was read; you can choose ${listOf(likely.slice(1))} instead (--sheet).`)
  const sheet = await readSheet(
    context,
    workbook,
    workbook.sheets[names.indexOf(name)],
    context.isPreview ? PREVIEW_CELLS : Infinity,
  )
  context.partial = !sheet.isWhole
  return readTable(context, sheet.text, {
    format: 'xlsx',
    separator: 'tab',
    trimsRows: true,
    ...(sheet.hasFractions && { decimal: 'point' }),
  })
}
