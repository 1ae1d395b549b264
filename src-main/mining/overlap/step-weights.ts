import { type Block, type Matrix, rowOf } from '../../../src-shared/matrix.ts'
import type { TaskControl } from '../../runtime/task.ts'
import type { ValuedBlock } from '../../solvers/solver.ts'
import { eachRow, type RowSource } from '../../weights/row-source.ts'
import { isSameBlock, ROUNDING, sumsOf } from '../blocks.ts'
import { meetsMinimum } from '../limits.ts'
import { withoutForbidden } from './forbid.ts'
import { applyEffects, type Effects, effectsOf, type Rule } from './rules.ts'

/** The one weight matrix of a run, changed in place into that of each step, and changed back from its source. */
export class StepWeights {
  readonly matrix: Matrix
  readonly rule: Rule
  private readonly source: RowSource
  private readonly isChanged: Uint8Array
  private earlier: Block[] = []
  private effects: Effects

  /** `matrix` holds what `source` gives. */
  constructor(matrix: Matrix, source: RowSource, rule: Rule) {
    this.matrix = matrix
    this.source = source
    this.rule = rule
    this.isChanged = new Uint8Array(matrix.rows)
    this.effects = effectsOf(rule.overlap, [], matrix)
  }

  /** Makes the matrix that of the step that follows these sub-matrices. */
  follow(earlier: Block[], control: TaskControl, barsCells = false): void {
    const { matrix, isChanged, rule } = this
    const onlyAdds = rule.overlap !== 'penalty' && this.earlier.every((block, at) => block === earlier[at])
    if (!onlyAdds) {
      eachRow(matrix, control, (row) => {
        if (isChanged[row]) this.source.read(row, rowOf(matrix, row))
        isChanged[row] = 0
      })
    }
    this.earlier = earlier
    this.effects = effectsOf(rule.overlap, earlier, matrix, barsCells)
    const masks = Object.values(this.effects)
    for (let row = 0; row < matrix.rows; row++) if (masks.some((mask) => mask.touches(row))) isChanged[row] = 1
    applyEffects(matrix, this.effects, rule, control)
  }

  worthOf(block: Block): number {
    return sumsOf(this.matrix, block, this.rule.rowCost).value
  }

  repeats(block: Block): boolean {
    return this.earlier.some((other) => isSameBlock(other, block))
  }

  /** A solver's answer, checked against the rule and valued afresh; null if nothing of it may stand. */
  admit(found: Block): ValuedBlock | null {
    const block = withoutForbidden(this.matrix, this.effects.forbidden, found, this.rule.rowCost)
    if (!meetsMinimum(block, this.rule.limits) || this.repeats(block)) return null
    const value = this.worthOf(block)
    return value > ROUNDING * this.rule.rowCost * block.rows.length
      ? { rows: block.rows, columns: block.columns, value }
      : null
  }
}
