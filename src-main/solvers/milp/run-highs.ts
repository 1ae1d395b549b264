import type { CallbackData, Highs, Model, ModelData } from 'highs'
import { firstIndices, type Matrix } from '../../../src-shared/matrix.ts'
import { withBestRows } from '../selection.ts'
import { PROOF_TOLERANCE, type ValuedBlock, type SizeTerms } from '../solver.ts'
import { buildProgram, type Program } from './program.ts'
import { LARGEST_COST, scaleWeights, type ScaledWeights } from './scaling.ts'

/** Added to each dual bound for what HiGHS's tolerances may have cut off: nearly all that a proof leaves room for. */
const BOUND_MARGIN = 0.9 * PROOF_TOLERANCE * LARGEST_COST
const OPTIONS = {
  output_flag: false,
  // Probing and enumeration: on this dense model they take most of presolve's time, and remove nothing.
  presolve_rule_off: (1 << 15) | (1 << 16),
  mip_rel_gap: 0,
  mip_abs_gap: BOUND_MARGIN / 100,
  mip_feasibility_tolerance: 1e-8,
}

const OTHER_OPTIONS = { ...OPTIONS, presolve: 'off', mip_feasibility_tolerance: 1e-7 }

export interface MilpTask extends SizeTerms {
  weights: Matrix
  seed: number
  /** The value of a known answer, or 0. */
  known: number
}

/** A better sub-matrix, or a bound on whatever is better than those reported. */
export type MilpReport = { block: ValuedBlock } | { bound: number; nodes: number }

type Report = (news: MilpReport) => void

/** As a minimisation, so that no callback's sign depends on how HiGHS turns a maximisation round. */
function modelData({ variables, constraints, starts, indices, coefficients }: Program): ModelData {
  const size = { numCols: variables.length, numRows: constraints.length }
  return {
    ...size,
    colCost: variables.map(({ cost }) => -cost),
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    integrality: Int32Array.from(variables, ({ binary }) => Number(binary)),
    rowLower: constraints.map(({ relation, side }) => (relation === '<=' ? -Infinity : side)),
    rowUpper: constraints.map(({ relation, side }) => (relation === '>=' ? Infinity : side)),
    matrix: { format: 'csr', ...size, starts, indices, values: coefficients },
  }
}

/** Forbids exactly this set of columns. */
function exclude(model: Model, columns: number[], chosen: number[]): void {
  const values = columns.map(() => 1)
  for (const column of chosen) values[column] = -1
  model.addRow(1 - chosen.length, Infinity, { indices: columns, values })
}

/**
 * Solves to a proof and gives the best value. HiGHS only proposes columns: their value comes from the real weights.
 * Where its tolerances leave a gap above that value, its answer is forbidden and it solves for the rest.
 */
function prove(highs: Highs, task: MilpTask, scaled: ScaledWeights, options: typeof OPTIONS, report: Report): number {
  const { weights, limits, rowCost = 0 } = task
  const { callbackType, modelStatus } = highs.constants
  const { matrix, rowScales, unit } = scaled
  const columns = firstIndices(weights.columns)
  let best = task.known
  let bound = Infinity
  let nodes = 0
  const proved = (): boolean => bound <= best * (1 + PROOF_TOLERANCE)

  function offer(solution: ArrayLike<number>): number[] {
    const chosen = columns.filter((column) => solution[column] > 0.5)
    const block = withBestRows(weights, chosen, task)
    if (block.value > best) report({ block })
    best = Math.max(best, block.value)
    return chosen
  }

  function takeBound({ mip_dual_bound: dual = -Infinity, mip_node_count: count }: CallbackData): void {
    const [lastBound, lastNodes] = [bound, nodes]
    bound = Math.min(bound, (BOUND_MARGIN - dual) * unit)
    nodes = Math.max(nodes, Number(count ?? 0))
    if (bound < lastBound || nodes > lastNodes) report({ bound, nodes })
  }

  // Any cost above what a row can gain means the same.
  const terms = { limits, rowCost: Math.min(rowCost / unit, 2 * LARGEST_COST * weights.columns) }
  highs.withModel(modelData(buildProgram(matrix, terms, rowScales)), (model) => {
    model.options.set({ ...options, random_seed: task.seed % 2 ** 31 })
    while (!proved()) {
      model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => void offer(data.mip_solution ?? []),
        [callbackType.mipInterrupt](event) {
          takeBound(event.data)
          if (proved()) event.interrupt()
        },
      })
      const status = model.getModelStatus()
      if (proved()) return
      if (status === modelStatus.infeasible) return takeBound({ mip_dual_bound: Infinity })
      if (status !== modelStatus.optimal) throw new Error(`HiGHS ended with status ${status}`)
      const chosen = offer(model.getSolution().colValue)
      takeBound({ mip_dual_bound: Number(model.info.get('mip_dual_bound')) })
      exclude(model, columns, chosen)
    }
  })
  return best
}

/** Blocks its thread. Delicate weights are solved twice, in different ways, and only the second gives bounds. */
export function runHighs(highs: Highs, given: MilpTask, report: Report): void {
  // Where no row is worth its cost, every set of columns would tie at 0 and be ruled out in turn, unless a row is required.
  const { rows, columns } = given.weights
  const anyButEmpty = { minRows: 1, maxRows: rows, minColumns: 1, maxColumns: columns }
  const task = { ...given, limits: given.limits ?? (given.rowCost ? anyButEmpty : null) }
  const scaled = scaleWeights(task.weights, task.limits)
  if (!scaled.delicate) return void prove(highs, task, scaled, OPTIONS, report)
  const known = prove(highs, task, scaled, OPTIONS, (news) => 'block' in news && report(news))
  prove(highs, { ...task, known }, scaled, OTHER_OPTIONS, report)
}
