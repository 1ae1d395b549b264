import type { DecimalMark, Separator } from '../../../src-shared/reading.ts'
import { quote, type ReadContext } from '../context.ts'
import { parseNumber } from '../text/cells.ts'
import type { Row } from '../text/lines.ts'

interface Example {
  cell: string
  line: number
  column: number
}

/** `1,046` is an `eitherComma`: a thousand and a bit, or one and a bit. */
type Evidence = 'point' | 'comma' | 'eitherPoint' | 'eitherComma' | 'small' | 'large'

function evidenceOf(cell: string): Evidence | null {
  if (/^[+-]?\d+$/.test(cell)) return Number(cell) === 0 ? null : Math.abs(Number(cell)) < 1000 ? 'small' : 'large'
  // The usual case: other than three digits after a point cannot be thousands.
  if (/^-?\d+\.(\d\d?|\d{4,})$/.test(cell)) return 'point'
  if (/^-?[1-9]\d{0,2}\.\d{3}$/.test(cell)) return 'eitherPoint'
  const [point, comma] = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')]
  if (point === comma) return null
  if (point === null || comma === null) return point === null ? 'comma' : 'point'
  return cell.includes('.') ? 'eitherPoint' : 'eitherComma'
}

type Found = Record<Evidence, Example[]>

function gather(rows: Row[], columns: number[]): Found {
  const found: Found = {
    point: [],
    comma: [],
    eitherPoint: [],
    eitherComma: [],
    small: [],
    large: [],
  }
  for (const { line, cells } of rows) {
    for (const column of columns) {
      const evidence = evidenceOf(cells[column] ?? '')
      if (evidence) found[evidence].push({ cell: cells[column], line, column })
    }
  }
  return found
}

const WAY_OUT = 'set the decimal mark (--decimal point or --decimal comma)'

/** Decides between `1,234.5` and `1.234,5` from the data cells, and refuses where they could be either. */
export function guessDecimal(context: ReadContext, rows: Row[], columns: number[], separator: Separator): DecimalMark {
  const found = gather(rows, columns)
  return provenMark(found, separator) ?? likelyMark(context, found, separator)
}

/** The mark that cells with only one reading show; null if there are none, or too few. */
function provenMark({ point, comma, eitherPoint, eitherComma }: Found, separator: Separator): DecimalMark | null {
  if (point.length + comma.length > 0) {
    // One mistyped cell must not turn every other 1.234 into 1234.
    const isGrouped = (examples: Example[]): boolean => examples.some(({ cell }) => /[.,].*[.,]/.test(cell))
    if (point.length === 0 && isGrouped(comma)) return 'comma'
    if (comma.length === 0 && isGrouped(point)) return 'point'
    const [points, commas] = [point.length + eitherPoint.length, comma.length + eitherComma.length]
    if (comma.length === 0 && (points >= commas || separator === 'comma')) return 'point'
    if (point.length === 0 && commas >= points) return 'comma'
    if (point.length > 0 && comma.length > 0) return commas > points ? 'comma' : 'point'
    if (point.length === 0 && comma.length * 10 < points) return 'point'
  }
  return null
}

function likelyMark(context: ReadContext, found: Found, separator: Separator): DecimalMark {
  const { point, comma, eitherPoint, eitherComma, small, large } = found
  const [example] = eitherComma.length > 0 ? eitherComma : eitherPoint
  if (!example) return 'point'
  const doubt = `${quote(example.cell)} could have a decimal mark or a thousands separator`
  const refusal = context.faultAt(example.line, example.column, `${doubt}; ${WAY_OUT}`)
  const settle = (mark: DecimalMark): DecimalMark => {
    context.warn(`${doubt}, and was read as ${parseNumber(example.cell, mark)}; if that is wrong, ${WAY_OUT}.`)
    return mark
  }
  if (point.length + comma.length > 0 || (eitherComma.length > 0 && eitherPoint.length > 0)) throw refusal
  // Counts with thousands separators have whole numbers below 1,000 beside them, and none above.
  const likeCounts = small.length > 0 && large.length === 0
  if (eitherComma.length === 0) {
    if (likeCounts && (separator === 'semicolon' || eitherPoint.length >= 6)) throw refusal
    return likeCounts && eitherPoint.length >= 2 ? settle('point') : 'point'
  }
  if (separator === 'semicolon' && !likeCounts) return settle('comma')
  if (separator !== 'semicolon' && likeCounts) return settle('point')
  throw refusal
}
