import type { Address } from '../../kernels/kernels.ts'
import type { Arena } from '../../kernels/memory.ts'
import type { Terms } from '../decomposition/part.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'
import { columnsDecided, FREE, IN } from './subproblem.ts'

/**
 * A node of the tree, in the problem's scale. It holds the free columns, by position, and the rows that are still
 * undecided. Rows that are surely in have been folded: their sum is linear in the columns.
 */
export class TreeNode {
  count = 0
  /** Each position's column in the problem, and the address of its cells. */
  readonly ids: Int32Array
  readonly cells: Uint32Array
  /** Whether the cells are this node's own, or an ancestor's. */
  ownsCells = false
  /** The length in bytes of the cells, `up` and `lo`. */
  height = 0
  up: Address = 0
  lo: Address = 0

  /** No set of columns below the node is worth more. */
  bound = Infinity
  /** As of the last `boundNaturally`: the sum of `up`, the natural bound, and what decisions have cost since. */
  ups = 0
  natural = 0
  lost = 0

  /** The folded rows' sum of `up`, and what it loses when a column goes in or out. */
  foldedUp = 0
  readonly foldedIn: Float64Array
  readonly foldedOut: Float64Array
  /** The multipliers of the balance bound, which children inherit. */
  readonly tilts: Float32Array
  tilted = false

  /** What the natural bound loses with the column in, and with it out. */
  readonly lossIn: Float64Array
  readonly lossOut: Float64Array
  /** IN or OUT once a position is decided; `dropDecided` then removes it. */
  readonly sides: Int8Array
  /** Covers the relative error of any float32 sum that a kernel returns. */
  readonly margin: number
  readonly thread: ThreadContext
  /** The cost of all columns of the dive, which carries a margin too. */
  private fullCost = 0

  constructor(thread: ThreadContext) {
    const { arena, problem } = thread
    this.thread = thread
    this.margin = marginOf(problem.columns)
    this.ids = new Int32Array(problem.columns)
    this.sides = new Int8Array(problem.columns)
    this.foldedIn = new Float64Array(problem.columns)
    this.foldedOut = new Float64Array(problem.columns)
    this.cells = arena.addresses(problem.columns + 1)
    this.tilts = arena.floats(problem.columns)
    this.lossIn = arena.doubles(problem.columns)
    this.lossOut = arena.doubles(problem.columns)
  }

  /** Becomes the node of these decisions, on the problem's own cells. */
  open(decisions: Int8Array, stack: Arena, terms: Terms, constant = 0): void {
    const { thread } = this
    const { problem, kernels } = thread
    const chosen = columnsDecided(decisions, IN)
    const columns = [...chosen, ...columnsDecided(decisions, FREE)]
    // A cost for each column is like a sure row, which loses by the column in; a reward, like one that loses by it out.
    const [cost, reward] = [1, -1].map((sign) => Math.max(0, sign * terms.columnCost))
    this.start(problem.height, constant + reward * columns.length * (1 + this.margin), stack)
    this.count = columns.length
    this.ids.set(columns)
    this.cells.set(columns.map((column) => thread.cellsOf(terms.cells, column)))
    this.foldedIn.fill(cost)
    this.foldedOut.fill(reward)
    this.sides.fill(FREE)
    this.tilts.fill(1)
    this.tilted = false
    this.fullCost = cost * columns.length
    // The offsets are one more column, which is in.
    const offsets = stack.floats(terms.offsets.length)
    offsets.set(terms.offsets)
    this.cells[this.count] = offsets.byteOffset
    kernels.openRanges(this.cells.byteOffset, this.count + 1, this.height, this.up, this.lo)
    kernels.decide(offsets.byteOffset, this.height, IN, this.up, this.lo, this.up, this.lo)
    thread.work += this.count * (problem.rows + SCALAR_WORK)
    for (let at = 0; at < chosen.length; at++) this.decide(at, IN)
    this.dropDecided()
  }

  /** Becomes the parent's child with one more position decided. */
  branchFrom(parent: TreeNode, at: number, side: number, stack: Arena): void {
    this.start(parent.height, parent.foldedUp, stack)
    this.tilted = parent.tilted
    this.fullCost = parent.fullCost
    this.bound = parent.boundWith(at, side)
    this.narrow(parent, at, side)
    parent.sides[at] = side
    this.takeFreeColumns(parent)
    parent.sides[at] = FREE
  }

  decide(at: number, side: number): void {
    this.narrow(this, at, side)
    this.sides[at] = side
    this.lost += this.loss(at, side)
  }

  /** The bound of a child, by the look-ahead. */
  boundWith(at: number, side: number): number {
    return Math.min(this.bound, this.natural - this.loss(at, side))
  }

  isWithinMarginOf(target: number): boolean {
    return this.bound - target <= 8 * this.margin * (this.ups + this.fullCost)
  }

  dropDecided(): void {
    this.takeFreeColumns(this)
  }

  /** The bytes that a child takes from the stack. */
  get childBytes(): number {
    return 2 * (this.height + 2 * SPARE_BYTES)
  }

  private loss(at: number, side: number): number {
    return side === IN ? this.lossIn[at] : this.lossOut[at]
  }

  private start(height: number, foldedUp: number, stack: Arena): void {
    this.height = height
    this.foldedUp = foldedUp
    this.ownsCells = false
    this.up = stack.take(height + SPARE_BYTES)
    this.lo = stack.take(height + SPARE_BYTES)
  }

  private narrow(source: TreeNode, at: number, side: number): void {
    this.foldedUp -= (side === IN ? source.foldedIn[at] : source.foldedOut[at]) * (1 - this.margin)
    this.thread.kernels.decide(source.cells[at], this.height, side, source.up, source.lo, this.up, this.lo)
    this.thread.work += this.height / 4 + 4 * SCALAR_WORK
  }

  private takeFreeColumns(source: TreeNode): void {
    const { count } = source
    this.count = 0
    for (let from = 0; from < count; from++) {
      if (source.sides[from] !== FREE) continue
      const to = this.count++
      this.ids[to] = source.ids[from]
      this.cells[to] = source.cells[from]
      this.foldedIn[to] = source.foldedIn[from]
      this.foldedOut[to] = source.foldedOut[from]
      this.tilts[to] = source.tilts[from]
      this.sides[to] = FREE
    }
  }
}

/** Room for the zeros that `keepRows` writes past the end of a column. */
export const SPARE_BYTES = 32

/** 1e-5 for the blocks of a sum down a column, and an ulp for each term of a sum along a row. */
export const marginOf = (columns: number): number => 1e-5 + (columns + 8) * 2 ** -23
