import type { Block, Matrix } from '../../../src-shared/matrix.ts'
import { throwIfCancelled } from '../../runtime/cancel.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { quickSearch } from '../../solvers/auto/quick-search.ts'
import type { ValuedBlock } from '../../solvers/solver.ts'
import { completed } from './complete.ts'
import { Mask } from './mask.ts'
import type { StepWeights } from './step-weights.ts'

const MOST_ROUNDS = 8
const LEAST_GAIN = 1e-9
const EFFORT = 12
/** Powers of two, so that scaling by them can be undone exactly. */
const STRICTNESS = [2, 4]
/** Cells times blocks: past this, fresh starts would take longer than the mining itself. */
const MOST_WORK_FOR_FRESH_STARTS = 20_000_000

const allBut = (blocks: Block[], index: number): Block[] => blocks.filter((_, at) => at !== index)

function scaleNegatives({ values }: Matrix, factor: number): void {
  for (let cell = 0; cell < values.length; cell++) if (values[cell] < 0) values[cell] *= factor
}

/** Searches for blocks that together cover a greater sum. */
class CoverSearch {
  private readonly weights: StepWeights
  private readonly control: TaskControl
  private seed: number

  constructor(weights: StepWeights, seed: number, control: TaskControl) {
    this.weights = weights
    this.seed = seed
    this.control = control
  }

  /** Takes out each block in turn, and searches for the best one given all the others. */
  climb(start: Block[]): Block[] {
    const blocks = [...start]
    for (let turn = 0, idle = 0; idle < blocks.length && turn < MOST_ROUNDS * blocks.length; turn++) {
      const index = turn % blocks.length
      const found = this.bestAfter(allBut(blocks, index), 1, blocks[index].columns)
      const gains = found && found.value * (1 - LEAST_GAIN) > this.weights.worthOf(blocks[index])
      if (gains) blocks[index] = found
      idle = gains ? 1 : idle + 1
    }
    return blocks
  }

  /** The best single block often blends two patterns, and no climb undoes that. Costlier negative cells keep them apart. */
  strictStart(count: number, strictness: number): Block[] | null {
    const blocks: Block[] = []
    while (blocks.length < count) {
      const found = this.bestAfter([...blocks], strictness)
      if (!found) return null
      blocks.push(found)
    }
    return blocks
  }

  coveredSum(blocks: Block[]): number {
    return blocks.reduce((sum, block, at) => {
      this.weights.follow(blocks.slice(0, at), this.control)
      return sum + this.weights.worthOf(block)
    }, 0)
  }

  private bestAfter(others: Block[], strictness: number, start?: number[]): ValuedBlock | null {
    const { weights, control } = this
    weights.follow(others, control)
    const options = { ...weights.rule, seed: this.seed++, effort: EFFORT, start, cancel: control.cancel }
    if (strictness > 1) scaleNegatives(weights.matrix, strictness)
    const found = quickSearch(weights.matrix, options)
    if (strictness > 1) scaleNegatives(weights.matrix, 1 / strictness)
    throwIfCancelled(control.cancel)
    return weights.admit(found)
  }
}

/** Refines blocks together for the sum that they cover, which never falls. A block that stays is the same object. */
export function refineCover(weights: StepWeights, given: Block[], seed: number, control: TaskControl): Block[] {
  const { matrix, rule } = weights
  const search = new CoverSearch(weights, seed, control)
  let best = search.climb(given)
  for (const strictness of matrix.values.length * given.length <= MOST_WORK_FOR_FRESH_STARTS ? STRICTNESS : []) {
    const start = search.strictStart(given.length, strictness)
    const rival = start && search.climb(start)
    if (rival && search.coveredSum(rival) * (1 - LEAST_GAIN) > search.coveredSum(best)) best = rival
  }
  weights.follow([], control)
  for (const [index, block] of best.entries()) {
    best[index] = completed(matrix, block, new Mask(allBut(best, index), matrix.columns), rule, control)
  }
  return best
}
