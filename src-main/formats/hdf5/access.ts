import type { Dataset, Entity, Group } from 'h5wasm'
import { MAX_NAMES, quote, type ReadContext } from '../context.ts'

export const [INTEGER, FLOAT, STRING, ENUM] = [0, 1, 3, 8]
/** HDF5's own filters: deflate, shuffle, checksum, szip, n-bit and scale-offset. */
const LAST_BUILT_IN_FILTER = 6
const MAX_LIST_BYTES = 1 << 29

const typeOf = (entity: Entity | null): string | null => (entity && 'type' in entity ? entity.type : null)
export const isGroup = (entity: Entity | null): entity is Group => typeOf(entity) === 'Group'
export const isDataset = (entity: Entity | null): entity is Dataset => typeOf(entity) === 'Dataset'

/** Goes down one name at a time, so that a link to another file is never followed. */
export function child(group: Entity | null, ...names: string[]): Entity | null {
  return names.reduce(
    (parent, name) => (isGroup(parent) && parent.keys().includes(name) ? parent.get(name) : null),
    group,
  )
}

export const keysOf = (group: Entity | null): string[] => (isGroup(group) ? group.keys() : [])

export function attribute(entity: Entity | null, name: string): unknown {
  return isGroup(entity) || isDataset(entity) ? entity.attrs[name]?.json_value : undefined
}

/** The dataset at a place that the format requires, checked to be one that can be decoded. */
export function readable(context: ReadContext, entity: Entity | null, what: string): Dataset {
  if (!isDataset(entity) || entity.metadata.virtual_sources?.length)
    throw context.fault(`lacks its ${what}; export it again`)
  const filter = entity.filters.find(({ id }) => id > LAST_BUILT_IN_FILTER)
  if (filter)
    throw context.fault(
      `is compressed with ${quote(filter.name.split(/[ :;]/)[0] || `filter ${filter.id}`)}, which Maxsum cannot unpack; save it again with gzip compression or none`,
    )
  const { type, size, littleEndian } = entity.metadata
  if ((type === FLOAT && size < 4) || (type <= FLOAT && size > 1 && !littleEndian)) {
    throw context.fault('holds 16-bit or big-endian numbers; save it again with ordinary float32 or float64 values')
  }
  return entity
}

export type Numbers = ArrayLike<number>

export function numbersOf(context: ReadContext, dataset: Dataset, ranges: [number, number][]): Numbers {
  if (![INTEGER, FLOAT, ENUM].includes(dataset.metadata.type))
    throw context.fault(`holds no numbers in ${quote(dataset.path)}; choose a file with a numeric matrix`)
  const values = dataset.slice(ranges)
  if (!(values instanceof BigInt64Array || values instanceof BigUint64Array)) return values as Numbers
  // Reading the halves is many times faster than converting each BigInt.
  const halves = new Uint32Array(values.buffer, values.byteOffset, 2 * values.length)
  const numbers = new Float64Array(values.length)
  const isSigned = values instanceof BigInt64Array
  for (let at = 0; at < numbers.length; at++)
    numbers[at] = halves[2 * at] + 2 ** 32 * (isSigned ? halves[2 * at + 1] | 0 : halves[2 * at + 1])
  return numbers
}

/** All the items of a list, whatever their type. */
export function itemsOf(context: ReadContext, entity: Entity | null, what: string): unknown[] {
  const dataset = readable(context, entity, what)
  const { size, total_size: count, shape } = dataset.metadata
  const length = (shape ?? []).reduce((product, side) => product * side, 1)
  if (Math.max(count, length) > MAX_NAMES || size * length > MAX_LIST_BYTES)
    throw context.fault(`declares ${what} past the size limit; keep fewer genes or samples in it`)
  const items = length === 0 ? [] : dataset.value
  return typeof items === 'object' && items !== null ? Array.from(items as ArrayLike<unknown>) : [items]
}

/** A list as text. Integer ids become decimal, and h5py's booleans True and False. */
export function textsOf(context: ReadContext, entity: Entity | null, what: string): string[] {
  const items = itemsOf(context, entity, what)
  const { type, size, enum_type } = (entity as Dataset).metadata
  if (type === ENUM && enum_type && 'TRUE' in enum_type.members) return items.map((item) => (item ? 'True' : 'False'))
  if (type === FLOAT && size === 4)
    return items.map((item) => String(Number.isInteger(item) ? item : Number(Number(item).toPrecision(7))))
  return items.map((item) => String(item).trim())
}
