import { DOT_LINE_HEIGHT, DOT_MARGIN_HEIGHT } from '../../../src-shared/charts/gene-set-dots.ts'
import { type SetSource, setsFrom } from '../../../src-shared/findings/gene-function.ts'
import { isSignificant } from '../../../src-shared/findings/naming.ts'
import type { Submatrix } from '../../../src-shared/run.ts'
import { geneSetChart } from '../gene-set-figure.ts'
import { chartFigure, PAGE_WIDTH } from './blocks.ts'
import type { Content } from './markup.ts'

const MOST_DOTS = 10

/** The dot plot of the significant sets, if there are several. */
export function geneSetFigure(submatrix: Submatrix, source: SetSource): Content {
  const sets = setsFrom(submatrix, source).filter(isSignificant)
  return (
    sets.length > 1 &&
    chartFigure(
      geneSetChart(sets),
      [PAGE_WIDTH, DOT_MARGIN_HEIGHT + DOT_LINE_HEIGHT * Math.min(MOST_DOTS, sets.length)],
      source === 'ontology' ? 'Enriched biological processes' : 'Enriched gene sets',
      'Beside each dot: its genes in the set, out of all of the set’s genes that were searched.',
    )
  )
}
