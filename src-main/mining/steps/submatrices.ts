import { type Block, createMatrix } from '../../../src-shared/matrix.ts'
import type { FoundSubmatrix } from '../../../src-shared/run.ts'
import type { SearchState } from '../../../src-shared/search.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { quickSearch } from '../../solvers/auto/quick-search.ts'
import { positiveMass, withBestRows } from '../../solvers/selection.ts'
import type { Progress, ValuedBlock } from '../../solvers/solver.ts'
import { readInto } from '../../weights/row-source.ts'
import { isSameBlock, ROUNDING } from '../blocks.ts'
import { blockOf, describe, type Subject } from '../describe.ts'
import { carriedBounds } from '../overlap/cover-bounds.ts'
import { StepWeights } from '../overlap/step-weights.ts'
import { stateOf, unsearched, withValueAndBound } from './search-state.ts'

/** What is mined, and the one weight matrix that the steps change in turn. */
export interface MiningContext extends Subject {
  threshold: number
  weights: StepWeights
}

export const blocksOf = ({ scoring }: Subject, submatrices: FoundSubmatrix[]): Block[] =>
  submatrices.map((submatrix) => blockOf(scoring, submatrix))

const totalOf = (submatrices: FoundSubmatrix[]): number => submatrices.reduce((sum, { value }) => sum + value, 0)

export const coversLess = (some: FoundSubmatrix[], others: FoundSubmatrix[]): boolean =>
  totalOf(some) < totalOf(others) * (1 - ROUNDING)

/** The same context on weights of its own, for when a solver is at work on the others. */
export function withSpareWeights(context: MiningContext): MiningContext {
  const source = context.scoring.weightsAt(context.threshold)
  const matrix = readInto(createMatrix(source.rows, source.columns), source)
  return { ...context, weights: new StepWeights(matrix, source, context.weights.rule) }
}

/** Describes a step's answer on the weights as they are now. What was said of the same block before still holds. */
export function submatrixOf(context: MiningContext, step: Progress, before: FoundSubmatrix | null): FoundSubmatrix {
  const isKnown = before && isSameBlock(blockOf(context.scoring, before), step)
  return { ...(isKnown ? before : describe(context, context.weights.matrix, step)), ...stateOf(step) }
}

function describeBlock(context: MiningContext, block: Block, state: SearchState): FoundSubmatrix {
  return { ...describe(context, context.weights.matrix, block), ...state }
}

/** The old samples with their best genes, or else the old block, or else whatever a short search finds. */
function fitAnew({ weights, settings }: MiningContext, old: Block): ValuedBlock | null {
  const { matrix, rule } = weights
  return (
    weights.admit(withBestRows(matrix, old.columns, rule)) ??
    weights.admit(old) ??
    weights.admit(quickSearch(matrix, { ...rule, seed: settings.seed }))
  )
}

/** Once a step has changed, the later ones are fitted to their new weights, with no claim left but the plainest bound. */
export function withLaterRefitted(
  context: MiningContext,
  earlier: FoundSubmatrix[],
  later: FoundSubmatrix[],
): FoundSubmatrix[] {
  const { weights } = context
  const submatrices = [...earlier]
  for (const old of blocksOf(context, later)) {
    weights.follow(blocksOf(context, submatrices), {})
    const block = fitAnew(context, old)
    if (block) submatrices.push(describeBlock(context, block, unsearched(block.value, positiveMass(weights.matrix))))
  }
  return submatrices
}

/**
 * Under `cover`, puts other blocks in the place of some sub-matrices, each valued on what the earlier ones leave and
 * with a bound that holds there. Null if one of them would add nothing.
 */
export function withCoverOf(
  context: MiningContext,
  submatrices: FoundSubmatrix[],
  blocks: Block[],
  control: TaskControl,
): FoundSubmatrix[] | null {
  const { weights } = context
  const admitted = []
  for (const candidate of blocks) {
    weights.follow([...admitted], control)
    const block = weights.admit(candidate)
    if (!block) return null
    admitted.push(block)
  }
  weights.follow([], control)
  const oldBounds = submatrices.map(({ upperBound }) => upperBound)
  const bounds = carriedBounds(weights.matrix, oldBounds, blocksOf(context, submatrices), admitted, control)
  return admitted.map((block, step, all) => {
    weights.follow(all.slice(0, step), control)
    const bound = Math.min(bounds[step], positiveMass(weights.matrix))
    return describeBlock(context, block, withValueAndBound(submatrices[step], block.value, bound))
  })
}

/** A step that follows the same blocks as it once did is the same problem, so the bound that it had then still holds. */
export function withKnownBounds(
  subject: Subject,
  submatrices: FoundSubmatrix[],
  known: FoundSubmatrix[],
): FoundSubmatrix[] {
  const [blocks, knownBlocks] = [blocksOf(subject, submatrices), blocksOf(subject, known)]
  let isSameProblem = true
  return submatrices.map((submatrix, step) => {
    isSameProblem &&= step < known.length && (step === 0 || isSameBlock(blocks[step - 1], knownBlocks[step - 1]))
    if (!isSameProblem || known[step].upperBound >= submatrix.upperBound) return submatrix
    return { ...submatrix, ...withValueAndBound(submatrix, submatrix.value, known[step].upperBound) }
  })
}
