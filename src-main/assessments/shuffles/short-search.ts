import type { Recipe } from '../../../src-shared/analysis.ts'
import type { Block, Matrix } from '../../../src-shared/matrix.ts'
import { throwIfCancelled } from '../../runtime/cancel.ts'
import { Random } from '../../runtime/random.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { quickSearch } from '../../solvers/auto/quick-search.ts'
import { readInto } from '../../weights/row-source.ts'
import type { Scoring } from '../../weights/scoring.ts'
import { sharedCells } from '../../mining/blocks.ts'
import { sizeTerms } from '../../mining/limits.ts'
import { Mask } from '../../mining/overlap/mask.ts'
import { applyEffects, effectsOf, wholeColumns } from '../../mining/overlap/rules.ts'
import { shuffledScores } from '../../mining/shuffle.ts'
import { conditionedOn } from './conditioned.ts'

/** One step of a run, in the indices of the weights. */
export interface TestedStep {
  settings: Recipe
  threshold: number
  penalty: number | null
  earlier: Block[]
  block: Block
}

/** The scores, and a matrix of the weights' shape that may be overwritten. */
export interface ShuffleScratch {
  scoring: Scoring
  matrix: Matrix
}

/** The value found on a shuffle, by its number, or with null on the real data. */
export type ShortSearch = (shuffle: number | null) => number

/** Earlier sub-matrices stay in place under their mask: shuffled out from under it, they would inflate the null. */
export function createShortSearch(
  tested: TestedStep,
  { scoring, matrix }: ShuffleScratch,
  control: TaskControl,
): ShortSearch {
  const { settings, threshold, penalty, earlier, block } = tested
  const { overlap, seed } = settings
  const rule = { overlap, penalty, ...sizeTerms(settings, matrix) }
  const isApart = earlier.every((other) => sharedCells(other, block) === 0)
  const effects = effectsOf(overlap, earlier, matrix, isApart)
  const held = new Mask(overlap === 'new-columns' ? wholeColumns(earlier, matrix) : earlier, matrix.columns)
  const real = scoring.weightsAt(threshold)
  const conditioned = conditionedOn(earlier, real, rule.rowCost)
  return (shuffle) => {
    const random = new Random(seed, earlier.length, shuffle === null ? 0 : shuffle + 1)
    const source =
      shuffle === null ? real : conditioned(scoring.weightsAt(threshold, shuffledScores(scoring, random, held)))
    readInto(matrix, source, control)
    applyEffects(matrix, effects, rule, control)
    const { value } = quickSearch(matrix, { ...rule, seed: random.uint32(), cancel: control.cancel })
    throwIfCancelled(control.cancel)
    return value
  }
}
