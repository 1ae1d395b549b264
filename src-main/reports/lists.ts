import { rowLabels } from '../../src-shared/dataset.ts'
import { describeFinding, qualifiedName } from '../../src-shared/findings/finding.ts'
import { columnsByScore, directionAt, isDiscovery, rowsByDirection } from '../../src-shared/findings/subgroup.ts'
import { countOf } from '../../src-shared/format.ts'
import { printable } from '../../src-shared/printable.ts'
import { columnLabels } from '../../src-shared/run.ts'
import { tsvLine } from '../../src-shared/tsv.ts'
import { describeSize } from '../../src-shared/wording.ts'
import { fileStem } from './export-name.ts'
import { sampleContributions, withoutNoise, type Subject } from './tables.ts'

const TSV_HEADER = ['submatrix', 'type', 'name', 'index', 'contribution']

/** Its samples, and then the others with their scores. The columns after the fifth are discovery's own. */
function* discoveryTsv({ dataset, run, names }: Subject): Generator<string> {
  const genes = rowLabels(dataset, names)
  yield tsvLine([...TSV_HEADER, 'direction', 'effect', 'borderline'])
  for (const [index, submatrix] of run.submatrices.entries()) {
    const { rows, rowContributions, subgroup } = submatrix
    if (!subgroup) continue
    const [inside, borderline] = [new Set(submatrix.columns), new Set(subgroup.borderline)]
    const ofGenes = rows.map((row, at) => {
      const signature = [rowContributions[at], directionAt(submatrix, at), subgroup.rowEffects[at], null]
      return ['gene', genes[row], row + 1, ...signature]
    })
    const ofSamples = columnsByScore(subgroup).map((column) => {
      const placing = [subgroup.sampleScores[column], null, null, borderline.has(column)]
      return [inside.has(column) ? 'sample' : 'outside', dataset.columnNames[column], column + 1, ...placing]
    })
    yield [...ofGenes, ...ofSamples].map((cells) => tsvLine([index + 1, ...cells])).join('')
  }
}

/** One line for each gene, sample and pair of each sub-matrix. */
export function* runTsv({ dataset, run, names }: Subject): Generator<string> {
  if (isDiscovery(run)) return yield* discoveryTsv({ dataset, run, names })
  const genes = rowLabels(dataset, names)
  const pairs = run.weighting?.pairs ? columnLabels(dataset.columnNames, run.weighting) : null
  yield tsvLine(TSV_HEADER)
  for (const [index, submatrix] of run.submatrices.entries()) {
    const line = (type: string, labels: string[], position: number, contribution: number): string =>
      tsvLine([index + 1, type, labels[position], position + 1, withoutNoise(contribution)])
    const { rows, rowContributions, columns, columnContributions } = submatrix
    yield [
      ...rows.map((row, at) => line('gene', genes, row, rowContributions[at])),
      ...sampleContributions(run, submatrix).map((sample) => line('sample', dataset.columnNames, ...sample)),
      ...(pairs ? columns.map((column, at) => line('pair', pairs, column, columnContributions[at])) : []),
    ].join('')
  }
}

/**
 * A gene set for each sub-matrix, or for a subgroup's high and low genes apart, which MSigDB calls UP and DN.
 * GMT has no way to keep a tab or a line break in a name, and lists a gene once.
 */
export function runGmt({ dataset, run, names }: Subject): string {
  const genes = rowLabels(dataset, names)
  const lines = run.submatrices.flatMap((submatrix, index) => {
    const label = qualifiedName(describeFinding(run, index))
    const line = (name: string, size: string, rows: number[]): string => {
      const description = [label, size].filter(Boolean).join(': ') + (submatrix.note ? `. ${submatrix.note}` : '')
      const members = new Set(rows.map((row) => printable(genes[row])))
      return tsvLine([`${fileStem(dataset.name)}_${name}`, printable(description), ...members])
    }
    if (!submatrix.subgroup)
      return line(`submatrix_${index + 1}`, describeSize(submatrix).replace('×', 'x'), submatrix.rows)
    const samples = countOf(submatrix.columns.length, 'sample')
    const place = submatrix.subgroup.kind === 'group' ? `a group of ${samples}` : `${samples} at one end of a gradient`
    return Object.entries(rowsByDirection(submatrix))
      .filter(([, rows]) => rows.length > 0)
      .map(([direction, rows]) =>
        line(
          `subgroup_${index + 1}_${direction === 'high' ? 'UP' : 'DN'}`,
          `${countOf(rows.length, 'gene')} ${direction} in ${place}`,
          rows,
        ),
      )
  })
  return lines.join('')
}
