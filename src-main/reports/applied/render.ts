import { rowLabels } from '../../../src-shared/dataset.ts'
import { tsvLine } from '../../../src-shared/tsv.ts'
import type { FileContent } from '../../runtime/write-whole.ts'
import { indices } from '../columns.ts'
import { heatmapSvg } from '../heatmap-svg.ts'
import { runGmt } from '../lists.ts'
import { svgToPng } from '../png.ts'
import { provenance } from '../provenance.ts'
import { proseSheet, stackedSheets, tableSheet, writeSheets } from '../sheets.ts'
import { annotationTestTable } from '../tables.ts'
import { replicationTable, scoreTable, survivalTable } from '../validation/tables.ts'
import { type Applied, commandOf, geneTableOf, methodsOf, warningsOf } from './applied.ts'
import { asRun } from './as-run.ts'
import { appliedJson } from './json.ts'
import { appliedReport } from './report.ts'

/** As that of a discovery: each finding's genes, its samples, and then the others with their scores. */
function* appliedTsv({ cohort, names, replications }: Applied): Generator<string> {
  const genes = rowLabels(cohort, names)
  yield tsvLine(['submatrix', 'type', 'name', 'index', 'contribution', 'direction'])
  for (const [index, replication] of replications.entries()) {
    const { rows, rowAgreements, rowDirections } = replication
    const [samples, scores, sides, columns] = scoreTable(replication).map(({ values }) => values)
    const lines = [
      ...rows.map((row, at) => [
        'gene',
        genes[row],
        row + 1,
        rowAgreements[at],
        rowDirections[at] > 0 ? 'high' : 'low',
      ]),
      ...samples.map((name, at) => [
        sides[at] === 'inside' ? 'sample' : 'outside',
        name,
        columns[at],
        scores[at],
        null,
      ]),
    ]
    yield lines.map((cells) => tsvLine([index + 1, ...cells])).join('')
  }
}

function appliedWorkbook(applied: Applied): Promise<Uint8Array> {
  const { cohort, run, replications } = applied
  const parts = {
    Survival: replications.map(({ survival }) => survivalTable([survival])),
    'Sample annotations': asRun(applied).submatrices.map(annotationTestTable),
    Genes: replications.map((replication) => geneTableOf(applied, replication)),
    Scores: replications.map(scoreTable),
  }
  return writeSheets([
    tableSheet('Summary', [indices('Sub-matrix', replications.keys()), ...replicationTable(replications)]),
    ...Object.entries(parts).flatMap(([name, tables]) => stackedSheets(name, tables)),
    proseSheet('Methods', [
      ['Methods', methodsOf(applied)],
      ['Command', commandOf(applied)],
      ...warningsOf(applied).map((warning) => ['Note', warning]),
      ...provenance(cohort, run),
    ]),
  ])
}

/** `format` is one of those that the command line writes for a run. */
export async function renderApplied(applied: Applied, format: string): Promise<FileContent> {
  const { cohort, names } = applied
  if (format === 'json') return `${JSON.stringify(appliedJson(applied), null, 2)}\n`
  if (format === 'tsv') return appliedTsv(applied)
  if (format === 'xlsx') return appliedWorkbook(applied)
  if (format === 'html') return appliedReport(applied)
  if (format === 'gmt') return runGmt({ dataset: cohort, run: asRun(applied), names })
  const svg = heatmapSvg(cohort, asRun(applied), { submatrix: null, names })
  return format === 'svg' ? svg : svgToPng(svg)
}
