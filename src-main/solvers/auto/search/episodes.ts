import { Random } from '../../../runtime/random.ts'
import { LimitedSearch } from '../limited/limited-search.ts'
import type { ThreadContext } from '../thread-context.ts'
import { freshStart, perturbed } from './starts.ts'
import { TabuSearch, type Candidate } from './tabu.ts'

/** One restart of the local search. Its outcome depends on these fields alone, not on the thread that runs it. */
export interface Episode {
  seed: number
  index: number
  limited: boolean
  /** The best columns so far. Episode 0 climbs from them, and every third one from a perturbed copy. */
  elite: number[]
}

export const startsAfresh = (index: number): boolean => index % 3 !== 0

/** Early episodes are short, to answer at once; later ones walk further. */
function patienceOf(index: number, columns: number): number {
  return Math.ceil(Math.min(2 + index / 4, Math.max(10, (columns * columns) / 500)))
}

export class EpisodeRunner {
  private readonly thread: ThreadContext
  private readonly tabu: TabuSearch
  private readonly limitedSearch: LimitedSearch | null

  constructor(thread: ThreadContext) {
    this.thread = thread
    this.tabu = new TabuSearch(thread)
    this.limitedSearch = thread.problem.limits && new LimitedSearch(thread)
  }

  run({ seed, index, limited, elite }: Episode): Candidate {
    const { problem } = this.thread
    const random = new Random(seed, index)
    let start = elite
    if (elite.length === 0 || startsAfresh(index)) start = freshStart(problem, index, random)
    else if (index > 0) start = perturbed(problem, elite, random)
    if (limited && this.limitedSearch) return this.limitedSearch.run(start)
    return this.tabu.run(start, random, patienceOf(index, problem.columns))
  }
}
