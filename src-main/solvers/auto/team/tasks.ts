import { isCancelled, type CancelToken } from '../../../runtime/cancel.ts'
import type { Arena } from '../../kernels/memory.ts'
import { enumerateSets } from '../decomposition/enumeration.ts'
import { pairUp, type Pairing } from '../decomposition/pairing.ts'
import { PartSearch, type Probe } from '../decomposition/part-search.ts'
import { PartSums } from '../decomposition/part-sums.ts'
import type { Part } from '../decomposition/part.ts'
import type { SetList } from '../decomposition/set-list.ts'
import { LimitedTree, type LimitedDive } from '../limited/limited-tree.ts'
import type { Problem } from '../problem.ts'
import { EpisodeRunner, type Episode } from '../search/episodes.ts'
import type { Candidate } from '../search/tabu.ts'
import { ThreadContext } from '../thread-context.ts'
import type { Dive, DiveResult } from '../tree/subproblem.ts'
import { Tree } from '../tree/tree.ts'

/** What a thread can be asked to do. */
interface Jobs {
  episode(episode: Episode): Candidate
  dive(dive: Dive): DiveResult
  limitedDive(dive: LimitedDive): DiveResult
  probe(probe: Probe): Candidate[]
  rank(question: Parameters<PartSearch['rank']>[0]): number[]
  enumerate(part: Part): SetList
  pair(pairing: Pairing): Float64Array
}

export type TaskKind = keyof Jobs
export type TaskOf<Kind extends TaskKind> = Parameters<Jobs[Kind]>[0]
export type ResultOf<Kind extends TaskKind> = ReturnType<Jobs[Kind]>

export interface Task {
  kind: TaskKind
  input: TaskOf<TaskKind>
}

/** Tasks that may run in any order, with a guess at their work. */
export interface Batch {
  tasks: Task[]
  work: number
}

/** What every thread needs to work on one search. */
export interface Assignment {
  problem: Problem
  cancel: CancelToken | undefined
  /** As `Date.now()`, the one clock that threads share. */
  deadline: number
}

/** Threads claim the tasks one by one by raising `next[0]`. */
export interface Round {
  tasks: Task[]
  next: Int32Array
}

export interface Finished {
  index: number
  /** Null when the search had to stop first. */
  result: ResultOf<TaskKind> | null
  work: number
  nodes: number
}

/** These look at the clock themselves, and have something to say however short the time. */
const ALWAYS_ANSWERED: TaskKind[] = ['episode', 'dive', 'limitedDive']

/** Runs tasks on one thread. */
export class TaskRunner implements Jobs {
  readonly thread: ThreadContext
  private readonly stack: Arena
  private readonly partSums: PartSums
  private readonly partSearch: PartSearch
  private episodes: EpisodeRunner | undefined
  private tree: Tree | undefined
  private limitedTree: LimitedTree | undefined

  constructor({ problem, cancel, deadline }: Assignment, index: number) {
    this.thread = new ThreadContext(problem, index, () => isCancelled(cancel) || Date.now() > deadline)
    this.stack = this.thread.arena.split(problem.stackBytes)
    this.partSums = new PartSums(this.thread)
    this.partSearch = new PartSearch(this.thread, this.partSums)
  }

  /** Claims tasks until none is left. */
  share({ tasks, next }: Round, first = Atomics.add(next, 0, 1)): Finished[] {
    const { thread } = this
    const finished: Finished[] = []
    for (let index = first; index < tasks.length; index = Atomics.add(next, 0, 1)) {
      const { kind, input } = tasks[index]
      const run = this[kind] as (task: TaskOf<TaskKind>) => ResultOf<TaskKind>
      thread.work = thread.nodes = 0
      const result = ALWAYS_ANSWERED.includes(kind) || !thread.mustStop() ? run.call(this, input) : null
      finished.push({ index, result, work: thread.work, nodes: thread.nodes })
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

  limitedDive(dive: LimitedDive): DiveResult {
    return (this.limitedTree ??= new LimitedTree(this.thread)).dive(dive)
  }

  probe(probe: Probe): Candidate[] {
    return this.partSearch.probe(probe)
  }

  rank(question: TaskOf<'rank'>): number[] {
    return this.partSearch.rank(question)
  }

  enumerate(part: Part): SetList {
    return enumerateSets(this.thread, this.partSums, this.stack, part)
  }

  pair(pairing: Pairing): Float64Array {
    return pairUp(this.thread, this.partSums, this.stack, pairing)
  }
}
