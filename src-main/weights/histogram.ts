import type { Dataset } from '../../src-shared/dataset.ts'
import type { Matrix } from '../../src-shared/matrix.ts'
import type { Histogram, ScoreHistogram } from '../../src-shared/run.ts'
import { resolveSettings, type Settings } from '../../src-shared/settings.ts'
import { quantiles, rangeOf } from './quantile.ts'
import { privateMatrix, readInto, type RowSource, thinned } from './row-source.ts'
import { scoreSource } from './scores.ts'
import { createScoring } from './scoring.ts'
import { weightWarnings } from './warnings.ts'
import { subtract, thresholdOf } from './weights.ts'

const BINS = 60
/** Past this size the scores are those of evenly spaced genes, so that the slider answers at once. */
const SAMPLED_CELLS = 2_000_000
/** Means settle with far fewer. */
const LEVELLED_CELLS = 300_000
/** Scores with long tails would leave the slider no room: so much at each end goes into the outer bins. */
const TAIL = 0.001

/** Values outside the range count in the outer bins. */
function countInto(values: Float64Array, low: number, high: number, bins: number): Histogram {
  if (low === high) return countInto(values, low - Math.abs(low || 1) / 2, high + Math.abs(low || 1) / 2, 1)
  const counts = new Int32Array(bins)
  const scale = bins / (high - low)
  for (let at = 0; at < values.length; at++) {
    const position = (values[at] - low) * scale
    if (!Number.isNaN(position)) counts[position >= bins ? bins - 1 : position > 0 ? position | 0 : 0]++
  }
  const edges = Array.from({ length: bins + 1 }, (_, at) => low + ((high - low) * at) / bins)
  return { edges, counts: [...counts] }
}

/** The cells that are not missing, over their whole range. */
export function valueHistogram({ values }: Matrix): Histogram {
  const [low, high] = rangeOf(values)
  return low > high ? { edges: [0, 1], counts: [0] } : countInto(values, low, high, BINS)
}

/** Each bin holds equally many whole ranks, or the bars would form a comb. */
function rankHistogram(scores: Float64Array, low: number, high: number): Histogram {
  const width = Math.ceil((high - low + 1) / (2 * BINS))
  const bins = Math.ceil((high - low + 1) / width)
  return countInto(scores, low - 0.5, low - 0.5 + bins * width, bins)
}

function histogramOf(scores: Float64Array, samples: number, { transform, contrast, direction }: Settings): Histogram {
  if (transform === 'rank' && !contrast) return rankHistogram(scores, 1, samples)
  if (transform === 'rank') return rankHistogram(scores, direction === 'both' ? 0 : 1 - samples, samples - 1)
  const [low, high] = quantiles(scores, [TAIL, 1 - TAIL])
  return low < high ? countInto(scores, low, high, BINS) : countInto(scores, ...rangeOf(scores), BINS)
}

/** How far above its gene's mean a cell of each rank lies on average, in standard deviations. Null where no cell has that rank. */
function levelsByRank(prepared: RowSource, settings: Settings, { edges, counts }: Histogram): (number | null)[] {
  const genes = thinned(prepared, LEVELLED_CELLS)
  const [ranks, levels] = [settings, { ...settings, transform: 'zscore' as const }].map((each) =>
    readInto(privateMatrix(genes), scoreSource(genes, each)),
  )
  const [sums, cells] = [0, 1].map(() => new Float64Array(counts.length))
  ranks.values.forEach((rank, at) => {
    const bin = Math.floor((rank - edges[0]) / (edges[1] - edges[0]))
    sums[bin] += levels.values[at]
    cells[bin]++
  })
  return counts.map((_, bin) => (cells[bin] > 0 ? sums[bin] / cells[bin] : null))
}

/** With `theta: 'auto'`, the threshold shown is the transform's default. */
export function scoreHistogram(dataset: Dataset, given: Settings): ScoreHistogram {
  const settings = given.theta === 'auto' ? resolveSettings({ ...given, theta: null }) : given
  const { prepared, weightsAt, capsMissing } = createScoring(dataset, settings)
  const sample = thinned(weightsAt(0), SAMPLED_CELLS)
  const scores = readInto(privateMatrix(sample), sample)
  const samples = prepared.columns
  const histogram = histogramOf(scores.values, samples, settings)
  const threshold = thresholdOf(scores, samples, settings)
  if (capsMissing) readInto(scores, thinned(weightsAt(threshold), SAMPLED_CELLS))
  const positiveShare = subtract(scores, capsMissing ? 0 : threshold, {}).share
  const levels = settings.transform === 'rank' && !settings.contrast && levelsByRank(prepared, settings, histogram)
  return {
    ...histogram,
    ...(levels && { levels }),
    threshold,
    positiveShare,
    samples,
    warnings: weightWarnings(prepared, settings),
  }
}
