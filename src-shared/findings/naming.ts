// A name is worked out from the stored counts whenever it is shown, so it never says more than they do.
import type { SampleEnrichment } from '../assessments/sample-enrichment.ts'
import { formatList } from '../format.ts'
import { isTechnicalField } from './technical-fields.ts'

/** The level at which an adjusted p-value is worth a mention. */
export const SIGNIFICANT = 0.05
/** From this share of the samples on, a category names them without a "mostly". */
const NEARLY_ALL = 0.9
/** Up to this share, they are a mixture. */
export const MAJORITY = 0.6
/** With less of its category than this, a sub-matrix is only a part of it. */
const BULK_OF_CATEGORY = 0.75
const MOST_NAMED_PARTS = 2
/** Categories that say nothing without the name of their field. */
const VAGUE =
  /^(.{1,2}|[\d\s.,+-]+|yes|true|false|pos(itive)?|neg(ative)?|high|low|none|other|unknown|present|absent)$/i

/** The annotation that best sets some samples apart. */
export interface Match {
  kind: 'whole' | 'part' | 'mostly' | 'mixture' | 'number'
  field: string
  /** In a contrast, the group within which it does so. */
  group: string | undefined
  /** The tests of the categories that the name lists, the largest first; or that of the number. */
  parts: SampleEnrichment[]
  /** The field's other categories among the samples, the largest first. */
  rest: SampleEnrichment[]
  /** The samples that have the annotation. */
  known: number
}

export const isSignificant = ({ adjustedP }: { adjustedP: number }): boolean => adjustedP < SIGNIFICANT

export const hitsIn = (tests: SampleEnrichment[]): number => tests.reduce((sum, { hits }) => sum + hits, 0)

/** A category names a group better than a number does, unless the number has twice its evidence on a log scale. */
function strongest(passed: SampleEnrichment[]): SampleEnrichment | undefined {
  const ranked = [...passed].sort(
    (a, b) => a.adjustedP - b.adjustedP || Number(isTechnicalField(a.field)) - Number(isTechnicalField(b.field)),
  )
  return ranked.find(({ level, adjustedP }) => level !== null && adjustedP ** 2 <= ranked[0].adjustedP) ?? ranked.at(0)
}

/** Null where no annotation is significant. */
export function matchOf(tests: SampleEnrichment[]): Match | null {
  const best = strongest(tests.filter(isSignificant))
  if (!best) return null
  const { field, group } = best
  if (best.level === null) return { kind: 'number', field, group, parts: [best], rest: [], known: best.hits }

  const known = Math.round(best.hits / best.inside)
  const present = tests
    .filter((test) => test.field === field && test.group === group && test.hits > 0)
    .sort((a, b) => b.hits - a.hits)
  const enriched = present.filter(isSignificant)
  const [{ inside, hits, total }] = enriched
  const pure = hits >= BULK_OF_CATEGORY * total ? 'whole' : 'part'
  const kind = inside >= NEARLY_ALL ? pure : inside > MAJORITY ? 'mostly' : 'mixture'
  const parts = enriched.slice(0, kind === 'mixture' ? MOST_NAMED_PARTS : 1)
  return { kind, field, group, parts, rest: present.filter((test) => !parts.includes(test)), known }
}

export function ranksHigher({ isHigher, inside, outside }: SampleEnrichment): boolean | null {
  return isHigher ?? (inside === outside ? null : inside > outside)
}

function subjectOf({ kind, field, parts, known }: Match): string {
  if (kind === 'number') {
    const isHigher = ranksHigher(parts[0])
    return `${isHigher === null ? 'unusual' : isHigher ? 'high' : 'low'} ${field}`
  }
  const levels = parts.map(({ level }) => level ?? '')
  const needsField = isTechnicalField(field) || levels.some((level) => VAGUE.test(level))
  if (kind !== 'mixture') return needsField ? `${field}: ${levels[0]}` : levels[0]
  const listed = formatList(hitsIn(parts) < NEARLY_ALL * known ? [...levels, 'others'] : levels)
  return `Mixed${needsField ? ` ${field}` : ''}: ${listed}`
}

/** Such as "Basal", "high age" or "Mixed: LumB, Her2 and others". */
export function labelOf(match: Match): string {
  return match.group === undefined ? subjectOf(match) : `${subjectOf(match)}, within ${match.group}`
}

/** The label, with how far it holds for these `samples`: "Mostly LumA", "Part of ALL". */
export function nameOf(match: Match, samples: number): string {
  const extent = match.kind === 'mostly' ? 'Mostly ' : match.kind === 'part' ? 'Part of ' : ''
  // "Mostly stage B2" reads better than "Mostly stage: B2", but "smoker: no" needs its colon.
  const isCode = extent !== '' && !/^.\p{Ll}+$/u.test(match.parts[0].level ?? '')
  const label = isCode ? labelOf(match).replace(`${match.field}: `, () => `${match.field} `) : labelOf(match)
  return `${extent}${label}${match.known <= MAJORITY * samples ? ', where known' : ''}`
}
