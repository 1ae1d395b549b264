import type { Coherence } from '../../../src-shared/assessments/replication.ts'
import { type CancelToken, throwIfCancelled } from '../../runtime/cancel.ts'
import type { Random } from '../../runtime/random.ts'
import type { GenePool } from './gene-pool.ts'

/** A row of the pool, and which way it should go. */
export interface SignedRow {
  row: number
  direction: 1 | -1
}

const MOST_TESTED = 200
const FEWEST_DRAWS = 999
const STRATA = 10
/** Tested genes make up at most this share of a stratum, or a draw would mostly bring the same genes back. */
const MOST_TESTED_SHARE = 0.2

function meanCorrelation(pool: GenePool, genes: SignedRow[]): number {
  const sums = new Float64Array(pool.zScores(0).length)
  let ownSquares = 0
  for (const { row, direction } of genes) {
    const scores = pool.zScores(row)
    for (let at = 0; at < sums.length; at++) {
      sums[at] += direction * scores[at]
      ownSquares += scores[at] * scores[at]
    }
  }
  // The square of a sum holds the product of every pair.
  const products = sums.reduce((total, sum) => total + sum * sum, -ownSquares)
  return products / (sums.length * genes.length * (genes.length - 1))
}

interface Stratum {
  rows: number[]
  /** Of the tested genes among them. */
  directions: (1 | -1)[]
}

/** Variable genes correlate more than flat ones, and searches pick them: so each is compared with its like. */
function stratify({ ranked }: GenePool, genes: SignedRow[]): Stratum[] {
  const directionOf = new Map(genes.map(({ row, direction }) => [row, direction]))
  const strata: Stratum[] = [{ rows: [], directions: [] }]
  const size = ranked.length / STRATA
  ranked.forEach((row, at) => {
    const { rows, directions } = strata[strata.length - 1]
    const direction = directionOf.get(row)
    rows.push(row)
    if (direction) directions.push(direction)
    const isFull = rows.length >= size && directions.length <= MOST_TESTED_SHARE * rows.length
    if (isFull && ranked.length - at > size) strata.push({ rows: [], directions: [] })
  })
  return strata
}

/** Gives the tested genes' directions to random rows of their strata, no row twice. */
function draw(strata: Stratum[], random: Random): SignedRow[] {
  return strata.flatMap(({ rows, directions }) =>
    directions.map((direction, at) => {
      const other = at + random.below(rows.length - at)
      ;[rows[at], rows[other]] = [rows[other], rows[at]]
      return { row: rows[at], direction }
    }),
  )
}

/**
 * A permutation test of the genes' names. Unlike a shuffle of cells it keeps every correlation in the data, so genes
 * that share only what all genes share do not pass. `genes` come best first; this is one of so many `tests`.
 */
export function testCoherence(
  pool: GenePool,
  genes: SignedRow[],
  { tests, random, cancel }: { tests: number; random: Random; cancel?: CancelToken },
): Coherence {
  const tested = genes.slice(0, MOST_TESTED)
  const observed = meanCorrelation(pool, tested)
  const strata = stratify(pool, tested)
  // Enough that the adjusted p-value can fall to 0.01.
  const draws = Math.max(FEWEST_DRAWS, 100 * tests - 1)
  const values = Float64Array.from({ length: draws }, () => {
    throwIfCancelled(cancel)
    return meanCorrelation(pool, draw(strata, random))
  }).sort()
  // The same genes in another order differ by rounding alone, and must count as a tie.
  const pValue = (1 + values.filter((value) => value >= observed - 1e-9).length) / (draws + 1)
  return {
    genes: tested.length,
    observed,
    random: values.reduce((sum, value) => sum + value) / draws,
    randomHigh: values[Math.floor(0.95 * draws)],
    draws,
    pValue,
  }
}
