import type { Worker } from 'node:worker_threads'
import { startWorker } from '../../../runtime/locate.ts'
import type { Problem } from '../problem.ts'
import type { ThreadContext } from '../thread-context.ts'
import {
  TaskRunner,
  type Assignment,
  type Batch,
  type Finished,
  type ResultOf,
  type Round,
  type TaskKind,
  type TaskOf,
} from './tasks.ts'
import type { TeamMessage } from './teammate.worker.ts'

/** A batch with less work is done sooner than it is handed out. */
const SHARED_WORK = 1e6

/** Threads outlive a search, since starting one takes longer than many searches do. */
const idleWorkers = new Set<Worker>()

function hireWorker(): Worker {
  const [idle] = idleWorkers
  if (idle && idleWorkers.delete(idle)) return idle
  const worker = startWorker(import.meta.url, 'teammate')
  return worker.on('error', () => idleWorkers.delete(worker))
}

/** This thread and its teammates. Results come in the order of the tasks, whichever thread ran each. */
export class Team {
  /** All that has been done so far, by every thread. */
  work = 0
  nodes = 0
  private readonly assignment: Assignment
  private readonly runner: TaskRunner
  private workers: Worker[] = []
  private results: Finished[] = []
  private failure: Error | undefined
  private wake = (): void => undefined

  constructor(assignment: Assignment) {
    this.assignment = assignment
    this.runner = new TaskRunner(assignment, 0)
  }

  get problem(): Problem {
    return this.assignment.problem
  }

  /** Starts the other threads, which join in as they become ready. */
  recruit(): void {
    for (let thread = this.workers.length + 1; thread < this.assignment.problem.threads; thread++) {
      const worker = hireWorker().on('message', this.onResults).on('error', this.onFailure)
      worker.ref()
      worker.postMessage({ assignment: this.assignment, thread } satisfies TeamMessage)
      this.workers.push(worker)
    }
  }

  /** For the kinds of task that always answer. */
  async run<Kind extends TaskKind>(kind: Kind, inputs: TaskOf<Kind>[]): Promise<ResultOf<Kind>[]> {
    return (await this.runBatch({
      tasks: inputs.map((input) => ({ kind, input })),
      work: Infinity,
    })) as ResultOf<Kind>[]
  }

  /** A result is null when the search had to stop before its task. */
  async runBatch({ tasks, work }: Batch): Promise<unknown[]> {
    const helpers = work < SHARED_WORK ? [] : this.workers.slice(0, Math.max(0, tasks.length - 1))
    const round: Round = {
      tasks,
      next: new Int32Array(helpers.length > 0 ? new SharedArrayBuffer(4) : new ArrayBuffer(4)),
    }
    for (const worker of helpers) worker.postMessage({ round } satisfies TeamMessage)
    this.results = this.runner.share(round)
    while (this.results.length < tasks.length && !this.failure) await new Promise<void>((wake) => (this.wake = wake))
    if (this.failure) throw this.failure
    const results = this.results.sort((a, b) => a.index - b.index)
    for (const finished of results) {
      this.work += finished.work
      this.nodes += finished.nodes
    }
    return results.map(({ result }) => result)
  }

  /** Does something on this thread alone, and counts its work. */
  alone<Result>(action: (thread: ThreadContext) => Result): Result {
    const { thread } = this.runner
    thread.work = 0
    const result = action(thread)
    this.work += thread.work
    return result
  }

  /** After a failure the others may still be at work in the problem's memory, so they are ended. */
  async dismiss(failed: boolean): Promise<void> {
    for (const worker of this.workers.splice(0)) {
      worker.off('message', this.onResults).off('error', this.onFailure)
      if (failed) await worker.terminate()
      else {
        worker.postMessage({ dismissed: true } satisfies TeamMessage)
        worker.unref()
        idleWorkers.add(worker)
      }
    }
  }

  private readonly onResults = (results: Finished[]): void => {
    this.results.push(...results)
    this.wake()
  }

  private readonly onFailure = (error: Error): void => {
    this.failure = error
    this.wake()
  }
}
