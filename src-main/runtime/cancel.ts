import { MaxsumError } from '../../src-shared/errors.ts'

/** A flag in shared memory: a busy thread sees it without returning to its event loop. */
export type CancelToken = Int32Array

export function createCancelToken(): CancelToken {
  return new Int32Array(new SharedArrayBuffer(4))
}

export function requestCancel(token: CancelToken): void {
  Atomics.store(token, 0, 1)
}

export function isCancelled(token: CancelToken | undefined): boolean {
  return token !== undefined && Atomics.load(token, 0) !== 0
}

export function throwIfCancelled(token: CancelToken | undefined): void {
  if (isCancelled(token)) throw new MaxsumError('cancelled', 'Cancelled.')
}

/** For work that reports as it goes, so that a cancel is no error. */
export async function unlessCancelled(work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    if (!(error instanceof MaxsumError && error.kind === 'cancelled')) throw error
  }
}
