import { type Labels, rowLabels } from '../../../src-shared/dataset.ts'
import { matchRows } from '../../genes/match.ts'
import type { GenePool } from './gene-pool.ts'
import type { WeightedRow } from './score-samples.ts'

export interface MatchedGenes {
  /** Prepared rows of the cohort, each once, in the order of the genes. */
  rows: WeightedRow[]
  /** One of those for each gene: two probes of a gene would agree in any cohort. */
  distinct: WeightedRow[]
  /** Rows of the first dataset. */
  absent: number[]
}

function firstOfEach<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] {
  const seen = new Set()
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)))
}

/** Of several rows for one gene the most variable is taken, and one that does not vary counts as not measured. */
export function createGeneMatcher(
  source: Labels,
  cohort: Labels,
  sourceRows: Int32Array,
  { variances }: GenePool,
): (genes: WeightedRow[]) => MatchedGenes {
  const positions = new Map(Array.from(sourceRows, (row, position) => [row, position]))
  const counterparts = matchRows(source, [...source.rowNames.keys()], cohort).map((rows) => {
    const measured = rows.flatMap((row) => positions.get(row) ?? []).filter((row) => variances[row] > 0)
    return measured.sort((a, b) => variances[b] - variances[a]).slice(0, 1)
  })
  const symbols = rowLabels(cohort, 'symbol')
  return (genes) => {
    const found = genes.flatMap((gene) => counterparts[gene.row].map((row) => ({ ...gene, row })))
    const rows = firstOfEach(found, ({ row }) => row)
    return {
      rows,
      distinct: firstOfEach(rows, ({ row }) => symbols[sourceRows[row]]),
      absent: genes.map(({ row }) => row).filter((row) => counterparts[row].length === 0),
    }
  }
}
