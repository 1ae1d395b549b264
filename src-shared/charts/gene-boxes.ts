import type { BoxplotSeriesOption, ScatterSeriesOption } from 'echarts'
import type { GeneValues } from '../api/exploration.ts'
import { formatCount, formatNumber } from '../format.ts'
import { shortened } from '../printable.ts'
import { baseOption, type ChartOption, grid, textStyle, tooltip, type TooltipRow, xAxis, yAxis } from './parts.ts'
import { colourOf, type Grouped, sampleGroups } from './sample-groups.ts'
import type { ChartTheme } from './theme.ts'

/** More would hide the box. */
export const MOST_POINTS = 400
/** With more, the boxes lie on their sides so that every name fits. */
const MOST_UPRIGHT = 5
const JITTER = 0.3
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2

export type Box = [low: number, lowerQuartile: number, median: number, upperQuartile: number, high: number]

/** Quartiles of R's type 7, and whiskers to the last values within 1.5 boxes of them. */
export function boxOf(sorted: number[]): Box {
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) => {
    const place = share * (sorted.length - 1)
    const below = sorted[Math.floor(place)]
    return below + (place % 1) * (sorted[Math.ceil(place)] - below)
  })
  const reach = 1.5 * (upper - lower)
  const near = sorted.filter((value) => value >= lower - reach && value <= upper + reach)
  return [Math.min(lower, near[0]), lower, median, upper, Math.max(upper, near[near.length - 1])]
}

/** Evenly by rank, with both extremes. */
function thinned(sorted: number[]): number[] {
  if (sorted.length <= MOST_POINTS) return sorted
  return Array.from(
    { length: MOST_POINTS },
    (_, at) => sorted[Math.round((at * (sorted.length - 1)) / (MOST_POINTS - 1))],
  )
}

/** One gene's values as a box for each group of samples, with the samples as points. */
export function geneBoxesOption(data: Grouped & GeneValues & { gene: string }, theme: ChartTheme): ChartOption {
  const { dataset, samples, values } = data
  const groups = sampleGroups(data, samples).map((group) => {
    const places = [...group.members].sort((a, b) => values[a] - values[b])
    return { ...group, colour: colourOf(group, theme), places, box: boxOf(places.map((place) => values[place])) }
  })
  const isUpright = groups.length <= MOST_UPRIGHT
  const points = groups.flatMap(({ places }, group) => thinned(places).map((place, rank) => ({ place, group, rank })))
  const boxes: BoxplotSeriesOption = {
    type: 'boxplot',
    boxWidth: ['50%', '60%'],
    silent: true,
    // Over the points, which would hide the median.
    z: 6,
    data: groups.map(({ box, colour }) => ({
      value: box,
      itemStyle: { color: `${colour}1a`, borderColor: theme.muted, borderWidth: 1.25 },
    })),
  }
  const dots: ScatterSeriesOption = {
    type: 'scatter',
    [isUpright ? 'xAxisIndex' : 'yAxisIndex']: 1,
    z: 5,
    symbolSize: points.length > 200 ? 4.5 : 7,
    data: points.map(({ place, group, rank }) => {
      const across = group + JITTER * (((0.5 + rank * GOLDEN_RATIO) % 1) - 0.5)
      const value = isUpright ? [across, values[place]] : [values[place], across]
      return { value, itemStyle: { color: groups[group].colour, opacity: 0.85 } }
    }),
  }
  const nameOf = (at: string): string => {
    const { label, places } = groups[Number(at)]
    const size = formatCount(places.length)
    return isUpright
      ? `${shortened(label, Math.floor(90 / groups.length))}\nn = ${size}`
      : `${shortened(label, 30)} (${size})`
  }
  const groupAxes = [
    {
      type: 'category' as const,
      inverse: !isUpright,
      data: groups.map((_, at) => at),
      axisLabel: { ...textStyle(theme, theme.text), interval: 0, lineHeight: 17, formatter: nameOf },
      axisLine: { onZero: false, lineStyle: { color: theme.axis } },
      axisTick: { show: false },
    },
    // Points need a place between the categories.
    { type: 'value' as const, show: false, inverse: !isUpright, min: -0.5, max: groups.length - 0.5 },
  ]
  const title = [shortened(data.gene, 30), data.unit].filter(Boolean).join(', ')
  const valueAxis = { ...(isUpright ? yAxis : xAxis)(theme, title), type: 'value' as const, scale: true }
  const describe = (index: number): [string, TooltipRow[]] => {
    const { place, group } = points[index]
    const { label, box } = groups[group]
    return [
      dataset.columnNames[samples[place]],
      [
        ['Value', formatNumber(values[place])],
        ['Among', label],
        ['Their median', formatNumber(box[2])],
      ],
    ]
  }
  return {
    ...baseOption(theme),
    grid: grid(),
    xAxis: isUpright ? groupAxes : valueAxis,
    yAxis: isUpright ? valueAxis : groupAxes,
    tooltip: { ...tooltip(theme, describe), trigger: 'item' },
    series: [{ ...boxes, layout: isUpright ? 'horizontal' : 'vertical' }, dots],
  }
}
