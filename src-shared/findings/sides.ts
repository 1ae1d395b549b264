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

/** "0.42 in its samples, −0.05 in the others". */
export function describeMeans(run: Run, submatrix: Submatrix): string | null {
  const means = [submatrix.meanInside, submatrix.meanOutside]
  if (means.includes(null)) return null
  const format = alignedFormat(means)
  return sideNames(run, submatrix)
    .map((side, at) => `${format(means[at])} in ${side}`)
    .join(', ')
}
