import { MaxsumError } from '../../src-shared/errors.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { type CancelToken, throwIfCancelled } from '../runtime/cancel.ts'
import { mix } from '../runtime/random.ts'
import type { TaskControl } from '../runtime/task.ts'
import { kernelModule } from '../solvers/kernels/kernels.ts'
import { borrowMemory, MAX_MEMORY_BYTES, returnMemory, wholeLines } from '../solvers/kernels/memory.ts'
import { eachRow, type RowSource } from '../weights/row-source.ts'
import { capacityOf, dampingOf, excessSkew, geneCost } from './evidence.ts'
import { standardise } from './standardise.ts'

/** The vectors that meet the table in one pass. */
export const BATCH = 12

/**
 * The standardised genes that vary, as float32 at the start of the kernels' memory. Genes and samples are sorted by
 * their content, so that the order of the file leaves no trace in the search.
 */
export interface Table {
  memory: WebAssembly.Memory
  module: WebAssembly.Module
  genes: number
  samples: number
  /** The floats from one gene to the next. */
  width: number
  /** What a gene pays to join a subgroup. */
  price: number
  /** Each gene's standard deviation, as a multiple of the median one. */
  spreads: Float32Array
  damping: Float32Array
  skews: Float32Array
  capacities: Float32Array
  /** Where each thread's own part of the memory starts. */
  threadStarts: number[]
  cancel?: CancelToken
}

export interface LoadedTable {
  table: Table
  /** The source's row of each gene, and its column of each sample. */
  sourceRows: number[]
  sourceColumns: number[]
}

export const padded = (count: number): number => 4 * Math.ceil(count / 4)

export function geneOf(
  { memory, width, samples }: Pick<Table, 'memory' | 'width' | 'samples'>,
  gene: number,
): Float32Array {
  return new Float32Array(memory.buffer, 4 * gene * width, samples)
}

/** Coarse, and with steps that no round number falls on, so that the rounding of a change of units leaves it alone. */
const hashOf = (value: number, salt: number): number => mix((((value * 61.7) | 0) + salt) | 0) | 0

/** Sums of hashes, which no order changes. Each pass tells apart lines that hold the same values in other places. */
function contentKeys(
  rowAt: (gene: number) => Float32Array,
  rows: number,
  columns: number,
  control: TaskControl,
): Int32Array[] {
  const geneKeys = new Int32Array(rows)
  let sampleKeys = new Int32Array(columns)
  for (let pass = 0; pass < 2; pass++) {
    const [known, next] = [sampleKeys, new Int32Array(columns)]
    eachRow({ rows, columns }, control, (gene) => {
      const values = rowAt(gene)
      let key = 0
      for (let at = 0; at < columns; at++) key = (key + hashOf(values[at], known[at])) | 0
      for (let at = 0; at < columns; at++) next[at] = (next[at] + hashOf(values[at], key)) | 0
      geneKeys[gene] = key
    })
    sampleKeys = next
  }
  return [geneKeys, sampleKeys]
}

/** Moves gene `genes[i]` to row i and sample `samples[j]` to column j, following each cycle of rows. */
function rearrange(
  rowAt: (gene: number) => Float32Array,
  genes: number[],
  samples: number[],
  cancel?: CancelToken,
): void {
  const isPlaced = new Uint8Array(genes.length)
  for (let start = 0; start < genes.length; start++) {
    if (isPlaced[start]) continue
    const first = rowAt(start).slice()
    for (let gene = start; !isPlaced[gene]; gene = genes[gene]) {
      throwIfCancelled(cancel)
      const [from, to] = [genes[gene] === start ? first : rowAt(genes[gene]), rowAt(gene)]
      for (let at = 0; at < to.length; at++) to[at] = from[samples[at]]
      isPlaced[gene] = 1
    }
  }
}

function fill(
  memory: WebAssembly.Memory,
  source: RowSource,
  threadStarts: number[],
  control: TaskControl,
): LoadedTable {
  const samples = source.columns
  const width = padded(samples)
  const rowAt = (gene: number): Float32Array => geneOf({ memory, width, samples }, gene)
  const [values, scratch] = [new Float64Array(samples), new Float64Array(samples)]
  const kept: { row: number; spread: number; skew: number; capacity: number }[] = []
  const load = (row: number): void => {
    source.read(row, values)
    const spread = standardise(values, scratch)
    if (!(spread > 0)) return
    let [cubes, least, detected] = [0, Infinity, 0]
    for (let at = 0; at < samples; at++) {
      cubes += values[at] * values[at] * values[at]
      if (values[at] < least) least = values[at]
    }
    for (let at = 0; at < samples; at++) detected += Number(values[at] > least)
    new Float32Array(memory.buffer, 4 * kept.length * width, width).fill(0, samples).set(values)
    kept.push({ row, spread, skew: excessSkew(cubes / samples, samples), capacity: capacityOf(detected, samples) })
  }
  eachRow(source, control, load, 'Standardising the genes')

  const [geneKeys, sampleKeys] = contentKeys(rowAt, kept.length, samples, control)
  const order = firstIndices(kept.length).sort((a, b) => geneKeys[a] - geneKeys[b] || kept[a].spread - kept[b].spread)
  const sourceColumns = firstIndices(samples).sort((a, b) => sampleKeys[a] - sampleKeys[b])
  rearrange(rowAt, order, sourceColumns, control.cancel)
  const usual = Float64Array.from(kept, ({ spread }) => spread).sort()[kept.length >> 1]
  const spreads = Float32Array.from(order, (gene) => kept[gene].spread / usual)
  const skews = Float32Array.from(order, (gene) => kept[gene].skew)
  const shape = { genes: kept.length, samples, width, threadStarts, price: geneCost(kept.length, samples) }
  return {
    table: {
      memory,
      module: kernelModule(),
      ...shape,
      spreads,
      damping: spreads.map(dampingOf),
      skews,
      capacities: Float32Array.from(order, (gene) => kept[gene].capacity),
      cancel: control.cancel,
    },
    sourceRows: order.map((gene) => kept[gene].row),
    sourceColumns,
  }
}

/** The caller gives `table.memory` back with `returnMemory`. There may be room for fewer threads than are wanted. */
export function loadTable(source: RowSource, threads: number, control: TaskControl): LoadedTable {
  const [height, width] = [padded(source.rows), padded(source.columns)]
  const tableBytes = wholeLines(4 * height * width)
  const threadBytes = wholeLines(4 * BATCH * (height + width))
  const fitting = Math.min(threads, Math.floor((MAX_MEMORY_BYTES / 2 - tableBytes) / threadBytes))
  if (fitting < 1) throw new MaxsumError('input', 'The matrix is too large: keep fewer genes (--top-variable).')
  const memory = borrowMemory(tableBytes + fitting * threadBytes)
  try {
    return fill(
      memory,
      source,
      firstIndices(fitting).map((thread) => tableBytes + thread * threadBytes),
      control,
    )
  } catch (error) {
    returnMemory(memory)
    throw error
  }
}
