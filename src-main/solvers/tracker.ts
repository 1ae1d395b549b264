import { PAPER_SOLVER_SECONDS } from '../../src-shared/comparison.ts'
import type { Matrix } from '../../src-shared/matrix.ts'
import type { StopReason, TracePoint } from '../../src-shared/search.ts'
import { isCancelled } from '../runtime/cancel.ts'
import { emptyBlock, positiveMass, withBestRows } from './selection.ts'
import { PROOF_TOLERANCE, type Progress, type ValuedBlock, type Solution, type SolveOptions } from './solver.ts'

/** A falling bound is traced once the clock has grown by this factor, so a trace stays short however long the run. */
const BOUND_SPACING = 1.05

/** The clock, the best sub-matrix, the bound and the trace of one search. Every solver reports through one. */
export class Tracker {
  best: ValuedBlock = emptyBlock()
  upperBound = Infinity
  nodes = 0
  private readonly trace: TracePoint[] = []
  private readonly options: SolveOptions
  private readonly startedAt = performance.now()

  constructor(options: SolveOptions) {
    this.options = options
  }

  /** Takes the first bound and the answer to start from. It is a step of its own so that the clock runs for both. */
  begin(weights: Matrix, firstBound: number): void {
    const { start, knownBound = Infinity } = this.options
    this.upperBound = Math.min(firstBound, knownBound)
    if (start && firstBound < Infinity) this.offer(withBestRows(weights, start, this.options))
  }

  get seconds(): number {
    return (performance.now() - this.startedAt) / 1000
  }

  get proved(): boolean {
    return this.upperBound <= this.best.value * (1 + PROOF_TOLERANCE)
  }

  /** Why the search has to stop now, if it has to. */
  interruption(): 'cancel' | 'time' | null {
    this.options.onPoll?.()
    if (isCancelled(this.options.cancel)) return 'cancel'
    return this.seconds >= (this.options.time ?? Infinity) ? 'time' : null
  }

  /** Keeps the block if it is better, and says whether it was. */
  offer(block: ValuedBlock): boolean {
    if (block.value <= this.best.value) return false
    this.best = block
    this.upperBound = Math.max(this.upperBound, block.value)
    this.report()
    return true
  }

  /** Takes a certified bound on whatever is better than the best so far. */
  lowerBoundTo(bound: number): void {
    const upperBound = Math.max(bound, this.best.value)
    if (!(upperBound < this.upperBound)) return
    this.upperBound = upperBound
    if (this.seconds >= BOUND_SPACING * (this.trace.at(-1)?.seconds ?? 0)) this.report()
  }

  /** `proof` says that the search has ruled out anything better, unless the bound already shows it within the tolerance. */
  finish(reason: StopReason): Solution {
    const optimal = reason === 'proof' || this.proved
    if (reason === 'proof' && !this.proved) this.upperBound = this.best.value
    return { ...this.snapshot(), optimal, stoppedBy: optimal ? 'proof' : reason }
  }

  private report(): void {
    const progress = this.snapshot()
    this.options.onProgress?.(progress)
  }

  private snapshot(): Progress {
    const { seconds, upperBound, nodes } = this
    this.trace.push({ seconds, value: this.best.value, upperBound })
    return { ...this.best, upperBound, optimal: false, stoppedBy: null, seconds, nodes, trace: [...this.trace] }
  }
}

/** The tracker of one of the paper's solvers, which always has a time limit. */
export function trackPaperSolver(weights: Matrix, options: SolveOptions): Tracker {
  const tracker = new Tracker({ ...options, time: options.time ?? PAPER_SOLVER_SECONDS })
  tracker.begin(weights, positiveMass(weights, options.cancel))
  return tracker
}
