import type { ParsedExportRequest } from '../../src-shared/api/exports.ts'
import { geneBoxesOption } from '../../src-shared/charts/gene-boxes.ts'
import { projectionOption } from '../../src-shared/charts/projection.ts'
import { groupLabels, sampleGroups } from '../../src-shared/charts/sample-groups.ts'
import { chartTheme } from '../../src-shared/charts/theme.ts'
import { type Dataset, rowLabels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Run } from '../../src-shared/run.ts'
import type { Cell } from '../../src-shared/tsv.ts'
import { Explorer } from '../exploration/explorer.ts'
import type { RunChart } from './run-figures.ts'

type Request = Pick<Extract<ParsedExportRequest, { kind: 'samples-plot' }>, 'plot' | 'grouping' | 'names'>

/** A gene's box plot, or the principal components. */
export function samplesChart(
  dataset: Dataset,
  run: Run | null,
  request: Request,
  explorer = new Explorer(dataset, run),
): RunChart {
  const { plot, grouping, names } = request
  const [grouped, theme] = [{ dataset, run, grouping }, chartTheme(false)]
  const valuesOf = (samples: number[], columns: [title: string, values: number[]][]): Cell[][] => {
    const groups = groupLabels(sampleGroups(grouped, samples))
    return [
      ['sample', 'group', ...columns.map(([title]) => title)],
      ...samples.map((column, at) => [
        dataset.columnNames[column],
        groups[at],
        ...columns.map(([, values]) => values[at]),
      ]),
    ]
  }
  if ('plane' in plot) {
    const projection = explorer.projection()
    return {
      option: () => projectionOption({ ...grouped, ...projection, ...plot }, theme),
      values: () =>
        valuesOf(
          projection.samples,
          projection.components.map(({ scores }, at) => [`PC${at + 1}`, scores]),
        ),
    }
  }
  const gene = rowLabels(dataset, names)[plot.gene] ?? `Gene ${plot.gene + 1}`
  const found = explorer.geneValues(plot.gene)
  if (found.samples.length === 0)
    throw new MaxsumError('input', `${gene} has no values, or the run's preparation left it out: choose another gene.`)
  return {
    option: () => geneBoxesOption({ ...grouped, ...found, gene }, theme),
    values: () => valuesOf(found.samples, [[gene, found.values]]),
  }
}
