import type { Worker } from 'node:worker_threads'
import { MaxsumError } from '../../src-shared/errors.ts'
import { startWorker } from '../runtime/locate.ts'
import { Products } from './products.ts'
import type { Table } from './table.ts'
import { type Finished, type ResultOf, type Round, share, type TaskKind, type TaskOf } from './tasks.ts'

/** This thread and its workers, on one table. */
export class Crew {
  readonly products: Products
  private readonly workers: Worker[]
  private finished: Finished[] = []
  private failure: Error | undefined
  private wake = (): void => undefined

  constructor(table: Table) {
    this.products = new Products(table, 0)
    this.workers = table.threadStarts.slice(1).map((_, at) =>
      startWorker(import.meta.url, 'discovery', { workerData: { table, thread: at + 1 } })
        .on('message', (finished: Finished) => {
          this.finished.push(finished)
          this.wake()
        })
        .on('error', (error: Error) => {
          this.failure = error
          this.wake()
        }),
    )
  }

  /** The results of all tasks, joined in the tasks' order, whichever thread ran each. */
  async run<Kind extends TaskKind>(
    kind: Kind,
    tasks: TaskOf<Kind>[],
    onProgress?: (fraction: number) => void,
  ): Promise<ResultOf<Kind>> {
    const round: Round = { kind, tasks, next: new Int32Array(new SharedArrayBuffer(4)) }
    this.finished = []
    for (const worker of this.workers.slice(0, Math.max(0, tasks.length - 1))) worker.postMessage(round)
    share(round, this.products, (finished) => {
      this.finished.push(finished)
      onProgress?.(finished.index / tasks.length)
    })
    while (this.finished.length < tasks.length && !this.failure) await new Promise<void>((wake) => (this.wake = wake))
    if (this.failure) throw this.failure
    return this.finished
      .sort((a, b) => a.index - b.index)
      .flatMap((finished) => {
        if ('fault' in finished) throw new MaxsumError(finished.fault.kind, finished.fault.message)
        return finished.result
      }) as ResultOf<Kind>
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()))
  }
}
