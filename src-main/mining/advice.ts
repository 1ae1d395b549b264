import { formatPercent } from '../../src-shared/format.ts'
import type { Participation } from '../../src-shared/run.ts'
import type { Settings } from '../../src-shared/settings.ts'

type Size = { rows: number; columns: number }

/** A sub-matrix with this share of the samples, or of the genes, sets nothing apart. */
const NEARLY_ALL = 0.95
/** With fewer genes than this, one of them or all of them is an ordinary answer. */
const FEW_GENES = 10
const MANY_MISSING = 0.1

function sampleAdvice(count: number, total: number, settings: Settings): string | null {
  if (count === 1 && total > 2 && settings.maxColumns !== 1) {
    return 'This is one sample alone, not a group: lower the threshold, or set a minimum number of samples.'
  }
  if (count < NEARLY_ALL * total || total === 1 || count === settings.minColumns) return null
  const share = count === total ? 'every sample' : 'nearly every sample'
  return settings.transform === 'none'
    ? `This takes ${share}, so it only lists the genes of extreme level: use ranks or z-scores, or raise the threshold.`
    : `This takes ${share}, so it sets no group apart: raise the threshold.`
}

/** Taking every pair is the ideal answer of a contrast; resting on one sample is not. */
function pairAdvice(participation: Participation[]): string | null {
  const restsOnOne = (['a', 'b'] as const).some((side) => {
    const group = participation.filter((sample) => sample.group === side)
    return group.length > 2 && group.filter(({ pairs }) => pairs > 0).length === 1
  })
  return restsOnOne ? 'Every pair holds the same sample, which may be an outlier: lower the threshold.' : null
}

function geneAdvice(count: number, total: number, settings: Settings): string | null {
  if (total < FEW_GENES) return null
  if (count === 1 && settings.maxRows !== 1) {
    return `This is one gene alone: lower the ${settings.geneCost ? 'gene cost' : 'threshold'}, or set a minimum number of genes.`
  }
  if (count < NEARLY_ALL * total || count === settings.minRows) return null
  return 'This takes nearly every gene: raise the threshold, and check that the samples are normalised to one scale.'
}

/** Says what is degenerate about an answer of this size, and what to change; null for a sound one. */
export function adviceFor(
  size: Size,
  whole: Size,
  settings: Settings,
  participation: Participation[] | null,
): string | null {
  const onColumns = participation ? pairAdvice(participation) : sampleAdvice(size.columns, whole.columns, settings)
  return onColumns ?? geneAdvice(size.rows, whole.rows, settings)
}

export function missingAdvice(share: number): string | null {
  if (share < MANY_MISSING) return null
  return `${formatPercent(share)} of its cells are missing, so that much of it was not measured: consider leaving out the genes or samples with many missing values.`
}
