import { ADDRESS_LIMIT } from '../../runtime/capacity.ts'
import type { Address } from './kernels.ts'

const PAGE_BYTES = 65_536
const MAX_PAGES = 65_536
export const MAX_MEMORY_BYTES = PAGE_BYTES * MAX_PAGES
const CACHE_LINE = 64

/** Kept for the next search: the garbage collector does not feel a shared memory's size, and frees it late. */
const spareMemories: WebAssembly.Memory[] = []
const mostPages = new WeakMap<WebAssembly.Memory, number>()

/** A shared memory reserves the addresses of its maximum at once, so under `ulimit -v` that is little more than is asked. */
function createMemory(pages: number): WebAssembly.Memory {
  const maximum = ADDRESS_LIMIT === Infinity ? MAX_PAGES : Math.min(MAX_PAGES, Math.ceil(1.125 * pages) + 256)
  const memory = new WebAssembly.Memory({ initial: pages, maximum, shared: true })
  mostPages.set(memory, maximum)
  return memory
}

/** A memory of at least this size. Do not grow it: borrow all that is needed at once. */
export function borrowMemory(bytes: number): WebAssembly.Memory {
  const pages = Math.max(1, Math.ceil(bytes / PAGE_BYTES))
  const spare = spareMemories.pop()
  const memory = spare && (mostPages.get(spare) ?? 0) >= pages ? spare : createMemory(pages)
  const lacking = pages - memory.buffer.byteLength / PAGE_BYTES
  if (lacking > 0) memory.grow(lacking)
  return memory
}

export function returnMemory(memory: WebAssembly.Memory): void {
  spareMemories.push(memory)
}

export function wholeLines(bytes: number): number {
  return Math.ceil(bytes / CACHE_LINE) * CACHE_LINE
}

/** A stretch of the memory, handed out as a stack: setting `top` back frees what was taken since. */
export class Arena {
  top: Address
  readonly buffer: ArrayBufferLike
  private readonly end: Address

  constructor(buffer: ArrayBufferLike, start: Address, bytes: number) {
    this.buffer = buffer
    this.top = start
    this.end = start + bytes
  }

  get room(): number {
    return this.end - this.top
  }

  take(bytes: number): Address {
    const address = this.top
    this.top += wholeLines(bytes)
    if (this.top > this.end) throw new RangeError('a solver thread overran its memory')
    return address
  }

  split(bytes: number): Arena {
    return new Arena(this.buffer, this.take(bytes), bytes)
  }

  /** Zeros. A kernel reaches them at their `byteOffset`. */
  floats(count: number): Float32Array {
    return new Float32Array(this.buffer, this.take(4 * count), count).fill(0)
  }

  addresses(count: number): Uint32Array {
    return new Uint32Array(this.buffer, this.take(4 * count), count)
  }

  doubles(count: number): Float64Array {
    return new Float64Array(this.buffer, this.take(8 * count), count).fill(0)
  }
}
