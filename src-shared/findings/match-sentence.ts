import type { SampleEnrichment } from '../assessments/sample-enrichment.ts'
import { describeP, formatCount, formatList, formatNumber, formatPercent } from '../format.ts'
import { hitsIn, ranksHigher, type Match } from './naming.ts'

const LISTED_CATEGORIES = 3

const quoted = ({ level }: SampleEnrichment): string => `“${level}”`
const adjusted = ({ adjustedP }: SampleEnrichment): string => `adjusted ${describeP(adjustedP)}`

function describeNumber(test: SampleEnrichment, whose: string, others: string): string {
  const { field, inside, outside } = test
  const isHigher = ranksHigher(test)
  const tendency = isHigher === null ? 'differs' : `tends to be ${isHigher ? 'higher' : 'lower'}`
  // The ranks can differ where the medians do not, or even differ the other way.
  return inside !== outside && isHigher === inside > outside
    ? `${whose} median ${field} is ${formatNumber(inside)}, against ${formatNumber(outside)} in ${others} (${adjusted(test)}).`
    : `${whose} ${field} ${tendency} than in ${others} (${adjusted(test)}).`.replace(
        'differs than',
        'differs from that',
      )
}

function describeMixture({ field, parts, rest, known }: Match, noun: string, others: string): string {
  const listed = [...parts, ...rest.slice(0, LISTED_CATEGORIES - parts.length)].sort((a, b) => b.hits - a.hits)
  const counts = listed.map((test) => `${formatCount(test.hits)} ${quoted(test)}`)
  const remainder = known - hitsIn(listed)
  const composition = formatList(remainder > 0 ? [...counts, `${formatCount(remainder)} more`] : counts)
  const [{ inside, outside }] = parts
  const excess = `${quoted(parts[0])} makes up ${formatPercent(inside)} of them, against ${formatPercent(outside)} of ${others}`
  return `By ${field}, the ${formatCount(known)} ${noun || 'samples'} are a mixture: ${composition}. ${excess} (${adjusted(parts[0])}).`
}

/** The counts behind a name. `samples` is how many were tested, with those that lack the annotation. */
export function describeMatch(match: Match, samples: number): string {
  const { kind, field, group, parts, known } = match
  const [test] = parts
  const others = group === undefined ? 'the others' : `the other ${group} samples`
  if (kind === 'number') return describeNumber(test, group === undefined ? 'Their' : `Its ${group} samples’`, others)

  const adjectives = [known < samples && 'annotated', group].filter(Boolean)
  const noun = adjectives.length > 0 ? [...adjectives, 'samples'].join(' ') : ''
  if (kind === 'mixture') return describeMixture(match, noun, others)
  const { hits, outside } = test
  const share = hits === known && known > 1 ? 'All' : `${formatCount(hits)} of the`
  const subject = [share, formatCount(known), noun].filter(Boolean).join(' ')
  const rest = outside === 0 ? 'none' : formatPercent(outside)
  return `${subject} ${hits === 1 ? 'has' : 'have'} ${field} ${quoted(test)}, against ${rest} of ${others} (${adjusted(test)}).`
}
