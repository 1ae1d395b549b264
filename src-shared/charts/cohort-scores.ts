import type { BarSeriesOption } from 'echarts'
import type { Replication } from '../assessments/replication.ts'
import { matchOf } from '../findings/naming.ts'
import { formatCount, formatNumber } from '../format.ts'
import { spreadIndices } from '../matrix.ts'
import { shortened } from '../printable.ts'
import { baseOption, type ChartOption, grid, legend, referenceLine, textStyle, tooltip, yAxis } from './parts.ts'
import type { ChartTheme } from './theme.ts'

/** More bars than this would be thinner than a pixel. */
const MOST_BARS = 400

/** The names of the colours, and which of them a sample has. */
interface Colouring {
  names: string[]
  of(column: number): number
}

/** By the category that best matches the samples inside, since that shows whether the division is the known one. */
function colouringOf({ enrichment, columns, categories }: Replication): Colouring {
  const [{ field = null, level = null } = {}] = matchOf(enrichment?.samples ?? [])?.parts ?? []
  const inside = new Set(columns)
  if (!categories || level === null)
    return { names: ['Inside', 'Outside'], of: (column) => (inside.has(column) ? 0 : 1) }
  const others = enrichment?.samples.filter((test) => test.field === field && test.level !== level) ?? []
  return {
    names: [`${field}: ${level}`, others.length === 1 ? `${field}: ${others[0].level}` : `other ${field}`, 'not known'],
    of(column) {
      const value = categories[column]
      return value === level ? 0 : value === null ? 2 : 1
    },
  }
}

/** The samples of a second cohort by falling score, with a line after those inside. */
export function cohortScoresOption(replication: Replication, colour: string, theme: ChartTheme): ChartOption {
  const ranked = replication.sampleScores
    .flatMap((score, column) => (score === null ? [] : { score, column }))
    .sort((a, b) => b.score - a.score)
  const shown = spreadIndices(ranked.length, MOST_BARS)
  const bars = shown.map((rank) => ranked[rank])
  const insideCount = replication.columns.length
  const colouring = colouringOf(replication)
  const series = [colour, theme.neutral, theme.grid]
    .map((color, group): BarSeriesOption & { data: (number | null)[] } => ({
      type: 'bar',
      name: String(group),
      stack: 'scores',
      barCategoryGap: bars.length > 100 ? 0 : '18%',
      emphasis: { disabled: true },
      itemStyle: { color },
      data: bars.map(({ score, column }) => (colouring.of(column) === group ? score : null)),
    }))
    .filter(({ data }) => data.some((score) => score !== null))
  const boundary = shown.filter((rank) => rank < insideCount).length
  const align = boundary < 0.15 * bars.length ? 'left' : boundary > 0.85 * bars.length ? 'right' : 'center'
  return {
    ...baseOption(theme),
    grid: grid({ top: 46 }),
    legend: legend(theme, {
      data: series.map(({ name }) => String(name)),
      itemWidth: 9,
      formatter: (group) => shortened(colouring.names[Number(group)], 30),
    }),
    xAxis: [
      {
        type: 'category',
        data: [...bars.keys()],
        name: 'Samples, by falling score',
        nameLocation: 'middle',
        nameGap: 10,
        nameTextStyle: textStyle(theme),
        axisLabel: { show: false },
        axisTick: { show: false },
        axisLine: { show: false },
      },
      // On the axis of the bars, a line could only go through the middle of one.
      { type: 'value', min: 0, max: bars.length, show: false, axisPointer: { show: false } },
    ],
    yAxis: { ...yAxis(theme, 'Score'), type: 'value' },
    tooltip: tooltip(
      theme,
      (at) => [
        replication.cohort.sampleNames[bars[at].column],
        [
          ['Score', formatNumber(bars[at].score)],
          ['Among', colouring.names[colouring.of(bars[at].column)]],
        ],
      ],
      'shadow',
    ),
    series: [
      ...series,
      {
        type: 'line',
        xAxisIndex: 1,
        data: [],
        markLine: referenceLine(theme, { xAxis: boundary }, `${formatCount(insideCount)} inside`, align),
      },
    ],
  }
}
