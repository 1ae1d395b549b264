import type { Strategy } from './strategies/strategy.ts'

/** A strategy's weight in the division of the work, as things stand. */
export type Share = () => number

interface Entry {
  strategy: Strategy
  share: Share
  /** Its work so far, each step's over the share that it had then. The lowest goes next. */
  charged: number
}

/** Divides the work among strategies, in proportion to their shares. */
export class Schedule {
  private readonly entries: Entry[] = []
  private now = 0

  enter(strategy: Strategy, share: Share): void {
    this.entries.push({ strategy, share, charged: this.now })
  }

  /** `step` returns the work that it took. Says whether any strategy had something left to give. */
  async giveTurn(step: (strategy: Strategy) => Promise<number>): Promise<boolean> {
    const active = this.entries.filter(({ strategy }) => !strategy.finished)
    if (active.length === 0) return false
    const next = active.reduce((first, entry) => (entry.charged < first.charged ? entry : first))
    this.now = next.charged
    next.charged += (await step(next.strategy)) / next.share()
    return true
  }
}
