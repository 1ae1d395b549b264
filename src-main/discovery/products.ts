import { throwIfCancelled } from '../runtime/cancel.ts'
import { type Address, bindKernels } from '../solvers/kernels/kernels.ts'
import type { Fit } from './evidence.ts'
import { BATCH, padded, type Table } from './table.ts'
import { contrastOf, skewOf } from './vectors.ts'

type BatchKernel = (
  matrix: Address,
  rows: number,
  width: number,
  sampleVectors: Address,
  count: number,
  geneVectors: Address,
  stride: number,
) => void

/** The exports of `solvers/kernels/assembly/batches.ts`. */
type BatchKernels = Record<'multiplyBatch' | 'addBatch', BatchKernel>

const CELLS_BETWEEN_CHECKS = 1 << 19

/** One thread's products of the table with vectors. A vector's result does not depend on the others of its batch. */
export class Products {
  readonly table: Table
  private readonly kernels: BatchKernels
  private readonly bySample: Float32Array
  private readonly byGene: Float32Array

  constructor(table: Table, thread: number) {
    const { memory, module, width, genes, threadStarts } = table
    this.table = table
    this.kernels = bindKernels(module, memory) as unknown as BatchKernels
    this.bySample = new Float32Array(memory.buffer, threadStarts[thread], BATCH * width)
    this.byGene = new Float32Array(memory.buffer, threadStarts[thread] + 4 * BATCH * width, BATCH * padded(genes))
  }

  /** For each vector over the samples, its product with every gene. */
  withGenes(vectors: Float32Array[]): Float32Array[] {
    return this.inBatches(vectors, this.bySample, this.byGene, this.table.genes, (count) =>
      this.sweep(this.kernels.multiplyBatch, padded(this.table.genes), padded(count)),
    )
  }

  /** How every gene follows each of these splits or scores. */
  fits(vectors: ArrayLike<number>[]): Fit[] {
    const { samples } = this.table
    const contrasts = vectors.map(contrastOf)
    return this.withGenes(contrasts).map((correlations, at) => ({ correlations, samples, skew: skewOf(contrasts[at]) }))
  }

  /** For each vector of weights over the genes, every sample's weighted sum. */
  sumsOfGenes(weights: Float32Array[]): Float32Array[] {
    return this.inBatches(weights, this.byGene, this.bySample, this.table.samples, (count) =>
      this.sweep(this.kernels.addBatch, this.table.genes, count),
    )
  }

  private inBatches(
    vectors: Float32Array[],
    input: Float32Array,
    output: Float32Array,
    length: number,
    run: (count: number) => void,
  ): Float32Array[] {
    const results: Float32Array[] = []
    for (const batch of batchesOf(vectors)) {
      this.bySample.fill(0)
      batch.forEach((vector, at) => input.set(vector, (at * input.length) / BATCH))
      run(batch.length)
      batch.forEach((_, at) => results.push(output.subarray((at * output.length) / BATCH).slice(0, length)))
    }
    return results
  }

  private sweep(kernel: BatchKernel, rows: number, count: number): void {
    const { width, genes, cancel } = this.table
    const step = padded(CELLS_BETWEEN_CHECKS / width)
    for (let row = 0; row < rows; row += step) {
      throwIfCancelled(cancel)
      const [bySample, byGene] = [this.bySample.byteOffset, this.byGene.byteOffset + 4 * row]
      kernel(4 * row * width, Math.min(step, rows - row), 4 * width, bySample, count, byGene, 4 * padded(genes))
    }
  }
}

export function batchesOf<Item>(items: Item[], size = BATCH): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size))
}
