import type { Terms } from '../decomposition/part.ts'

export const IN = 1
export const FREE = 0
export const OUT = -1

/** An open subtree. */
export interface Subproblem {
  /** IN, OUT or FREE for each column. */
  decisions: Int8Array
  /** No sub-matrix in it is worth more. */
  bound: number
}

/** A stretch of branch and bound. Its outcome depends on these fields alone, not on the thread that runs it. */
export interface Dive {
  subproblem: Subproblem
  /** The value to beat. */
  best: number
  /** The work after which what is left is handed back. */
  quota: number
  /** `list` lists every set of columns that may be above `best`. The others look for a better answer. */
  goal: 'list' | 'best' | 'best within limits'
  terms: Terms
  /** What is added to the terms, in the problem's scale. */
  constant?: number
}

export interface Listed {
  columns: number[]
  /** Their value, rounded up. */
  bound: number
}

export interface DiveResult {
  /** The columns of the best sub-matrix met, if it beat the value. */
  found: number[] | null
  listed: Listed[]
  open: Subproblem[]
  /** The largest bound among the nodes closed as ties: above the best value, by less than the tolerance of a proof. */
  tieBound: number
}

export const emptyDiveResult = (): DiveResult => ({ found: null, listed: [], open: [], tieBound: 0 })

/** The subproblem in which only these columns may be chosen. */
export function within(part: number[], columns: number, bound: number): Subproblem {
  const decisions = new Int8Array(columns).fill(OUT)
  for (const column of part) decisions[column] = FREE
  return { decisions, bound }
}

export function columnsDecided(decisions: Int8Array, decision: number): number[] {
  const columns: number[] = []
  for (let column = 0; column < decisions.length; column++) if (decisions[column] === decision) columns.push(column)
  return columns
}
