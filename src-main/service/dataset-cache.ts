import type { Dataset } from '../../src-shared/dataset.ts'
import { toFault } from '../../src-shared/errors.ts'
import type { Matrix } from '../../src-shared/matrix.ts'
import { freeDroppedMatrices, reportIfShortage } from '../runtime/memory-shortage.ts'
import { readCells } from '../store/chunks.ts'
import type { Connection } from '../store/connection.ts'
import { datasetRevision, readDetails } from '../store/datasets.ts'

/** Datasets are dropped, least recently used first, once they take more bytes than this. The latest always stays. */
const BUDGET = 512e6
const PRELOAD_BUDGET = BUDGET / 2

interface Entry {
  bytes: number
  matrix: Promise<Matrix>
  revision?: number
  dataset?: Promise<Dataset>
}

/** One copy of each dataset's cells, in shared memory, for runs, heatmaps, histograms and exports alike. */
export class DatasetCache {
  private readonly file: Connection
  private readonly entries = new Map<number, Entry>()
  /** Cells that have left the cache while a job still works on them. */
  private readonly lent = new Map<number, WeakRef<Matrix>>()

  constructor(file: Connection) {
    this.file = file
  }

  /** The same object for as long as the dataset's name and annotations stay the same. */
  async get(id: number): Promise<Dataset> {
    const revision = datasetRevision(this.file, id)
    let entry = this.entries.get(id)
    if (!entry?.dataset || entry.revision !== revision) {
      const details = readDetails(this.file, id)
      const matrix = entry?.matrix ?? this.load(id, details)
      const dataset = matrix.then((cells) => ({ ...details, matrix: cells }))
      entry = { bytes: 8 * details.rows * details.columns, matrix, revision, dataset }
    }
    this.keep(id, entry)
    return (entry.dataset as Promise<Dataset>).catch((error: unknown) => {
      this.forget(id)
      reportIfShortage(toFault(error))
      throw error
    })
  }

  /** Reads these datasets before they are asked for, in this order, as far as they fit. The first always does. */
  async preload(datasets: { id: number; rows: number; columns: number }[]): Promise<void> {
    let bytes = 0
    for (const [index, { id, rows, columns }] of datasets.entries()) {
      bytes += 8 * rows * columns
      if (index > 0 && bytes > PRELOAD_BUDGET) return
      // A dataset that cannot be read says so when it is asked for.
      await this.get(id).catch(() => undefined)
    }
  }

  /** Saves reading back what has just been imported. */
  adopt(id: number, matrix: Matrix): void {
    this.lent.set(id, new WeakRef(matrix))
    this.keep(id, { bytes: matrix.values.byteLength, matrix: Promise.resolve(matrix) })
  }

  forget(id: number): void {
    this.entries.delete(id)
    this.lent.delete(id)
    freeDroppedMatrices()
  }

  /** Frees all the cells that no job is working on. */
  clear(): void {
    this.entries.clear()
    freeDroppedMatrices()
  }

  private async load(id: number, { rows, columns }: { rows: number; columns: number }): Promise<Matrix> {
    const matrix = this.lent.get(id)?.deref() ?? (await readCells(this.file, id, rows, columns))
    this.lent.set(id, new WeakRef(matrix))
    return matrix
  }

  private keep(id: number, entry: Entry): void {
    this.entries.delete(id)
    this.entries.set(id, entry)
    let bytes = [...this.entries.values()].reduce((sum, each) => sum + each.bytes, 0)
    for (const [oldest, each] of this.entries) {
      if (bytes <= BUDGET || oldest === id) return
      this.entries.delete(oldest)
      bytes -= each.bytes
      freeDroppedMatrices()
    }
  }
}
