import type { Entity } from 'h5wasm'
import { categoryAnnotation, coded, type Annotation } from '../../../src-shared/annotation.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { countOf, formatCount } from '../../../src-shared/format.ts'
import { annotationOf, annotationOfNumbers, interpreted } from '../annotations.ts'
import { listOf, type ReadContext } from '../context.ts'
import {
  child,
  ENUM,
  FLOAT,
  INTEGER,
  isDataset,
  keysOf,
  numbersOf,
  readable,
  STRING,
  textsOf,
  type Numbers,
} from './access.ts'

// Reads lists as annotations. Numbers and codes go from typed array to typed array, since a file may have a million cells.

/** For the genes or for the samples of one file. Codes are shared between threads, but each thread copies the texts. */
const MOST = { values: 50_000_000, texts: 3_000_000 }

const isList = (entity: Entity | null, count: number): boolean =>
  isDataset(entity) &&
  entity.shape?.length === 1 &&
  entity.shape[0] === count &&
  [INTEGER, FLOAT, STRING, ENUM].includes(entity.metadata.type)

const allOf = (context: ReadContext, list: Entity | null, count: number): Numbers =>
  numbersOf(context, readable(context, list, 'annotations'), [[0, count]])

export function codedList(
  context: ReadContext,
  name: string,
  count: number,
  codes: Entity,
  levels: (string | null)[],
): Annotation | null {
  return isList(codes, count) ? interpreted(categoryAnnotation(name, levels, allOf(context, codes, count))) : null
}

/** Null for anything but a list of `count` numbers, texts or truth values. Those under the mask are missing. */
export function plainList(
  context: ReadContext,
  name: string,
  count: number,
  list: Entity | null,
  mask: Entity | null = null,
): Annotation | null {
  if (!isDataset(list) || !isList(list, count)) return null
  const { type, size, enum_type } = list.metadata
  const isMasked = mask && allOf(context, mask, count)
  if (type === STRING || (type === INTEGER && size === 8 && /id$/i.test(name))) {
    // A 64-bit id has more digits than a double.
    const texts = textsOf(context, list, 'annotations')
    return annotationOf(name, isMasked ? texts.map((text, at) => (isMasked[at] ? null : text)) : texts)
  }
  const read = allOf(context, list, count)
  const numbers = isMasked ? Float64Array.from(read, (value, at) => (isMasked[at] ? NaN : value)) : read
  const isTruth = type === ENUM && enum_type && 'TRUE' in enum_type.members
  return isTruth ? categoryAnnotation(name, ['False', 'True'], numbers) : annotationOfNumbers(name, numbers)
}

/** Reads annotations one by one, within the limits. One that cannot be read is left out by name. */
export function readEach(
  context: ReadContext,
  names: string[],
  count: number,
  read: (name: string) => Annotation | null,
): Annotation[] {
  const pastLimit = (what: string, most: number): MaxsumError =>
    context.fault(`has ${what}, past the limit of ${most / 1e6} million; save it with fewer annotations`)
  if (names.length * count > MOST.values)
    throw pastLimit(`${countOf(names.length, 'annotation')} of ${formatCount(count)} values each`, MOST.values)
  const unread: string[] = []
  let texts = 0
  const annotations = names.flatMap((name, at) => {
    context.advance('Reading annotations', at / names.length)
    let annotation: Annotation | null = null
    try {
      annotation = read(name)
    } catch (error) {
      if (error instanceof RangeError) throw error
    }
    if (!annotation) unread.push(name)
    texts += annotation ? coded(annotation).levels.length : 0
    if (texts > MOST.texts)
      throw pastLimit(`at least ${formatCount(texts)} different texts in its annotations`, MOST.texts)
    return annotation ?? []
  })
  if (unread.length > 0)
    context.warn(
      `${countOf(unread.length, 'annotation')} could not be read and ${unread.length > 1 ? 'were' : 'was'} left out: ${listOf(unread, 8)}; Maxsum reads text, categories and numbers of 32 or 64 bits, with gzip compression or none.`,
    )
  return annotations
}

/** Every plain list of `count` items in a group, as an annotation. */
export function annotationsIn(
  context: ReadContext,
  group: Entity | null,
  count: number,
  except: string[],
): Annotation[] {
  const names = keysOf(group).filter((name) => !except.includes(name) && isList(child(group, name), count))
  return readEach(context, names, count, (name) => plainList(context, name, count, child(group, name)))
}
