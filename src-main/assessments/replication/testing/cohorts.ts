import { writeFileSync } from 'node:fs'
import { firstIndices } from '../../../../src-shared/matrix.ts'
import { Random } from '../../../runtime/random.ts'

interface Plan {
  seed: number
  /** The first so many of 40 samples are of type `hot`, and die early. */
  hot: number
  /** Turns a value on a log scale into the platform's own. */
  measure?(value: number): number
  prefix?: string
}

/** A matrix and its sheet, as rows. Of 150 genes the first 15 are high in the hot samples, and the next 15 low. */
export function plantedCohort({ seed, hot, measure = (value) => value, prefix = 'gene' }: Plan) {
  const random = new Random(seed)
  const samples = firstIndices(40).map((column) => `s${seed}-${column + 1}`)
  const effect = (row: number, column: number) => (column >= hot || row >= 30 ? 0 : row < 15 ? 3 : -3)
  const genes = firstIndices(150).map((row) => [
    `${prefix}${row}x`,
    ...samples.map((_, column) => measure(9 + effect(row, column) + random.normal()).toPrecision(6)),
  ])
  const facts = samples.map((sample, column) =>
    column < hot ? [sample, 'hot', 1 + column, 'Dead'] : [sample, 'cold', 5 + column, column % 2 ? 'Dead' : 'Alive'],
  )
  return { matrix: [['gene', ...samples], ...genes], sheet: [['sample', 'type', 'months', 'status'], ...facts] }
}

/** Writes `stem`.tsv and `stem`.sheet.tsv, and gives their paths. */
export function writeCohort(stem: string, plan: Plan) {
  const { matrix, sheet } = plantedCohort(plan)
  return Object.entries({ [`${stem}.tsv`]: matrix, [`${stem}.sheet.tsv`]: sheet }).map(([path, rows]) => {
    writeFileSync(path, rows.map((row) => `${row.join('\t')}\n`).join(''))
    return path
  })
}
