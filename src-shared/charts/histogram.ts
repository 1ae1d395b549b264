import type { CustomSeriesOption } from 'echarts'
import { countOf, formatCount, formatNumber, formatPercent, formatPValue } from '../format.ts'
import type { Histogram, Significance } from '../run.ts'
import { baseOption, grid, referenceLine, tooltip, xAxis, yAxis, type ChartOption } from './parts.ts'
import type { ChartTheme } from './theme.ts'

const NULL_BINS = 48
/** A bin this many times as full as the next, such as the zeros of sparse counts, is cut off to let the others show. */
const TOWERING = 5

/** Bars from edge to edge. The one that holds `split` changes colour just there. */
function bars({ edges, counts }: Histogram, split: number, below: string, above: string): CustomSeriesOption {
  return {
    type: 'custom',
    clip: true,
    data: counts.map((count, bin) => [(edges[bin] + edges[bin + 1]) / 2, count]),
    renderItem: ({ dataIndex: bin }, api) => {
      const [start, base] = api.coord([edges[bin], 0])
      const [end, top] = api.coord([edges[bin + 1], counts[bin]])
      // Whole pixels, or thin bars would show seams.
      const left = Math.round(start)
      const right = Math.max(left + 1, Math.round(end) - (end - start > 5 ? 1 : 0))
      const cut = Math.min(right, Math.max(left, Number.isFinite(split) ? api.coord([split, 0])[0] : split))
      const height = counts[bin] === 0 ? 0 : Math.max(1, Math.abs(base - top))
      const pieces = [
        { x: left, width: cut - left, fill: below },
        { x: cut, width: right - cut, fill: above },
      ]
      return {
        type: 'group',
        children: pieces.map(({ x, width, fill }) => ({
          type: 'rect',
          shape: { x, y: counts[bin] < 0 ? base : base - height, width, height },
          style: { fill },
          emphasisDisabled: true,
        })),
      }
    },
  }
}

function tallestShown(counts: number[]): number {
  const [fullest = 1, next = 0] = [...counts].sort((a, b) => b - a)
  return next > 0 ? Math.min(fullest, TOWERING * next) : fullest
}

interface Plot {
  histogram: Histogram
  /** The names of the x axis and of what is counted. */
  names: [string, string]
  mark: { value: number; text: string } | null
  series: CustomSeriesOption
  /** Without a scale of counts, the shape has the whole width. */
  showsCounts: boolean
}

function plot(
  { histogram: { edges, counts }, names, mark, series, showsCounts }: Plot,
  theme: ChartTheme,
): ChartOption {
  const total = counts.reduce((sum, count) => sum + count, 0)
  const extent = [edges[0] ?? 0, edges.at(-1) ?? 1, ...(mark ? [mark.value] : [])]
  const [min, max] = [Math.min(...extent), Math.max(...extent)]
  const place = mark ? (mark.value - min) / (max - min) : 0
  const align = place < 0.15 ? 'left' : place > 0.85 ? 'right' : 'center'
  const horizontal = xAxis(theme, names[0])
  return {
    ...baseOption(theme),
    grid: grid({ top: mark ? 24 : 10 }),
    xAxis: {
      ...horizontal,
      type: 'value',
      min,
      max,
      // The ends are those of the data, not round numbers.
      axisLabel: {
        ...horizontal.axisLabel,
        showMinLabel: Number.isInteger(min) && Math.abs(min) < 10,
        showMaxLabel: false,
      },
    },
    yAxis: {
      ...yAxis(theme, names[1]),
      type: 'value',
      minInterval: 1,
      splitNumber: 3,
      ...(!showsCounts && { show: false, name: '', max: tallestShown(counts) }),
    },
    tooltip: tooltip(theme, (bin) => [
      `${formatNumber(edges[bin])} to ${formatNumber(edges[bin + 1])}`,
      [[names[1], `${formatCount(counts[bin])} (${formatPercent(counts[bin] / Math.max(1, total))})`]],
    ]),
    series: [{ ...series, markLine: mark ? referenceLine(theme, { xAxis: mark.value }, mark.text, align) : undefined }],
  }
}

/** The values of a dataset or, with a threshold, its scores: those that count as positive are coloured. */
export function histogramOption(
  histogram: Histogram,
  threshold: number | null,
  theme: ChartTheme,
  name = 'Value',
): ChartOption {
  const mark = threshold === null ? null : { value: threshold, text: `Threshold ${formatNumber(threshold)}` }
  const series = bars(histogram, threshold ?? -Infinity, theme.neutral, theme.accent)
  const note = tallestShown(histogram.counts) < Math.max(...histogram.counts) ? ' (tallest bar cut)' : ''
  return plot({ histogram, names: [name + note, 'Cells'], mark, series, showsCounts: false }, theme)
}

/** Every rank is as common as any other, so each bar shows instead how far its cells lie from their genes' means. */
export function rankLevelsOption(
  edges: number[],
  levels: (number | null)[],
  threshold: number,
  isLow: boolean,
  theme: ChartTheme,
): ChartOption {
  const heights = levels.map((level) => level ?? 0)
  const name = `Rank within the gene${isLow ? ', from the top' : ''}, as a share of the samples. Bars: mean distance from the gene’s mean`
  const [low, high] = [Math.min(0, ...heights), Math.max(0, ...heights)]
  return {
    ...histogramOption({ edges, counts: heights.map(() => 1) }, threshold, theme, name),
    yAxis: { type: 'value', show: false, min: low - 0.2 * (high - low), max: high || 1 },
    tooltip: tooltip(theme, (bin) => [
      `Rank ${formatNumber(Number(edges[bin].toFixed(2)))} to ${formatNumber(Number(Math.min(1, edges[bin + 1]).toFixed(2)))}`,
      [['Standard deviations', levels[bin] === null ? 'No cells' : formatNumber(Number(heights[bin].toFixed(2)))]],
    ]),
    series: [
      {
        ...bars({ edges, counts: heights }, threshold, theme.neutral, theme.accent),
        markLine: referenceLine(theme, { xAxis: threshold }, `Threshold ${formatNumber(threshold)}`),
      },
    ],
  }
}

/** Bins that span the null values and the observed one, with some room on each side. */
function nullHistogram({ nullValues, observed }: Significance): Histogram {
  const least = nullValues.reduce((a, b) => Math.min(a, b), observed)
  const most = nullValues.reduce((a, b) => Math.max(a, b), observed)
  const room = 0.06 * (most - least || most || 1)
  const start = Math.max(0, least - room)
  const width = (most + room - start) / NULL_BINS
  const counts = new Array<number>(NULL_BINS).fill(0)
  for (const value of nullValues) counts[Math.min(NULL_BINS - 1, Math.floor((value - start) / width))]++
  return { edges: Array.from({ length: NULL_BINS + 1 }, (_, edge) => start + edge * width), counts }
}

/** What the short search found on shuffled data, against what it found on the real data. */
export function nullOption(significance: Significance, theme: ChartTheme): ChartOption {
  const { observed, pValue, permutations } = significance
  const histogram = nullHistogram(significance)
  const mark = { value: observed, text: `Real data ${formatNumber(observed)}, p = ${formatPValue(pValue)}` }
  const series = bars(histogram, Infinity, theme.neutral, theme.neutral)
  return plot(
    {
      histogram,
      names: [`Best value in ${countOf(permutations, 'shuffle')}`, 'Shuffles'],
      mark,
      series,
      showsCounts: true,
    },
    theme,
  )
}
