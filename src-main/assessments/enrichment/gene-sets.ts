import { type GeneSet, type Labels, rowLabels } from '../../../src-shared/dataset.ts'
import type { GeneSetEnrichment, Submatrix } from '../../../src-shared/run.ts'
import { keyOf, keysOf } from '../../genes/names.ts'
import { adjusted, hypergeometricTail } from './statistics.ts'

/** The genes that a set is tested among. Several rows may be one gene. */
export interface Background {
  /** For each dataset row. */
  names: string[]
  /** The gene of each row that counts. */
  geneOfRow: Map<number, number>
  size: number
}

/** A gene set, with its members as genes of a background. */
export interface MatchedSet {
  name: string
  term?: string
  background: Background
  members: number[]
}

export type SignedRows = Pick<Submatrix, 'rows' | 'rowDirections'>

/** Rows with the same name are one gene, which each part of that name finds. */
function backgroundOf(names: string[], rows: number[]): Background & { genesByKey: Map<string, number[]> } {
  const [numbers, geneOfRow] = [new Map<string, number>(), new Map<number, number>()]
  const genesByKey = new Map<string, number[]>()
  for (const row of rows) {
    const name = keyOf(names[row])
    const gene = numbers.get(name) ?? numbers.size
    geneOfRow.set(row, gene)
    if (numbers.has(name)) continue
    numbers.set(name, gene)
    for (const key of keysOf(names[row])) if (!genesByKey.get(key)?.push(gene)) genesByKey.set(key, [gene])
  }
  return { names, geneOfRow, size: numbers.size, genesByKey }
}

/** The sets that have a gene among these rows, each by symbol or by id, whichever finds more of it. */
export function matchSets(labels: Labels, rows: number[], sets: GeneSet[]): MatchedSet[] {
  if (sets.length === 0) return []
  const lists = new Set([rowLabels(labels, 'symbol'), labels.rowNames])
  const backgrounds = [...lists].map((names) => backgroundOf(names, rows))
  return sets.flatMap(({ name, genes }) => {
    const keys = genes.map(keyOf)
    const best = backgrounds
      .map((background) => {
        const members = new Set(keys.flatMap((key) => background.genesByKey.get(key) ?? []))
        return { name, background, members: [...members] }
      })
      .reduce((a, b) => (b.members.length > a.members.length ? b : a))
    return best.members.length > 0 ? [best] : []
  })
}

/** For each gene of a background that is among the rows: the position of its first row. */
function drawnGenes({ geneOfRow }: Background, rows: number[]): Map<number, number> {
  const drawn = new Map<number, number>()
  rows.forEach((row, at) => {
    const gene = geneOfRow.get(row)
    if (gene !== undefined && !drawn.has(gene)) drawn.set(gene, at)
  })
  return drawn
}

function testDraw(sets: MatchedSet[], rows: number[]): Omit<GeneSetEnrichment, 'adjustedP'>[] {
  const backgrounds = [...new Set(sets.map(({ background }) => background))]
  const draws = backgrounds.map((background) => drawnGenes(background, rows))
  return sets.map(({ name, term, background, members }) => {
    const drawn = draws[backgrounds.indexOf(background)]
    const positions = members.map((gene) => drawn.get(gene)).filter((at) => at !== undefined)
    const hits = positions.sort((a, b) => a - b).map((at) => background.names[rows[at]])
    const size = members.length
    const pValue = hypergeometricTail(hits.length, size, drawn.size, background.size)
    return { name, size, hits, expected: (size * drawn.size) / background.size, pValue, ...(term && { term }) }
  })
}

/**
 * Tests each set on some dataset rows, the high and the low ones apart. All of these tests count in one adjustment,
 * but those with no hit are not listed.
 */
export function testGeneSets(sets: MatchedSet[], { rows, rowDirections }: SignedRows): GeneSetEnrichment[] {
  const testSide = (direction: 'high' | 'low'): ReturnType<typeof testDraw> => {
    const side = rows.filter((_, at) => rowDirections?.[at] === (direction === 'high' ? 1 : -1))
    return side.length > 0 ? testDraw(sets, side).map((test) => ({ ...test, direction })) : []
  }
  const tests = rowDirections ? [...testSide('high'), ...testSide('low')] : testDraw(sets, rows)
  return adjusted(tests).filter(({ hits }) => hits.length > 0)
}

/** How many of the matrix's rows are in at least one set. */
export function matchedGeneCount(labels: Labels, sets: GeneSet[]): number {
  const keys = new Set(sets.flatMap(({ genes }) => genes.map(keyOf)))
  const symbols = rowLabels(labels, 'symbol')
  return labels.rowNames.filter((id, row) => [...keysOf(id), ...keysOf(symbols[row])].some((key) => keys.has(key)))
    .length
}
