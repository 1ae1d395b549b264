import { isCancelled, type CancelToken } from '../../../runtime/cancel.ts'
import type { Arena } from '../../kernels/memory.ts'
import { LimitedTree } from '../limited/limited-tree.ts'
import type { Problem } from '../problem.ts'
import { EpisodeRunner, type Episode } from '../search/episodes.ts'
import type { Candidate } from '../search/tabu.ts'
import { PairChecker, type Pairing } from '../tree/pairing.ts'
import type { Dive, DiveResult } from '../tree/subproblem.ts'
import { Tree } from '../tree/tree.ts'
import { ThreadContext } from '../thread-context.ts'

/** What a thread can be asked to do. */
interface Jobs {
  episode(episode: Episode): Candidate
  dive(dive: Dive): DiveResult
  limitedDive(dive: Dive): DiveResult
  pairing(pairing: Pairing): ReturnType<PairChecker['check']>
}

export type TaskKind = keyof Jobs
export type TaskOf<Kind extends TaskKind> = Parameters<Jobs[Kind]>[0]
export type ResultOf<Kind extends TaskKind> = ReturnType<Jobs[Kind]>

/** What every thread needs to work on one search. */
export interface Assignment {
  problem: Problem
  cancel: CancelToken | undefined
  /** As `Date.now()`, the one clock that threads share. */
  deadline: number
}

/** A batch of tasks. Threads claim them one by one by raising `next[0]`. */
export interface Round<Kind extends TaskKind = TaskKind> {
  kind: Kind
  tasks: TaskOf<Kind>[]
  next: Int32Array
}

export interface Finished {
  index: number
  result: ResultOf<TaskKind>
  work: number
}

/** Runs tasks on one thread. */
export class TaskRunner implements Jobs {
  readonly thread: ThreadContext
  private readonly stack: Arena
  private episodes: EpisodeRunner | undefined
  private tree: Tree | undefined
  private limitedTree: LimitedTree | undefined
  private pairChecker: PairChecker | undefined

  constructor({ problem, cancel, deadline }: Assignment, index: number) {
    this.thread = new ThreadContext(problem, index, () => isCancelled(cancel) || Date.now() > deadline)
    this.stack = this.thread.arena.split(problem.treeBytes)
  }

  /** Claims tasks until none is left. */
  share({ kind, tasks, next }: Round, first = Atomics.add(next, 0, 1)): Finished[] {
    const run = this[kind] as (task: TaskOf<TaskKind>) => ResultOf<TaskKind>
    const finished: Finished[] = []
    for (let index = first; index < tasks.length; index = Atomics.add(next, 0, 1)) {
      this.thread.work = 0
      finished.push({ index, result: run.call(this, tasks[index]), work: this.thread.work })
    }
    return finished
  }

  episode(episode: Episode): Candidate {
    // The first one always answers, however short the time.
    if (episode.index > 0 && this.thread.mustStop()) return { columns: [], estimate: 0 }
    return (this.episodes ??= new EpisodeRunner(this.thread)).run(episode)
  }

  dive(dive: Dive): DiveResult {
    return (this.tree ??= new Tree(this.thread, this.stack)).dive(dive)
  }

  limitedDive(dive: Dive): DiveResult {
    return (this.limitedTree ??= new LimitedTree(this.thread)).dive(dive)
  }

  pairing(pairing: Pairing): ReturnType<PairChecker['check']> {
    return (this.pairChecker ??= new PairChecker(this.thread, this.stack)).check(pairing)
  }
}
