import type { Problem } from '../problem.ts'
import { perform, type Script } from '../team/script.ts'
import { Frontier } from '../tree/frontier.ts'
import { within } from '../tree/subproblem.ts'
import type { Part } from './part.ts'
import { SetListBuilder, type SetList } from './set-list.ts'

const DIVES_IN_A_BATCH = 12
const FIRST_QUOTA = 5e5
const MAX_QUOTA = 1e7
const TREES_SHARING_MEMORY = 8
const MOST_CELLS_TO_SINK_A_ROW = 1.4

/** The tree beats meeting in the middle where positive cells are so rare that a negative one or two sink a row. */
export function suitsTree({ rows, columns, scale, typicalNegative }: Problem, part: Part, share = 1): boolean {
  const massShare = part.columns.length / columns
  let reach = 0
  for (let row = 0; row < rows; row++) reach += Math.max(0, part.cells.rowMass[row] * massShare + part.offsets[row])
  return (share * reach) / rows <= MOST_CELLS_TO_SINK_A_ROW * typicalNegative * scale
}

export function* listByTree(problem: Problem, part: Part, level: number): Script<SetList> {
  const sets = new SetListBuilder()
  const best = level / problem.scale
  const frontier = new Frontier(Frontier.capacityFor(problem.columns) / TREES_SHARING_MEMORY)
  frontier.add(within(part.columns, problem.columns, Infinity))
  for (let quota = FIRST_QUOTA; frontier.size > 0; quota = Math.min(MAX_QUOTA, 1.5 * quota)) {
    const subproblems = frontier.take(DIVES_IN_A_BATCH, best)
    const dives = subproblems.map((subproblem) => ({ subproblem, best, quota, terms: part, goal: 'list' as const }))
    for (const { listed, open } of yield* perform('dive', dives, quota)) {
      for (const subproblem of open) frontier.add(subproblem)
      for (const { columns, bound } of listed) {
        sets.take(columns)
        sets.finishSet(bound * problem.scale)
      }
    }
  }
  return sets.build()
}
