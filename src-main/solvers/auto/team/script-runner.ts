import { TooManySets } from '../decomposition/set-list.ts'
import type { Script } from './script.ts'
import type { Batch } from './tasks.ts'
import type { Team } from './team.ts'

/** Steps of less work than this are joined, so that the campaign's own turns cost little. */
const LEAST_STEP_WORK = 2e6

/** Runs a script a few batches at a time. */
export class ScriptRunner {
  /** It has ended, or has given up because its lists outgrew their memory or the search had to stop. */
  finished = false
  private readonly team: Team
  private readonly script: Script<void>
  private results: unknown[] = []

  constructor(team: Team, script: Script<void>) {
    this.team = team
    this.script = script
  }

  async step(): Promise<void> {
    const { team } = this
    for (const end = team.work + LEAST_STEP_WORK; !this.finished && team.work < end;) {
      const batch = this.nextBatch()
      this.results = batch ? await team.runBatch(batch) : []
      this.finished = !batch || this.results.includes(null)
    }
  }

  private nextBatch(): Batch | null {
    try {
      return this.script.next(this.results).value ?? null
    } catch (error) {
      if (error instanceof TooManySets) return null
      throw error
    }
  }
}
