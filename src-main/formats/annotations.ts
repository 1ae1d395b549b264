import {
  categoryAnnotation,
  levelCounts,
  makeAnnotation,
  numberAnnotation,
  renamed,
  type Annotation,
  type CodedAnnotation,
} from '../../src-shared/annotation.ts'
import type { DecimalMark } from '../../src-shared/reading.ts'
import { isMissing, parseNumber, plainName } from './text/cells.ts'

/** Fewer spellings than for values: "None", "-" and "ND" are real treatments, strands and diagnoses. */
const NO_VALUE = /^(|NA|na|N\/A|n\/a|#N\/A|NaN|nan|null|NULL|<NA>|---|\[Not Available\]|-666)$/
/** Numbers that stand for groups or things, whose order means nothing. */
const CODED =
  /(^|[^a-z])(batch|cluster|clusters|class|group|plate|lane|replicate|rep|donor|patient|subject|individual|louvain|leiden|id)$/i
const GENETIC = /genotype|allele|zygos|^(wt|wild.?type|het(erozygous)?|flox(ed)?|mut(ant)?|ko)$/i

export const isCodeHeading = (name: string): boolean => CODED.test(name)
export const isNoValue = (cell: string): boolean => NO_VALUE.test(cell)
/** Among these, "null" is an allele. */
export const areGenotypes = (name: string, levels: readonly string[]): boolean =>
  [name, ...levels.slice(0, 20)].some((text) => GENETIC.test(text))

/** The number of each level, with NaN for a missing one; null unless they are more than two numbers and nothing else. */
function numbersOf(levels: (string | null)[], decimal: DecimalMark): number[] | null {
  const numbers: number[] = []
  for (const level of levels) {
    const number = level === null || isMissing(level) ? NaN : parseNumber(level, decimal)
    // A leading zero marks a code.
    if (number === null || Math.abs(number) === Infinity || /^0\d/.test(level ?? '')) return null
    numbers.push(number)
  }
  return new Set(numbers.filter(Number.isFinite)).size > 2 ? numbers : null
}

/** An annotation of raw texts, without its spellings of missing. It is numeric if it has more than two numbers and no text. */
export function interpreted(
  raw: CodedAnnotation,
  decimal: DecimalMark = 'point',
  keepsNull = areGenotypes(raw.name, raw.levels),
): CodedAnnotation {
  const { name, levels, codes } = raw
  const texts = levels.map((level) =>
    NO_VALUE.test(level) && !(keepsNull && /^null$/i.test(level)) ? null : plainName(level).normalize(),
  )
  const numbers = CODED.test(name) ? null : numbersOf(texts, decimal)
  if (numbers)
    return numberAnnotation(
      name,
      new Float64Array(codes).map((code) => numbers[code] ?? NaN),
    )
  if (decimal === 'point' && texts.every((text, at) => text === levels[at])) return raw
  const pointed = (text: string | null): string | null => text?.replace(/^(-?\d+),(\d+)$/, '$1.$2') ?? null
  return categoryAnnotation(name, decimal === 'comma' ? texts.map(pointed) : texts, codes)
}

export function annotationOf(name: string, cells: readonly (string | null)[], decimal?: DecimalMark): CodedAnnotation {
  return interpreted(makeAnnotation(name, 'category', cells), decimal)
}

/** The same from a list of numbers, without a string for each. */
export function annotationOfNumbers(name: string, numbers: ArrayLike<number>): CodedAnnotation {
  const annotation = numberAnnotation(name, numbers)
  // Connectivity Map's code for a missing value.
  for (let at = 0; at < numbers.length; at++) if (numbers[at] === -666) annotation.codes[at] = NaN
  if (!CODED.test(name) && levelCounts(annotation, 2).length > 2) return annotation
  const positions = new Map<number, number>()
  const codes = new Int32Array(numbers.length)
  for (let at = 0; at < codes.length; at++) {
    if (!positions.has(annotation.codes[at])) positions.set(annotation.codes[at], positions.size)
    codes[at] = positions.get(annotation.codes[at]) ?? -1
  }
  const texts = levelCounts(annotation)
    .map(([text]) => text)
    .reverse()
  const known = [...positions.keys()].map((number) => (Number.isNaN(number) ? null : (texts.pop() ?? null)))
  return interpreted(categoryAnnotation(name, known, codes))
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
