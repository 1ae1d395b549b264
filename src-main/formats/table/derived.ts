import { firstIndices } from '../../../src-shared/matrix.ts'
import { listOf } from '../context.ts'
import { setAside, withRole, type Column } from './column.ts'
import { grouped, numbersDown, type KindedRow } from './tally.ts'
import { areTestResults, familyOf, isDerivedHeading } from './vocabulary.ts'

// Finds the columns that were computed from the samples, by computing them again.

const JUDGED_ROWS = 40
/** Rows in which the result differs clearly from what it was computed from. Fewer could agree by chance. */
const FEWEST_TELLING = 6
const MOST_SUSPECTS = 30
/** In a table as narrow as this, any neighbours may form a group, whatever their names. */
const NARROW = 24
const MOST_COMPARED = 12

/** A column's numbers, or those computed from several. `error` bounds what rounding in the file has done to them. */
interface Series {
  columns: Column[]
  at(row: number): number
  error: number
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const mean = (values: number[]): number => sum(values) / values.length
const deviation = (values: number[], lost = 1): number => {
  const centre = mean(values)
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - lost))
}
function median(values: number[]): number {
  const rising = [...values].sort((a, b) => a - b)
  return (rising[(rising.length - 1) >> 1] + rising[rising.length >> 1]) / 2
}

const SUMMARIES: [string, (values: number[]) => number][] = [
  ['mean', mean],
  ['median', median],
  ['sum', (values) => (values.some((value) => value < 0) ? NaN : sum(values))],
  ['geometric mean', (values) => Math.exp(mean(values.map(Math.log)))],
  ['logarithm of the mean', (values) => Math.log2(mean(values))],
  ['standard deviation', (values) => deviation(values)],
  ['standard deviation', (values) => deviation(values, 0)],
  ['variance', (values) => deviation(values) ** 2],
  ['standard error', (values) => deviation(values) / Math.sqrt(values.length)],
  ['coefficient of variation', (values) => deviation(values) / mean(values)],
  ['coefficient of variation', (values) => (100 * deviation(values)) / mean(values)],
]

const signedFold = (ratio: number): number => (ratio < 1 ? -1 / ratio : ratio)
const COMPARISONS: [string, (values: number[]) => number][] = [
  ['difference', ([a, b]) => a - b],
  ['ratio', ([a, b]) => a / b],
  ['log ratio', ([a, b]) => Math.log2(a / b)],
  ['log ratio', ([a, b]) => Math.log2((a + 1) / (b + 1))],
  ['log ratio', ([a, b]) => Math.log10(a / b)],
  ['fold change', ([a, b]) => signedFold(a / b)],
  ['fold change', ([a, b]) => 2 ** (a - b)],
  ['fold change', ([a, b]) => signedFold(2 ** (a - b))],
]

function seriesOf(column: Column, body: KindedRow[]): Series {
  const numbers = numbersDown(body, column.index)
  const decimals = body.slice(0, 15).map(({ cells }) => /[.,](\d+)$/.exec(cells[column.index] ?? '')?.[1].length ?? 0)
  // Files keep a fixed number of decimals or of digits, so the usual number of decimals is the one to trust.
  const error = decimals.some(Boolean) ? 0.5 * 10 ** -Math.max(1, median(decimals)) : 0
  return { columns: [column], at: (row) => numbers[row], error }
}

/** Whether `formula` gives the suspect's value in every row, as nearly as the rounding of both allows. */
function follows(suspect: Series, inputs: Series[], formula: (values: number[]) => number, rows: number): boolean {
  let [telling, misses] = [0, 0]
  for (let row = 0; row < rows && misses <= telling / 10; row++) {
    const values = inputs.map((input) => input.at(row))
    const [found, expected] = [suspect.at(row), formula(values)]
    if (!Number.isFinite(found + expected)) continue
    const gap = Math.abs(found - expected)
    if (gap > 0.6 + 0.05 * Math.abs(expected)) misses++
    else {
      const moved = (at: number): number =>
        formula(values.map((value, other) => value + (other === at ? inputs[at].error : 0)))
      const carried =
        inputs.length > NARROW ? inputs[0].error : sum(inputs.map((_, at) => Math.abs(moved(at) - expected)))
      const slack = 1.01 * ((suspect.error || 0.5) + carried) + 1e-5 * Math.abs(expected)
      if (gap > slack) misses++
      else if (Math.abs(found) > 4 * slack && values.some((value) => Math.abs(value - found) > 8 * slack)) telling++
    }
  }
  return telling >= FEWEST_TELLING && misses <= telling / 10
}

/** Replicates by their names, all of them together, and in a narrow table each run of neighbours. */
function groupsOf(data: Column[]): { named: Column[][]; others: Column[][] } {
  const byStem = grouped(data, ({ heading }) => heading.replace(/\d+$|(?<=[^a-z])[a-z]$/i, '#'))
  const named = [...byStem.values()].filter(({ length }) => length > 1).slice(0, MOST_SUSPECTS)
  const starts = data.length <= NARROW ? firstIndices(data.length) : []
  const runs = starts.flatMap((from) => starts.slice(from + 1).map((last) => data.slice(from, last + 1)))
  return { named, others: [named.flat(), data, ...runs] }
}

const headingsOf = (columns: Column[]): string[] =>
  columns.map(({ heading, index }) => heading || `column ${index + 1}`)

/** Each suspect that is a summary of a group or a comparison of two, with the words that say so. */
function recompute(data: Column[], suspects: Column[], body: KindedRow[]): Map<Column, string> {
  const series = new Map(data.map((column) => [column, seriesOf(column, body)]))
  const of = (columns: Column[]): Series[] => columns.flatMap((column) => series.get(column) ?? [])
  const found = new Map<Column, string>()
  const { named, others } = groupsOf(data)
  for (const suspect of of(suspects)) {
    const [column] = suspect.columns
    for (const group of [...named, ...others]) {
      const inputs = of(group.filter((other) => other !== column && !found.has(other)))
      const summary =
        inputs.length > 1 && SUMMARIES.find(([, formula]) => follows(suspect, inputs, formula, body.length))
      if (!summary) continue
      found.set(column, `is the ${summary[0]} of ${listOf(headingsOf(inputs.flatMap(({ columns }) => columns)), 3)}`)
      break
    }
  }
  const means = named.map((columns): Series => {
    const members = of(columns)
    const numbers = body.map((_, row) => mean(members.map((member) => member.at(row))))
    return { columns, at: (row) => numbers[row], error: members[0].error }
  })
  const sides = [...means, ...of([...new Set([...found.keys(), ...suspects])])].slice(0, MOST_COMPARED)
  const sizes = new Map(
    [...sides, ...of(suspects)].map((side) => [side, median(body.map((_, row) => Math.abs(side.at(row)) || 0))]),
  )
  const size = (side: Series): number => sizes.get(side) ?? 0
  for (const suspect of of(suspects.filter((column) => !found.has(column)))) {
    // If c is a / b, then b is a / c: the comparison is the smallest of the three.
    const larger = sides.filter(
      (side) => !side.columns.includes(suspect.columns[0]) && size(side) > 1.3 * size(suspect),
    )
    for (const pair of larger.flatMap((a) => larger.filter((b) => b !== a).map((b) => [a, b]))) {
      const comparison = COMPARISONS.find(([, formula]) => follows(suspect, pair, formula, body.length))
      const [a, b] = pair.map(({ columns }) => listOf(headingsOf(columns), 1))
      if (comparison) found.set(suspect.columns[0], `is the ${comparison[0]} between ${a} and ${b}`)
    }
  }
  return found
}

function correlation(x: number[], y: number[]): number {
  const rows = [...x.keys()].filter((row) => Number.isFinite(x[row] + y[row]))
  const [a, b] = [x, y].map((values) => {
    const known = rows.map((row) => Math.asinh(values[row]))
    const [centre, spread] = [mean(known), deviation(known, 0)]
    return known.map((value) => (value - centre) / spread)
  })
  return rows.length < 8 ? NaN : mean(a.map((value, row) => value * b[row]))
}

/** Test statistics cannot be computed again. But beside replicates, which agree on the high and low genes, they do not. */
function unrelated(data: Column[], body: KindedRow[]): Column[] {
  const replicates = new Set(groupsOf(data).named.flat())
  const lone = data.filter((column) => !replicates.has(column))
  if (replicates.size < 4 || lone.length === 0 || lone.length > MOST_SUSPECTS) return []
  const panel = [...replicates].slice(0, MOST_COMPARED).map(({ index }) => numbersDown(body, index))
  const levels = body.map((_, row) => median(panel.map((numbers) => numbers[row]).filter(Number.isFinite)))
  if (!panel.every((numbers) => correlation(numbers, levels) > 0.75)) return []
  return lone.filter(({ index }) => correlation(numbersDown(body, index), levels) < 0.55)
}

/** Sets aside means, spreads and fold changes wherever they stand. A column in series with a sample stays a sample. */
export function setAsideDerived(columns: Column[], body: KindedRow[]): void {
  const data = withRole(columns, 'data')
  const sizes = new Map<string | null, number>()
  const families = new Map(data.map((column) => [column, familyOf(column.heading)]))
  for (const family of families.values()) if (family !== null) sizes.set(family, (sizes.get(family) ?? 0) + 1)
  const sizeOf = (column: Column): number => sizes.get(families.get(column) ?? null) ?? 1
  const lone = data.filter((column) => sizeOf(column) <= Math.max(1, data.length / 3))
  // Among many columns that are all named differently, only the ends are worth the time.
  const reach = lone.length > 2 * MOST_SUSPECTS ? 3 : MOST_SUSPECTS / 2
  const suspects = [...new Set([...lone.slice(0, reach), ...lone.slice(-reach)])]
  const isWorthIt = suspects.length > 0 && data.length >= 3 && data.length <= 1000
  const found = isWorthIt ? recompute(data, suspects, body.slice(0, JUDGED_ROWS)) : new Map<Column, string>()

  const byName = data.filter((column) => sizeOf(column) === 1 && isDerivedHeading(column.heading))
  // A table of nothing but group means or ratios has those as its samples.
  const plain = data.filter(({ heading }) => !isDerivedHeading(heading))
  if (2 * plain.length >= data.length || plain.filter((column) => sizeOf(column) > 1).length >= 4)
    for (const column of byName) if (!found.has(column)) found.set(column, 'has the heading of a summary')

  if (found.size > 0 || areTestResults(withRole(columns, 'annotation').map(({ heading }) => heading)).includes(true))
    for (const column of unrelated(
      data.filter((each) => !found.has(each)),
      body.slice(0, JUDGED_ROWS),
    ))
      found.set(column, 'stands beside test results and does not share the high and low genes of the samples')

  const sampleFamilies = new Set(data.filter((column) => !found.has(column)).map((column) => families.get(column)))
  sampleFamilies.delete(null)
  if (found.size < data.length)
    for (const [column, sign] of found) if (!sampleFamilies.has(families.get(column))) setAside(column, sign)
}
