import { geneSetDotsOption } from '../../src-shared/charts/gene-set-dots.ts'
import { chartTheme } from '../../src-shared/charts/theme.ts'
import type { GeneSetEnrichment } from '../../src-shared/run.ts'
import type { RunChart } from './run-figures.ts'

const WIDTH = 720

export function geneSetChart(sets: GeneSetEnrichment[]): RunChart {
  return {
    option: (height) => geneSetDotsOption(sets, { width: WIDTH, height }, chartTheme(false)),
    values: () => [
      ['name', 'term', 'direction', 'hits', 'size', 'expected', 'p', 'adjusted_p', 'genes'],
      ...sets.map(({ name, term, direction, hits, size, expected, pValue, adjustedP }) => [
        ...[name, term ?? null, direction ?? null],
        ...[hits.length, size, expected, pValue, adjustedP],
        hits.join(', '),
      ]),
    ],
  }
}
