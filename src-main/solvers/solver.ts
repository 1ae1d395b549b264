import type { Block, Matrix } from '../../src-shared/matrix.ts'
import type { SearchState, StopReason } from '../../src-shared/search.ts'
import type { CancelToken } from '../runtime/cancel.ts'

/** A bound within this share of the value is a proof. */
export const PROOF_TOLERANCE = 1e-6

/** Inclusive, and within the matrix. They bind every sub-matrix but the empty one, which is always allowed. */
export interface SizeLimits {
  minRows: number
  maxRows: number
  minColumns: number
  maxColumns: number
}

/** How a sub-matrix's size counts, beside its weights. */
export interface SizeTerms {
  limits?: SizeLimits | null
  /** Subtracted from the value for each chosen row. It is never negative. */
  rowCost?: number
}

/** A block with the sum of its weights, less the cost of its rows. Indices rise. It is empty, with value 0, until something positive is found. */
export interface ValuedBlock extends Block {
  value: number
}

export type Progress = ValuedBlock & SearchState

export interface Solution extends Progress {
  stoppedBy: StopReason
}

export interface SolveOptions extends SizeTerms {
  /** Seconds. Without it a solver stops at a proof or by its own rule. */
  time?: number | null
  threads?: number | null
  seed?: number
  /** A true bound on the optimum, where one is known. */
  knownBound?: number
  /** Columns of a known answer, to start from. */
  start?: number[]
  cancel?: CancelToken
  /** Called on each better value, and from time to time as the bound falls. */
  onProgress?: (progress: Progress) => void
  /** Called whenever the solver looks at the clock: a busy thread's only chance to do something else. */
  onPoll?: () => void
}

/** A solver may keep its thread busy until it is done: call it from a worker. */
export interface Solver {
  supportsSizeTerms: boolean
  solve(weights: Matrix, options?: SolveOptions): Promise<Solution>
}
