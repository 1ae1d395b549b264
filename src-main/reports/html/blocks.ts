import { submatrixColour } from '../../../src-shared/charts/theme.ts'
import { formatCount, formatNumber, formatPValue } from '../../../src-shared/format.ts'
import { shortened } from '../../../src-shared/printable.ts'
import { chartSvg } from '../figures.ts'
import type { RunChart } from '../run-figures.ts'
import type { Column, Table } from '../tables.ts'
import { Markup, markup, type Content } from './markup.ts'

/** The width of the text in pixels, on screen and on A4 or Letter paper. */
export const PAGE_WIDTH = 700
/** Charts are drawn wider than their place and shrunk to fit, so that their labels are no larger than the captions. */
const CHART_OVERSIZE = 1.15
/** Characters. On paper a longer list, such as one of cell barcodes, is left to the files that can be searched. */
const LONGEST_PRINTED_LIST = { Genes: 6000, Samples: 2000 }
const LONGEST_CELL = 200
/** Characters. A leading column of names up to this long never wraps, nor another of half that. */
const LONGEST_UNBROKEN = 22
const HALF_A_PAGE = 112

export function swatch(index: number): Markup {
  return markup`<span class="swatch" style="background:${submatrixColour(index)}"></span>`
}

export function notes(sentences: string[]): Content {
  return sentences.length > 0 && markup`<aside>${sentences.map((sentence) => markup`<p>${sentence}</p>`)}</aside>`
}

/** `svg` is trusted: it comes from our own drawing code, which escapes its labels. On paper it shrinks to `millimetres` of height, so as to share its page. */
export function figure(svg: string, title: string, caption: string, millimetres = HALF_A_PAGE): Markup {
  const drawing = new Markup(svg.slice(svg.indexOf('<svg')))
  return markup`<figure style="--height:${millimetres}mm"><div role="img" aria-label="${title}">${drawing}</div>
<figcaption><strong>${title}.</strong> ${caption}</figcaption></figure>`
}

export function chartFigure(chart: RunChart, [width, height]: number[], title: string, caption: string): Markup {
  return figure(chartSvg(chart.option(height), Math.round(CHART_OVERSIZE * width), height), title, caption)
}

/** The same number of decimals down a column, so that its digits line up. */
function numberFormat({ kind, values }: Column): (value: number) => string {
  if (kind === 'share') return (share) => share.toFixed(2)
  if (kind !== 'number') return kind === 'p' ? formatPValue : String
  const sizes = values.filter((value) => typeof value === 'number').map(Math.abs)
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0)
  if (largest < 0.01 || largest >= 1e15) return formatNumber
  const wanted = Math.min(3, Math.max(0, 3 - Math.floor(Math.log10(largest))))
  const decimals = sizes.every(Number.isInteger) ? 0 : Math.max(wanted, 1)
  const format = new Intl.NumberFormat('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
  return (value) =>
    format
      .format(value)
      .replace(/^-(?=[0.]*$)/, '')
      .replace('-', '−')
}

type Lead = (row: number) => Content

/** Cells have no class and no end tag: those would double a long table's size. */
function rowWriter(columns: Table, lead?: Lead): (row: number) => Markup {
  const formats = columns.map(numberFormat)
  const text = (value: Column['values'][number], at: number): string =>
    typeof value === 'number' ? formats[at](value) : shortened(value ?? '–', LONGEST_CELL)
  return (row) => {
    const cells = columns.map(({ values }, at) => markup`<td>${text(values[row], at)}`)
    return markup`<tr>${lead && markup`<td>${lead(row)}`}${cells}\n`
  }
}

function tableOf(columns: Table, rows: Markup[], numbered: boolean): Markup {
  const titles = [...(numbered ? ['No.'] : []), ...columns.map(({ title }) => title)]
  const classes = columns.flatMap(({ kind, values }, at) => {
    const place = at + (numbered ? 2 : 1)
    const longest = at < 2 ? LONGEST_UNBROKEN : LONGEST_UNBROKEN / 2
    const isShort = values.slice(0, rows.length).every((value) => String(value).length <= longest)
    return kind === 'text' ? [`text-${place}`, ...(isShort ? [`short-${place}`] : [])] : []
  })
  const header = titles.map((title) => markup`<th>${title}`)
  return markup`<table class="${numbered && 'numbered '}${classes.join(' ')}"><thead><tr>${header}<tbody>\n${rows}</table>`
}

/** The first `most` rows. `lead` gives a first cell for each. */
export function table(columns: Table, lead?: Lead, most = Infinity): Markup {
  const write = rowWriter(columns, lead)
  const rows = columns[0].values.slice(0, most).map((_, row) => write(row))
  return tableOf(columns, rows, lead !== undefined)
}

/** A heading, its table and a note, on one page. */
export function titled(title: string, content: Markup, note: Content = null): Markup {
  return markup`<div class="titled"><h3>${title}</h3>${content}${note && markup`<p class="detail">${note}</p>`}</div>`
}

export interface Listing {
  title: 'Genes' | 'Samples'
  note?: string | null
  /** The rows that are always shown. */
  shown: number
  /** The characters of HTML that the other rows may take. */
  room: number
}

/** The first rows, then the others: on screen as a table that folds out, on paper by name alone. */
export function longTable(columns: Table, { title, note, shown, room }: Listing): Markup {
  const rank = (row: number): number => row + 1
  const names = columns[0].values
  if (names.length <= 1.25 * shown) return titled(title, table(columns, rank), note)
  const write = rowWriter(columns, rank)
  const rows: Markup[] = []
  for (let row = shown, used = 0; row < names.length && used < room; row++) {
    const line = write(row)
    rows.push(line)
    used += line.source.length
  }
  const others = `other ${formatCount(names.length - shown)} ${title.toLowerCase()}`
  const isWhole = shown + rows.length === names.length
  const summary = isWhole
    ? `The ${others}`
    : `The next ${formatCount(rows.length)} of the ${others}; the TSV export has all`
  const list = names.slice(shown).join(', ')
  const printed = list.length > LONGEST_PRINTED_LIST[title] ? 'see the workbook or the TSV export' : list
  return markup`${titled(title, table(columns, rank, shown), note)}
<details><summary>${summary}</summary>${tableOf(columns, rows, true)}</details>
<p class="on-paper names"><strong>The ${others}:</strong> ${printed}.</p>`
}
