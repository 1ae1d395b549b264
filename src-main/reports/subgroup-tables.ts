// The columns that discovered subgroups have in place of a search's values, bounds and contributions.
import * as words from '../../src-shared/findings/subgroup.ts'
import type { SubgroupEvidence, Submatrix } from '../../src-shared/run.ts'
import { numbers, tabulate, text, type Table } from './columns.ts'

export function subgroupGeneColumns(submatrix: Submatrix, { rowEffects }: SubgroupEvidence): Table {
  return [
    text(
      'Direction',
      submatrix.rows.map((_, place) => words.directionAt(submatrix, place)),
    ),
    numbers('Effect size', rowEffects),
    numbers('Weight', submatrix.rowContributions),
  ]
}

export function subgroupSampleColumns(submatrix: Submatrix, subgroup: SubgroupEvidence, columns: number[]): Table {
  return [
    numbers(
      'Score',
      columns.map((column) => subgroup.sampleScores[column]),
    ),
    text('Side', columns.map(words.sideFinder(submatrix, subgroup))),
  ]
}

export function subgroupSummaryColumns(submatrices: Submatrix[]): Table {
  return tabulate(submatrices, [
    ['Kind', 'text', ({ subgroup }) => subgroup?.kind],
    ['Samples', 'number', ({ columns }) => columns.length],
    ['High genes', 'number', (submatrix) => words.rowsByDirection(submatrix).high.length],
    ['Low genes', 'number', (submatrix) => words.rowsByDirection(submatrix).low.length],
    ['Stability', 'share', ({ subgroup }) => subgroup && Number(words.formatStability(subgroup.stability))],
    ['Borderline', 'number', ({ subgroup }) => subgroup?.borderline.length],
  ])
}
