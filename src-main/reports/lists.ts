import { rowLabels } from '../../src-shared/dataset.ts'
import { describeFinding, qualifiedName } from '../../src-shared/findings/finding.ts'
import { printable } from '../../src-shared/printable.ts'
import { columnLabels } from '../../src-shared/run.ts'
import { tsvLine } from '../../src-shared/tsv.ts'
import { describeSize } from '../../src-shared/wording.ts'
import { fileStem } from './export-name.ts'
import { sampleContributions, withoutNoise, type Subject } from './tables.ts'

/** One line for each gene, sample and pair of each sub-matrix. */
export function* runTsv({ dataset, run, names }: Subject): Generator<string> {
  const genes = rowLabels(dataset, names)
  const pairs = run.weighting?.pairs ? columnLabels(dataset.columnNames, run.weighting) : null
  yield tsvLine(['submatrix', 'type', 'name', 'index', 'contribution'])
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

/** A gene set for each sub-matrix. GMT has no way to keep a tab or a line break in a name, and lists a gene once. */
export function runGmt({ dataset, run, names }: Subject): string {
  const genes = rowLabels(dataset, names)
  return run.submatrices
    .map((submatrix, index) => {
      const description = [qualifiedName(describeFinding(run, index)), describeSize(submatrix).replace('×', 'x')]
        .filter(Boolean)
        .join(': ')
      const members = new Set(submatrix.rows.map((row) => printable(genes[row])))
      return tsvLine([`${fileStem(dataset.name)}_submatrix_${index + 1}`, printable(description), ...members])
    })
    .join('')
}
