/** Sets of columns by falling bound, in memory that threads share. Set k is `members` from `starts[k]` to `starts[k + 1]`. */
export interface SetList {
  /** Their values, rounded up. */
  bounds: Float64Array
  starts: Int32Array
  members: Uint16Array
}

export const membersOf = ({ starts, members }: SetList, index: number): Uint16Array =>
  members.subarray(starts[index], starts[index + 1])

/** How many sets at the head of the list are above the level. */
export function countAbove({ bounds }: SetList, level: number): number {
  let [low, high] = [0, bounds.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (bounds[middle] > level) low = middle + 1
    else high = middle
  }
  return low
}

const MAX_LIST_BYTES = 16 * 2 ** 20

/** A list has outgrown its memory. */
export class TooManySets extends Error {}

/** Collects sets in any order. */
export class SetListBuilder {
  private readonly bounds: number[] = []
  private readonly starts = [0]
  private members = new Uint16Array(1024)
  private end = 0

  get count(): number {
    return this.bounds.length
  }

  get bytes(): number {
    return 12 * this.count + 2 * this.end
  }

  /** Adds columns to the set that is being made. */
  take(columns: ArrayLike<number>, from = 0, to = columns.length): void {
    if (this.end + to - from > this.members.length) {
      const larger = new Uint16Array(2 * (this.end + to - from))
      larger.set(this.members)
      this.members = larger
    }
    for (let at = from; at < to; at++) this.members[this.end++] = columns[at]
  }

  takeFrom({ members, starts }: SetList, index: number): void {
    this.take(members, starts[index], starts[index + 1])
  }

  finishSet(bound: number): void {
    if (this.bytes > MAX_LIST_BYTES) throw new TooManySets()
    this.bounds.push(bound)
    this.starts.push(this.end)
  }

  build(): SetList {
    const { count, bounds, starts, members } = this
    const buffer = new SharedArrayBuffer(this.bytes + 4)
    const list: SetList = {
      bounds: new Float64Array(buffer, 0, count),
      starts: new Int32Array(buffer, 8 * count, count + 1),
      members: new Uint16Array(buffer, 12 * count + 4, this.end),
    }
    const order = bounds.map((_, index) => index).sort((a, b) => bounds[b] - bounds[a])
    for (let rank = 0, end = 0; rank < count; rank++) {
      const index = order[rank]
      list.bounds[rank] = bounds[index]
      for (let at = starts[index]; at < starts[index + 1]; at++) list.members[end++] = members[at]
      list.starts[rank + 1] = end
    }
    return list
  }
}
