/** `input`: the data is at fault. `usage`: the request is. `internal`: Maxsum is. */
export type FaultKind = 'input' | 'usage' | 'cancelled' | 'internal'

/** An error as a value, so that it can cross a thread, IPC or HTTP. */
export interface Fault {
  kind: FaultKind
  /** One sentence, with the cause and the way out. */
  message: string
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; fault: Fault }

/** An error whose message is written for the user. */
export class MaxsumError extends Error {
  readonly kind: FaultKind

  constructor(kind: FaultKind, message: string) {
    super(message)
    this.kind = kind
  }
}

export const OUT_OF_MEMORY: Fault = {
  kind: 'input',
  message:
    'Maxsum ran out of memory: try again with other programs closed, or keep only the most variable genes (--top-variable).',
}

/** V8, Node, SQLite and WebAssembly each have their own words for it. */
export function meansOutOfMemory(message: string): boolean {
  return /out of memory|allocation failed|(could not|cannot|failed to) allocate|unable to grow/i.test(message)
}

export function toFault(error: unknown): Fault {
  if (error instanceof MaxsumError) return { kind: error.kind, message: error.message }
  const cause = error instanceof Error ? error.message : String(error)
  if (meansOutOfMemory(cause)) return OUT_OF_MEMORY
  return { kind: 'internal', message: `Maxsum met an unexpected error: ${cause}` }
}

export async function attempt<T>(action: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await action() }
  } catch (error) {
    return { ok: false, fault: toFault(error) }
  }
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value
  throw new MaxsumError(outcome.fault.kind, outcome.fault.message)
}
