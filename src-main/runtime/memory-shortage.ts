import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { OUT_OF_MEMORY, type Fault } from '../../src-shared/errors.ts'

const listeners = new Set<() => void>()

/** Calls back whenever this thread, or a worker of its own, finds no memory. Returns the function that unsubscribes. */
export function onMemoryShortage(listener: () => void): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

export function reportIfShortage({ message }: Fault): void {
  if (message === OUT_OF_MEMORY.message) for (const listener of listeners) listener()
}

let collect: (() => void) | undefined

/** The collector does not feel the size of a shared buffer, so a thread with little other garbage keeps it for ever. */
export function freeDroppedMatrices(): void {
  // A WeakRef that was just read holds its target until this turn of the event loop ends.
  setImmediate(() => {
    if (!collect) setFlagsFromString('--expose-gc')
    collect ??= runInNewContext('gc') as () => void
    collect()
  })
}
