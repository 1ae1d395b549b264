import { parentPort, type Worker } from 'node:worker_threads'
import {
  attempt,
  MaxsumError,
  meansOutOfMemory,
  OUT_OF_MEMORY,
  toFault,
  type Fault,
  type Outcome,
} from '../../src-shared/errors.ts'
import { reportIfShortage } from '../runtime/memory-shortage.ts'

/** What a worker offers: a plain object of functions, which can be tested without a thread. */
type Procedures = Record<string, (...args: never[]) => unknown>
type Request = { id: number; name: string; args: unknown[] }
type Reply<Note> = { id: number; outcome: Outcome<unknown> } | { note: Note }

function crash(cause: string): Fault {
  if (meansOutOfMemory(cause)) return OUT_OF_MEMORY
  return { kind: 'internal', message: `A worker thread stopped unexpectedly (${cause}): try again.` }
}

/** In a worker: answers the calls of its `Remote`. */
export function serve(procedures: Procedures): void {
  parentPort?.on('message', async ({ id, name, args }: Request) => {
    parentPort?.postMessage({ id, outcome: await attempt(() => procedures[name](...(args as never[]))) })
  })
}

/** In a worker: tells its `Remote` something outside any answer. */
export function notify(note: unknown): void {
  parentPort?.postMessage({ note })
}

/** Calls the functions that a worker serves. Once the worker ends, for whatever reason, every call fails in words. */
export class Remote<Served extends Procedures, Note = never> {
  private readonly worker: Worker
  private readonly waiting = new Map<number, (outcome: Outcome<unknown>) => void>()
  private lastId = 0
  private ending: Fault | null = null

  constructor(worker: Worker, onNote?: (note: Note) => void) {
    this.worker = worker
    worker.on('message', (reply: Reply<Note>) => {
      if (this.ending) return
      if ('note' in reply) return onNote?.(reply.note)
      this.waiting.get(reply.id)?.(reply.outcome)
      this.waiting.delete(reply.id)
    })
    worker.on('error', (error) => this.fail(crash(error instanceof Error ? error.message : toFault(error).message)))
    worker.on('exit', (code) => this.fail(crash(`exit code ${code}`)))
  }

  get ended(): boolean {
    return this.ending !== null
  }

  get idle(): boolean {
    return this.waiting.size === 0
  }

  call<Name extends keyof Served & string>(
    name: Name,
    ...args: Parameters<Served[Name]>
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    return new Promise((resolve, reject) => {
      const settle = (outcome: Outcome<unknown>): void => {
        if (outcome.ok) return resolve(outcome.value as Awaited<ReturnType<Served[Name]>>)
        reject(new MaxsumError(outcome.fault.kind, outcome.fault.message))
        reportIfShortage(outcome.fault)
      }
      if (this.ending) return settle({ ok: false, fault: this.ending })
      this.worker.postMessage({ id: ++this.lastId, name, args })
      this.waiting.set(this.lastId, settle)
    })
  }

  /** Ends the worker wherever it is. Calls under way fail at once, as cancelled. */
  async end(): Promise<void> {
    this.fail({ kind: 'cancelled', message: 'Cancelled.' })
    await this.worker.terminate()
  }

  private fail(fault: Fault): void {
    this.ending ??= fault
    for (const settle of this.waiting.values()) settle({ ok: false, fault: this.ending })
    this.waiting.clear()
  }
}
