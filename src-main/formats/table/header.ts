import { firstIndices } from '../../../src-shared/matrix.ts'
import { modeOf } from '../text/separator.ts'
import { isDesignRow } from './design-rows.ts'
import { isMeasureName } from './measure-words.ts'
import {
  areDistinct,
  countAcross,
  countDown,
  filledWidth,
  fractionalShare,
  isRising,
  roughNumbers,
  type KindedRow,
} from './tally.ts'
import { familyOf, isClusterRow, isFactHeading, isIdHeading, isSampleFact } from './vocabulary.ts'

/** The top of a table, sorted by what each row is. */
export interface Sections {
  header: KindedRow | null
  /** Rows that describe the samples. */
  annotations: KindedRow[]
  body: KindedRow[]
}

export const isComment = (firstCell: string): boolean => /^(#|\/\/|```)/.test(firstCell)
const filledCount = (row: KindedRow): number => row.cells.filter((cell) => cell !== '').length

const mentionsIds = (cell: string): boolean => /gene|symbol|probe|name|[^a-z]id$/i.test(cell)

/** The first column that holds anything: a table need not start at the left edge. */
export function firstColumn(rows: KindedRow[]): number {
  return Math.max(
    0,
    rows.reduce(
      (first, { cells }) =>
        Math.min(
          first,
          cells.findIndex((cell) => cell !== ''),
        ),
      rows[0]?.cells.length ?? 0,
    ),
  )
}

/** The columns that are mostly numbers, judged away from the top, where titles and headers are. */
function numericColumns(rows: KindedRow[]): number[] {
  const withNumbers = rows.filter(({ kinds }) => kinds.includes('number'))
  const lower = withNumbers.slice(Math.min(3, withNumbers.length >> 1))
  const width = modeOf(lower.map(({ cells }) => cells.length))
  return firstIndices(width).filter(
    (column) => countDown(lower, column, 'number') >= Math.max(1, countDown(lower, column, 'text')),
  )
}

/** Whether a row of numbers names the samples, as patient numbers or time points do. */
function isNumericHeader(row: KindedRow, below: KindedRow[], numeric: number[]): boolean {
  if (below.length === 0) return false
  const first = firstColumn(below)
  const corner = row.cells[first] ?? ''
  const hasNames = !numeric.includes(first)
  const values = numeric.filter((column) => column !== first)
  const cells = values.map((column) => row.cells[column] ?? '')
  const sample = below.slice(0, 50)
  const cellsBelow = sample.flatMap((other) => values.slice(0, 50).map((column) => other.cells[column]))
  const isPadded = (cell = ''): boolean => /^0\d+$/.test(cell)
  if (isIdHeading(corner) || corner.startsWith('#')) return true
  if (
    hasNames &&
    (corner === '' || filledWidth(row.cells) === modeOf(sample.map((other) => other.cells.length)) - 1) &&
    row.kinds[first] !== 'text'
  )
    return true
  if (cells.some(isPadded) && !cellsBelow.some(isPadded)) return true

  const numbers = roughNumbers(cells)
  const likeLabels = numbers.every((value) => Number.isInteger(value) && value >= 0) && areDistinct(cells)
  const overFractions = fractionalShare(cellsBelow) > 0.7
  const isCounting =
    likeLabels && numbers.length === cells.length && numbers.every((value, at) => value === numbers[0] + at)
  if (row.kinds[first] !== 'text') {
    const ids = sample.map((other) => other.cells[first] ?? '')
    if (corner === '')
      return (
        likeLabels &&
        areDistinct(ids) &&
        ids.every((id) => /^\d+$/.test(id)) &&
        (overFractions || below.length >= 10 || (isCounting && (numbers[0] <= 1 || cells.length >= 3)))
      )
    return (
      isCounting &&
      numbers[0] <= 2 &&
      Number(corner) === numbers[0] - 1 &&
      cells.length >= 3 &&
      below.length >= 4 &&
      overFractions
    )
  }
  const families = new Set(sample.map((other) => familyOf(other.cells[first] ?? '')))
  const family = familyOf(corner)
  if (hasNames && family !== null && families.has(family)) return false
  if (mentionsIds(corner) && !sample.some((other) => mentionsIds(other.cells[first] ?? ''))) return true
  if (countAcross(row, values, 'text') > 0) return hasNames || likeLabels
  const breaksSeries = hasNames && below.length >= 3 && families.size === 1 && !families.has(null)
  return likeLabels && cells.length >= 2 && (overFractions || breaksSeries || (cells.length >= 5 && isRising(numbers)))
}

/** Of the rows above the numbers, the one that names the samples best. */
function bestHeader(rows: KindedRow[], numeric: number[]): KindedRow | undefined {
  const namesIn = (row: KindedRow): string[] =>
    numeric.map((column) => row.cells[column] ?? '').filter((cell) => cell !== '')
  const candidates = rows.filter(
    (row) =>
      (countAcross(row, numeric, 'text') > 0 || isIdHeading(row.cells[0])) && 2 * namesIn(row).length >= numeric.length,
  )
  const twoRowHeader = candidates.find(({ cells }) => /^hybridization ref$/i.test(cells[0]))
  const variety = (row: KindedRow): number => (namesIn(row).every(isMeasureName) ? 1 : new Set(namesIn(row)).size)
  const best = candidates.reduce((most, row) => (variety(row) > variety(most) ? row : most), candidates[0])
  // R writes the header of a single sample as one cell.
  const last = rows.at(-1)
  return twoRowHeader ?? best ?? (last && numeric.length === 1 && !/\s/.test(last.cells[0]) ? last : undefined)
}

/** Whether a row under the header describes the samples, and is not a gene with faulty values. */
function isAnnotationRow(row: KindedRow, below: KindedRow[], header: KindedRow, numeric: number[]): boolean {
  const first = firstColumn(below)
  const name = row.cells[first] ?? ''
  if (isClusterRow(name) || (isSampleFact(name) && below.length > 0)) return true
  const values = numeric.filter((column) => column !== first && !isFactHeading(header.cells[column] ?? ''))
  if (below.length === 0) return false
  if (countAcross(row, values, 'number') > 0) return isDesignRow(row, below, first, values)
  const texts = countAcross(row, values, 'text')
  // pandas writes the name of the index on a line of its own.
  if (isIdHeading(name)) return texts > 0 || filledCount(row) === 1
  // Units and the like have no name, in a table whose rows have one.
  if (name === '' && !numeric.includes(first)) return true
  const family = familyOf(name)
  const isGene = family !== null && below.slice(0, 20).some(({ cells }) => familyOf(cells[first] ?? '') === family)
  return !isGene && texts >= Math.max(2, values.length / 2) && (name === '' || row.kinds[first] === 'text')
}

/** A heading that spans several columns is written above the first of them, in a row above the last of the header. */
function withSpansFilled(above: KindedRow[], numeric: number[]): KindedRow[] {
  const width = (numeric.at(-1) ?? 0) + 1
  return above.map((row, at) => {
    const starts = numeric.filter((column) => row.cells[column])
    const isSpanning = above[at + 1]?.line === row.line + 1 && at >= above.length - 3 && starts.length >= 2
    if (!isSpanning || starts.length === numeric.length || countAcross(row, starts, 'text') < starts.length) return row
    const [cells, kinds] = [[...row.cells], [...row.kinds]]
    for (let column = 0; column < width; column++) {
      const isSpanned = column > starts[0] && !cells[column]
      cells[column] = isSpanned ? cells[column - 1] : (cells[column] ?? '')
      kinds[column] = isSpanned ? 'text' : (kinds[column] ?? 'missing')
    }
    return { ...row, cells, kinds }
  })
}

function under(header: KindedRow, rows: KindedRow[], numeric: number[]): Sections {
  const below = rows.filter(({ line }) => line > header.line)
  let count = 0
  while (count < below.length && isAnnotationRow(below[count], below.slice(count + 1, count + 50), header, numeric))
    count++
  const isFull = (row: KindedRow): boolean =>
    numeric.length > 1 &&
    numeric.every((column) => row.cells[column] || isFactHeading(header.cells[column] ?? '')) &&
    filledCount(row) > 1
  const above = rows.filter((row) => row.line < header.line && isFull(row))
  return { header, annotations: [...above, ...below.slice(0, count)], body: below.slice(count) }
}

/** A title such as "Year, 2024" has a number too, so a row that is more than half numbers is sought first. */
function firstRowOfNumbers(rows: KindedRow[], numeric: number[]): number {
  const numbersIn = (row: KindedRow): number => countAcross(row, numeric, 'number')
  const first = rows.findIndex(
    (row) => numbersIn(row) > countAcross(row, numeric, 'text') && 2 * numbersIn(row) >= numeric.length,
  )
  const full = rows.findIndex((row) => 2 * numbersIn(row) > numeric.length)
  const hasHeaderBetween = rows.slice(first + 1, full + 1).some(({ cells }) => isIdHeading(cells[0]))
  return first >= 0 && hasHeaderBetween ? full : first
}

/** Finds the header among titles and comments. With `startsAtHeader`, the first row is known to be it. */
export function guessSections(all: KindedRow[], startsAtHeader: boolean): Sections {
  const holdsValues = (row: KindedRow): boolean => row.kinds.some((kind, at) => kind !== 'text' && row.cells[at] !== '')
  const plain = all.filter(({ cells }) => !isComment(cells[0]))
  const numeric = numericColumns(plain)
  const firstPlain = plain[0]?.line ?? 0
  // A gene may be named "#1": past the top of the file, only a line without values is a comment.
  const rows = all.filter(
    (row) =>
      !isComment(row.cells[0]) ||
      (row.line > firstPlain && holdsValues(row) && row.cells.length > (numeric.at(-1) ?? 0)),
  )
  if (rows.length === 0) return { header: null, annotations: [], body: [] }
  if (startsAtHeader) return under(all[0], rows, numeric)
  if (numeric.length === 0) {
    const header = rows.find((row) => filledCount(row) > 1) ?? rows[0]
    return { header, annotations: [], body: rows.filter(({ line }) => line > header.line) }
  }

  const start = firstRowOfNumbers(rows, numeric)
  const above = withSpansFilled(rows.slice(0, start < 0 ? 1 : start), numeric)
  const header = bestHeader(above, numeric)
  if (header) return under(header, [...above, ...rows.slice(above.length)], numeric)
  if (start >= 0 && isNumericHeader(rows[start], rows.slice(start + 1), numeric))
    return under(rows[start], rows, numeric)

  const body = rows.slice(
    Math.max(
      0,
      rows.findIndex((row) => filledCount(row) > 1 || row.kinds.includes('number')),
    ),
  )
  const comment = all.filter(({ line }) => line < body[0].line).at(-1)
  if (
    comment &&
    isComment(comment.cells[0]) &&
    numeric.every((column) => comment.cells[column]) &&
    comment.cells.length > 1
  ) {
    const cells = [comment.cells[0].replace(/^#+\s*/, ''), ...comment.cells.slice(1)]
    const width = modeOf(body.map((row) => row.cells.length))
    // Between spaces, the "#" of "# gene S1 S2" is a cell of its own.
    if (cells[0] === '' && cells.length === width + 1) cells.shift()
    if (filledWidth(cells) <= width) return under({ ...comment, cells }, rows, numeric)
  }
  return { header: null, annotations: [], body }
}
