import { firstIndices } from '../../../src-shared/matrix.ts'
import type { ColumnRole } from '../../../src-shared/reading.ts'
import { withRole, type Column } from './column.ts'
import { setAsideDerived } from './derived.ts'
import {
  cellsOf,
  flagOddName,
  flagOutliers,
  inSeries,
  peelBeforeText,
  peelEdge,
  PEERS,
  signOfAnnotation,
} from './numeric-annotations.ts'
import { areDistinct, countDown, type KindedRow } from './tally.ts'
import {
  areTestResults,
  familyOf,
  isAmbiguousFact,
  isFactHeading,
  isIdHeading,
  isPositionHeading,
} from './vocabulary.ts'

const END_COLUMNS = 1000

function isNameColumn(first: Column, others: Column[], body: KindedRow[], hasHeader: boolean): boolean {
  const [texts, numbers] = [countDown(body, first.index, 'text'), countDown(body, first.index, 'number')]
  if (others.length === 0) return false
  if (texts > numbers || (hasHeader && (first.heading === '' || isIdHeading(first.heading)))) return true
  if (!hasHeader || inSeries(first, others)) return false
  const cells = cellsOf(body, first)
  if (!areDistinct(cells) || !cells.every((cell, row) => /^\d+$/.test(cell) || body[row].kinds[first.index] === 'text'))
    return false
  const peers = others.slice(-PEERS)
  const othersInSeries = peers.length >= 2 && peers.every((column) => inSeries(column, peers))
  const isId = othersInSeries || texts === numbers || signOfAnnotation(first, peers, body) !== null
  first.doubt = isId
    ? 'holds numbers that were read as row names; if it is a sample, say that rows have no names (--name-column none)'
    : `was read as a sample; if it holds ids, mark it as the names (--name-column ${first.index + 1})`
  return isId
}

/** A sample with stray text stays a sample, so that the text is reported and the sample is not dropped. */
function sortOutText(columns: Column[], body: KindedRow[]): void {
  const counts = columns.map(({ index }) => ({
    texts: countDown(body, index, 'text'),
    numbers: countDown(body, index, 'number'),
  }))
  const numeric = columns.filter(
    ({ role }, at) => role === 'data' && counts[at].numbers > 0 && counts[at].numbers >= counts[at].texts,
  )
  const families = new Set(numeric.map(({ heading }) => familyOf(heading)).filter((family) => family !== null))
  columns.forEach((column, at) => {
    const { texts, numbers } = counts[at]
    if (column.role !== 'data' || texts <= numbers || families.has(familyOf(column.heading) ?? '')) return
    const isLeading = numeric.length === 0 || column.index < numeric[0].index
    if (numbers > 0.05 * texts || (!isLeading && texts < 2)) return
    column.role = 'annotation'
    const isSuspect =
      !isLeading || numbers > 0 || cellsOf(body, column).some((cell) => /^[<>$€£(]?[-+]?[\d.,]+ ?[%)]?$/.test(cell))
    if (isSuspect) column.doubt = 'holds text, so it was read as an annotation and not as a sample'
  })
}

function sortOutByHeading(columns: Column[], body: KindedRow[]): void {
  const data = columns.filter(({ role }) => role === 'data')
  const isResult = areTestResults(data.map(({ heading }) => heading))
  const isSample = data.map(({ heading }, at) => !isFactHeading(heading) && !isResult[at])
  const [first, last] = [isSample.indexOf(true), isSample.lastIndexOf(true)]
  data.forEach((column, at) => {
    // With samples as rows, GC deep among the columns is a gene.
    const isGene = /^[A-Z]{2,4}$/.test(column.heading) && at > first + PEERS && at < last - PEERS
    if (isSample[at] || isGene) return
    column.role = 'annotation'
    const isAmongSamples = at > first + 1 && isSample[at - 1] && isSample[at + 1] && !isResult[at]
    if ((isAmongSamples || isAmbiguousFact(column.heading)) && countDown(body, column.index, 'text') === 0)
      column.doubt = `was read as an annotation for its heading; if it is a sample, mark it as data (--data-columns ${column.index + 1})`
  })
}

/** Gives each column its role, from its heading and from the cells at the top of the table. */
export function guessRoles(headings: string[] | null, width: number, body: KindedRow[]): Column[] {
  const columns = firstIndices(width).map((index): Column => {
    const heading = headings?.[index] ?? ''
    const isEmpty = heading === '' && body.every(({ cells }) => !cells[index])
    return { index, heading, role: isEmpty ? 'ignored' : 'data', isEmpty }
  })
  const [first, ...others] = columns.filter(({ isEmpty }) => !isEmpty)
  if (first && isNameColumn(first, others, body, headings !== null)) first.role = 'name'
  sortOutByHeading(columns, body)
  sortOutText(columns, body)
  return columns
}

/** Sets aside, or points out, the columns of numbers that are no samples although no known heading says so. */
export function judgeNumbers(all: Column[], body: KindedRow[]): void {
  // Among thousands of cells, an annotation stands near one end.
  const columns = all.filter((_, at) => at < END_COLUMNS || at >= all.length - END_COLUMNS)
  // A matrix of bare numbers is taken as it is.
  if (columns.some(({ heading, role }) => heading !== '' || role === 'name')) {
    setAsideDerived(columns, body)
    peelBeforeText(columns, body)
    peelEdge(columns, body)
    peelEdge([...columns].reverse(), body)
  }
  flagOutliers(withRole(columns, 'data'), body)
  flagOddName(withRole(all, 'data'))
}

/** Row numbers from R, pandas or GTEx, and Cluster's GID. */
function onlyNumbersRows(name: Column, body: KindedRow[]): boolean {
  const cells = cellsOf(body, name)
  const counts = cells.every((cell, row) => cell === String(Number(cells[0]) + row))
  // An id may start at 1 by chance, but none is 0.
  const startsLow = cells[0] === '0' || (cells[0] === '1' && !/gene|entrez|probe|id/i.test(name.heading))
  return name.heading === 'GID' || (counts && startsLow)
}

const varietyOf = (body: KindedRow[], column: Column): number => new Set(cellsOf(body, column)).size

/** A column of text that tells the rows apart. */
function distinctNames(annotations: Column[], body: KindedRow[]): Column | undefined {
  const distinct = annotations.filter(
    (column) =>
      column.heading !== '' &&
      countDown(body, column.index, 'text') > 0.9 * body.length &&
      varietyOf(body, column) > 0.9 * body.length,
  )
  return (
    distinct.find(({ heading }) => isIdHeading(heading)) ??
    distinct.find((column) => !cellsOf(body, column).some((cell) => cell.length > 60))
  )
}

/** An annotation names the rows where the first column is a sample, a position as in BED, a class, or their numbers. */
export function preferRealNames(columns: Column[], body: KindedRow[]): void {
  const name = columns.find(({ role }) => role === 'name')
  const annotations = columns.filter(({ role }) => role === 'annotation')
  const headedAsIds = annotations.filter(({ heading }) => isIdHeading(heading.replace(/^T: /, '')))
  const ids = headedAsIds.find(({ index }) => countDown(body, index, 'text') > 0) ?? headedAsIds[0]
  const next = annotations.find(({ index }) => !name || index === name.index + 1)
  const variety = next && countDown(body, next.index, 'text') > 0 ? varietyOf(body, next) : 0
  const replace = (chosen: Column | undefined, oldRole: ColumnRole): void => {
    if (!chosen) return
    if (name) Object.assign(name, { role: oldRole, doubt: undefined })
    Object.assign(chosen, { role: 'name', doubt: undefined })
  }
  if (!name) replace(ids ?? distinctNames(annotations, body), 'annotation')
  else if (!name.isCertain && isPositionHeading(name.heading)) replace(ids, 'annotation')
  // A column of groups names nothing.
  else if (onlyNumbersRows(name, body) && (next === ids || 2 * variety > body.length)) replace(next, 'ignored')
  else if (!name.isCertain && !isIdHeading(name.heading) && 2 * varietyOf(body, name) <= body.length)
    replace(distinctNames(annotations, body), 'annotation')
}
