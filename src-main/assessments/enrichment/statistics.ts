import erfc from '@stdlib/math-base-special-erfc'
import gammaln from '@stdlib/math-base-special-gammaln'
import { Ranker } from '../../weights/ranks.ts'

/** As in R, the rank test is exact while both groups are smaller than this and nothing ties. */
const EXACT_GROUP_SIZE = 50

const logChoose = (n: number, k: number): number => gammaln(n + 1) - gammaln(k + 1) - gammaln(n - k + 1)

/** The chance of `hits` or more marked items among `drawn` of `total`: also Fisher's exact test, one-sided. */
export function hypergeometricTail(hits: number, marked: number, drawn: number, total: number): number {
  if (hits <= Math.max(0, marked + drawn - total)) return 1
  const mode = ((drawn + 1) * (marked + 1)) / (total + 2)
  // The terms must fall from the first, which could otherwise be too small for a double.
  if (hits < mode - 1) return 1 - hypergeometricTail(drawn - hits + 1, total - marked, drawn, total)
  let sum = 0
  for (let count = hits, term = 1; term > sum * Number.EPSILON; count++) {
    sum += term
    term *= ((marked - count) * (drawn - count)) / ((count + 1) * (total - marked - drawn + count + 1))
  }
  const logFirst = logChoose(marked, hits) + logChoose(total - marked, drawn - hits) - logChoose(total, drawn)
  return Math.min(1, Math.exp(logFirst + Math.log(sum)))
}

/** The chance that Mann and Whitney's U is at most `u`, for untied groups of m and n. */
function exactLowerTail(u: number, m: number, n: number): number {
  // ways[k][s]: the ways to choose k of the ranks seen so far with U = s.
  const ways = Array.from({ length: m + 1 }, () => new Float64Array(u + 1))
  ways[0][0] = 1
  for (let rank = 1; rank <= m + n; rank++) {
    for (let chosen = Math.min(m, rank); chosen >= 1; chosen--) {
      const passed = rank - chosen
      for (let sum = passed; sum <= u; sum++) ways[chosen][sum] += ways[chosen - 1][sum - passed]
    }
  }
  return ways[m].reduce((total, count) => total + count) / Math.exp(logChoose(m + n, m))
}

/** The two-sided Wilcoxon rank-sum test, as R's `wilcox.test` does it, and whether the first group ranks higher. */
export function rankSumTest(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
): { pValue: number; isHigher: boolean } {
  const [m, n] = [first.length, second.length]
  const ranks = new Float64Array(m + n)
  ranks.set(first)
  ranks.set(second, m)
  new Ranker(m + n).rank(ranks)
  const u = ranks.subarray(0, m).reduce((sum, rank) => sum + rank) - (m * (m + 1)) / 2
  const isHigher = u > (m * n) / 2
  if (Math.max(m, n) < EXACT_GROUP_SIZE && new Set(ranks).size === m + n) {
    return { pValue: Math.min(1, 2 * exactLowerTail(Math.min(u, m * n - u), m, n)), isHigher }
  }
  const squares = ranks.reduce((sum, rank) => sum + (rank - (m + n + 1) / 2) ** 2, 0)
  const variance = (m * n * squares) / ((m + n) * (m + n - 1))
  const distance = Math.abs(u - (m * n) / 2) - 0.5
  return { pValue: distance > 0 ? erfc(distance / Math.sqrt(2 * variance)) : 1, isHigher }
}

/** The tests by rising p-value, each with its Benjamini-Hochberg adjustment. */
export function adjusted<T extends { pValue: number }>(tests: T[]): (T & { adjustedP: number })[] {
  const sorted = tests.map((test) => ({ ...test, adjustedP: 1 })).sort((a, b) => a.pValue - b.pValue)
  for (let at = sorted.length - 1, least = 1; at >= 0; at--) {
    least = Math.min(least, (sorted[at].pValue * sorted.length) / (at + 1))
    sorted[at].adjustedP = least
  }
  return sorted
}
