import type { LineSeriesOption, ScatterSeriesOption } from 'echarts'
import { atRisk, type Survival, survivalAt, type SurvivalCurve } from '../assessments/survival.ts'
import { formatCount, formatNumber, formatPercent } from '../format.ts'
import { shortened } from '../printable.ts'
import { baseOption, type ChartOption, legend, textStyle, tooltip, xAxis, yAxis } from './parts.ts'
import type { ChartTheme } from './theme.ts'

const MOST_TICKS = 7
/** Pixels. The margins are fixed, so that the numbers at risk stand right under their times. */
const [LEFT, RIGHT, TABLE_HEIGHT, AXIS_HEIGHT] = [84, 22, 38, 52]
const SIDES = ['Inside', 'Outside']

/** A round distance between ticks. */
function tickStep(end: number): number {
  const unit = 10 ** Math.floor(Math.log10(end / MOST_TICKS))
  return unit * ([1, 2, 5].find((factor) => factor * unit * MOST_TICKS >= end) ?? 10)
}

function curveSeries(curve: SurvivalCurve, side: number, color: string): [LineSeriesOption, ScatterSeriesOption] {
  const points = curve.times.map((time, at) => [time, curve.survival[at]])
  const common = { z: 4 - side, silent: true, tooltip: { show: false }, itemStyle: { color, opacity: 1 } }
  const steps = curve.samples > 0 ? [[0, 1], ...points] : []
  return [
    { ...common, type: 'line', name: String(side), step: 'end', symbol: 'none', lineStyle: { width: 2 }, data: steps },
    {
      ...common,
      type: 'scatter',
      symbol: 'rect',
      symbolSize: [1.25, 9],
      data: points.filter((_, at) => curve.censored[at] > 0),
    },
  ]
}

/** Kaplan-Meier curves, with a mark where a sample was censored, over the numbers at risk. */
export function survivalOption(survival: Survival, colour: string, theme: ChartTheme): ChartOption {
  const curves = [survival.inside, survival.outside]
  const colours = [colour, theme.muted]
  const times = [...new Set([0, ...curves.flatMap((curve) => curve.times)])].sort((a, b) => a - b)
  const end = 1.02 * (times.at(-1) || 1)
  const interval = tickStep(end)
  const ticks = Array.from({ length: Math.floor(end / interval) + 1 }, (_, at) => at * interval)
  const horizontal = xAxis(theme, shortened(survival.time, 60))
  const span = { type: 'value', min: 0, max: end, interval } as const
  const describe = (time: number, side: number): string => {
    const share = survivalAt(curves[side], time)
    return `${share === null ? '–' : formatPercent(share)}, ${formatCount(atRisk(curves[side], time))} at risk`
  }
  const table: ScatterSeriesOption = {
    type: 'scatter',
    xAxisIndex: 1,
    yAxisIndex: 1,
    silent: true,
    tooltip: { show: false },
    itemStyle: { color: 'transparent', opacity: 1 },
    label: { ...textStyle(theme, theme.text), show: true, formatter: ({ name }) => name },
    data: curves.flatMap((curve, side) =>
      ticks.map((time) => ({ name: formatCount(atRisk(curve, time)), value: [time, side] })),
    ),
  }
  return {
    ...baseOption(theme),
    grid: [
      { left: LEFT, right: RIGHT, top: 28, bottom: TABLE_HEIGHT + AXIS_HEIGHT, outerBoundsMode: 'none' },
      { left: LEFT, right: RIGHT, height: TABLE_HEIGHT, bottom: 2, outerBoundsMode: 'none' },
    ],
    legend: legend(theme, {
      data: ['0', '1'],
      icon: 'rect',
      itemHeight: 3,
      formatter: (side) => `${SIDES[Number(side)]} (${formatCount(curves[Number(side)].samples)})`,
    }),
    xAxis: [
      { ...horizontal, ...span, axisLabel: { ...horizontal.axisLabel, showMaxLabel: false, formatter: formatNumber } },
      { ...span, gridIndex: 1, show: false, axisPointer: { show: false } },
    ],
    yAxis: [
      { ...yAxis(theme, 'Without the event', formatPercent), type: 'value', min: 0, max: 1, interval: 0.25 },
      {
        type: 'category',
        gridIndex: 1,
        inverse: true,
        data: SIDES,
        name: 'At risk',
        nameLocation: 'start',
        nameGap: 2,
        nameMoveOverlap: false,
        nameTextStyle: { ...textStyle(theme), align: 'right', padding: [0, 24, 0, 0] },
        axisLabel: { ...textStyle(theme, theme.text), margin: 24, interval: 0 },
        axisLine: { show: false },
        axisTick: { show: false },
      },
    ],
    tooltip: tooltip(theme, (at) => [
      `${survival.time} ${formatNumber(times[at])}`,
      SIDES.map((name, side) => [name, describe(times[at], side)]),
    ]),
    series: [
      // Unseen: it gives the tooltip every time of both curves.
      { type: 'line', symbol: 'none', lineStyle: { opacity: 0 }, data: times.map((time) => [time, 0]) },
      ...curves.flatMap((curve, side) => curveSeries(curve, side, colours[side])),
      table,
    ],
  }
}
