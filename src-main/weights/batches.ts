import type { RowSource } from './row-source.ts'

/**
 * Moves each batch of a row to the mean of the batches' means, in place. That is what limma's `removeBatchEffect`
 * computes, since its sum-to-zero contrasts weigh all batches alike. Missing cells stay missing.
 */
export function createBatchRemoval(batches: readonly number[]): (values: Float64Array) => void {
  const count = batches.reduce((most, batch) => Math.max(most, batch), 0) + 1
  const [origins, sums, sizes] = [0, 1, 2].map(() => new Float64Array(count))
  return (values) => {
    sums.fill(0)
    sizes.fill(0)
    // Summed from each batch's first value, so that rounding leaves no differences in a gene that had none within batches.
    for (let at = 0; at < values.length; at++) {
      if (Number.isNaN(values[at])) continue
      if (sizes[batches[at]]++ === 0) origins[batches[at]] = values[at]
      sums[batches[at]] += values[at] - origins[batches[at]]
    }
    let [total, present] = [0, 0]
    for (let batch = 0; batch < count; batch++) {
      if (sizes[batch] === 0) continue
      origins[batch] += sums[batch] / sizes[batch]
      total += origins[batch]
      present++
    }
    for (let at = 0; at < values.length; at++) values[at] = values[at] - origins[batches[at]] + total / present
  }
}

export function withoutBatches(source: RowSource, batches: readonly number[] | undefined): RowSource {
  if (!batches) return source
  const remove = createBatchRemoval(batches)
  const read = (row: number, into: Float64Array): void => {
    source.read(row, into)
    remove(into)
  }
  return { rows: source.rows, columns: source.columns, read }
}
