import { emptyBlock } from '../selection.ts'
import { columnsOf, evaluate, type Problem } from './problem.ts'
import type { Candidate } from './search/tabu.ts'
import type { ValuedBlock } from '../solver.ts'

/** The best columns known for one question: the whole problem, with or without its limits, or a part of it. */
export class Incumbent {
  block = emptyBlock()
  readonly limited: boolean
  private readonly problem: Problem
  private readonly onBetter: ((block: ValuedBlock) => void) | undefined

  constructor(problem: Problem, limited: boolean, onBetter?: (block: ValuedBlock) => void) {
    this.problem = problem
    this.limited = limited
    this.onBetter = onBetter
  }

  get value(): number {
    return this.block.value
  }

  get columns(): number[] {
    return columnsOf(this.problem, this.block)
  }

  offer(columns: number[] | null): void {
    if (!columns || columns.toString() === this.columns.toString()) return
    const block = evaluate(this.problem, columns, this.limited)
    if (block.value <= this.value) return
    this.block = block
    this.onBetter?.(block)
  }

  /** The exact value takes a pass over doubles, so it is computed only for the best candidate, if that may be better. */
  offerBest(candidates: Candidate[]): void {
    const best = candidates.reduce((leader, next) => (next.estimate > leader.estimate ? next : leader))
    if (best.estimate > this.value * this.problem.scale * (1 - 1e-6)) this.offer(best.columns)
  }
}
