import type { BarSeriesOption, ScatterSeriesOption } from 'echarts'
import { rowLabels, type Labels, type NameStyle } from '../dataset.ts'
import { sideNames } from '../findings/sides.ts'
import { formatNumber } from '../format.ts'
import { shortened } from '../printable.ts'
import type { GeneProfile, Run, Submatrix } from '../run.ts'
import type { Settings } from '../settings.ts'
import { scoreUnits } from '../wording.ts'
import { baseOption, grid, legend, referenceLine, textStyle, tooltip, xAxis, yAxis } from './parts.ts'
import type { ChartOption, TooltipRow } from './parts.ts'
import type { ChartTheme } from './theme.ts'

/** More bars than this would be thinner than a pixel. */
const MOST_BARS = 300
const GENE_LINE_HEIGHT = 16
const MARGIN_HEIGHT = 84

export interface ProfileData {
  dataset: Labels
  submatrix: Submatrix
  profile: GeneProfile
  names: NameStyle
  contrast: Settings['contrast']
  /** The samples' bars start from it. In a contrast it applies to differences, and is left out. */
  threshold: number | null
  /** What the two sets of samples are called. */
  sides?: string[]
  units?: ReturnType<typeof scoreUnits>
  /** Of the whole chart, in pixels: it decides how many genes are listed. */
  height: number
}

interface Bar {
  column: number
  score: number
  inside: boolean
  /** In a contrast, it is in none of the sub-matrix's pairs; in a subgroup, it is borderline. */
  isPale: boolean
}

/** The parts of `ProfileData` that follow from the run. */
export function profileLabelling(
  run: Run,
  submatrix: Submatrix,
): Pick<ProfileData, 'contrast' | 'threshold' | 'sides' | 'units'> {
  const { contrast } = run.settings
  const sides = contrast ? sideNames(run, submatrix) : undefined
  return {
    contrast,
    threshold: submatrix.subgroup?.cut ?? run.weighting?.threshold ?? null,
    sides,
    units: scoreUnits(run),
  }
}

/** By falling score, evenly thinned. A contrast shows its two groups only, and the first is "inside". */
function sampleBars({
  submatrix: { columns, participation, subgroup },
  profile: { sampleScores },
  units,
}: ProfileData): Bar[] {
  const [chosen, borderline] = [new Set(columns), new Set(subgroup?.borderline)]
  const samples =
    participation?.map(({ column, group, pairs }) => ({ column, inside: group === 'a', isPale: pairs === 0 })) ??
    sampleScores.map((_, column) => ({ column, inside: chosen.has(column), isPale: borderline.has(column) }))
  const step = Math.ceil(samples.length / MOST_BARS)
  return samples
    .map((sample) => ({ ...sample, score: (sampleScores[sample.column] ?? NaN) / (units?.divisor ?? 1) }))
    .filter(({ score }) => !Number.isNaN(score))
    .sort((a, b) => b.score - a.score)
    .filter((_, rank) => rank % step === 0)
}

function groupLabels({ contrast, sides }: ProfileData): string[] {
  return sides ?? (contrast ? [contrast.a, contrast.b] : ['Its samples', 'Other samples'])
}

/** Left: each sample's mean score over the genes of a sub-matrix. Right: its leading genes, inside and outside. */
export function geneProfileOption(data: ProfileData, theme: ChartTheme): ChartOption {
  const { dataset, submatrix, profile } = data
  const { name: unit, divisor } = data.units ?? { name: 'score', divisor: 1 }
  const threshold = submatrix.participation || data.threshold === null ? null : data.threshold / divisor
  const labels = rowLabels(dataset, data.names)
  const listed = Math.max(3, Math.floor((data.height - MARGIN_HEIGHT) / GENE_LINE_HEIGHT))
  const genes = submatrix.rows.slice(0, listed).map((row) => labels[row])
  const bars = sampleBars(data)
  const groups = groupLabels(data)
  const scoreName = submatrix.subgroup ? 'Score' : `Mean ${unit}`
  const paleness = submatrix.subgroup ? 'borderline' : 'in no pair'
  const colours = [theme.accent, theme.neutral]
  const samples: BarSeriesOption = {
    type: 'bar',
    barCategoryGap: bars.length > 100 ? 0 : '18%',
    barMaxWidth: 36,
    emphasis: { disabled: true },
    data: bars.map(({ score, inside, isPale }) => ({
      value: score,
      itemStyle: { color: colours[inside ? 0 : 1], opacity: isPale ? 0.35 : 1 },
    })),
    markLine:
      threshold === null
        ? undefined
        : referenceLine(
            theme,
            { yAxis: threshold },
            submatrix.subgroup ? 'Cut' : `Threshold ${formatNumber(threshold)}`,
          ),
  }
  const dots = [profile.inside, profile.outside].map((means, group): ScatterSeriesOption => ({
    type: 'scatter',
    name: String(group),
    xAxisIndex: 1,
    yAxisIndex: 1,
    z: 4 - group,
    symbolSize: 9,
    itemStyle: { color: colours[group], opacity: 1 },
    data: genes.map((_, gene) => [means[gene], gene]),
  }))
  const describeBar = ({ column, score, inside, isPale }: Bar): [string, TooltipRow[]] => [
    dataset.columnNames[column],
    [
      [scoreName, formatNumber(score)],
      [
        'Among',
        !isPale
          ? groups[inside ? 0 : 1]
          : submatrix.subgroup
            ? `${groups[inside ? 0 : 1]}, borderline`
            : 'Those in no pair',
      ],
    ],
  ]
  const describeGene = (gene: number): [string, TooltipRow[]] => [
    genes[gene],
    [profile.inside, profile.outside].map((means, group) => [groups[group], formatNumber(means[gene])]),
  ]
  const which = genes.length < submatrix.rows.length ? `, top ${genes.length} genes` : ''
  return {
    ...baseOption(theme),
    grid: [grid({ top: 32, right: '58%' }), grid({ top: 28, left: '45%' })],
    legend: legend(theme, { itemWidth: 9, formatter: (group) => shortened(groups[Number(group)], 30) }),
    xAxis: [
      {
        type: 'category',
        data: bars.map((_, rank) => rank),
        name: bars.some(({ isPale }) => isPale) ? `Samples; pale if ${paleness}` : 'Samples, by falling score',
        nameLocation: 'middle',
        nameGap: 27,
        nameTextStyle: textStyle(theme),
        axisLabel: { show: false },
        axisTick: { show: false },
        axisLine: { show: false },
      },
      { ...xAxis(theme, `Mean value${which}`), type: 'value', gridIndex: 1, scale: true, splitNumber: 4 },
    ],
    yAxis: [
      { ...yAxis(theme, scoreName), type: 'value', scale: true, startValue: threshold ?? 0 },
      {
        type: 'category',
        gridIndex: 1,
        inverse: true,
        // Positions and not names, since names may repeat.
        data: genes.map((_, gene) => gene),
        axisLabel: {
          ...textStyle(theme, theme.text),
          fontSize: 11,
          interval: 0,
          formatter: (gene) => shortened(genes[Number(gene)], 20),
        },
        axisLine: { show: false },
        axisTick: { show: false },
        splitLine: { show: false },
      },
    ],
    tooltip: tooltip(
      theme,
      (index, series) => (series === 0 ? describeBar(bars[index]) : describeGene(index)),
      'shadow',
    ),
    series: [
      samples,
      ...dots,
      {
        type: 'line',
        xAxisIndex: 1,
        yAxisIndex: 1,
        silent: true,
        symbol: 'none',
        tooltip: { show: false },
        lineStyle: { color: theme.axis, width: 1.5 },
        data: genes.flatMap((_, gene) =>
          [profile.inside[gene], profile.outside[gene], null].map((mean) => [mean, gene]),
        ),
      },
    ],
  }
}
