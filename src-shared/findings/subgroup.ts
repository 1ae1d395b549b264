// What is said of a discovered subgroup. Its genes chose its samples, so nothing here is a proof or a p-value.
import { countOf, formatCount } from '../format.ts'
import type { Run, SubgroupEvidence, Submatrix } from '../run.ts'

/** From these stabilities on, most of the same samples come back; and then more than not. */
const STABLE = 0.8
const FAIRLY_STABLE = 0.6
/** A mined sub-matrix with this share of the genes is a broad trend rather than a signature. */
const BROAD_SHARE = 0.15
const FEWEST_BROAD_GENES = 200

export const DISCOVERY_QUESTION = 'Subgroups of the samples'
export const NO_SUBGROUPS =
  'No set of samples stands apart by more than noise could explain. Small or faint groups may still be there.'
export const NO_MORE_SUBGROUPS = 'No other stands out from noise.'
export const STABILITY_NOTE =
  'Stability runs from 0 to 1: it says how well samples that are held out return to their side when genes and samples are resampled. Borderline samples often change sides.'
export const EFFECT_NOTE =
  'The effect size is Cohen’s d, inside against outside. The samples were chosen by these genes, so effects are optimistic, and no p-value is given for a gene.'

export const isDiscovery = ({ kind }: Pick<Run, 'kind'>): boolean => kind === 'discover'

/** What a run's answers are called. */
export function answerNouns(run: Pick<Run, 'kind'> | null): [singular: string, plural: string] {
  return run && isDiscovery(run) ? ['subgroup', 'subgroups'] : ['sub-matrix', 'sub-matrices']
}

/** "Sub-matrix 2", "Subgroup 2" or "Gradient 2". */
export function numberOf({ subgroup }: Pick<Submatrix, 'subgroup'>, index: number): string {
  return `${!subgroup ? 'Sub-matrix' : subgroup.kind === 'group' ? 'Subgroup' : 'Gradient'} ${index + 1}`
}

/** "3 groups and 1 gradient". */
export function countKinds(submatrices: Submatrix[]): string {
  const counts = (['group', 'gradient'] as const).flatMap((kind) => {
    const { length } = submatrices.filter(({ subgroup }) => subgroup?.kind === kind)
    return length > 0 ? countOf(length, kind) : []
  })
  return counts.join(' and ') || 'no subgroups'
}

/** Its genes that are high in its samples, and those that are low, each by falling weight. */
export function rowsByDirection({ rows, rowDirections }: Submatrix): Record<'high' | 'low', number[]> {
  const isLow = (at: number): boolean => rowDirections?.[at] === -1
  return { high: rows.filter((_, at) => !isLow(at)), low: rows.filter((_, at) => isLow(at)) }
}

export const directionAt = ({ rowDirections }: Submatrix, place: number): 'high' | 'low' =>
  rowDirections?.[place] === -1 ? 'low' : 'high'

/** "312 genes high and 150 low". */
export function describeDirections(submatrix: Submatrix): string {
  const { high, low } = rowsByDirection(submatrix)
  if (high.length === 0) return `${countOf(low.length, 'gene')} low`
  return `${countOf(high.length, 'gene')} high${low.length > 0 ? ` and ${formatCount(low.length)} low` : ''}`
}

export function subgroupHeadline(submatrix: Submatrix, { kind, sampleScores }: SubgroupEvidence): string {
  const all = sampleScores.filter((score) => score !== null).length
  const samples = `${formatCount(submatrix.columns.length)} of ${countOf(all, 'sample')}`
  const place = kind === 'group' ? 'form a group' : 'lie at one end of a gradient'
  return `${samples} ${place}, with ${describeDirections(submatrix)}`
}

/** Rounded down, so that it never reads as better than its word. */
export const formatStability = (stability: number): string => (Math.floor(100 * stability + 1e-9) / 100).toFixed(2)

export function stabilityWord(stability: number): 'stable' | 'fairly stable' | 'unstable' {
  return stability >= STABLE ? 'stable' : stability >= FAIRLY_STABLE ? 'fairly stable' : 'unstable'
}

/** How far the division of the samples can be trusted. */
export function describeDivision({ kind, stability, borderline }: SubgroupEvidence): string[] {
  const doubtful = borderline.length === 0 ? 'no borderline sample' : countOf(borderline.length, 'borderline sample')
  const word = stabilityWord(stability)
  const steadiness = `${word} under resampling (${formatStability(stability)}), with ${doubtful}`
  return [
    kind === 'group'
      ? `The group is ${steadiness}.`
      : `The scores show no clear gap, so the cut is only a convenience; it is ${steadiness}.`,
    ...(word === 'unstable' ? ['Other samples could well give another answer.'] : []),
  ]
}

/** "Inside", "Outside", "Inside, borderline" and so on, for any dataset column that has a score. */
export function sideFinder({ columns }: Submatrix, { borderline }: SubgroupEvidence): (column: number) => string {
  const [inside, doubtful] = [new Set(columns), new Set(borderline)]
  return (column) => `${inside.has(column) ? 'Inside' : 'Outside'}${doubtful.has(column) ? ', borderline' : ''}`
}

/** The dataset columns that have a score, the highest first. */
export function columnsByScore({ sampleScores }: SubgroupEvidence): number[] {
  const scored = [...sampleScores.keys()].filter((column) => sampleScores[column] !== null)
  return scored.sort((a, b) => (sampleScores[b] ?? 0) - (sampleScores[a] ?? 0))
}

/** Whether a mined sub-matrix takes so many genes that discovery, which asks each gene to earn its place, may say more. */
export function isBroad({ weighting, settings }: Run, { rows, stoppedBy, recovery }: Submatrix): boolean {
  const asksForLevels = !settings.contrast && (settings.transform === 'rank' || settings.transform === 'zscore')
  if (!weighting || !asksForLevels || stoppedBy === null || recovery) return false
  return rows.length >= Math.max(FEWEST_BROAD_GENES, BROAD_SHARE * weighting.rows)
}
