import { Random } from '../../../runtime/random.ts'
import type { Address } from '../../kernels/kernels.ts'
import type { Candidate } from '../search/tabu.ts'
import type { ThreadContext } from '../thread-context.ts'
import type { PartSums } from './part-sums.ts'
import type { Part } from './part.ts'

/** A short local search in a part. It only guesses: no bound rests on it. */
export interface Probe {
  part: Part
  /** Sets that were good under earlier offsets. */
  pool: number[][]
  /** How many of the best of those to climb from, and how many fresh starts to make. */
  climbs: number
  starts: number
  seed: number
  /** Asks which rows the best sets choose. A set that is worse by the share `softness` has 1/e of the best one's say. */
  poll?: { votes: Float32Array; softness: number }
}

const POOL_SIZE = 12
const LEAST_GAIN = 1e-6
const LEAST_SAY = 0.02

export class PartSearch {
  private readonly thread: ThreadContext
  private readonly partSums: PartSums
  private readonly offsets: Address
  private readonly sums: Float32Array
  private readonly votes: Float32Array

  constructor(thread: ThreadContext, partSums: PartSums) {
    const { arena, problem } = thread
    this.thread = thread
    this.partSums = partSums
    this.offsets = arena.take(problem.height)
    this.sums = arena.floats(problem.height / 4)
    this.votes = arena.floats(problem.height / 4)
  }

  /** The best sets met, the best first. */
  probe({ part, pool, climbs, starts, seed, poll }: Probe): Candidate[] {
    const random = new Random(seed)
    this.partSums.place(part, this.offsets)
    const known = distinctBest(pool.map((columns) => ({ columns, estimate: this.choose(part, columns) })))
    const fresh = Array.from({ length: starts }, () => this.freshStart(part, random))
    const climbed = [...known.slice(0, climbs).map(({ columns }) => columns), ...fresh].map((start) =>
      this.climb(part, start, random),
    )
    const best = distinctBest([...known, ...climbed])
    if (poll) poll.votes.set(this.poll(part, best, poll.softness))
    return best
  }

  /** The part's columns, by falling sum over the rows that are positive on `chosen`. */
  rank({ part, chosen }: { part: Part; chosen: number[] }): number[] {
    const { thread, votes } = this
    this.partSums.place(part, this.offsets)
    this.poll(part, [{ columns: chosen, estimate: 1 }], 1)
    const scores = new Map<number, number>()
    for (const column of part.columns) {
      thread.kernels.multiplyRows(
        thread.cellsOf(part.cells, column),
        1,
        thread.problem.height,
        votes.byteOffset,
        this.sums.byteOffset,
      )
      scores.set(column, this.sums[0])
    }
    thread.work += part.columns.length * this.partSums.passWork
    return [...scores].sort((a, b) => b[1] - a[1]).map(([column]) => column)
  }

  private choose(part: Part, columns: number[]): number {
    return this.partSums.add(part, this.offsets, columns, this.sums.byteOffset) - part.columnCost * columns.length
  }

  /** One column, or the positive cells of one row. */
  private freshStart({ columns, cells }: Part, random: Random): number[] {
    if (random.below(2)) return [columns[random.below(columns.length)]]
    const { thread } = this
    const row = random.below(thread.problem.rows)
    const floats = new Float32Array(thread.arena.buffer)
    return columns.filter((column) => floats[thread.cellsOf(cells, column) / 4 + row] > 0)
  }

  /** Goes round the columns, and flips each one that gains, until none does. */
  private climb(part: Part, start: number[], random: Random): Candidate {
    const { thread } = this
    const { kernels, problem } = thread
    const { columns, columnCost } = part
    const sums = this.sums.byteOffset
    const chosen = new Set(start)
    let value = this.choose(part, start)
    let passes = 0
    for (let at = random.below(columns.length), idle = 0; idle < columns.length; at++, idle++, passes++) {
      const column = columns[at % columns.length]
      const sign = chosen.has(column) ? -1 : 1
      const cost = columnCost * (chosen.size + sign)
      const flipped = kernels.valueWith(sums, thread.cellsOf(part.cells, column), sign, problem.height) - cost
      if (flipped <= value + LEAST_GAIN * (Math.abs(value) + Math.abs(cost))) continue
      kernels.addColumn(sums, thread.cellsOf(part.cells, column), sign, sums, problem.height)
      if (sign > 0) chosen.add(column)
      else chosen.delete(column)
      value = flipped
      idle = 0
      passes++
    }
    thread.work += passes * this.partSums.passWork
    return { columns: [...chosen].sort((a, b) => a - b), estimate: value }
  }

  private poll(part: Part, best: Candidate[], softness: number): Float32Array {
    const { thread, votes } = this
    const top = best[0].estimate
    const says = best
      .map(({ estimate }) => Math.exp((estimate - top) / (softness * Math.abs(top) + 1e-30)))
      .filter((say) => say >= LEAST_SAY)
    const total = says.reduce((sum, say) => sum + say)
    votes.fill(0)
    says.forEach((say, at) => {
      this.choose(part, best[at].columns)
      thread.kernels.voteForPositive(this.sums.byteOffset, say / total, votes.byteOffset, thread.problem.height)
    })
    thread.work += (says.length + 2) * this.partSums.passWork
    return votes
  }
}

function distinctBest(candidates: Candidate[]): Candidate[] {
  const isRepeat = ({ columns }: Candidate, other: Candidate): boolean =>
    columns.length === other.columns.length && columns.every((column, at) => column === other.columns[at])
  const best: Candidate[] = []
  for (const candidate of candidates.sort((a, b) => b.estimate - a.estimate)) {
    if (best.length < POOL_SIZE && !best.some((other) => isRepeat(candidate, other))) best.push(candidate)
  }
  return best
}
