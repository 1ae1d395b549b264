import { rowLabels, type Labels, type NameStyle } from '../../src-shared/dataset.ts'
import { formatCount } from '../../src-shared/format.ts'
import { searchTerms } from '../ui/table-rows.ts'

const MOST_NAMED = 3

export interface Whereabouts {
  /** Each sub-matrix that holds a match, with the matches and their ranks in it. */
  places: { index: number; text: string }[]
  /** Says which of the genes that were asked for are in none. */
  nowhere: string | null
}

function some(names: string[]): string {
  const more = names.length - MOST_NAMED
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${formatCount(more)} more` : '')
}

/** A term that is some gene's whole name means that gene alone: CD4 is not CD44. */
function matchingRows(labels: Labels, terms: string[]): Set<number> {
  if (terms.length === 0) return new Set()
  const symbols = rowLabels(labels, 'symbol')
  const names = labels.rowNames.map((id, row) => [id.toLowerCase(), symbols[row].toLowerCase()])
  const rowsWhere = (matches: (name: string) => boolean): number[] =>
    [...names.keys()].filter((row) => names[row].some(matches))
  const wanted = new Set(terms)
  const whole = rowsWhere((name) => wanted.has(name))
  const known = new Set(whole.flatMap((row) => names[row]))
  const parts = terms.filter((term) => !known.has(term))
  return new Set([...whole, ...rowsWhere((name) => parts.some((part) => name.includes(part)))])
}

export function whereabouts(
  labels: Labels,
  submatrices: { rows: number[] }[],
  query: string,
  style: NameStyle,
): Whereabouts {
  const terms = searchTerms(query)
  const wanted = matchingRows(labels, terms)
  if (wanted.size === 0) return { places: [], nowhere: terms.length > 0 ? 'The dataset has no such gene.' : null }
  const names = rowLabels(labels, style)
  const places = submatrices.flatMap(({ rows }, index) => {
    const found = rows.flatMap((row, rank) => (wanted.has(row) ? `${names[row]} (no. ${formatCount(rank + 1)})` : []))
    return found.length > 0 ? { index, text: `has ${some(found)}` } : []
  })
  const placed = new Set(
    submatrices.flatMap(({ rows }) => rows.filter((row) => wanted.has(row)).map((row) => names[row])),
  )
  const absent = [...new Set([...wanted].map((row) => names[row]))].filter((name) => !placed.has(name))
  return { places, nowhere: absent.length > 0 ? `In none: ${some(absent)}` : null }
}
