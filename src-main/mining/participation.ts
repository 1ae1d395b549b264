import type { Participation } from '../../src-shared/run.ts'
import type { Scoring } from '../weights/scoring.ts'

/** For some columns of a pair matrix: how many of them each sample of the two groups is in, the busiest first. */
export function participationOf({ groups, pairs, prepared }: Scoring, columns: number[]): Participation[] | null {
  if (!groups || !pairs) return null
  const counts = new Int32Array(prepared.columns)
  for (const column of columns) for (const sample of pairs[column]) counts[sample]++
  return (['a', 'b'] as const).flatMap((group) => {
    const possiblePairs = groups[group === 'a' ? 'b' : 'a'].length
    return groups[group]
      .map((column) => ({ column: prepared.sourceColumns[column], group, pairs: counts[column], possiblePairs }))
      .sort((x, y) => y.pairs - x.pairs)
  })
}
