import { wholeLines, type Arena } from '../../kernels/memory.ts'
import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'
import type { PartSums } from './part-sums.ts'
import type { Part } from './part.ts'
import { SetListBuilder, type SetList } from './set-list.ts'

/** A thread's stack has room for the sums of this many columns. */
export const MAX_ENUMERATED = 9

/** Every set of a narrow part's columns. */
export function enumerateSets(thread: ThreadContext, partSums: PartSums, stack: Arena, part: Part): SetList {
  const { kernels, problem } = thread
  const { columns, columnCost } = part
  const [top, stride] = [stack.top, wholeLines(problem.height)]
  const offsets = partSums.place(part, stack.take((columns.length + 1) * stride))
  const margin = partSums.margin(part, offsets, columns.length)
  const sets = new SetListBuilder()
  const chosen: number[] = []
  const visit = (value: number, from: number): void => {
    const sums = offsets + chosen.length * stride
    sets.take(chosen)
    sets.finishSet(value + margin - columnCost * chosen.length)
    for (let at = from; at < columns.length; at++) {
      const cells = thread.cellsOf(part.cells, columns[at])
      chosen.push(columns[at])
      if (at + 1 === columns.length) visit(kernels.valueWith(sums, cells, 1, problem.height), at + 1)
      else visit(kernels.addColumn(sums, cells, 1, sums + stride, problem.height), at + 1)
      chosen.pop()
    }
  }
  visit(partSums.add(part, offsets, [], offsets), 0)
  stack.top = top
  thread.nodes += sets.count
  thread.work += sets.count * (1.3 * partSums.passWork + 100 * SCALAR_WORK)
  return sets.build()
}
