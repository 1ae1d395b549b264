// The sentences that say how values became weights.
import type { DatasetInfo } from '../../../src-shared/dataset.ts'
import { describeScaling, type Scaling } from '../../../src-shared/discovery.ts'
import { countOf, formatCount, formatPercent } from '../../../src-shared/format.ts'
import type { Run, Weighting } from '../../../src-shared/run.ts'
import { describeCondition, describePlace } from '../../../src-shared/sample-choice.ts'
import type { Preparation, Settings, Transform } from '../../../src-shared/settings.ts'
import { exact, listOf, type Sentences } from './prose.ts'

const COLLAPSES: Record<Settings['collapse'], string | null> = {
  none: null,
  mean: 'rows with the same name were averaged',
  sum: 'rows with the same name were summed',
  max: 'rows with the same name were merged by their maximum in each sample',
  'most-variable': 'only the most variable of the rows with the same name was kept',
}

const DEVIATION =
  'absolute deviation from the gene’s median, divided by the gene’s median absolute deviation (scaled by 1.4826; where that is 0, by its mean absolute deviation scaled by 1.2533)'

const SCORES: Record<Transform, (samples: string) => string> = {
  rank: (samples) => `Each value was scored by its rank within its gene, from 1 to ${samples}, with ties averaged.`,
  zscore: (samples) =>
    `Each value was scored as a z-score within its gene, from the mean and the sample standard deviation over all ${samples} samples (0 for a constant gene).`,
  none: () => 'The values themselves served as scores.',
  homogeneous: () => `Each value was scored as minus its ${DEVIATION}.`,
  outlier: () => `Each value was scored as its ${DEVIATION}.`,
}

const MOST_NAMED_SAMPLES = 10

/** `used` is the number of samples that were left. */
export function sampleSentences(
  { where, inside, excludeSamples, adjust }: Preparation,
  used: number,
  all: number,
): Sentences {
  if (used === all) return []
  const excluded =
    excludeSamples.length > MOST_NAMED_SAMPLES ? [countOf(excludeSamples.length, 'named sample')] : excludeSamples
  const conditions = listOf([
    inside && `that lie ${describePlace(inside)} of an earlier analysis`,
    ...where.map((condition) => `whose ${describeCondition(condition)}`),
    adjust !== null && `whose ${adjust} is known`,
  ])
  const exception = excluded.length > 0 ? `, leaving out ${listOf(excluded)}` : ''
  return [
    `The analysis used ${conditions && !exception ? 'the ' : ''}${countOf(used, 'sample')}${conditions && ` ${conditions}`}${exception}.`,
  ]
}

const batchClause = (field: string): string =>
  `each gene’s differences between the categories of ${field} were removed (as by limma’s removeBatchEffect)`

const isScaled = (scaling?: Scaling): boolean => scaling !== undefined && scaling.scale !== 'as-is'

/** What discovery did to the prepared values. Where it takes a logarithm, batches are removed after that. */
export function scalingSentences({ adjust }: Preparation, scaling?: Scaling): Sentences {
  return [scaling && describeScaling(scaling), adjust !== null && isScaled(scaling) && `Then ${batchClause(adjust)}.`]
}

export function preparationSentences(
  { collapse, cpm, log2, adjust, topVariable }: Preparation,
  rows: number,
  scaling?: Scaling,
): Sentences {
  const steps = listOf([
    COLLAPSES[collapse],
    cpm && 'each sample was scaled to counts per million',
    log2 && 'values were transformed to log2(1 + x)',
    adjust !== null && !isScaled(scaling) && batchClause(adjust),
    topVariable !== null && topVariable < rows && `the ${countOf(topVariable, 'gene')} of greatest variance were kept`,
  ])
  return [steps && `First, ${steps}.`]
}

function pairs({ contrast, direction }: Settings, weighting: Weighting | null): Sentences {
  if (!contrast) return []
  const [first, second] = direction === 'low' ? [contrast.b, contrast.a] : [contrast.a, contrast.b]
  const count = weighting ? `${formatCount(weighting.columns)} ` : ''
  const score =
    direction === 'both'
      ? 'the absolute difference of their scores'
      : 'the score of the former minus that of the latter'
  return [
    `To contrast two groups by ${contrast.field}, the columns were replaced by all ${count}pairs of one ${first} sample and one ${second} sample, each scored as ${score}.`,
  ]
}

function threshold({ theta, threshold, quantile }: Settings, weighting: Weighting | null, samples: number): Sentences {
  const amount = weighting?.threshold ?? threshold
  const share = typeof theta === 'number' ? theta : (theta && weighting?.theta) || null
  const origin =
    quantile !== null
      ? ` (the ${quantile} quantile of all scores)`
      : share === null
        ? ''
        : ` (θ = ${exact(share)} times the ${formatCount(samples)} samples)`
  const positive = weighting ? `, which left ${formatPercent(weighting.positiveShare)} of them positive` : ''
  const tried = weighting?.sweep ? ` among ${weighting.sweep.points.length} candidates` : ''
  return [
    `Weights were the scores minus a threshold${amount === null ? '' : ` of ${exact(amount)}`}${origin}${positive}.`,
    theta === 'auto' &&
      `This threshold was chosen${tried} as the one at which a short search reached the highest sum relative to data shuffled within genes, with preference for non-trivial answers.`,
  ]
}

/** What either kind of run did first. */
export function dataSentences({ rows, columns, reading }: DatasetInfo, { settings, inputs, scaling }: Run): Sentences {
  return [
    `The data were a matrix of ${countOf(rows, 'gene')} by ${countOf(columns, 'sample')}.`,
    reading.options.keepVariable !== undefined && 'These were the most variable genes of a larger file.',
    ...sampleSentences(settings, inputs.samples?.length ?? columns, columns),
    ...preparationSentences(settings, rows, scaling),
  ]
}

export function weightSentences(dataset: DatasetInfo, { settings, weighting, inputs }: Run): Sentences {
  const { rows, missing } = dataset
  const columns = inputs.samples?.length ?? dataset.columns
  const { direction, contrast, transform } = settings
  const isSymmetric = transform === 'homogeneous' || transform === 'outlier'
  return [
    missing > 0 &&
      `Missing values (${formatCount(missing)}) were replaced by the median of their gene, and any gene with no value was left out.`,
    weighting &&
      weighting.rows !== rows &&
      weighting.rows !== settings.topVariable &&
      `This left ${countOf(weighting.rows, 'gene')}.`,
    direction === 'low' && !contrast && !isSymmetric && 'To find low expression, the values were negated.',
    SCORES[transform](formatCount(columns)),
    ...pairs(settings, weighting),
    ...threshold(settings, weighting, columns),
  ]
}
