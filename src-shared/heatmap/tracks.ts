import { coded, lengthOf, numberAt, numberRange, valueAt } from '../annotation.ts'
import type { Annotation, ChosenColours, Labels } from '../dataset.ts'
import { formatNumber } from '../format.ts'
import { cssColour, mix, type Rgb } from './colours.ts'
import { MOST_TRACKS, type TrackNames } from './view.ts'

const USUAL_ROW_TRACKS = 2
const MOST_ROW_CATEGORIES = 12
/** With more, a pixel of a gene track would stand for one gene among many. */
const MOST_TRACKED_ROWS = 2000
const MOST_CATEGORIES = 36
const RAMP_STEPS = 16
/** Paul Tol's muted, light and vibrant schemes, which are safe for colour-blind readers, with unlike colours side by side. */
const CATEGORY_COLOURS = [
  ...['#4b3fa7', '#ddcc77', '#88ccee', '#cc6677', '#117733', '#aa4499', '#999933', '#882255', '#44aa99'],
  ...['#ee8866', '#225555', '#bbcc33', '#ffaabb', '#77aadd', '#664422', '#eedd88', '#99ddff', '#aaaa00'],
  ...['#0077bb', '#ee7733', '#009988', '#ee3377', '#33bbee', '#cc3311'],
]
const RAMP_ENDS: Rgb[] = [
  [0, 90, 50],
  [84, 39, 143],
  [140, 80, 10],
]
const RAMP_START: Rgb = [236, 238, 232]

export type LegendEntry =
  | { kind: 'swatches'; title: string; swatches: { label: string; colour: string }[] }
  | { kind: 'ramp'; title: string; colours: string[]; low: string; high: string }

/** An annotation as a strip of colours along an axis. */
export type Track = Annotation & {
  /** Null where the row or column has no value. */
  colourOf(item: number): string | null
  legend: LegendEntry
}

const naturalOrder = new Intl.Collator('en', { numeric: true })

export function categoriesOf(annotation: Annotation): string[] {
  return [...coded(annotation).levels].sort(naturalOrder.compare)
}

/** Not the same for all, and not a name that is different for each. */
export function isInformative(annotation: Annotation): boolean {
  if (annotation.kind === 'number') return new Set(numberRange(annotation)).size > 1
  const distinct = coded(annotation).levels.length
  return distinct >= 2 && distinct <= MOST_CATEGORIES && distinct < Math.max(3, lengthOf(annotation))
}

/** A colour for each category, whichever annotations have it. Within one annotation they repeat only once all are used. */
function categoryColours(annotations: Annotation[]): Map<string, string> {
  const colours = new Map<string, string>()
  let next = 0
  for (const annotation of annotations) {
    const categories = categoriesOf(annotation)
    const taken = new Set(categories.flatMap((category) => colours.get(category) ?? []))
    for (const category of categories.filter((name) => !colours.has(name))) {
      while (taken.size < CATEGORY_COLOURS.length && taken.has(CATEGORY_COLOURS[next % CATEGORY_COLOURS.length])) next++
      const colour = CATEGORY_COLOURS[next++ % CATEGORY_COLOURS.length]
      colours.set(category, colour)
      taken.add(colour)
    }
  }
  return colours
}

function categoryTrack(annotation: Annotation, palette: Map<string, string>): Track {
  const swatches = categoriesOf(annotation).map((label) => ({
    label,
    colour: palette.get(label) ?? CATEGORY_COLOURS[0],
  }))
  const colours = new Map<string | null, string>(swatches.map(({ label, colour }) => [label, colour]))
  return {
    ...annotation,
    colourOf: (item) => colours.get(valueAt(annotation, item)) ?? null,
    legend: { kind: 'swatches', title: annotation.name, swatches },
  }
}

function numberTrack(annotation: Annotation, end: Rgb): Track {
  const [low, high] = numberRange(annotation) ?? [NaN, NaN]
  const colours = Array.from({ length: RAMP_STEPS }, (_, step) =>
    cssColour(mix([RAMP_START, end], step / (RAMP_STEPS - 1))),
  )
  return {
    ...annotation,
    colourOf(item) {
      const value = numberAt(annotation, item)
      return Number.isNaN(value) ? null : colours[Math.round(((RAMP_STEPS - 1) * (value - low)) / (high - low)) || 0]
    },
    legend: { kind: 'ramp', title: annotation.name, colours, low: formatNumber(low), high: formatNumber(high) },
  }
}

/** The annotations that can be tracks. Most facts about genes, such as their lengths and descriptions, cannot. */
export function trackable(labels: Labels): Record<keyof TrackNames, Annotation[]> {
  const isGeneClass = (annotation: Annotation): boolean =>
    annotation.name !== labels.symbolField &&
    annotation.kind === 'category' &&
    coded(annotation).levels.length <= MOST_ROW_CATEGORIES
  return {
    rows: labels.rowAnnotations.filter((annotation) => isGeneClass(annotation) && isInformative(annotation)),
    columns: labels.columnAnnotations.filter(isInformative),
  }
}

/** The tracks until the user chooses, with `leadingField` on top even if it is not informative. */
export function usualTracks(labels: Labels, shownRows: number, leadingField?: string): TrackNames {
  const { rows, columns } = trackable(labels)
  const leading = labels.columnAnnotations.filter(({ name }) => name.toLowerCase() === leadingField?.toLowerCase())
  const first = (annotations: Annotation[], count: number): string[] =>
    annotations.slice(0, count).map(({ name }) => name)
  return {
    rows: first(rows, shownRows > MOST_TRACKED_ROWS ? 0 : USUAL_ROW_TRACKS),
    columns: first([...new Set([...leading, ...columns])], MOST_TRACKS),
  }
}

/** The named annotations, in that order. Their colours do not depend on which of the informative ones are named. */
export function tracksOf(annotations: Annotation[], names: string[], chosen: ChosenColours = []): Track[] {
  const informative = annotations.filter(isInformative)
  const others = annotations.filter(
    (annotation) => names.includes(annotation.name) && !informative.includes(annotation),
  )
  const all = [...informative, ...others]
  const palette = new Map([...categoryColours(all), ...chosen])
  const numbers = all.filter(({ kind }) => kind === 'number')
  return names.flatMap((name) => {
    const annotation = all.find((each) => each.name === name)
    if (annotation?.kind !== 'number') return annotation ? categoryTrack(annotation, palette) : []
    return numberTrack(annotation, RAMP_ENDS[numbers.indexOf(annotation) % RAMP_ENDS.length])
  })
}
