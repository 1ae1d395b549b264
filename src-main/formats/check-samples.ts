import { countOf } from '../../src-shared/format.ts'
import { firstIndices, spreadIndices, type Matrix } from '../../src-shared/matrix.ts'
import { listOf, type ReadContext } from './context.ts'

/** With fewer genes, samples agree by chance. */
const FEWEST_GENES = 8

/** The one value of a column, NaN if it has none, or null if it has several. */
function onlyValue({ rows, columns, values }: Matrix, column: number): number | null {
  let only = NaN
  for (let row = 0; row < rows; row++) {
    const value = values[row * columns + column]
    if (Number.isNaN(only)) only = value
    else if (value !== only && !Number.isNaN(value)) return null
  }
  return only
}

/** The groups of these columns that have the same weighted sum over these rows. */
function alikeOver({ columns, values }: Matrix, rows: number[], candidates: number[]): number[][] {
  const sums = new Float64Array(candidates.length)
  for (const row of rows) {
    const weight = 2 + Math.sin(row + 1)
    for (let at = 0; at < sums.length; at++) {
      const value = values[row * columns + candidates[at]]
      sums[at] += weight * (Number.isNaN(value) ? Math.PI : value)
    }
  }
  const firstOf = new Map<number, number>()
  const groups = new Map<number, number[]>()
  candidates.forEach((column, at) => {
    const first = firstOf.get(sums[at])
    if (first === undefined) firstOf.set(sums[at], column)
    else if (groups.has(first)) groups.get(first)?.push(column)
    else groups.set(first, [first, column])
  })
  return [...groups.values()]
}

/** A few rows tell most samples apart, so only the rest are compared over more. */
function identicalColumns(matrix: Matrix, candidates: number[]): number[][] {
  const { rows, columns, values } = matrix
  for (let count = 32; ; count *= 8) {
    const groups = alikeOver(matrix, spreadIndices(rows, count), candidates)
    candidates = groups.flat().sort((a, b) => a - b)
    if (count < rows && groups.length > 0) continue
    const areSame = (a: number, b: number): boolean => {
      for (let at = 0; at < values.length; at += columns)
        if (!Object.is(values[at + a] + 0, values[at + b] + 0)) return false
      return true
    }
    return groups.map((group) => group.filter((column) => areSame(group[0], column))).filter(({ length }) => length > 1)
  }
}

/** Warns of samples that are empty, hold one value throughout, or are copies of each other. */
export function checkSamples(context: ReadContext, matrix: Matrix, names: string[]): void {
  if (matrix.columns === 1)
    context.warn('The file has a single sample, and a sub-matrix compares samples; join all samples into one table.')
  if (context.partial) return
  const only = firstIndices(matrix.columns).map((column) => onlyValue(matrix, column))
  const warnOf = (what: string, test: (value: number) => boolean, advice = ''): void => {
    const found = names.filter((_, column) => only[column] !== null && test(only[column]))
    if (found.length > 0) context.warn(`${what} in ${countOf(found.length, 'sample')}: ${listOf(found)}${advice}.`)
  }
  warnOf('No value at all', Number.isNaN)
  if (matrix.rows < FEWEST_GENES) return
  const advice = '; a failed sample is low in every gene, so consider leaving it out'
  // Among ratios, a column of zeros is the baseline.
  if (!matrix.values.subarray(0, 10_000).some((value) => value < 0))
    warnOf('Every gene is 0', (value) => value === 0, advice)
  warnOf('Every gene has the same value', (value) => Math.abs(value) > 0)
  const groups = identicalColumns(
    matrix,
    firstIndices(matrix.columns).filter((column) => only[column] === null),
  )
  if (groups.length === 0) return
  const shown = groups.slice(0, 3).map((group) =>
    listOf(
      group.map((column) => names[column]),
      3,
    ),
  )
  const rest = groups.length > 3 ? `; and ${countOf(groups.length - 3, 'more such group')}` : ''
  context.warn(
    `Some samples have the same value in every gene (${shown.join('; ')}${rest}); a copy counts twice in every result, so check that none was pasted twice.`,
  )
}
