// Cohorts and gene lists that have nothing to do with each other, for the test and the benchmark of false alarms.
import type { Dataset } from '../../../../src-shared/dataset.ts'
import { firstIndices, type Matrix, rowOf } from '../../../../src-shared/matrix.ts'
import { resolveSettings } from '../../../../src-shared/settings.ts'
import { Random } from '../../../runtime/random.ts'
import { moments } from '../../../weights/moments.ts'
import { prepare } from '../../../weights/prepare.ts'
import { datasetOf, noiseMatrix } from '../../../weights/testing/datasets.ts'
import { judge } from '../judge.ts'
import { type Cohort, createReplicator, type Signature } from '../replicate.ts'

function cohortOf(labels: Dataset): Cohort {
  const prepared = prepare(labels, resolveSettings())
  return {
    labels,
    prepared: prepared,
    followUp: null,
  }
}

export function replicate(source: Dataset, cohort: Dataset, signatures: Signature[], seed = 1) {
  const measure = createReplicator(source, cohortOf(cohort))
  const all = signatures.map((signature) => measure(signature, { seed, tests: signatures.length }))
  return all.map((one) => judge(one, all))
}

/** Every gene follows one factor, as it would follow sample quality, and one of five programs; some do so strongly. */
export function correlatedMatrix(rows: number, columns: number, seed: number): Matrix {
  const random = new Random(seed, 1)
  const factors = noiseMatrix(6, columns, seed + 1e6)
  const loadings = firstIndices(rows).map(() => (random.uniform() < 0.7 ? 1 : -1) * 3 * random.uniform() ** 2)
  return noiseMatrix(rows, columns, seed, (noise, row, column) => {
    return noise + 0.7 * rowOf(factors, 5)[column] + loadings[row] * rowOf(factors, row % 5)[column]
  })
}

export function shuffledWithinGenes(matrix: Matrix, random: Random): Matrix {
  const shuffled = { ...matrix, values: matrix.values.slice() }
  for (let row = 0; row < matrix.rows; row++) random.shuffle(rowOf(shuffled, row))
  return shuffled
}

function randomGenes(rows: number[], size: number, highShare: number, random: Random): Signature['genes'] {
  random.shuffle(rows)
  return rows.slice(0, size).map((row) => ({ row, weight: 1, direction: random.uniform() < highShare ? 1 : -1 }))
}

function mostVariable(matrix: Matrix, share: number): number[] {
  const variances = firstIndices(matrix.rows).map((row) => moments(rowOf(matrix, row)).variance)
  return [...variances.keys()].sort((a, b) => variances[b] - variances[a]).slice(0, share * matrix.rows)
}

export const NULL_CASES = {
  'shuffled within genes': { isShuffled: true, among: 1, highShare: 0.6 },
  'random genes, all high': { isShuffled: false, among: 1, highShare: 1 },
  'random genes, high and low': { isShuffled: false, among: 1, highShare: 0.6 },
  'random genes of the most variable 30%': { isShuffled: false, among: 0.3, highShare: 1 },
}

/** The result for one list of `size` genes that has no reason to replicate in `real`. */
export function nullReplication(real: Matrix, name: keyof typeof NULL_CASES, size: number, seed: number) {
  const { isShuffled, among, highShare } = NULL_CASES[name]
  const random = new Random(seed, 2)
  const matrix = isShuffled ? shuffledWithinGenes(real, random) : real
  const labels = datasetOf(matrix)
  const genes = randomGenes(mostVariable(matrix, among), size, highShare, random)
  return replicate(labels, labels, [{ genes, share: 0.3 }], seed)[0]
}
