import { spreadIndices } from '../../../src-shared/matrix.ts'
import { standardise } from '../../discovery/standardise.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { moments } from '../../weights/moments.ts'
import { eachRow, type RowSource } from '../../weights/row-source.ts'

/** All the genes of the other dataset, ready to be drawn at random. */
export interface GenePool {
  /** Of each row; 0 for one that does not vary. */
  variances: Float64Array
  /** The rows that vary, most variable first. */
  ranked: number[]
  /** The z-scores of a row in the samples that the test uses. */
  zScores(row: number): Float32Array
}

/** A mean correlation is known well enough from so many samples, and the pool then stays near 120 MB. */
const [FEWEST_SAMPLES, MOST_SAMPLES, MOST_CELLS] = [500, 2000, 30_000_000]

export function poolGenes(source: RowSource, control: TaskControl): GenePool {
  const affordable = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, MOST_CELLS / source.rows))
  const samples = spreadIndices(source.columns, affordable)
  const cells = new Float32Array(source.rows * samples.length)
  const variances = new Float64Array(source.rows)
  const [values, thinned] = [source.columns, samples.length].map((length) => new Float64Array(length))
  const add = (row: number): void => {
    source.read(row, values)
    variances[row] = moments(values).variance
    for (let at = 0; at < samples.length; at++) thinned[at] = values[samples[at]]
    standardise(thinned)
    cells.set(thinned, row * samples.length)
  }
  eachRow(source, control, add, 'Standardising the genes')
  return {
    variances,
    ranked: [...variances.keys()].filter((row) => variances[row] > 0).sort((a, b) => variances[b] - variances[a]),
    zScores: (row) => cells.subarray(row * samples.length, (row + 1) * samples.length),
  }
}
