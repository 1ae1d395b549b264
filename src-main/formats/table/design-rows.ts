import { fractionalShare, roughNumbers, type KindedRow } from './tally.ts'
import { isSampleFact } from './vocabulary.ts'

/** Blocks such as 0 0 0 24 24 24, or a cycle such as 1 2 3 1 2 3. */
function isLaidOut(numbers: number[]): boolean {
  if (numbers.length < 4 || new Set(numbers).size < 2) return false
  const period = numbers.indexOf(numbers[0], 1)
  return (
    numbers.every((value, at) => value === numbers[at - 1] || value === numbers[at + 1]) ||
    (period > 1 && 2 * period <= numbers.length && numbers.every((value, at) => value === numbers[at % period]))
  )
}

/** What sets a label apart from most names of genes. */
const LABEL_MARKS = [/[ (]/, /^\p{Ll}{3}/u, /\p{Ll}{5}/u, /\p{Ll}{2}/u]

/** Whether a row of numbers under the header is part of the design, such as a time or a dose, and no gene. */
export function isDesignRow(row: KindedRow, below: KindedRow[], first: number, values: number[]): boolean {
  const name = row.cells[first] ?? ''
  if (row.kinds[first] !== 'text' || below.length < 3 || /^\S*\d\S*$/.test(name)) return false
  const names = below.map(({ cells }) => cells[first] ?? '')
  const isLabel = LABEL_MARKS.some(
    (mark) =>
      mark.test(name) &&
      names.filter((other) => mark.test(other)).length <= Math.max(3, names.length / 10) &&
      !mark.test(names[names.length - 1]),
  )
  if (!isLabel) return false
  if (
    [name, names[0]].some((label) => label.split(/[^\p{L}\p{N}]+/u).some(isSampleFact)) ||
    /\p{Ll} ?[([]\p{L}{1,4}[)\]]$/u.test(name)
  )
    return true
  const numbers = roughNumbers(values.map((column) => row.cells[column]))
  const cellsBelow = below.flatMap(({ cells }) => values.slice(0, 50).map((column) => cells[column]))
  const isWhole = numbers.length >= 4 && numbers.every((value) => Number.isInteger(value) && value > 0)
  const levels = new Set(numbers).size
  const areCodes =
    levels > 1 &&
    levels <= numbers.length - 2 &&
    numbers.every((value) => Number.isInteger(value) && value >= 0 && value <= 12)
  const sizes = roughNumbers(cellsBelow).sort((a, b) => a - b)
  if (areCodes && sizes[sizes.length >> 2] > 12) return true
  return isLaidOut(numbers) || (isWhole && fractionalShare(cellsBelow) > 0.8)
}
