import type { ThreadContext } from '../thread-context.ts'

const WORK_BETWEEN_CLOCK_READS = 2e5

/** The work that a task may still do. The clock or a cancel ends it early. */
export class Quota {
  private readonly thread: ThreadContext
  private limit: number
  private nextClockRead: number

  constructor(thread: ThreadContext, work: number) {
    this.thread = thread
    this.limit = thread.work + work
    this.nextClockRead = thread.work
  }

  get isSpent(): boolean {
    const { thread } = this
    if (thread.work >= this.nextClockRead) {
      this.nextClockRead = thread.work + WORK_BETWEEN_CLOCK_READS
      if (thread.mustStop()) this.limit = 0
    }
    return thread.work >= this.limit
  }
}
