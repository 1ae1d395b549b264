import { describeProjection } from '../../../src-shared/charts/projection.ts'
import type { Dataset } from '../../../src-shared/dataset.ts'
import { Explorer } from '../../exploration/explorer.ts'
import { paragraph } from '../methods/prose.ts'
import { samplesChart } from '../samples-plot.ts'
import type { Subject } from '../tables.ts'
import { chartFigure, PAGE_WIDTH } from './blocks.ts'
import type { Content } from './markup.ts'

/** Where the sub-matrices lie among the samples, if those have two components. */
export function projectionFigure({ dataset, run, names }: Subject<Dataset>): Content {
  if (run.submatrices.length === 0) return null
  const explorer = new Explorer(dataset, run)
  const projection = explorer.projection()
  if (projection.components.length < 2) return null
  const isOne = run.submatrices.length === 1
  const grouping = isOne ? ({ by: 'submatrix', index: 0 } as const) : ({ by: 'submatrices' } as const)
  return chartFigure(
    samplesChart(dataset, run, { plot: { plane: [0, 1] }, grouping, names }, explorer),
    [PAGE_WIDTH, 320],
    'The samples',
    paragraph([
      describeProjection(projection),
      !isOne && 'A sample that belongs to several has the colour of the first.',
    ]),
  )
}
