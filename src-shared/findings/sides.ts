// The two sets of samples that a sub-matrix's means are taken over.
import { alignedFormat, formatCount } from '../format.ts'
import type { Run, Submatrix } from '../run.ts'
import { groupNames } from '../wording.ts'

/** One group of a contrast, and how many of its samples are in a sub-matrix's pairs. */
export interface GroupShare {
  name: string
  taking: number
  size: number
}

export function groupShares({ settings: { contrast } }: Run, { participation }: Submatrix): GroupShare[] | null {
  if (!contrast || !participation) return null
  return (['a', 'b'] as const).map((side) => {
    const members = participation.filter(({ group }) => group === side)
    return { name: contrast[side], taking: members.filter(({ pairs }) => pairs > 0).length, size: members.length }
  })
}

/** "4 of 40 T", or "all 11 AML". */
export function describeShare({ name, taking, size }: GroupShare): string {
  const part = taking < size ? `${formatCount(taking)} of` : size > 1 ? 'all' : 'the'
  return `${part} ${formatCount(size)} ${name}`
}

/** What "inside" and "outside" stand for: its samples and the rest, or those of each group that are in its pairs. */
export function sideNames(run: Run, submatrix: Submatrix): string[] {
  return groupShares(run, submatrix)?.map(describeShare) ?? groupNames(null)
}

/** The same for a table of several sub-matrices, whose counts differ. */
export function commonSideNames({ settings: { contrast } }: Run): string[] {
  return groupNames(contrast).map((name) => (contrast ? `its ${name} samples` : name))
}

/** A subgroup's high and low genes would cancel out, so it has no one mean. */
const meansOf = ({ subgroup, meanInside, meanOutside }: Submatrix): number[] | null =>
  subgroup || meanInside === null || meanOutside === null ? null : [meanInside, meanOutside]

/** "0.42 in its samples, −0.05 in the others"; `brief` is for a narrow place. */
export function describeMeans(run: Run, submatrix: Submatrix, brief = false): string | null {
  const means = meansOf(submatrix)
  if (!means) return null
  const [inside, outside] = means.map(alignedFormat(means))
  const [first, second] = sideNames(run, submatrix)
  if (brief && !submatrix.participation) return `${inside} vs ${outside} outside`
  return `${inside} in ${first}, ${outside} in ${second}`
}

/** In a contrast that leaves samples out, the chosen ones flatter the difference: the means of the whole groups. */
export function describeGroupMeans(run: Run, submatrix: Submatrix): string | null {
  const [shares, chosen, whole] = [groupShares(run, submatrix), meansOf(submatrix), submatrix.groupMeans]
  if (!shares?.some(({ taking, size }) => taking < size) || !chosen || !whole) return null
  const format = alignedFormat(chosen)
  const [a, b] = shares.map((share, at) => `${format(whole[at])} in ${describeShare({ ...share, taking: share.size })}`)
  return `Its genes average ${chosen.map(format).join(' against ')} in these samples, and ${a} against ${b}.`
}
