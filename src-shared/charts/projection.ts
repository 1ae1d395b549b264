import type { ScatterSeriesOption } from 'echarts'
import type { Plane, Projection } from '../api/exploration.ts'
import { MaxsumError } from '../errors.ts'
import { countOf, formatCount, formatNumber, formatPercent } from '../format.ts'
import { shortened } from '../printable.ts'
import { baseOption, type ChartOption, grid, legend, tooltip, type TooltipRow, xAxis, yAxis } from './parts.ts'
import { colourOf, type Grouped, sampleGroups } from './sample-groups.ts'
import type { ChartTheme } from './theme.ts'

const LONGEST_LABEL = 24
const MOST_IN_LEGEND = 14
const CHARACTER_WIDTH = 7

/** What the components were computed from. */
export function describeProjection({ genes, samples, preparedSamples, unit }: Projection): string {
  const some =
    samples.length < preparedSamples
      ? `, in ${formatCount(samples.length)} evenly spaced samples of ${formatCount(preparedSamples)}`
      : ''
  return `Principal components of the ${countOf(genes, 'most variable gene')}${unit ? ` as ${unit}` : ''}, centred and not scaled${some}.`
}

/** The samples on two principal components, coloured by group. */
export function projectionOption(data: Grouped & Projection & { plane: Plane }, theme: ChartTheme): ChartOption {
  const { dataset, samples, plane, components } = data
  if (plane.some((at) => at >= components.length))
    throw new MaxsumError('input', `These samples have only ${countOf(components.length, 'principal component')}.`)
  const groups = sampleGroups(data, samples)
  const [across, up] = plane.map((at) => `PC${at + 1} (${formatPercent(components[at].share)} of variance)`)
  const listed = groups.length > 1 ? groups.slice(0, MOST_IN_LEGEND) : []
  const names = listed.map(
    ({ label, members }) => `${shortened(label, LONGEST_LABEL)} (${formatCount(members.length)})`,
  )
  const legendWidth = CHARACTER_WIDTH * Math.max(-3, ...names.map(({ length }) => length)) + 46
  const series = groups.map((group, at): ScatterSeriesOption => ({
    type: 'scatter',
    name: String(at),
    z: group.colour === null ? 2 : 3,
    progressive: 0,
    symbolSize: samples.length > 1500 ? 4 : samples.length > 250 ? 6 : 10,
    itemStyle: { color: groups.length === 1 ? (group.colour ?? theme.accent) : colourOf(group, theme), opacity: 0.85 },
    data: group.members.map((place) => plane.map((component) => components[component].scores[place])),
  }))
  const describe = (index: number, at: number): [string, TooltipRow[]] => {
    const place = groups[at].members[index]
    const scores = plane.map((component): TooltipRow => [
      `PC${component + 1}`,
      formatNumber(components[component].scores[place]),
    ])
    return [dataset.columnNames[samples[place]], [['Among', groups[at].label], ...scores]]
  }
  return {
    ...baseOption(theme),
    grid: grid({ right: legendWidth }),
    legend: legend(theme, {
      show: listed.length > 0,
      data: listed.map((_, at) => String(at)),
      orient: 'vertical',
      align: 'left',
      top: 10,
      left: undefined,
      right: 16,
      itemWidth: 9,
      itemGap: 8,
      formatter: (at) => names[Number(at)],
    }),
    xAxis: { ...xAxis(theme, across), type: 'value', scale: true },
    yAxis: { ...yAxis(theme, up), type: 'value', scale: true },
    tooltip: { ...tooltip(theme, describe), trigger: 'item' },
    series,
  }
}
