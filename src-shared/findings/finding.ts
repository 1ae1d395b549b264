// What is said of a sub-matrix. The window, the terminal and every export take their words from here.
import { countOf, formatCount, formatPercent } from '../format.ts'
import type { Run, Submatrix } from '../run.ts'
import { describeGoal, describeRecovery } from '../wording.ts'
import { describeConfounding, matchingTechnicalFields } from './confounding.ts'
import { describeMatch } from './match-sentence.ts'
import { matchOf, nameOf, type Match } from './naming.ts'
import { describeGroupMeans, describeShare, groupShares } from './sides.ts'
import { describeDivision, isBroad, numberOf, subgroupHeadline } from './subgroup.ts'

export interface Finding {
  /** "Sub-matrix 2". */
  number: string
  /** The user's name for it, or else what its samples have in common, such as "Mostly LumA". */
  name: string | null
  /** "475 genes are high in 15 of 86 samples". */
  headline: string
  /** The counts and the tests behind the headline and the name, in sentences. */
  support: string[]
  /** The technical annotations, such as a batch, that it cannot be told apart from. */
  confoundedWith: string[]
  /** The sentence that says so. */
  confounding: string | null
  /** It was mined, matches nothing and takes a large share of the genes: says why discovery is worth a try. */
  breadth: string | null
}

function headlineOf(run: Run, submatrix: Submatrix): string {
  const { rows, columns, subgroup } = submatrix
  if (subgroup) return subgroupHeadline(submatrix, subgroup)
  const genes = `${countOf(rows.length, 'gene')} ${rows.length === 1 ? 'is' : 'are'}`
  const goal = describeGoal(run.settings)
  const groups = groupShares(run, submatrix)?.map(describeShare)
  if (!groups) {
    const all = run.weighting?.columns ?? columns.length
    return `${genes} ${goal} in ${formatCount(columns.length)} of ${countOf(all, 'sample')}`
  }
  return run.settings.direction === 'both'
    ? `${genes} ${goal} between ${groups[0]} and ${groups[1]} samples`
    : `${genes} ${goal} in ${groups[0]} than in ${groups[1]} samples`
}

/** Older projects tested a contrast on its two groups pooled, which names nothing. */
function trustedTests({ enrichment, participation }: Submatrix): NonNullable<Submatrix['enrichment']>['samples'] {
  return (enrichment?.samples ?? []).filter(({ group }) => !participation || group !== undefined)
}

function samplesTested(run: Run, submatrix: Submatrix, { group }: Match): number {
  return groupShares(run, submatrix)?.find(({ name }) => name === group)?.taking ?? submatrix.columns.length
}

function supportOf(run: Run, submatrix: Submatrix, match: Match | null): string[] {
  const { columns, participation, recovery, subgroup } = submatrix
  const [a, b] = groupShares(run, submatrix) ?? []
  const unmatched = !participation && trustedTests(submatrix).length > 0
  return [
    a &&
      `This holds in ${formatCount(columns.length)} of the ${countOf(a.size * b.size, 'pair')} of one of each group.`,
    describeGroupMeans(run, submatrix),
    recovery && `It holds ${describeRecovery(recovery)}.`,
    match
      ? describeMatch(match, samplesTested(run, submatrix, match))
      : unmatched && 'No annotation clearly sets these samples apart from the others.',
    ...(subgroup ? describeDivision(subgroup) : []),
  ].filter((sentence) => typeof sentence === 'string')
}

function describeBreadth({ weighting }: Run, { rows }: Submatrix): string {
  const share = formatPercent(rows.length / (weighting?.rows ?? rows.length))
  return `This takes ${share} of the genes, and so many faint ones can outvote a few sharp ones.`
}

export function describeFinding(run: Run, index: number): Finding {
  const submatrix = run.submatrices[index]
  const tests = trustedTests(submatrix)
  const match = matchOf(tests)
  const confoundedWith = submatrix.enrichment?.confoundedWith ?? matchingTechnicalFields(tests)
  return {
    number: numberOf(submatrix, index),
    name: submatrix.name ?? (match && nameOf(match, samplesTested(run, submatrix, match))),
    headline: headlineOf(run, submatrix),
    support: supportOf(run, submatrix, match),
    confoundedWith,
    confounding: confoundedWith.length > 0 ? describeConfounding(confoundedWith) : null,
    breadth: !match && isBroad(run, submatrix) ? describeBreadth(run, submatrix) : null,
  }
}

/** The name where it stands alone, as in a table or a file: it then carries its own warning. */
export function qualifiedName({ name, confoundedWith }: Finding): string | null {
  if (confoundedWith.length === 0) return name
  const fields = confoundedWith.join(', ')
  return name === null ? `Confounded with ${fields}` : `${name} (confounded with ${fields})`
}

/** Which samples the annotations were compared between. */
export function describeComparison(submatrix: Submatrix): string {
  if (!submatrix.participation) return 'its samples against the others'
  const isPooled = trustedTests(submatrix).length < (submatrix.enrichment?.samples.length ?? 0)
  return `the samples in its pairs against the others, ${isPooled ? 'with the two groups pooled' : 'within each group'}`
}
