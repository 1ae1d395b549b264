import { valuesOf } from '../../src-shared/annotation.ts'
import type { Annotation, Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { listOf, quote } from '../formats/context.ts'

const LISTED_NAMES = 8

/** The name as given, or else the only one that differs from it by case alone. */
export function findName(names: string[], wanted: string): string | undefined {
  if (names.includes(wanted)) return wanted
  const near = names.filter((name) => name.toLowerCase() === wanted.trim().toLowerCase())
  return near.length === 1 ? near[0] : undefined
}

/** `purpose` ends the sentence "The samples have no annotation X …". */
export function annotationNamed({ columnAnnotations }: Labels, field: string, purpose: string): Annotation {
  const fields = columnAnnotations.map(({ name }) => name)
  const found = findName(fields, field)
  const annotation = columnAnnotations.find(({ name }) => name === found)
  if (annotation) return annotation
  const wayOut =
    fields.length > 0 ? `choose among ${listOf(fields, LISTED_NAMES)}` : 'attach a sample sheet (--samples)'
  throw new MaxsumError('input', `The samples have no annotation ${quote(field)} ${purpose}: ${wayOut}.`)
}

/** The values of an annotation that a user means, as the annotation spells them. */
export function levelsNamed(annotation: Annotation, wanted: string[]): string[] {
  const levels = [...new Set(valuesOf(annotation))].filter((level) => level !== null)
  // A value with a comma in it comes from the command line in pieces, unless it was quoted.
  const whole = findName(levels, wanted.join(','))
  if (whole !== undefined && !wanted.every((name) => levels.includes(name))) return [whole]
  return wanted.map((name) => {
    const level = findName(levels, annotation.kind === 'number' && name.trim() ? String(Number(name)) : name)
    if (level !== undefined) return level
    const choices = listOf(levels, LISTED_NAMES)
    throw new MaxsumError('input', `No sample has ${annotation.name} ${quote(name)}: choose among ${choices}.`)
  })
}
