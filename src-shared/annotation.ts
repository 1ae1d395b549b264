export type AnnotationKind = 'category' | 'number'

const ARRAYS = { int8: Int8Array, int16: Int16Array, int32: Int32Array, float32: Float32Array, float64: Float64Array }
export const CODE_TYPES = ['int8', 'int16', 'int32', 'float32', 'float64'] as const
type CodeType = (typeof CODE_TYPES)[number]
type Codes = Int8Array | Int16Array | Int32Array | Float32Array | Float64Array

/** As the API gives it, and as it is easiest to write down. With `number`, each value parses with `Number`. */
export interface ListedAnnotation {
  name: string
  kind: AnnotationKind
  values: (string | null)[]
}

/** As datasets hold it: in shared memory, so that handing it to a thread copies only the levels. */
export interface CodedAnnotation {
  name: string
  kind: AnnotationKind
  /** The categories that occur, in order of first appearance. A number has none. */
  levels: string[]
  /** A position in `levels`, with -1 for missing; or the number itself, with NaN for missing. */
  codes: Codes
}

/** One fact about every row or about every column, such as a gene symbol or a subtype. Read it with the functions here. */
export type Annotation = CodedAnnotation | ListedAnnotation

/** As it is stored, and sent to the window: neither takes shared memory. */
export interface PackedAnnotation extends Omit<CodedAnnotation, 'codes'> {
  type: CodeType
  bytes: Uint8Array
}

function allocate(type: CodeType, length: number): Codes {
  // The window has no shared memory.
  const Memory = typeof SharedArrayBuffer === 'undefined' ? ArrayBuffer : SharedArrayBuffer
  return new ARRAYS[type](new Memory(length * ARRAYS[type].BYTES_PER_ELEMENT) as ArrayBuffer)
}

/** Scripts read `values`. It is not enumerable, so that no copy to a thread spells it out. */
function finished(annotation: CodedAnnotation): CodedAnnotation {
  let values: (string | null)[] | undefined
  return Object.defineProperty(annotation, 'values', { get: () => (values ??= valuesOf(annotation)) })
}

/** NaN and the infinities are missing. Numbers of single precision stay so, and are shown with its seven digits. */
export function numberAnnotation(name: string, numbers: ArrayLike<number>): CodedAnnotation {
  let areWhole = true
  for (let at = 0; areWhole && at < numbers.length; at++)
    areWhole = Number.isNaN(numbers[at]) || (Number.isInteger(numbers[at]) && Math.abs(numbers[at]) <= 2 ** 24)
  const isSingle = areWhole || numbers instanceof Float32Array
  const codes = allocate(isSingle ? 'float32' : 'float64', numbers.length)
  for (let at = 0; at < codes.length; at++) codes[at] = Number.isFinite(numbers[at]) ? numbers[at] : NaN
  return finished({ name, kind: 'number', levels: [], codes })
}

/** `texts` may repeat, be null or go unused. A position outside them is missing. */
export function categoryAnnotation(
  name: string,
  texts: readonly (string | null)[],
  positions: ArrayLike<number>,
): CodedAnnotation {
  const levels = new Map<string, number>()
  const codeOf = new Int32Array(texts.length).fill(-1)
  for (let at = 0; at < positions.length; at++) {
    const text = codeOf[positions[at]] === -1 ? texts[positions[at]] : null
    if (text === null || text === undefined) continue
    codeOf[positions[at]] = levels.get(text) ?? levels.set(text, levels.size).size - 1
  }
  const codes = allocate(levels.size <= 2 ** 7 ? 'int8' : levels.size <= 2 ** 15 ? 'int16' : 'int32', positions.length)
  for (let at = 0; at < codes.length; at++) codes[at] = codeOf[positions[at]] ?? -1
  return finished({ name, kind: 'category', levels: [...levels.keys()], codes })
}

export function makeAnnotation(
  name: string,
  kind: AnnotationKind,
  values: readonly (string | null)[],
): CodedAnnotation {
  if (kind === 'category')
    return categoryAnnotation(
      name,
      values,
      new Int32Array(values.length).map((_, at) => at),
    )
  return numberAnnotation(
    name,
    values.map((value) => (value === null ? NaN : Number(value))),
  )
}

/** For loops over many samples, which should count codes and not compare texts. */
export function coded(annotation: Annotation): CodedAnnotation {
  return 'codes' in annotation ? annotation : makeAnnotation(annotation.name, annotation.kind, annotation.values)
}

export function listed(annotation: Annotation): ListedAnnotation {
  return { name: annotation.name, kind: annotation.kind, values: valuesOf(annotation) }
}

export function lengthOf(annotation: Annotation): number {
  return 'codes' in annotation ? annotation.codes.length : annotation.values.length
}

function numberText(number: number, codes: Codes): string {
  return String(codes instanceof Float32Array && !Number.isInteger(number) ? Number(number.toPrecision(7)) : number)
}

/** Null where the row or column has no value. */
export function valueAt(annotation: Annotation, item: number): string | null {
  if (!('codes' in annotation)) return annotation.values[item] ?? null
  const code = annotation.codes[item]
  if (annotation.kind === 'category') return annotation.levels[code] ?? null
  return Number.isFinite(code) ? numberText(code, annotation.codes) : null
}

/** NaN where the value is missing or no number. A category such as 0 or 1 counts as the number that it spells. */
export function numberAt(annotation: Annotation, item: number): number {
  if ('codes' in annotation && annotation.kind === 'number') return annotation.codes[item]
  return Number(valueAt(annotation, item) || NaN)
}

/** Every value as text. This makes an array each time: call it once, and not for all annotations of a large dataset. */
export function valuesOf(annotation: Annotation): (string | null)[] {
  if (!('codes' in annotation)) return annotation.values
  return Array.from({ length: annotation.codes.length }, (_, item) => valueAt(annotation, item))
}

/** The distinct values with their sizes, in order of first appearance. Counting numbers stops at `most` + 1 of them. */
export function levelCounts(annotation: Annotation, most = Infinity): [level: string, count: number][] {
  const { kind, levels, codes } = coded(annotation)
  if (kind === 'category') {
    const counts = new Int32Array(levels.length)
    for (let at = 0; at < codes.length; at++) if (codes[at] >= 0) counts[codes[at]]++
    return levels.map((level, code) => [level, counts[code]])
  }
  const counts = new Map<number, number>()
  for (let at = 0; at < codes.length && counts.size <= most; at++)
    if (!Number.isNaN(codes[at])) counts.set(codes[at], (counts.get(codes[at]) ?? 0) + 1)
  return [...counts].map(([number, count]) => [numberText(number, codes), count])
}

/** The least and the greatest value of a number; null if it has none. */
export function numberRange(annotation: Annotation): [low: number, high: number] | null {
  const { codes } = coded(annotation)
  let [low, high] = [Infinity, -Infinity]
  for (let at = 0; at < codes.length; at++) {
    if (codes[at] < low) low = codes[at]
    if (codes[at] > high) high = codes[at]
  }
  return low <= high ? [low, high] : null
}

/** The annotation of these rows or columns, in this order. A position of -1 is missing. */
export function picked(annotation: Annotation, items: ArrayLike<number>): CodedAnnotation {
  const { name, kind, levels, codes } = coded(annotation)
  const chosen = codes instanceof Float32Array ? new Float32Array(items.length) : new Float64Array(items.length)
  for (let at = 0; at < chosen.length; at++) chosen[at] = codes[items[at]] ?? NaN
  return kind === 'number' ? numberAnnotation(name, chosen) : categoryAnnotation(name, levels, chosen)
}

export function renamed(annotation: Annotation, name: string): CodedAnnotation {
  return finished({ ...coded(annotation), name })
}

export function packed(annotation: Annotation): PackedAnnotation {
  const { name, kind, levels, codes } = coded(annotation)
  const type = CODE_TYPES.find((each) => codes instanceof ARRAYS[each]) ?? 'float64'
  return { name, kind, levels, type, bytes: new Uint8Array(codes.buffer, codes.byteOffset, codes.byteLength).slice() }
}

export function unpacked({ name, kind, levels, type, bytes }: PackedAnnotation): CodedAnnotation {
  const codes = allocate(type, Math.ceil(bytes.length / ARRAYS[type].BYTES_PER_ELEMENT))
  new Uint8Array(codes.buffer).set(bytes)
  return finished({ name, kind, levels, codes })
}
