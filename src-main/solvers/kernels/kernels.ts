import { readFileSync } from 'node:fs'
import { packageFile } from '../../runtime/locate.ts'

/** A byte offset into the kernels' memory. */
export type Address = number

/** The exports of `assembly/`, where each is described. */
export interface Kernels {
  multiplyRows(matrix: Address, rows: number, width: number, factors: Address, products: Address): void
  addRows(matrix: Address, rows: number, width: number, factors: Address, sums: Address): void
  flipColumn(
    matrix: Address,
    rows: number,
    width: number,
    column: number,
    sign: number,
    rowSums: Address,
    columnSums: Address,
  ): number
  flipGains(
    matrix: Address,
    rows: number,
    width: number,
    rowSums: Address,
    reach: Address,
    columnSums: Address,
    signs: Address,
    gains: Address,
  ): number
  openRanges(columns: Address, count: number, height: number, up: Address, lo: Address): void
  decide(cells: Address, height: number, side: number, up: Address, lo: Address, newUp: Address, newLo: Address): void
  settle(up: Address, height: number): number
  valueWith(sums: Address, cells: Address, sign: number, height: number): number
  addColumn(sums: Address, cells: Address, sign: number, target: Address, height: number): number
  sumColumns(columns: Address, count: number, start: number, bytes: number, target: Address): number
  voteForPositive(sums: Address, weight: number, votes: Address, height: number): void
  openPairs(sets: Address, lefts: number, count: number, level: number, pairs: Address): number
  sumBand(sets: Address, count: number, band: number, height: number, sums: Address): number
  thinPairs(pairs: Address, count: number, sets: Address, band: number, sums: Address): number
  lookAhead(columns: Address, count: number, height: number, up: Address, lossIn: Address, lossOut: Address): void
  balanceCosts(
    columns: Address,
    count: number,
    height: number,
    up: Address,
    lo: Address,
    tilts: Address,
    rates: Address,
    costIn: Address,
    costOut: Address,
  ): void
  raiseTo(row: Address, width: number, floor: number): number
  transpose(matrix: Address, rows: number, width: number, count: number, target: Address, height: number): void
  shiftColumn(cells: Address, rows: number, shift: number, rowMass: Address): number
  countUndecided(up: Address, lo: Address, height: number): number
  planKeptRows(up: Address, lo: Address, height: number, table: Address, plan: Address, sureUp: Address): void
  keepRows(cells: Address, height: number, plan: Address, kept: number, target: Address): void
}

/** The bytes of a column of this many rows. */
export const heightOf = (rows: number): number => 32 * Math.ceil(rows / 8)

/** The `table` of `planKeptRows`. */
export const FRONT_SHUFFLES = Uint8Array.from({ length: 256 }, (_, index) => {
  const [mask, byte] = [index >> 4, index & 15]
  const lane = [0, 1, 2, 3].filter((candidate) => mask & (1 << candidate))[byte >> 2] ?? 0
  return 4 * lane + (byte & 3)
})

let compiled: WebAssembly.Module | undefined

/** Threads that are handed this module share its optimised code. */
export function kernelModule(): WebAssembly.Module {
  return (compiled ??= new WebAssembly.Module(readFileSync(packageFile('out', 'kernels', 'kernels.wasm'))))
}

export function bindKernels(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels
}
