import { countOf, formatCount, formatNumber } from '../../src-shared/format.ts'
import type { ScoreHistogram } from '../../src-shared/run.ts'
import type { Settings } from '../../src-shared/settings.ts'

function describeCells({ contrast, transform, direction }: Settings, threshold: number, samples: number): string {
  const amount = formatNumber(threshold)
  const plural = threshold === 1 ? '' : 's'
  if (contrast) {
    const unit = transform === 'zscore' ? ` standard deviation${plural}` : transform === 'rank' ? ` rank${plural}` : ''
    const [more, less] = direction === 'low' ? [contrast.b, contrast.a] : [contrast.a, contrast.b]
    if (direction === 'both') return `pairs in which a gene differs by more than ${amount}${unit}`
    return `pairs in which a gene scores over ${amount}${unit} more in the ${more} sample than in the ${less} sample`
  }
  const low = direction === 'low'
  switch (transform) {
    case 'rank': {
      const top = Math.min(samples, Math.max(0, samples - Math.floor(threshold)))
      return `those that rank in the ${low ? 'bottom' : 'top'} ${formatCount(top)} of their gene’s ${countOf(samples, 'sample')}`
    }
    case 'zscore':
      return `values over ${amount} standard deviation${plural} ${low ? 'below' : 'above'} the mean of their gene`
    case 'none':
      return low ? `values below ${formatNumber(-threshold)}` : `values above ${amount}`
    case 'homogeneous':
      return `values within ${formatNumber(Math.max(0, -threshold))} times their gene’s usual spread of its median`
    case 'outlier':
      return `values further from their gene’s median than ${amount} times its usual spread`
  }
}

/** Which cells count as positive, in plain words. */
export function explainThreshold(settings: Settings, threshold: number, samples: number): string {
  const automatic = settings.theta === 'auto' ? ' The run will choose its own threshold.' : ''
  return `${describeCells(settings, threshold, samples)}.${automatic}`
}

/** What a rank at the threshold amounts to in this dataset; empty for other scores. */
export function explainLevel({ direction }: Settings, { edges, levels }: ScoreHistogram, threshold: number): string {
  const level = levels?.find((mean, bin) => mean !== null && edges[bin + 1] > Math.floor(threshold) + 1) ?? null
  if (level === null) return ''
  const side = level > 0 === (direction === 'low') ? 'below' : 'above'
  return `The weakest of them lie about ${Math.abs(level).toFixed(1)} standard deviations ${side} their gene’s mean.`
}
