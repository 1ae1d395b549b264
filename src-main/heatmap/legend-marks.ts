import type { ChartTheme } from '../../src-shared/charts/theme.ts'
import { LABEL_SIZE } from '../../src-shared/heatmap/frame.ts'
import { fitted, textWidth, WIDE_FONT, type Mark } from '../../src-shared/heatmap/marks.ts'
import type { LegendEntry } from '../../src-shared/heatmap/tracks.ts'

const LINE_HEIGHT = 17
const SWATCH_SIZE = 10
const RAMP_WIDTH = 105
const WORD_GAP = 5
const COLUMN_GAP = 14
const ENTRY_GAP = 3
const MOST_FOR_TITLES = 0.25

type Entry<Kind> = Extract<LegendEntry, { kind: Kind }>

/** Where an entry's first line starts, by its middle, and how wide it may be. */
interface Place {
  x: number
  y: number
  width: number
}

const widthOf = (text: string, weight: keyof typeof WIDE_FONT = 'plain'): number =>
  textWidth(text, LABEL_SIZE) * WIDE_FONT[weight]

const label = (text: string, x: number, y: number, fill: string): Mark => ({
  kind: 'text',
  x,
  y,
  text,
  size: LABEL_SIZE,
  fill,
})

const patch = (fill: string, x: number, y: number, width: number): Mark => ({
  kind: 'box',
  x,
  y: y - SWATCH_SIZE / 2,
  width,
  height: SWATCH_SIZE,
  fill,
})

function rampLines({ low, high, colours }: Entry<'ramp'>, { x, y }: Place, { text }: ChartTheme): Mark[][] {
  const start = x + widthOf(low) + WORD_GAP
  const step = RAMP_WIDTH / colours.length
  // Each step reaches to the end and the next covers it, which leaves no seams.
  const steps = colours.map((fill, at) => patch(fill, start + at * step, y, RAMP_WIDTH - at * step))
  return [[label(low, x, y, text), ...steps, label(high, start + RAMP_WIDTH + WORD_GAP, y, text)]]
}

/** On one line if they fit, and else in columns. */
function swatchLines({ swatches }: Entry<'swatches'>, { x, y, width }: Place, { text }: ChartTheme): Mark[][] {
  const texts = swatches.map((swatch) => fitted(swatch.label, LABEL_SIZE, (width - 2 * SWATCH_SIZE) / WIDE_FONT.plain))
  const widths = texts.map((name) => SWATCH_SIZE + WORD_GAP + widthOf(name) + COLUMN_GAP)
  const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0)
  const columnWidths = (count: number): number[] =>
    Array.from({ length: count }, (_, column) => Math.max(...widths.filter((_, at) => at % count === column)))
  let count = Math.max(1, Math.min(swatches.length, Math.floor(width / (3 * SWATCH_SIZE))))
  while (count > 1 && sum(columnWidths(count)) > width + COLUMN_GAP) count--
  const columns = columnWidths(count)
  return Array.from({ length: Math.ceil(swatches.length / count) }, (_, line) =>
    swatches.slice(line * count, (line + 1) * count).flatMap(({ colour }, column) => {
      const [left, middle] = [x + sum(columns.slice(0, column)), y + line * LINE_HEIGHT]
      const name = label(texts[line * count + column], left + SWATCH_SIZE + WORD_GAP, middle, text)
      return [patch(colour, left, middle, SWATCH_SIZE), name]
    }),
  )
}

/** A table of `width`: the titles in a column of their own, so that no font can make them run into their entries. */
export function legendMarks(
  entries: LegendEntry[],
  width: number,
  theme: ChartTheme,
): { marks: Mark[]; height: number } {
  const room = Math.max(MOST_FOR_TITLES * width, widthOf(entries[0]?.title ?? '', 'bold'))
  const titles = entries.map(({ title }) => fitted(title, LABEL_SIZE, room / WIDE_FONT.bold + 0.01))
  const x = Math.max(0, ...titles.map((title) => widthOf(title, 'bold'))) + 2 * WORD_GAP
  const marks: Mark[] = []
  let height = 0
  entries.forEach((entry, at) => {
    const place = { x, y: height + LINE_HEIGHT / 2, width: width - x }
    const lines = entry.kind === 'ramp' ? rampLines(entry, place, theme) : swatchLines(entry, place, theme)
    if (entry.title)
      marks.push({ kind: 'text', x: 0, y: place.y, text: titles[at], size: LABEL_SIZE, fill: theme.text, bold: true })
    marks.push(...lines.flat())
    height += Math.max(1, lines.length) * LINE_HEIGHT + ENTRY_GAP
  })
  return { marks, height }
}
