import { FREE } from './subproblem.ts'

/** The decisions that lead from the root of the whole tree to the current node, with a trail to take them back. */
export class Path {
  readonly decisions: Int8Array
  private readonly trail: number[] = []

  constructor(decisions: Int8Array) {
    this.decisions = decisions.slice()
  }

  get length(): number {
    return this.trail.length
  }

  push(column: number, side: number): void {
    this.decisions[column] = side
    this.trail.push(column)
  }

  backtrackTo(length: number): void {
    const { decisions, trail } = this
    for (let index = length; index < trail.length; index++) decisions[trail[index]] = FREE
    trail.length = length
  }
}
