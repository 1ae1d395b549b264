// What is said of a sub-matrix in a second cohort, in the window, the terminal and the reports.
import { genesNeeded, type Judged, type Replication, type Verdict } from '../assessments/replication.ts'
import { countOf, describeP, formatCount } from '../format.ts'
import { describeConfounding } from './confounding.ts'
import { describeMatch } from './match-sentence.ts'
import { matchOf, nameOf } from './naming.ts'

export interface ReplicationFinding {
  /** "Replicates in vdx". */
  headline: string
  /** What its samples there have in common; null where no annotation says. */
  name: string | null
  /** The genes that were found, and their test. */
  genes: string
  /** The samples inside, and their annotations. */
  samples: string | null
  cautions: string[]
}

export const VERDICT_WORDING: Record<Verdict, string> = {
  replicates: 'Replicates',
  faint: 'Replicates only faintly',
  'does-not-replicate': 'Does not replicate',
  'too-few-genes': 'Too few shared genes',
}

/** With its subject, for a place where it could be taken to speak of the sentence before. */
export function describeVerdict({ verdict, cohort }: Replication): string {
  if (verdict === 'too-few-genes') return `Too few of its genes are in ${cohort.name}`
  const verb = { replicates: 'replicate', faint: 'replicate only faintly', 'does-not-replicate': 'do not replicate' }
  return `Its genes ${verb[verdict]} in ${cohort.name}`
}

export const REPLICATION_CAVEAT =
  'To replicate means that the genes move together here too, each in its direction, more than random genes that vary as much. Annotations and survival play no part in choosing the samples, so their tests are fair.'

const LISTED_AS_ABSENT = 5
const SMALL_PART = 0.1

const formatCorrelation = (value: number): string => value.toFixed(2).replace('-0.00', '0.00').replace('-', '−')

function describeFound({ genes, found }: Judged): string {
  if (found === genes)
    return genes === 1 ? 'Its one gene was found.' : `All ${formatCount(genes)} of its genes were found.`
  return `${found === 0 ? 'None' : formatCount(found)} of its ${countOf(genes, 'gene')} ${found > 1 ? 'were' : 'was'} found.`
}

function describeTest(replication: Judged): string {
  const { coherence, genes, found, notFound, tests, adjustedP } = replication
  if (!coherence || adjustedP === null) {
    const absent = notFound.slice(0, LISTED_AS_ABSENT)
    const examples = ` Not found: ${absent.join(', ')}${absent.length < genes - found ? ' and others' : ''}.`
    return `The test needs ${genesNeeded(genes)} different genes.${absent.length > 0 ? examples : ''}`
  }
  const { observed, random, pValue, draws } = coherence
  const subject = coherence.genes < found ? `The ${formatCount(coherence.genes)} tested have` : 'They have'
  const p = `${tests > 1 ? 'adjusted ' : ''}${describeP(adjustedP)}`
  const floor = pValue * (draws + 1) < 1.5 ? `, the least that ${formatCount(draws)} draws can give` : ''
  return `${subject} a mean correlation of ${formatCorrelation(observed)}, against ${formatCorrelation(random)} for random genes (${p}${floor}).`
}

export function describeReplication(
  replication: Judged & { cohort: { name: string; rows: number } },
): ReplicationFinding {
  const { verdict, genes, found, columns, sampleScores, kind, enrichment, coherence } = replication
  const match = matchOf(enrichment?.samples ?? [])
  const scored = sampleScores.filter((score) => score !== null).length
  const size = `${formatCount(columns.length)} of ${countOf(scored, 'sample')}`
  const gradient = replication.isFitted
    ? `The scores show no clear gap, and the best-fitting cut puts ${size} inside.`
    : `The scores show no clear gap, so the highest ${size} count as inside: the same share as before.`
  const division = kind === 'group' ? `The scores fall into two groups, with ${size} inside.` : gradient
  const annotations = match
    ? describeMatch(match, columns.length)
    : enrichment?.samples.length && 'No annotation clearly sets them apart.'
  const confounders = enrichment?.confoundedWith ?? []
  return {
    headline: `${VERDICT_WORDING[verdict]} in ${replication.cohort.name}`,
    name: match && nameOf(match, columns.length),
    genes: `${describeFound(replication)} ${describeTest(replication)}`,
    samples: coherence && [division, annotations].filter(Boolean).join(' '),
    cautions: [
      verdict === 'does-not-replicate' &&
        'As the genes do not clearly move together here, their scores may mean little.',
      coherence !== null && found < SMALL_PART * genes && 'So small a part of its genes may not stand for the whole.',
      coherence !== null &&
        coherence.genes > replication.cohort.rows / 2 &&
        'These are most of the cohort’s genes, so the random sets mostly hold them too, and the test has little power.',
      found === 0 && 'If the two datasets use different kinds of name, give one of them symbols with a gene table.',
      confounders.length > 0 && describeConfounding(confounders),
    ].filter((sentence) => sentence !== false),
  }
}
