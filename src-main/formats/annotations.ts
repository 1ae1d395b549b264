import { levelCounts, makeAnnotation, renamed } from '../../src-shared/annotation.ts'
import type { Annotation } from '../../src-shared/dataset.ts'
import type { DecimalMark } from '../../src-shared/reading.ts'
import { isMissing, parseNumber, plainName } from './text/cells.ts'

/** Fewer spellings than for values: "None", "-" and "ND" are real treatments, strands and diagnoses. */
const NO_VALUE = /^(|NA|na|N\/A|n\/a|#N\/A|NaN|nan|null|NULL|<NA>|---|\[Not Available\]|-666)$/
/** Numbers that stand for groups or things, whose order means nothing. */
const CODED =
  /(^|[^a-z])(batch|cluster|clusters|class|group|plate|lane|replicate|rep|donor|patient|subject|individual|louvain|leiden|id)$/i

/** An annotation is numeric when all its values are numbers and it has more than two of them. */
export function annotationOf(
  name: string,
  cells: readonly (string | null)[],
  decimal: DecimalMark = 'point',
): Annotation {
  const values = cells.map((cell) => (cell === null || NO_VALUE.test(cell) ? null : plainName(cell)))
  const category = makeAnnotation(name, 'category', values)
  if (CODED.test(name)) return category
  const numbers: (string | null)[] = []
  for (const value of values) {
    const number = value === null || isMissing(value) ? undefined : parseNumber(value, decimal)
    // A leading zero marks a code.
    if (number === null || number === Infinity || number === -Infinity || /^0\d/.test(value ?? '')) return category
    numbers.push(number === undefined ? null : String(number))
  }
  const distinct = new Set(numbers)
  distinct.delete(null)
  return distinct.size > 2 ? makeAnnotation(name, 'number', numbers) : category
}

/** Drops annotations without a value and numbers those that share a name, since they are chosen by name. */
export function tidyAnnotations(annotations: Annotation[]): Annotation[] {
  const taken = new Set<string>()
  return annotations
    .filter((annotation) => levelCounts(annotation, 0).length > 0)
    .map((annotation) => {
      let { name } = annotation
      for (let copy = 2; taken.has(name); copy++) name = `${annotation.name} (${copy})`
      taken.add(name)
      return renamed(annotation, name)
    })
}
