import { type GeneSet, type Labels, rowLabels } from '../../../src-shared/dataset.ts'
import type { GeneSetEnrichment } from '../../../src-shared/run.ts'
import { adjusted, hypergeometricTail } from './statistics.ts'

/** The genes of a matrix by id, or by symbol. Rows with the same name are one gene. */
interface Naming {
  /** For each dataset row. */
  names: string[]
  /** The number of each gene, by its key. */
  genes: Map<string, number>
}

/** A gene set, in the naming that finds most of it. */
export interface MatchedSet {
  name: string
  naming: Naming
  members: number[]
}

/** Neither case nor the version of an Ensembl or RefSeq id tells genes apart. */
function keyOf(name: string): string {
  return name
    .trim()
    .toUpperCase()
    .replace(/^(ENS[A-Z]*\d+|[NX][MR]_\d+)\.\d+$/, '$1')
}

function namingOf(names: string[], rows: Iterable<number>): Naming {
  const genes = new Map<string, number>()
  for (const row of rows) {
    const key = keyOf(names[row])
    if (!genes.has(key)) genes.set(key, genes.size)
  }
  return { names, genes }
}

/** The sets that have a gene among these rows, which are the background. */
export function matchSets(labels: Labels, rows: number[], sets: GeneSet[]): MatchedSet[] {
  if (sets.length === 0) return []
  const lists = new Set([rowLabels(labels, 'symbol'), labels.rowNames])
  const namings = [...lists].map((names) => namingOf(names, rows))
  return sets.flatMap(({ name, genes }) => {
    const keys = [...new Set(genes.map(keyOf))]
    const best = namings
      .map((naming) => ({ name, naming, members: keys.flatMap((key) => naming.genes.get(key) ?? []) }))
      .reduce((a, b) => (b.members.length > a.members.length ? b : a))
    return best.members.length > 0 ? [best] : []
  })
}

/** For each gene of a naming that is among the rows: the position of its first row. */
function drawnGenes({ names, genes }: Naming, rows: number[]): Map<number | undefined, number> {
  return new Map(rows.map((row, at) => [genes.get(keyOf(names[row])), at] as const).reverse())
}

/** Tests each set on some dataset rows. Sets with no hit count in the adjustment, but are not listed. */
export function testGeneSets(sets: MatchedSet[], rows: number[]): GeneSetEnrichment[] {
  const namings = [...new Set(sets.map(({ naming }) => naming))]
  const draws = namings.map((naming) => drawnGenes(naming, rows))
  const tests = sets.map(({ name, naming, members }) => {
    const drawn = draws[namings.indexOf(naming)]
    const positions = members.map((gene) => drawn.get(gene)).filter((at) => at !== undefined)
    const hits = positions.sort((a, b) => a - b).map((at) => naming.names[rows[at]])
    const [size, total] = [members.length, naming.genes.size]
    const pValue = hypergeometricTail(hits.length, size, drawn.size, total)
    return { name, size, hits, expected: (size * drawn.size) / total, pValue }
  })
  return adjusted(tests).filter(({ hits }) => hits.length > 0)
}

/** How many of the matrix's rows are in at least one set. */
export function matchedGeneCount(labels: Labels, sets: GeneSet[]): number {
  const keys = new Set(sets.flatMap(({ genes }) => genes.map(keyOf)))
  const symbols = rowLabels(labels, 'symbol')
  return labels.rowNames.filter((id, row) => keys.has(keyOf(id)) || keys.has(keyOf(symbols[row]))).length
}
