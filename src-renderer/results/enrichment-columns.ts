import { formatTick } from '../../src-shared/charts/parts.ts'
import { formatCount, formatPercent, formatPValue } from '../../src-shared/format.ts'
import type { GeneSetEnrichment, SampleEnrichment } from '../../src-shared/run.ts'
import { describeAnnotation } from '../../src-shared/wording.ts'
import type { Column } from '../ui/types.ts'

const NARROW = 'minmax(72px, 0.7fr)'

const ADJUSTED_P: Column<{ adjustedP: number }> = {
  label: 'Adjusted p',
  hint: 'The p-value after the Benjamini-Hochberg correction for testing many',
  numeric: true,
  width: 'minmax(108px, 0.8fr)',
  value: ({ adjustedP }) => adjustedP,
  text: ({ adjustedP }) => formatPValue(adjustedP),
}

const formatMedian = (median: number): string => formatTick(Number(median.toPrecision(4)))

function sideColumn(label: string, side: 'inside' | 'outside'): Column<SampleEnrichment> {
  return {
    label,
    hint: 'The share of samples in this category, or the median of a number',
    numeric: true,
    width: NARROW,
    value: (test) => test[side],
    text: (test) => (test.level === null ? formatMedian(test[side]) : formatPercent(test[side])),
  }
}

export const ANNOTATION_COLUMNS: Column<SampleEnrichment>[] = [
  { label: 'Annotation', value: describeAnnotation, width: 'minmax(150px, 2fr)' },
  {
    label: 'Samples',
    hint: 'Of all the samples with this annotation, those in the sub-matrix',
    numeric: true,
    value: ({ hits }) => hits,
    text: ({ level, hits, total }) => (level === null ? '–' : `${formatCount(hits)} of ${formatCount(total)}`),
  },
  sideColumn('Inside', 'inside'),
  sideColumn('Outside', 'outside'),
  ADJUSTED_P,
]

const GENE_SET_COLUMNS: Column<GeneSetEnrichment>[] = [
  { label: 'Gene set', value: ({ name }) => name, width: 'minmax(240px, 3fr)' },
  {
    label: 'Hits',
    hint: 'Of the set’s genes in this dataset, those in the sub-matrix',
    numeric: true,
    width: 'minmax(92px, 0.8fr)',
    value: ({ hits }) => hits.length,
    text: ({ hits, size }) => `${formatCount(hits.length)} of ${formatCount(size)}`,
  },
  {
    label: 'Expected',
    hint: 'The hits that chance alone would give',
    numeric: true,
    width: 'minmax(80px, 0.7fr)',
    value: ({ expected }) => expected,
    text: ({ expected }) => expected.toFixed(1),
  },
  ADJUSTED_P,
  { label: 'Genes', value: ({ hits }) => hits.join(', '), width: 'minmax(200px, 2fr)' },
]

const DIRECTION: Column<GeneSetEnrichment> = {
  label: 'Side',
  hint: 'Whether the high or the low genes were tested',
  width: 'minmax(56px, 0.5fr)',
  value: ({ direction }) => direction ?? null,
}

const TERM_COLUMNS: Column<GeneSetEnrichment>[] = [
  { label: 'Term', value: ({ term }) => term ?? null, width: 'minmax(104px, 0.8fr)' },
  {
    label: 'Similar terms',
    hint: 'Significant terms that rest on much the same genes',
    width: 'minmax(200px, 2fr)',
    value: ({ similar }) => similar?.join('; ') || null,
  },
]

export function geneSetColumns([{ direction, term }]: GeneSetEnrichment[]): Column<GeneSetEnrichment>[] {
  const [name, ...figures] = GENE_SET_COLUMNS
  return [name, ...(direction ? [DIRECTION] : []), ...figures, ...(term ? TERM_COLUMNS : [])]
}
