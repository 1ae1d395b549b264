const LEAST_MILLISECONDS = 100
/** On a huge matrix a report takes a while: the pause grows so that reports take a small share of the time. */
const PAUSE_PER_WORK = 8

/** Passes reports on at most ten times a second. Of those that come sooner, only the last is ever made. */
export class Reporter {
  private waiting: (() => void) | null = null
  private dueAt = 0

  soon(report: () => void): void {
    this.waiting = report
    this.poll()
  }

  /** Makes the waiting report if it is due. */
  poll(): void {
    const report = this.waiting
    if (!report || performance.now() < this.dueAt) return
    this.waiting = null
    const startedAt = performance.now()
    report()
    this.dueAt = startedAt + Math.max(LEAST_MILLISECONDS, PAUSE_PER_WORK * (performance.now() - startedAt))
  }
}
