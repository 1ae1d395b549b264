import type { Dataset } from '../../src-shared/dataset.ts'
import type { Run } from '../../src-shared/run.ts'
import { Remote } from '../jobs/remote.ts'
import { startWorker } from '../runtime/locate.ts'
import type { ViewerWorker } from './viewer.worker.ts'

/** A lasting worker for what the window shows. It is sent a dataset or a run only when that has changed. */
export class Viewer {
  private worker: Remote<ViewerWorker> | null = null
  private sent: { dataset?: Dataset; run?: Run } = {}
  private closed = false

  /** The worker, now looking at these. Make the call on it before any `await`. */
  at(dataset?: Dataset, run?: Run): Remote<ViewerWorker> {
    if (!this.worker || (this.worker.ended && !this.closed)) {
      this.worker = new Remote(startWorker(import.meta.url, 'viewer'))
      this.sent = {}
      if (this.closed) void this.worker.end()
    }
    const news = {
      dataset: dataset === this.sent.dataset ? undefined : dataset,
      run: run === this.sent.run ? undefined : run,
    }
    // If this fails, so does the call that follows.
    if (news.dataset || news.run) this.worker.call('look', news).catch(() => undefined)
    this.sent = { dataset: dataset ?? this.sent.dataset, run: run ?? this.sent.run }
    return this.worker
  }

  async close(): Promise<void> {
    this.closed = true
    await this.release()
  }

  async releaseIfIdle(): Promise<void> {
    if (this.worker?.idle) await this.release()
  }

  /** Lets go of the dataset. The next call starts a new worker. */
  async release(): Promise<void> {
    this.sent = {}
    await this.worker?.end()
  }
}
