import { listed } from '../../src-shared/annotation.ts'
import type { Annotation } from '../../src-shared/dataset.ts'
import type { AxisLayout } from '../../src-shared/heatmap/layout.ts'
import { categoriesOf } from '../../src-shared/heatmap/tracks.ts'
import { fragmentsOf, orderForFewFragments } from './fragments.ts'
import { magnifyingBands, type Room } from './magnify.ts'

export interface AxisPlan {
  /** The items to show, in groups that stay apart. Items in no sub-matrix keep their order. */
  groups: number[][]
  /** The items of each sub-matrix. */
  sets: number[][]
  /** The sets that are to come out in few pieces, where that is not all of them. */
  keptTogether?: number[][]
  selected: number | null
  /** `kept` leaves each group as it is; `facing` turns the first one round, so that the members of two groups meet. */
  order: 'kept' | 'blocks' | 'facing'
  room: Room
}

/** The picture stays the same from one selection to the next, unless the selected sub-matrix would be in pieces. */
function inBlocks(items: number[], sets: number[][], selected: number | null): number[] {
  const usual = orderForFewFragments(items, sets)
  if (selected === null || fragmentsOf(usual, [sets[selected]])[0].length <= 1) return usual
  return orderForFewFragments(items, [sets[selected], ...sets.filter((_, index) => index !== selected)])
}

function orderGroups({ groups, sets, keptTogether, selected, order }: AxisPlan): number[][] {
  if (order === 'kept' || sets.length === 0) return groups
  if (order === 'blocks') return groups.map((items) => inBlocks(items, keptTogether ?? sets, selected))
  const leading = sets[selected ?? 0]
  return groups.map((items, index) => {
    const [inGroup, isLeading] = [new Set(items), new Set(leading)]
    const others = items.filter((item) => !isLeading.has(item))
    const ordered = leading.filter((item) => inGroup.has(item)).concat(orderForFewFragments(others, sets))
    return index === 0 ? ordered.reverse() : ordered
  })
}

export function arrangeAxis(plan: AxisPlan): AxisLayout {
  const groups = orderGroups(plan).filter((items) => items.length > 0)
  const order = groups.flat()
  const fragments = fragmentsOf(order, plan.sets)
  let end = 0
  const dividers = groups.slice(0, -1).map((items) => (end += items.length))
  return { order, fragments, dividers, bands: magnifyingBands(order.length, fragments, plan.room) }
}

/** One group for each category, or one group by rising number; then the columns that lack the annotation. */
export function groupByAnnotation(columns: number[], annotation: Annotation): number[][] {
  const { kind, values } = listed(annotation)
  const known = columns.filter((column) => values[column] !== null)
  const unknown = columns.filter((column) => values[column] === null)
  if (kind === 'number') return [known.sort((a, b) => Number(values[a]) - Number(values[b])), unknown]
  const groups = new Map<string, number[]>(categoriesOf(annotation).map((category) => [category, []]))
  for (const column of known) groups.get(values[column] as string)?.push(column)
  return [...groups.values(), unknown]
}
