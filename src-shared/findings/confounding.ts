import { levelCounts, makeAnnotation, valueAt, valuesOf } from '../annotation.ts'
import type { SampleEnrichment } from '../assessments/sample-enrichment.ts'
import type { Annotation } from '../dataset.ts'
import { formatList } from '../format.ts'
import type { Settings } from '../settings.ts'
import { isSignificant } from './naming.ts'
import { isTechnicalField } from './technical-fields.ts'

/** A field that explains this much of a division of the samples cannot be told apart from it. */
const ENTANGLED = 0.6
/** Among many samples a slight excess of one batch is significant, yet explains nothing. */
const LEAST_EXCESS = 0.25

/** Batches are often numbered, but their numbers are names. */
export function asTested(annotation: Annotation): Annotation {
  const { name, kind } = annotation
  if (kind === 'category' || !isTechnicalField(name)) return annotation
  const counts = levelCounts(annotation)
  const known = counts.reduce((sum, [, count]) => sum + count, 0)
  return 2 * counts.length <= known ? makeAnnotation(name, 'category', valuesOf(annotation)) : annotation
}

/** Adjusted R² of being on the first side, given the category. It is about 0 by chance, however many categories there are. */
function explainedShare(annotation: Annotation, sides: number[][]): number {
  const counts = new Map<string, number[]>()
  const sizes = [0, 0]
  sides.forEach((columns, side) => {
    for (const column of columns) {
      const value = valueAt(annotation, column)
      if (value === null) continue
      const count = counts.get(value) ?? [0, 0]
      counts.set(value, count)
      count[side]++
      sizes[side]++
    }
  })
  const squares = ([first, second]: number[]): number => (first * second) / (first + second)
  const total = sizes[0] + sizes[1]
  // Where most categories hold one sample, a few that agree by luck would decide.
  if (sizes.includes(0) || 2 * counts.size > total) return 0
  const within = [...counts.values()].reduce((sum, count) => sum + squares(count), 0)
  return 1 - within / (total - counts.size) / (squares(sizes) / (total - 1))
}

/** The technical fields that all but decide which of two sets a sample is in. */
export function entangledFields(annotations: Annotation[], first: number[], second: number[]): string[] {
  return annotations
    .filter(
      (annotation) => isTechnicalField(annotation.name) && explainedShare(annotation, [first, second]) >= ENTANGLED,
    )
    .map(({ name }) => name)
}

/** The technical fields that a sub-matrix matches, by its tests. */
export function matchingTechnicalFields(tests: SampleEnrichment[]): string[] {
  const excess = new Map<string, number>()
  for (const { field, level, inside, outside } of tests.filter(isSignificant)) {
    if (isTechnicalField(field)) excess.set(field, (excess.get(field) ?? 0) + (level === null ? 1 : inside - outside))
  }
  return [...excess.keys()].filter((field) => (excess.get(field) ?? 0) >= LEAST_EXCESS)
}

export function describeConfounding(fields: string[]): string {
  return `This is confounded with ${formatList(fields)}: it may only show how the samples were handled.`
}

/** What to say before a contrast whose groups were handled apart; null for a sound one. */
export function contrastConfounding(annotations: Annotation[], contrast: Settings['contrast']): string | null {
  const isNamed = (name: string | null, wanted: string): boolean => name?.toLowerCase() === wanted.trim().toLowerCase()
  const grouping = contrast && annotations.find(({ name }) => isNamed(name, contrast.field))
  if (!contrast || !grouping) return null
  const groups = valuesOf(grouping)
  const [a, b] = [contrast.a, contrast.b].map((level) =>
    [...groups.keys()].filter((column) => isNamed(groups[column], level)),
  )
  const fields = entangledFields(
    annotations.filter((annotation) => annotation !== grouping),
    a,
    b,
  )
  if (fields.length === 0) return null
  return `The groups ${contrast.a} and ${contrast.b} are confounded with ${formatList(fields)}: any difference between them may come from how the samples were handled.`
}
