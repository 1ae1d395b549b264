import { type Block, createMatrix, firstIndices, type Matrix, rowOf } from '../../../src-shared/matrix.ts'
import { Random } from '../../runtime/random.ts'

export interface Design {
  genes: number
  samples: number
  /** The samples of each planted group. */
  sizes?: number[]
  /** The genes of each group; every fourth is lowered. */
  markers?: number
  /** In standard deviations of the noise. */
  shift?: number
  /** Whether groups may share samples. */
  overlap?: boolean
  /** Normal factors, each followed by a twentieth of the genes with correlation 0.6. */
  gradients?: number
  values?: keyof typeof MEASUREMENTS
  /** Shares of the cells. */
  missing?: number
  wild?: number
}

export interface Cohort {
  matrix: Matrix
  truth: Block[]
}

function poisson(mean: number, random: Random): number {
  if (mean > 30) return Math.max(0, Math.round(mean + Math.sqrt(mean) * random.normal()))
  let count = 0
  for (let rest = random.uniform() * Math.exp(mean); rest > 1; rest *= random.uniform()) count++
  return count
}

/** From a cell's true value, its gene's level and its sample's depth, all three about standard normal. */
const MEASUREMENTS = {
  normal: (value, level) => 8 + level + value,
  'heavy-tailed': (value, level, _, random) =>
    8 + level + value / Math.sqrt((random.normal() ** 2 + random.normal() ** 2 + random.normal() ** 2) / 3),
  intensities: (value, level) => 2 ** (8 + 2 * level + 0.7 * value),
  counts: (value, level, depth, random) => poisson(Math.exp(4 + 2 * level + 0.5 * depth + 0.4 * value), random),
  'single cells': (value, level, depth, random) =>
    poisson(Math.exp(-2.5 + 1.5 * level + 0.4 * depth + 0.6 * value), random),
} satisfies Record<string, (value: number, level: number, depth: number, random: Random) => number>

/** A matrix with known subgroups, on scattered genes and samples. */
export function simulate(design: Design, seed = 1): Cohort {
  const { genes, samples, sizes = [], markers = 40, shift = 3, gradients = 0, missing = 0, wild = 0 } = design
  const random = new Random(seed)
  const shuffled = (count: number): number[] => {
    const order = firstIndices(count)
    random.shuffle(order)
    return order
  }
  const normals = (): Float64Array => new Float64Array(samples).map(() => random.normal())
  const [freeGenes, freeSamples] = [shuffled(genes), shuffled(samples)]
  const matrix = createMatrix(genes, samples)
  for (let at = 0; at < matrix.values.length; at++) matrix.values[at] = random.normal()

  const truth = sizes.map((size) => ({
    rows: freeGenes.splice(0, markers),
    columns: (design.overlap ? shuffled(samples) : freeSamples).splice(0, size),
  }))
  for (const { rows, columns } of truth) {
    rows.forEach((row, at) =>
      columns.forEach((column) => (matrix.values[row * samples + column] += at % 4 === 3 ? -shift : shift)),
    )
  }
  for (const factor of firstIndices(gradients).map(normals)) {
    for (const row of freeGenes.splice(0, genes / 20)) {
      rowOf(matrix, row).forEach((noise, at, values) => (values[at] = 0.6 * factor[at] + 0.8 * noise))
    }
  }

  const [measure, depths] = [MEASUREMENTS[design.values ?? 'normal'], normals()]
  for (let row = 0; row < genes; row++) {
    const [values, level] = [rowOf(matrix, row), random.normal()]
    for (let at = 0; at < samples; at++) {
      values[at] = measure(values[at], level, depths[at], random)
      if (wild && random.uniform() < wild) values[at] *= 1000
      if (missing && random.uniform() < missing) values[at] = NaN
    }
  }
  return { matrix, truth }
}

/** The adjusted Rand index of two splits of the samples, each given by one of its sides. Chance gives 0. */
export function adjustedRand(a: number[], b: number[], samples: number): number {
  const pairs = (...counts: number[]): number => counts.reduce((sum, count) => sum + (count * (count - 1)) / 2, 0)
  const first = new Set(a)
  const both = b.filter((sample) => first.has(sample)).length
  const together = pairs(both, a.length - both, b.length - both, samples - a.length - b.length + both)
  const [inA, inB] = [a, b].map(({ length }) => pairs(length, samples - length))
  const chance = (inA * inB) / pairs(samples)
  return (together - chance) / ((inA + inB) / 2 - chance) || 0
}

/** How well the best of the answers matches these samples. */
export function bestMatch(columns: number[], found: Pick<Block, 'columns'>[], samples: number): number {
  return Math.max(0, ...found.map((answer) => adjustedRand(columns, answer.columns, samples)))
}
