import { setAside, type Column } from './column.ts'
import { kindOfValues } from './families.ts'
import { countDown, fractionalShare, isRising, roughNumbers, type KindedRow } from './tally.ts'
import { familyOf, isSummaryHeading } from './vocabulary.ts'

// Finds the columns of numbers that are no samples although their headings do not say so.

/** Samples are compared with this many of their neighbours. */
export const PEERS = 30

export const cellsOf = (body: KindedRow[], { index }: Column): string[] => body.map(({ cells }) => cells[index] ?? '')

/** The upper quartile of the sizes, which the zeros of sparse counts do not pull down as they do the median. */
function typicalSize(cells: string[]): number {
  const sizes = new Float64Array(roughNumbers(cells)).map(Math.abs)
  return sizes.sort()[Math.floor(0.75 * sizes.length)] ?? 0
}

export function inSeries(column: Column, others: Column[]): boolean {
  const family = familyOf(column.heading)
  return family !== null && others.some((other) => other !== column && familyOf(other.heading) === family)
}

/** What shows that a numeric column is no sample, whatever its heading; null if nothing does. */
export function signOfAnnotation(column: Column, peers: Column[], body: KindedRow[]): string | null {
  const cells = cellsOf(body, column).filter((_, row) => body[row].kinds[column.index] === 'number')
  if (
    peers.length === 0 ||
    new Set(cells).size < 3 ||
    !cells.every((cell) => /^\d+$/.test(cell)) ||
    inSeries(column, peers)
  )
    return null
  const numbers = cells.map(Number)
  const peerCells = peers.map((peer) => cellsOf(body, peer))
  if (numbers.length >= 6 && isRising(numbers) && !peerCells.some((other) => isRising(roughNumbers(other))))
    return 'rises from row to row'
  // Columns that are nearly all zero or missing are no measure of what a sample looks like.
  if (peerCells.every((other) => roughNumbers(other).filter((value) => value !== 0).length < 3)) return null
  const isLarge = numbers.filter((value) => value >= 100).length >= 3
  const ratio = typicalSize(cells) / Math.max(1, ...peerCells.map(typicalSize))
  if (
    peerCells.every((other) => fractionalShare(other) > 0.5) &&
    ((ratio > 5 && isLarge) || (numbers.length >= 20 && !numbers.includes(0)))
  ) {
    return 'holds whole numbers while the samples do not'
  }
  const fewRepeats = new Set(numbers).size > 0.8 * numbers.length
  return peers.length >= 2 && ratio > 20 && isLarge && fewRepeats && !numbers.includes(0)
    ? 'holds far larger numbers than the samples'
    : null
}

/** A column without a value beside full ones, or one of p-values beside larger numbers. */
function signOfOtherKind(column: Column, peers: Column[], body: KindedRow[]): string | null {
  const full = peers.filter(({ index }) => 2 * countDown(body, index, 'number') >= body.length)
  if (full.length < 2 || 2 * full.length < peers.length) return null
  if (body.length >= 3 && countDown(body, column.index, 'missing') === body.length)
    return 'is empty at the top of the table'
  const isShare = body.length >= 8 && kindOfValues(roughNumbers(cellsOf(body, column))) === 'share'
  return isShare && full.every((peer) => typicalSize(cellsOf(body, peer)) > 3)
    ? 'lies between 0 and 1 while the samples do not'
    : null
}

/** Annotations stand before the samples or after them, so each end is peeled until a sample is met. */
export function peelEdge(columns: Column[], body: KindedRow[]): void {
  const data = columns.filter(({ role }) => role === 'data')
  for (const [at, column] of data.slice(0, -1).entries()) {
    // Start and End would vouch for each other, so the peers come from further in.
    const rest = data.slice(at + 1, at + 1 + PEERS)
    const peers = rest.slice(Math.min(3, Math.max(0, rest.length - 2)))
    const sign = inSeries(column, rest)
      ? null
      : (signOfAnnotation(column, peers, body) ?? signOfOtherKind(column, peers, body))
    if (!sign && !isSummaryHeading(column.heading)) return
    setAside(column, sign ?? 'has the heading of a summary')
  }
}

/** Samples stand together, so a few numbers that a text column cuts off from them belong to the annotations. */
export function peelBeforeText(columns: Column[], body: KindedRow[]): void {
  const data = columns.filter(({ role }) => role === 'data')
  const lastText = columns
    .filter(
      ({ role, index }) =>
        role === 'annotation' && index < (data.at(-1)?.index ?? 0) && countDown(body, index, 'text') > 0,
    )
    .at(-1)
  const before = data.filter(({ index }) => index < (lastText?.index ?? 0))
  if (before.length > 5 || data.length < 3 * before.length || before.some((column) => inSeries(column, data))) return
  for (const column of before) setAside(column, 'stands among the annotations')
}

/** One column at the edge whose name breaks the series that all the others share. */
export function flagOddName(data: Column[]): void {
  if (data.length < 5 || familyOf(data[1].heading) === null) return
  const odd = data.filter(({ heading }) => familyOf(heading) !== familyOf(data[1].heading))
  if (odd.length !== 1 || /\d/.test(odd[0].heading) || (odd[0] !== data[0] && odd[0] !== data.at(-1))) return
  odd[0].doubt ??= `is named unlike the other samples; if it is no sample, mark it as an annotation (--annotation-columns ${odd[0].index + 1})`
}

export function flagOutliers(data: Column[], body: KindedRow[]): void {
  if (data.length < 3 || body.length < 3) return
  const sizes = data.map((column) => typicalSize(cellsOf(body.slice(0, 200), column)))
  const usual = [...sizes].sort((a, b) => a - b)[data.length >> 1]
  const outliers = data.filter((_, at) => usual > 0 && sizes[at] > 30 * usual)
  // Many large columns are genes in a table with samples as rows, or deep cells among shallow ones.
  for (const column of outliers.length <= 3 ? outliers : []) {
    column.doubt = `holds far larger numbers than the other samples; if it is no sample, mark it as an annotation (--annotation-columns ${column.index + 1})`
  }
}
