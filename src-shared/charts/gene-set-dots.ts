import type { ScatterSeriesOption, YAXisComponentOption } from 'echarts'
import { type GeneSetEnrichment } from '../assessments/gene-set-enrichment.ts'
import { leadingSets } from '../findings/gene-function.ts'
import { isSignificant, SIGNIFICANT } from '../findings/naming.ts'
import { formatCount, formatNumber, formatPValue } from '../format.ts'
import { shortened } from '../printable.ts'
import {
  baseOption,
  type ChartOption,
  grid,
  legend,
  referenceLine,
  textStyle,
  tooltip,
  type TooltipRow,
  xAxis,
} from './parts.ts'
import type { ChartTheme } from './theme.ts'

export const DOT_LINE_HEIGHT = 26
export const DOT_MARGIN_HEIGHT = 84
const FEWEST_DOTS = 5
const LARGEST_DOT = 20
const SMALLEST_P = 1e-300
/** The two ends of the heatmap's scale. */
const SIDES = [
  { direction: 'high', label: 'Genes that are high', colour: '#d6604d' },
  { direction: 'low', label: 'Genes that are low', colour: '#4393c3' },
  { direction: undefined, label: '', colour: undefined },
]

const hitsOf = ({ hits, size }: GeneSetEnrichment): string => `${formatCount(hits.length)} of ${formatCount(size)}`
const strengthOf = ({ adjustedP }: GeneSetEnrichment): number => -Math.log10(Math.max(SMALLEST_P, adjustedP))

/** The significant sets. Where those are few, the next best show how near they came. */
export function plottedSets(tests: GeneSetEnrichment[]): GeneSetEnrichment[] {
  return tests.filter((test, at) => isSignificant(test) || at < FEWEST_DOTS)
}

/** A dot for each set: further right with more evidence, larger with more hits, and hollow if not significant. */
export function geneSetDotsOption(
  tests: GeneSetEnrichment[],
  { width, height }: { width: number; height: number },
  theme: ChartTheme,
): ChartOption {
  const sets = leadingSets(plottedSets(tests), Math.max(2, Math.floor((height - DOT_MARGIN_HEIGHT) / DOT_LINE_HEIGHT)))
  const mostHits = Math.max(1, ...sets.map(({ hits }) => hits.length))
  const sides = SIDES.map((side) => ({
    ...side,
    sets: sets.filter(({ direction }) => direction === side.direction),
  })).filter((side) => side.sets.length > 0)
  const nameOf = ({ name }: GeneSetEnrichment): string =>
    shortened(name, Math.min(70, Math.max(20, Math.floor(width / 15))))
  // A pixel a letter, for a saved figure that is shown in a wider font than it was laid out for.
  const longest = Math.max(0, ...sets.map((set) => nameOf(set).length))
  const threshold = -Math.log10(SIGNIFICANT)
  const series = sides.map(({ label, colour = theme.accent, sets: own }, at): ScatterSeriesOption => ({
    type: 'scatter',
    name: label,
    itemStyle: { color: colour, opacity: 1 },
    data: own.map((set) => ({
      value: [strengthOf(set), sets.indexOf(set)],
      symbolSize: Math.max(6, LARGEST_DOT * Math.sqrt(set.hits.length / mostHits)),
      itemStyle: isSignificant(set) ? {} : { color: theme.surface, borderColor: colour, borderWidth: 1.5 },
    })),
    markLine: at === 0 ? referenceLine({ ...theme, contrast: theme.neutral }, { xAxis: threshold }, '') : undefined,
  }))
  const setAxis = (colour: string, label: (set: GeneSetEnrichment) => string): YAXisComponentOption => ({
    type: 'category',
    inverse: true,
    data: sets.map((_, at) => at),
    axisLabel: { ...textStyle(theme, colour), interval: 0, margin: 14, formatter: (at) => label(sets[Number(at)]) },
    axisLine: { show: false, onZero: false },
    axisTick: { show: false },
    splitLine: { show: true, lineStyle: { color: theme.grid } },
  })
  const describe = (index: number, side: number): [string, TooltipRow[]] => {
    const set = sides[side].sets[index]
    const { name, hits, expected, adjustedP } = set
    return [
      name,
      [
        ['Hits', hitsOf(set)],
        ['Expected', formatNumber(Number(expected.toPrecision(2)))],
        ['Adjusted p', formatPValue(adjustedP)],
        ['Genes', shortened(hits.join(', '), 44)],
      ],
    ]
  }
  return {
    ...baseOption(theme),
    grid: grid({ top: sides[0]?.direction ? 28 : 8, right: 12, left: longest }),
    legend: legend(theme, { show: Boolean(sides[0]?.direction), itemWidth: 9, itemGap: 28 }),
    xAxis: {
      ...xAxis(theme, `−log10 adjusted p (dashed: ${SIGNIFICANT})`),
      type: 'value',
      min: 0,
      max: Math.ceil(Math.max(threshold, ...sets.map(strengthOf))),
      splitNumber: 4,
      minInterval: 1,
    },
    yAxis: [setAxis(theme.text, nameOf), { ...setAxis(theme.muted, hitsOf), position: 'right' }],
    tooltip: { ...tooltip(theme, describe), trigger: 'item' },
    series,
  }
}
