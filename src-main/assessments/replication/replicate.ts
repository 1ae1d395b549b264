import { valuesOf } from '../../../src-shared/annotation.ts'
import { genesNeeded, type Measurement } from '../../../src-shared/assessments/replication.ts'
import { type Labels, rowLabels } from '../../../src-shared/dataset.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { matchOf } from '../../../src-shared/findings/naming.ts'
import { countOf } from '../../../src-shared/format.ts'
import { Random } from '../../runtime/random.ts'
import type { TaskControl } from '../../runtime/task.ts'
import type { Prepared } from '../../weights/prepare.ts'
import { testSamples } from '../enrichment/samples.ts'
import type { FollowUp } from '../survival/follow-up.ts'
import { testSurvival } from '../survival/survival.ts'
import { testCoherence } from './coherence.ts'
import { poolGenes } from './gene-pool.ts'
import { createGeneMatcher } from './match-genes.ts'
import { scoreSamples, type WeightedRow } from './score-samples.ts'

/** What a sub-matrix takes to another dataset. */
export interface Signature {
  /** Rows of its own dataset, best first, with positive weights. */
  genes: WeightedRow[]
  /** The share of the samples that were inside. */
  share: number
}

/** The other dataset, prepared. */
export interface Cohort {
  labels: Labels
  prepared: Prepared
  followUp: FollowUp | null
}

const FEWEST_SAMPLES = 4
const MOST_LISTED_AS_ABSENT = 20
const MOST_LISTED_TESTS = 100

const UNTESTED = {
  ...{ rows: [], rowDirections: [], rowAgreements: [], columns: [], isFitted: false },
  ...{ coherence: null, kind: null, stability: null, enrichment: null, categories: null, survival: null },
}

function testAnnotations(
  { labels, prepared, followUp }: Cohort,
  inside: number[],
): Pick<Measurement, 'enrichment' | 'categories' | 'survival'> {
  const chosen = new Set(inside)
  const outside = [...prepared.sourceColumns].filter((column) => !chosen.has(column))
  // A follow-up has its own test, which allows for censoring.
  const annotations = labels.columnAnnotations.filter(({ name }) => name !== followUp?.time && name !== followUp?.event)
  const { samples, ...naming } = testSamples(annotations, inside, outside)
  const match = matchOf(samples)
  const matching = annotations.find(({ name }) => name === match?.field && match.kind !== 'number')
  return {
    enrichment:
      annotations.length > 0 ? { ...naming, samples: samples.slice(0, MOST_LISTED_TESTS), geneSets: [] } : null,
    categories: matching ? valuesOf(matching) : null,
    survival: followUp && testSurvival(followUp, inside, outside),
  }
}

/** Measures signatures of the dataset `source` in another cohort. `tests` is how many there will be. */
export function createReplicator(
  source: Labels,
  cohort: Cohort,
  control: TaskControl = {},
): (signature: Signature, draws: { seed: number; tests: number }) => Measurement {
  const { labels, prepared } = cohort
  if (prepared.columns < FEWEST_SAMPLES) {
    const size = countOf(prepared.columns, 'sample')
    throw new MaxsumError(
      'input',
      `A cohort of ${size} cannot show that genes move together: it needs ${FEWEST_SAMPLES} or more.`,
    )
  }
  const pool = poolGenes(prepared, control)
  const match = createGeneMatcher(source, labels, prepared.sourceRows, pool)
  const names = rowLabels(source, 'symbol')

  return ({ genes, share }, { seed, tests }) => {
    const { rows, distinct, absent } = match(genes)
    const notFound = absent.slice(0, MOST_LISTED_AS_ABSENT).map((row) => names[row])
    const counts = { genes: genes.length, found: genes.length - absent.length, notFound }
    const sampleScores = labels.columnNames.map((): number | null => null)
    if (distinct.length < genesNeeded(genes.length)) return { ...counts, ...UNTESTED, sampleScores }

    const coherence = testCoherence(pool, distinct, { tests, random: new Random(seed), cancel: control.cancel })
    const { scores, agreements, inside, ...division } = scoreSamples(prepared, rows, share, new Random(seed))
    prepared.sourceColumns.forEach((column, at) => (sampleScores[column] = scores[at]))
    const columns = inside.map((at) => prepared.sourceColumns[at])
    const order = [...rows.keys()].sort((a, b) => agreements[b] - agreements[a])
    return {
      ...counts,
      rows: order.map((at) => prepared.sourceRows[rows[at].row]),
      rowDirections: order.map((at) => rows[at].direction),
      rowAgreements: order.map((at) => agreements[at]),
      ...{ coherence, sampleScores, columns, ...division },
      ...testAnnotations(cohort, columns),
    }
  }
}
