import { TooManySets } from '../decomposition/set-list.ts'
import type { Script } from './script.ts'
import type { Batch, Task } from './tasks.ts'
import type { Team } from './team.ts'

/** Steps of less work than this are joined, so that the campaign's own turns cost little. */
const LEAST_STEP_WORK = 2e6
/** A long batch is run in slices, so that the other strategies keep their share. */
const MOST_SLICE_WORK = 3e8
const LEAST_SLICE_TASKS = 8

/** Runs a script a few batches at a time. */
export class ScriptRunner {
  /** It has ended, or has given up because its lists outgrew their memory or the search had to stop. */
  finished = false
  private readonly team: Team
  private readonly script: Script<void>
  private work = 0
  private batch: Batch = { tasks: [], work: 0 }
  /** Of the first tasks of the batch. */
  private results: unknown[] = []

  constructor(team: Team, script: Script<void>) {
    this.team = team
    this.script = script
  }

  async step(): Promise<void> {
    const { team } = this
    for (const end = team.work + LEAST_STEP_WORK; !this.finished && team.work < end;) {
      const { tasks, work } = this.batch
      if (this.results.length < tasks.length) await this.runSlice(tasks, work / tasks.length)
      else this.advance()
    }
  }

  private async runSlice(tasks: Task[], workOfEach: number): Promise<void> {
    const count = Math.max(LEAST_SLICE_TASKS, Math.floor(Math.min(MOST_SLICE_WORK, this.work / 8) / (workOfEach + 1)))
    const slice = tasks.slice(this.results.length, this.results.length + count)
    const before = this.team.work
    const results = await this.team.runBatch({ tasks: slice, work: workOfEach * slice.length })
    this.work += this.team.work - before
    this.finished = results.includes(null)
    this.results = this.results.concat(results)
  }

  private advance(): void {
    try {
      const next = this.script.next(this.results)
      this.results = []
      if (next.done) this.finished = true
      else this.batch = next.value
    } catch (error) {
      if (!(error instanceof TooManySets)) throw error
      this.finished = true
    }
  }
}
