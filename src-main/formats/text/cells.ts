import type { DecimalMark } from '../../../src-shared/reading.ts'

const MISSING = new Set(
  String.raw`na n/a n.a. n.a nan -nan +nan null none nil nd n.d. missing filtered <na> na_real_ \n - -- --- – — . .. ? #n/a #na #nv #null! #num! #div/0! #value! #ref! 1.#qnan -1.#qnan 1.#ind -1.#ind`.split(
    ' ',
  ),
).add('')

export function isMissing(cell: string): boolean {
  return cell.length < 10 && MISSING.has(cell.toLowerCase())
}

const INFINITE = /^([+-]?)(inf|infinity|∞|1\.#inf)$/i
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
/** Thousands come in threes, or as in India in twos and a last three. */
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}(([, '’\u00a0\u2009\u202f])\d{3}(\2\d{3})*|(,\d\d)+,\d{3})(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’\u00a0\u2009\u202f])\d{3}(\1\d{3})*(,\d*)?$/,
}

/** The number that a cell spells, or null. */
export function parseNumber(cell: string, decimal: DecimalMark): number | null {
  if (decimal === 'point' && PLAIN.test(cell)) return Number(cell)
  // Full-width digits, typeset minus signs, and the apostrophe that marks a number as text in a spreadsheet.
  const text = cell
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/^'/, '')
  const infinite = INFINITE.exec(text)
  if (infinite) return infinite[1] === '-' ? -Infinity : Infinity
  const ungrouped = GROUPED[decimal].test(text)
    ? text.replace(decimal === 'point' ? /[^\d.+-]/g : /[^\d,+-]/g, '')
    : text
  if (decimal === 'comma' && ungrouped.includes('.')) return null
  const plain = decimal === 'comma' ? ungrouped.replace(',', '.') : ungrouped
  return PLAIN.test(plain) ? Number(plain) : null
}

export type CellKind = 'missing' | 'number' | 'text'

/** What a cell is before the decimal mark is known. */
export function kindOf(cell: string, alsoMissing: readonly string[] = []): CellKind {
  if (alsoMissing.includes(cell)) return 'missing'
  if (PLAIN.test(cell)) return 'number'
  if (isMissing(cell)) return 'missing'
  // No number starts with a letter, but for infinity.
  if (/^(?!inf)[a-z]/i.test(cell)) return 'text'
  return (parseNumber(cell, 'point') ?? parseNumber(cell, 'comma')) === null ? 'text' : 'number'
}

/** Undoes what guards a name in a spreadsheet: the apostrophe before `=`, `+`, `-` or `@`, and `="…"`. */
export function plainName(cell: string): string {
  if (cell[0] === "'") return cell.replace(/^'(?=\s*[=+\-@])/, '')
  return cell[0] === '=' ? cell.replace(/^="([^"]*)"$/, '$1') : cell
}
