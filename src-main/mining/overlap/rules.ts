import { firstIndices, type Block, type Matrix } from '../../../src-shared/matrix.ts'
import type { Overlap } from '../../../src-shared/settings.ts'
import type { TaskControl } from '../../runtime/task.ts'
import type { SizeLimits } from '../../solvers/solver.ts'
import { eachRow } from '../../weights/row-source.ts'
import { forbid } from './forbid.ts'
import { Mask } from './mask.ts'

export interface Rule {
  overlap: Overlap
  penalty: number | null
  limits: SizeLimits | null
  rowCost: number
}

/** What earlier sub-matrices do to the weights of a step. */
export interface Effects {
  forbidden: Mask
  zeroed: Mask
  penalised: Mask
}

type Shape = Pick<Matrix, 'rows' | 'columns'>

function wholeRows(blocks: Block[], shape: Shape): Block[] {
  return [{ rows: [...new Set(blocks.flatMap(({ rows }) => rows))], columns: firstIndices(shape.columns) }]
}

export function wholeColumns(blocks: Block[], shape: Shape): Block[] {
  if (blocks.length === 0) return []
  return [{ rows: firstIndices(shape.rows), columns: [...new Set(blocks.flatMap(({ columns }) => columns))] }]
}

/** `barsCells` also forbids the earlier cells under `penalty`, where the penalty alone would give a repeat. */
export function effectsOf(overlap: Overlap, earlier: Block[], shape: Shape, barsCells = false): Effects {
  const masks = (blocks: Partial<Record<keyof Effects, Block[]>>): Effects => ({
    forbidden: new Mask(blocks.forbidden ?? [], shape.columns),
    zeroed: new Mask(blocks.zeroed ?? [], shape.columns),
    penalised: new Mask(blocks.penalised ?? [], shape.columns),
  })
  switch (overlap) {
    case 'disjoint':
      return masks({ forbidden: earlier })
    case 'new-rows':
      return masks({ forbidden: wholeRows(earlier, shape) })
    case 'new-columns':
      return masks({ forbidden: wholeColumns(earlier, shape) })
    case 'cover':
      return masks({ zeroed: earlier })
    case 'penalty':
      return masks({
        penalised: [...wholeRows(earlier, shape), ...wholeColumns(earlier, shape)],
        forbidden: barsCells ? earlier : [],
      })
  }
}

/** Changes the weights in place. Only the penalty is not safe to apply twice. */
export function applyEffects(weights: Matrix, effects: Effects, rule: Rule, control: TaskControl): void {
  const { columns, values } = weights
  const lower = (mask: Mask, amount: number | 'all'): void => {
    if (mask.isEmpty) return
    eachRow(weights, control, (row) => {
      if (!mask.touches(row)) return
      const flags = mask.flagsOf(row)
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        if (flags[column]) values[cell] = amount === 'all' ? 0 : values[cell] - amount
      }
    })
  }
  lower(effects.zeroed, 'all')
  lower(effects.penalised, rule.penalty ?? 0)
  if (!effects.forbidden.isEmpty) forbid(weights, effects.forbidden, rule.limits, control)
}
