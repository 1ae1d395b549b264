// The samples as points in their first principal components: for clusters to start from, and to judge splits by.
import { firstIndices } from '../../src-shared/matrix.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import { Random } from '../runtime/random.ts'
import type { Products } from './products.ts'
import type { Split } from './split.ts'
import { addScaled, contrastOf, dot, greatest, scale, sumOf } from './vectors.ts'

export const COMPONENTS = 20
/** Centres and neighbours are found among the first samples only. The table's order is as good as random. */
export const MAPPED_SAMPLES = 3000
const NEIGHBOURS = 5
const CLUSTERING_ROUNDS = 15
/** In the components, no gene counts as varying more than this many times the median one. */
const WIDEST_SPREAD = 10
/** Below this the map says nothing of a split, as with one that only a few genes mark. */
const LEAST_SHARE = 0.3

/** `COMPONENTS` numbers for each sample: its direction from the centre. */
export type Points = Float32Array

export interface SampleMap {
  /** Orthonormal, over the samples. */
  axes: Float32Array[]
  /** For each of the first samples. */
  neighbours: number[][]
}

/** One step of the power method on the samples' covariance. */
export function applyCovariance(products: Products, vectors: Float32Array[]): Float32Array[] {
  const variances = products.table.spreads.map((spread) => Math.min(WIDEST_SPREAD, spread) ** 2)
  const loadings = products.withGenes(vectors)
  for (const loading of loadings) for (let gene = 0; gene < loading.length; gene++) loading[gene] *= variances[gene]
  return products.sumsOfGenes(loadings)
}

const pointOf = (points: Points, sample: number): Float32Array =>
  points.subarray(sample * COMPONENTS, (sample + 1) * COMPONENTS)
const normalise = (point: Float32Array): Float32Array => scale(point, 1 / (Math.sqrt(dot(point, point)) || 1))

export function pointsOf(axes: Float32Array[], variances: number[]): Points {
  const points = new Float32Array(new SharedArrayBuffer(4 * COMPONENTS * axes[0].length))
  for (let sample = 0; sample < axes[0].length; sample++) {
    const point = pointOf(points, sample)
    for (let at = 0; at < COMPONENTS; at++) point[at] = axes[at][sample] * Math.sqrt(variances[at])
    normalise(point)
  }
  return points
}

/** Fills `into` with the cosine of each of the first points with one direction. */
function cosines(points: Points, direction: Float32Array, into: Float32Array): Float32Array {
  for (let sample = 0, at = 0; sample < into.length; sample++) {
    let sum = 0
    for (let axis = 0; axis < COMPONENTS; axis++) sum += points[at++] * direction[axis]
    into[sample] = sum
  }
  return into
}

export function nearestNeighbours(
  { table }: Products,
  { points, samples }: { points: Points; samples: number[] },
): number[][] {
  const closeness = new Float32Array(Math.min(MAPPED_SAMPLES, table.samples))
  return samples.map((sample) => {
    throwIfCancelled(table.cancel)
    cosines(points, pointOf(points, sample), closeness)[sample] = -Infinity
    return greatest(closeness, Math.min(NEIGHBOURS, Math.floor(table.samples / 5)))
  })
}

export interface Clustering {
  points: Points
  count: number
  seeds: number[]
}

/** k-means from a k-means++ start: each cluster against the rest. */
export function cluster({ table }: Products, { points, count, seeds }: Clustering): Split[] {
  const random = new Random(...seeds)
  const mapped = Math.min(MAPPED_SAMPLES, table.samples)
  const nearest = new Uint8Array(table.samples)
  const [distances, closeness] = [new Float32Array(table.samples).fill(2), new Float32Array(table.samples)]
  const attract = (centre: Float32Array, label: number, samples: number): void => {
    throwIfCancelled(table.cancel)
    cosines(points, centre, closeness.subarray(0, samples))
    for (let at = 0; at < samples; at++) {
      if (1 - closeness[at] >= distances[at]) continue
      distances[at] = 1 - closeness[at]
      nearest[at] = label
    }
  }
  for (let label = 0; label < count; label++) {
    let rest = random.uniform() * sumOf(distances.subarray(0, mapped))
    const start = distances.findIndex((distance) => (rest -= distance) <= 0)
    attract(pointOf(points, Math.max(0, start)), label, mapped)
  }
  for (let round = 1; round <= CLUSTERING_ROUNDS; round++) {
    const centres = firstIndices(count).map(() => new Float32Array(COMPONENTS))
    for (let at = 0; at < mapped; at++) addScaled(centres[nearest[at]], pointOf(points, at), 1)
    distances.fill(2)
    centres.forEach((centre, label) =>
      attract(normalise(centre), label, round < CLUSTERING_ROUNDS ? mapped : table.samples),
    )
  }
  return firstIndices(count).map((label) => nearest.map((own) => (own === label ? 1 : 0)))
}

/** From 0 to 1: how far a split follows the samples' overall likeness. A cut through a cloud of samples scores low. */
export function cohesionOf({ axes, neighbours }: SampleMap, split: Split): number {
  const contrast = contrastOf(split)
  const leading = axes.slice(0, Math.ceil(split.length / 4))
  const alongAxes = split.length * sumOf(leading.map((axis) => dot(axis, contrast) ** 2))
  let [links, crossing] = [0, 0]
  neighbours.forEach((near, sample) => {
    links += near.length
    for (const other of near) crossing += split[sample] ^ split[other]
  })
  const share = sumOf(split.subarray(0, neighbours.length)) / neighbours.length
  const amongNeighbours = 1 - crossing / (2 * share * (1 - share) * links) || 0
  return Math.max(LEAST_SHARE, alongAxes) * Math.max(LEAST_SHARE, amongNeighbours)
}
