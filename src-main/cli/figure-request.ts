import type { Grouping } from '../../src-shared/api/exploration.ts'
import { exportRequestSchema, type ParsedExportRequest } from '../../src-shared/api/exports.ts'
import { type DatasetInfo, type NameStyle, rowLabels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Run } from '../../src-shared/run.ts'
import { quote } from '../formats/quoting.ts'
import { keyOf } from '../genes/names.ts'
import { FIGURE_NAMES } from '../reports/export-name.ts'
import { annotationNamed } from '../weights/named-annotation.ts'

export interface FigureFlags {
  figure?: string
  submatrix?: number
  gene?: string
  by?: string
  names?: NameStyle
}

/** The figures that show groups of samples. */
export const SAMPLE_FIGURES = ['gene', 'pca']

/** The row with that id, or else with that symbol. Of several, the sub-matrix's leading one. */
function rowNamed(dataset: DatasetInfo, name: string, leading: number[]): number {
  for (const names of [dataset.rowNames, rowLabels(dataset, 'symbol')]) {
    const row = [...leading, ...names.keys()].find((row) => keyOf(names[row]) === keyOf(name))
    if (row !== undefined) return row
  }
  throw new MaxsumError('input', `The dataset has no gene ${quote(name)}: give --gene one of its ids or symbols.`)
}

function groupingOf({ figure, submatrix, by }: FigureFlags, dataset: DatasetInfo, run: Run): Grouping {
  if (by !== undefined) return { by: 'annotation', name: annotationNamed(dataset, by, 'to group by').name }
  if (submatrix !== undefined) return { by: 'submatrix', index: submatrix - 1 }
  if (run.submatrices.length === 0) return { by: 'nothing' }
  return figure === 'pca' ? { by: 'submatrices' } : { by: 'submatrix', index: 0 }
}

/** What `export --figure` asks for. */
export function figureRequest(flags: FigureFlags, dataset: DatasetInfo, run: Run, format: string): ParsedExportRequest {
  const { gene, names } = flags
  const submatrix = flags.submatrix === undefined ? null : flags.submatrix - 1
  const figure = Object.entries(FIGURE_NAMES).find(([, name]) => name === flags.figure)?.[0]
  if (figure) return exportRequestSchema.parse({ kind: 'figure', runId: run.id, figure, submatrix, format, names })
  const leading = run.submatrices[submatrix ?? 0]?.rows ?? []
  return exportRequestSchema.parse({
    ...{ kind: 'samples-plot', datasetId: run.datasetId, runId: run.id, format, names },
    plot: gene === undefined ? { plane: [0, 1] } : { gene: rowNamed(dataset, gene, leading) },
    grouping: groupingOf(flags, dataset, run),
  })
}
