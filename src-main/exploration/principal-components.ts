import { EigenvalueDecomposition } from 'ml-matrix'
import type { Projection } from '../../src-shared/api/exploration.ts'
import { firstIndices, type Matrix, rowOf } from '../../src-shared/matrix.ts'
import { Random } from '../runtime/random.ts'

/** Lanczos steps. Up to this many samples the answer is exact, and beyond that the first components have long converged. */
const STEPS = 60
const NEGLIGIBLE = 1e-10

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at]
  return sum
}

function addTo(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at]
}

/** XᵀX times a vector, without forming that product. */
function timesGram(centred: Matrix, vector: Float64Array): Float64Array {
  const image = new Float64Array(centred.columns)
  for (let row = 0; row < centred.rows; row++) addTo(image, dot(rowOf(centred, row), vector), rowOf(centred, row))
  return image
}

/** The part of a vector that the basis lacks, at length 1. Null if there is none. */
function beyond(basis: Float64Array[], vector: Float64Array): Float64Array | null {
  const rest = vector.slice()
  // Once leaves rounding errors, which the next steps would grow.
  for (const known of [...basis, ...basis]) addTo(rest, -dot(rest, known), known)
  const length = Math.sqrt(dot(rest, rest))
  return length > NEGLIGIBLE * Math.sqrt(dot(vector, vector)) ? rest.map((value) => value / length) : null
}

/** The first components of the columns of a matrix whose rows have mean 0, as R's `prcomp` gives them up to sign. */
export function principalComponents(centred: Matrix, most: number): Projection['components'] {
  const total = dot(centred.values, centred.values)
  // Past these, the squares of its products are no doubles.
  if (!(total > 1e-140 && total < 1e140)) return []
  const random = new Random(1)
  const basis: Float64Array[] = []
  const images: Float64Array[] = []
  while (basis.length < Math.min(STEPS, centred.columns)) {
    const noise = Float64Array.from({ length: centred.columns }, () => random.normal())
    const next = beyond(basis, images.at(-1) ?? noise) ?? beyond(basis, noise)
    if (!next) break
    basis.push(next)
    images.push(timesGram(centred, next))
  }
  const projected = basis.map((_, a) => basis.map((_, b) => dot(basis[Math.min(a, b)], images[Math.max(a, b)])))
  const { realEigenvalues: squares, eigenvectorMatrix } = new EigenvalueDecomposition(projected, {
    assumeSymmetric: true,
  })
  return firstIndices(basis.length)
    .filter((at) => squares[at] > NEGLIGIBLE * total)
    .sort((a, b) => squares[b] - squares[a])
    .slice(0, most)
    .map((at) => {
      const scores = new Float64Array(centred.columns)
      basis.forEach((vector, step) => addTo(scores, Math.sqrt(squares[at]) * eigenvectorMatrix.get(step, at), vector))
      // The sign is free, and is chosen so that the same data always looks the same.
      const sign = Math.sign(scores.reduce((far, score) => (Math.abs(score) > Math.abs(far) ? score : far)))
      return { share: squares[at] / total, scores: Array.from(scores, (score) => sign * score) }
    })
}
