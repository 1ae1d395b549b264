import type { Address } from '../../kernels/kernels.ts'
import type { Arena } from '../../kernels/memory.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'
import type { PartSums } from './part-sums.ts'
import type { Part } from './part.ts'
import type { SetList } from './set-list.ts'

/** A stretch of the sets of one part. */
export interface Side {
  part: Part
  list: SetList
  from: number
  to: number
}

/** Asks for the unions of a set from each side that may be above the level. */
export interface Pairing {
  sides: [Side, Side]
  level: number
}

/** As in kernels/assembly/pairs.ts. */
const BAND_BYTES = 512
const SET_BYTES = 32
const PAIR_BYTES = 16

/** The most sets on a side, so that their sums in a band stay in the cache. */
export const MAX_SIDE = 256
const BAND_WORK = 45

/** What a pairing takes from a thread's stack. */
export function pairingBytes(height: number, columns: number): number {
  return 2 * height + MAX_SIDE * (2 * (BAND_BYTES + SET_BYTES) + 4 * (columns + 2) + MAX_SIDE * PAIR_BYTES) + 1024
}

/** Three numbers for each union: the indices of its two sets in their lists, and its bound. */
export function pairUp(
  thread: ThreadContext,
  partSums: PartSums,
  stack: Arena,
  { sides, level }: Pairing,
): Float64Array {
  const { kernels, problem } = thread
  const top = stack.top
  const [lefts, rights] = sides.map(({ from, to }) => to - from)
  const count = lefts + rights
  const sets = stack.take(count * SET_BYTES)
  const margin =
    describeSets(thread, partSums, stack, sides[0], sets) +
    describeSets(thread, partSums, stack, sides[1], sets + lefts * SET_BYTES)
  const sums = stack.take(count * BAND_BYTES)
  const pairs = stack.take(lefts * rights * PAIR_BYTES)
  let open = kernels.openPairs(sets, lefts, count, level - margin, pairs)
  thread.nodes += open
  thread.work += 2 * open * SCALAR_WORK + count * 20 * SCALAR_WORK
  for (let band = 0; band * BAND_BYTES < problem.height && open > 0; band++) {
    thread.work += BAND_WORK * (kernels.sumBand(sets, count, band, problem.height, sums) + 1.9 * open) + 4 * count
    open = kernels.thinPairs(pairs, open, sets, band, sums)
  }
  const [indices, slacks] = [
    new Uint32Array(stack.buffer, pairs, 4 * open),
    new Float64Array(stack.buffer, pairs, 2 * open),
  ]
  const unions = new Float64Array(3 * open)
  for (let pair = 0; pair < open; pair++) {
    unions[3 * pair] = sides[0].from + indices[4 * pair]
    unions[3 * pair + 1] = sides[1].from + indices[4 * pair + 1] - lefts
    unions[3 * pair + 2] = level + slacks[2 * pair + 1]
  }
  thread.work += open * 200 * SCALAR_WORK
  stack.top = top
  return unions
}

/** Writes the kernels' records of a side's sets, and returns the margin that their sums need. */
function describeSets(thread: ThreadContext, partSums: PartSums, stack: Arena, side: Side, sets: Address): number {
  const { part, from, to } = side
  const { bounds, starts, members } = side.list
  const offsets = partSums.place(part, stack.take(thread.problem.height))
  const addresses = stack.addresses(starts[to] - starts[from] + to - from)
  const words = new Int32Array(stack.buffer, sets, (SET_BYTES / 4) * (to - from))
  const doubles = new Float64Array(stack.buffer, sets, (SET_BYTES / 8) * (to - from))
  let largest = 0
  for (let index = from, set = 0, end = 0; index < to; index++, set++) {
    const size = starts[index + 1] - starts[index]
    words[8 * set] = addresses.byteOffset + 4 * end
    words[8 * set + 1] = size + 1
    words[8 * set + 2] = -1
    doubles[4 * set + 2] = bounds[index]
    addresses[end++] = offsets
    for (let at = starts[index]; at < starts[index + 1]; at++)
      addresses[end++] = thread.cellsOf(part.cells, members[at])
    largest = Math.max(largest, size)
  }
  return partSums.margin(part, offsets, largest)
}
