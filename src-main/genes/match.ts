import { type Labels, rowLabels } from '../../src-shared/dataset.ts'
import { identifyRows } from './identify.ts'
import { keyOf, partsOf } from './names.ts'

/** What each row goes by in one kind of name. */
type Keys = (string | number | undefined)[]

function keysByKind(labels: Labels): Record<'ids' | 'genes' | 'symbols', Keys> {
  const symbols = rowLabels(labels, 'symbol')
  return {
    ids: labels.rowNames.map(keyOf),
    genes: identifyRows(labels) ?? [],
    // A bare number is no symbol: "12|a" and "12|b" have nothing in common.
    symbols: symbols.map((name) =>
      partsOf(name)
        .map(keyOf)
        .find((part) => /[A-Z]/.test(part)),
    ),
  }
}

function rowsByKey(keys: Keys): Map<Keys[number], number[]> {
  const rows = new Map<Keys[number], number[]>()
  keys.forEach((key, row) => {
    if (key !== undefined && !rows.get(key)?.push(row)) rows.set(key, [row])
  })
  return rows
}

/**
 * For each of some rows of one dataset, the rows of another that measure the same gene: those with its id, or else of
 * the same human gene under any name, or else with its symbol. Two platforms may use one id for different genes.
 */
export function matchRows(from: Labels, rows: number[], to: Labels): number[][] {
  const [ours, theirs] = [keysByKind(from), keysByKind(to)]
  const kinds = (['ids', 'genes', 'symbols'] as const).map((kind) => ({
    own: ours[kind],
    index: rowsByKey(theirs[kind]),
  }))
  return rows.map((row) => {
    const gene = ours.genes[row]
    const agrees = (other: number): boolean => gene === undefined || (theirs.genes[other] ?? gene) === gene
    const matches = kinds.map(({ own, index }) => index.get(own[row])?.filter(agrees) ?? [])
    return matches.find(({ length }) => length > 0) ?? []
  })
}
