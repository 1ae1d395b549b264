import { throwIfCancelled } from '../runtime/cancel.ts'
import { type Address, bindKernels, type Kernels } from '../solvers/kernels/kernels.ts'
import { BATCH, padded, type Table } from './table.ts'
import { contrastOf } from './vectors.ts'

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
type BatchKernels = Record<'multiplyBatch' | 'addBatch', BatchKernel> & Kernels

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
    this.kernels = bindKernels(module, memory) as BatchKernels
    this.bySample = new Float32Array(memory.buffer, threadStarts[thread], BATCH * width)
    this.byGene = new Float32Array(memory.buffer, threadStarts[thread] + 4 * BATCH * width, BATCH * padded(genes))
  }

  /** For each vector over the samples, its product with every gene. */
  withGenes(vectors: Float32Array[]): Float32Array[] {
    return this.inBatches(vectors, this.bySample, this.byGene, this.table.genes, (count) =>
      this.sweep(this.kernels.multiplyBatch, padded(this.table.genes), padded(count)),
    )
  }

  /** For each vector of weights over the genes, every sample's weighted sum. */
  sumsOfGenes(weights: Float32Array[]): Float32Array[] {
    return this.inBatches(weights, this.byGene, this.bySample, this.table.samples, (count) =>
      this.sweep(this.kernels.addBatch, this.table.genes, count),
    )
  }

  /** The first principal component of a few genes, as a contrast, by the power method from these weights. */
  principalAxis(genes: Int32Array, weights: Float32Array): Float32Array {
    const { width, samples, cancel } = this.table
    const { multiplyRows, addBatch } = this.kernels
    const [axis, sums, loading] = [
      this.bySample.byteOffset,
      this.bySample.byteOffset + 4 * width,
      this.byGene.byteOffset,
    ]
    for (let round = 0; round < 4; round++) {
      throwIfCancelled(cancel)
      this.bySample.fill(0, width, 2 * width)
      for (const gene of genes) {
        if (round === 0) this.byGene[0] = weights[gene]
        else multiplyRows(4 * gene * width, 1, 4 * width, axis, loading)
        addBatch(4 * gene * width, 1, 4 * width, sums, 1, loading, 0)
      }
      this.bySample.set(contrastOf(this.bySample.subarray(width, width + samples)))
      this.bySample.fill(0, samples, width)
    }
    return this.bySample.slice(0, samples)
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
