import { type Annotation, numberAt, valueAt } from '../annotation.ts'
import type { Grouping } from '../api/exploration.ts'
import type { Labels } from '../dataset.ts'
import { MaxsumError } from '../errors.ts'
import { numberOf } from '../findings/subgroup.ts'
import { formatNumber } from '../format.ts'
import { categoriesOf, tracksOf } from '../heatmap/tracks.ts'
import { type Run, samplesOf } from '../run.ts'
import { type ChartTheme, submatrixColour } from './theme.ts'

export interface SampleGroup {
  label: string
  /** Null for the samples that the others are compared with. */
  colour: string | null
  /** Places in the list of samples. */
  members: number[]
}

export type Grouped = { dataset: Labels; run: Pick<Run, 'submatrices' | 'settings'> | null; grouping: Grouping }

/** The groups there can be, and the place among them of a dataset column. */
interface Sorter {
  groups: Omit<SampleGroup, 'members'>[]
  groupOf(column: number): number
}

const MOST_DISTINCT_NUMBERS = 6
const RANGES = 4
/** Viridis, without the yellow end that white would swallow. */
const RANGE_COLOURS = ['#7ad151', '#35b779', '#21918c', '#31688e', '#5b4b9e', '#8c2981']

export const colourOf = ({ colour }: SampleGroup, theme: ChartTheme): string => colour ?? theme.neutral

/** The least value with this share of the sorted values at or below it. */
const cutAt = (sorted: number[], share: number): number => sorted[Math.ceil(share * sorted.length) - 1]

/** A number with few values keeps them; another is cut at its quartiles. */
function byNumber(annotation: Annotation, samples: number[]): Sorter {
  const numbers = samples.map((column) => numberAt(annotation, column)).filter((number) => !Number.isNaN(number))
  numbers.sort((a, b) => a - b)
  const distinct = [...new Set(numbers)]
  const quartiles = Array.from({ length: RANGES }, (_, at) => cutAt(numbers, (at + 1) / RANGES))
  const ends = distinct.length <= MOST_DISTINCT_NUMBERS ? distinct : [...new Set(quartiles)]
  const groups = ends.map((end, at) => {
    const start = distinct[at === 0 ? 0 : distinct.indexOf(ends[at - 1]) + 1]
    const colour = RANGE_COLOURS[Math.round((at * (RANGE_COLOURS.length - 1)) / Math.max(1, ends.length - 1))]
    return { label: [...new Set([start, end])].map(formatNumber).join(' to '), colour }
  })
  return { groups, groupOf: (column) => ends.findIndex((end) => numberAt(annotation, column) <= end) }
}

/** In the colours of the heatmap's track. */
function byCategory({ columnAnnotations, colours }: Labels, annotation: Annotation): Sorter {
  const [{ legend }] = tracksOf(columnAnnotations, [annotation.name], colours)
  const places = new Map<string | null, number>(categoriesOf(annotation).map((level, at) => [level, at]))
  return {
    groups: legend.kind === 'swatches' ? legend.swatches : [],
    groupOf: (column) => places.get(valueAt(annotation, column)) ?? -1,
  }
}

function byLists(lists: { label: string; colour: string; columns: number[] }[]): Sorter {
  const sets = lists.map(({ columns }) => new Set(columns))
  return { groups: lists, groupOf: (column) => sets.findIndex((set) => set.has(column)) }
}

function sorterOf({ dataset, run, grouping }: Grouped, samples: number[]): [Sorter, rest: string] {
  if (grouping.by === 'nothing') return [byLists([]), 'All samples']
  if (grouping.by === 'annotation') {
    const annotation = dataset.columnAnnotations.find(({ name }) => name === grouping.name)
    if (!annotation) throw new MaxsumError('usage', `The samples have no annotation "${grouping.name}".`)
    return [annotation.kind === 'number' ? byNumber(annotation, samples) : byCategory(dataset, annotation), 'No value']
  }
  const lists = (run?.submatrices ?? []).map((submatrix, at) => ({
    label: numberOf(submatrix, at),
    colour: submatrixColour(at),
    columns: samplesOf(submatrix),
  }))
  if (grouping.by === 'submatrices') return [byLists(lists), 'In none']
  const submatrix = run?.submatrices[grouping.index]
  if (!submatrix) throw new MaxsumError('usage', `The run has no sub-matrix ${grouping.index + 1}.`)
  const { contrast } = run.settings
  if (!contrast) return [byLists([lists[grouping.index]]), 'Other samples']
  const sides = (['a', 'b'] as const).map((side, at) => ({
    label: `${contrast[side]}, in its pairs`,
    colour: submatrixColour(grouping.index + at),
    columns: (submatrix.participation ?? [])
      .filter(({ group, pairs }) => group === side && pairs > 0)
      .map(({ column }) => column),
  }))
  return [byLists(sides), 'Other samples']
}

/** Sorts some dataset columns into groups, none of them empty. A sample in several sub-matrices goes with the first. */
export function sampleGroups(grouped: Grouped, samples: number[]): SampleGroup[] {
  const [{ groups, groupOf }, rest] = sorterOf(grouped, samples)
  const all = [...groups, { label: rest, colour: null }].map(({ label, colour }): SampleGroup => ({
    label,
    colour,
    members: [],
  }))
  samples.forEach((column, place) => all.at(groupOf(column))?.members.push(place))
  return all.filter(({ members }) => members.length > 0)
}

/** The label of each sample's group. */
export function groupLabels(groups: SampleGroup[]): string[] {
  const labels: string[] = []
  for (const { label, members } of groups) for (const place of members) labels[place] = label
  return labels
}
