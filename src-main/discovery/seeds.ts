// Where the search starts: splits that single genes suggest, and splits of the samples' principal components.
import { firstIndices } from '../../src-shared/matrix.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import { Random } from '../runtime/random.ts'
import { normalEvidence, splitCost } from './evidence.ts'
import type { Products } from './products.ts'
import { bestSplit, eachCut, type Split } from './split.ts'
import { geneOf } from './table.ts'
import { addScaled, dot, orthonormalise, scale } from './vectors.ts'

export interface GeneCut {
  merit: number
  cut: number
}

/** For each gene from `first` to before `end`: its best cut by evidence, and by evidence less cost, which finds small groups. */
export function cutGenes({ table }: Products, { first, end }: { first: number; end: number }): GeneCut[][] {
  const { samples, damping } = table
  const costs = Float64Array.from({ length: samples }, (_, size) => splitCost(size, samples))
  return firstIndices(end - first).map((offset) => {
    throwIfCancelled(table.cancel)
    const [plain, net] = [0, 1].map(() => ({ merit: -Infinity, cut: Infinity }))
    eachCut(geneOf(table, first + offset), (explained, above, cut) => {
      const evidence = normalEvidence(explained, damping[first + offset], samples)
      if (evidence > plain.merit) {
        plain.merit = evidence
        plain.cut = cut
      }
      if (evidence - costs[above] > net.merit) {
        net.merit = evidence - costs[above]
        net.cut = cut
      }
    })
    return [plain, net]
  })
}

/** One step of the power method on the samples' covariance. */
export function applyCovariance(products: Products, vectors: Float32Array[]): Float32Array[] {
  const { spreads } = products.table
  const loadings = products.withGenes(vectors)
  for (const loading of loadings)
    for (let gene = 0; gene < loading.length; gene++) loading[gene] *= Math.min(10, spreads[gene]) ** 2
  return products.sumsOfGenes(loadings)
}

export interface Components {
  /** Orthonormal, over the samples. */
  axes: Float32Array[]
  lengths: number[]
}

export interface ComponentTask extends Components {
  method: 'independent' | 'clusters'
  count: number
  seed: number
}

const ROUNDS = 15

/** FastICA on the first axes. */
function independentSplits({ axes, count }: ComponentTask, random: Random, check: () => void): Split[] {
  const used = axes.slice(0, count)
  const samples = used[0].length
  const sourceOf = (mixture: Float32Array): Float32Array => {
    const source = new Float32Array(samples)
    used.forEach((axis, at) => addScaled(source, axis, mixture[at] * Math.sqrt(samples)))
    return source
  }
  let mixtures = used.map((): Float32Array => Float32Array.from(used, () => random.normal()))
  for (let round = 0; round < 2 * ROUNDS; round++) {
    orthonormalise(mixtures)
    mixtures = mixtures.map((mixture) => {
      check()
      const bent = sourceOf(mixture)
      let slope = 0
      for (let at = 0; at < samples; at++) {
        const flattening = 1 / Math.sqrt(1 + bent[at] * bent[at])
        bent[at] *= flattening
        slope += (flattening * flattening * flattening) / samples
      }
      return mixture.map((share, at) => dot(bent, used[at]) / Math.sqrt(samples) - slope * share)
    })
  }
  orthonormalise(mixtures)
  return mixtures.map((mixture) => bestSplit(sourceOf(mixture)))
}

/** k-means on the samples' directions from the centre: each cluster against the rest. */
function clusterSplits({ axes, lengths, count }: ComponentTask, random: Random, check: () => void): Split[] {
  const normalised = (point: Float32Array): Float32Array => scale(point, 1 / (Math.sqrt(dot(point, point)) || 1))
  const points = Array.from(axes[0], (_, sample) => {
    const point = new Float32Array(axes.length)
    for (let at = 0; at < point.length; at++) point[at] = axes[at][sample] * lengths[at]
    return normalised(point)
  })
  const nearest = new Uint8Array(points.length)
  const distances = new Float64Array(points.length).fill(4)
  const attract = (centre: Float32Array, cluster: number): void => {
    check()
    for (let at = 0; at < points.length; at++) {
      const distance = 1 - dot(points[at], centre)
      if (distance >= distances[at]) continue
      distances[at] = distance
      nearest[at] = cluster
    }
  }
  for (let cluster = 0; cluster < count; cluster++) {
    let rest = random.uniform() * distances.reduce((sum, distance) => sum + distance)
    attract(points[distances.findIndex((distance) => (rest -= distance) <= 0)] ?? points[0], cluster)
  }
  for (let round = 0; round < ROUNDS; round++) {
    const centres = firstIndices(count).map(() => new Float32Array(axes.length))
    points.forEach((point, at) => addScaled(centres[nearest[at]], point, 1))
    distances.fill(4)
    centres.map(normalised).forEach(attract)
  }
  return firstIndices(count).map((cluster) => nearest.map((own) => (own === cluster ? 1 : 0)))
}

export function splitComponents({ table }: Products, task: ComponentTask): Split[] {
  const split = task.method === 'independent' ? independentSplits : clusterSplits
  return split(task, new Random(task.seed, task.count), () => throwIfCancelled(table.cancel))
}
