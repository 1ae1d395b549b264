import { Random } from '../../runtime/random.ts'

export const SAMPLES = ['wt1', 'wt2', 'wt3', 'ko1', 'ko2', 'ko3']
export const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length
export const sd = (values: number[]) =>
  Math.sqrt(values.reduce((sum, value) => sum + (value - mean(values)) ** 2, 0) / (values.length - 1))

/** Counts of some genes in `width` samples. */
export function counts(genes = 16, width = 6, seed = 1) {
  const random = new Random(seed)
  return Array.from({ length: genes }, () => {
    const level = Math.exp(5 + random.normal())
    return Array.from({ length: width }, () => 1 + Math.round(level * Math.exp(0.4 * random.normal())))
  })
}

type Cell = string | number
const written = (cell: Cell) => (typeof cell === 'number' ? Number(cell.toFixed(3)) : cell)

/** A table under these header lines, whose rows are made from `counts`. */
export function labTable(header: string[][], rowOf: (values: number[], gene: number) => Cell[], source = counts()) {
  const rows = source.map((values, gene) => [`Abc${gene + 1}`, ...rowOf(values, gene).map(written)])
  return [...header, ...rows].map((cells) => `${cells.join('\t')}\n`).join('')
}
