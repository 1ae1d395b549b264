import { countOf } from '../../../src-shared/format.ts'
import { spreadIndices, type Matrix } from '../../../src-shared/matrix.ts'
import { listOf, type ReadContext } from '../context.ts'
import { labelOf, type Column } from './column.ts'
import { familyOf } from './vocabulary.ts'

// The last net for an annotation that was read as a sample. It only warns, since an odd sample looks the same.

const MOST_GENES = 1000
const MOST_CELLS = 400_000
/** With fewer values or pairs than this, a column can look odd by chance. */
const FEWEST = 40
/** The samples that give each gene its usual level. */
const PANEL = 31
const MOST_NAMED = 3

/** How a column behaves. NaN where it has too few values to tell. */
interface Traits {
  lowerQuartile: number
  upperQuartile: number
  negativeShare: number
  /** From −1 to 1: how far it agrees with the usual levels on which of two genes is the higher. */
  agreement: number
}

const sorted = (numbers: number[]): Float64Array =>
  new Float64Array(numbers.filter((value) => !Number.isNaN(value))).sort()
const quantile = (rising: Float64Array, share: number): number => rising[Math.floor(share * rising.length)] ?? NaN
const median = (numbers: number[]): number => quantile(sorted(numbers), 0.5)

/** Evenly spaced rows, from the lowest usual level to the highest. */
function rowsByLevel({ rows, columns, values }: Matrix): number[] {
  const panel = spreadIndices(columns, PANEL)
  return spreadIndices(rows, Math.min(MOST_GENES, Math.floor(MOST_CELLS / columns)))
    .map((row) => ({ row, level: median(panel.map((column) => values[row * columns + column])) }))
    .filter(({ level }) => !Number.isNaN(level))
    .sort((a, b) => a.level - b.level)
    .map(({ row }) => row)
}

/** `cells` are in the order of the usual levels, and each of the lower half is paired with one of the upper. */
function traitsOf(cells: number[]): Traits {
  const half = cells.length >> 1
  const signs = cells.slice(0, half).map((low, at) => Math.sign(cells[half + at] - low))
  const [agreeing, opposed] = [1, -1].map((wanted) => signs.filter((sign) => sign === wanted).length)
  const rising = sorted(cells)
  const present = rising.length >= FEWEST ? rising : new Float64Array()
  return {
    lowerQuartile: quantile(present, 0.25),
    upperQuartile: quantile(present, 0.75),
    negativeShare: present.filter((value) => value < 0).length / present.length,
    agreement: agreeing + opposed >= FEWEST ? (agreeing - opposed) / (agreeing + opposed) : NaN,
  }
}

/** Goes on from the column's name; null for a column that is like the rest. */
function oddityOf(own: Traits, usual: Traits): string | null {
  // An anticorrelated column is a sample of the other group, in values that are centred on each gene.
  if (usual.agreement > 0.7 && Math.abs(own.agreement) < usual.agreement / 2)
    return 'does not share the high and low genes of the other samples'
  if (own.lowerQuartile > usual.upperQuartile || own.upperQuartile < usual.lowerQuartile)
    return 'has another range of values than the other samples'
  // A baseline of zeros among ratios is a sample.
  return own.negativeShare === 0 && own.upperQuartile > 0 && usual.negativeShare > 0.25
    ? 'has no negative value, unlike the other samples'
    : null
}

/** Points out the few columns that behave unlike the rest, unless they are named in series with those. */
export function warnOfOddColumns(context: ReadContext, matrix: Matrix, fileColumns: Column[]): void {
  const { columns, values } = matrix
  const isOpen = ({ isCertain, doubt }: Column): boolean => !isCertain && !doubt
  if (columns < 3 || columns * FEWEST > MOST_CELLS || !fileColumns.some(isOpen)) return
  const rows = rowsByLevel(matrix)
  const traits = fileColumns.map((_, column) => traitsOf(rows.map((row) => values[row * columns + column])))
  const usually = (trait: keyof Traits): number => median(traits.map((each) => each[trait]))
  const usual: Traits = {
    lowerQuartile: usually('lowerQuartile'),
    upperQuartile: usually('upperQuartile'),
    negativeShare: usually('negativeShare'),
    agreement: usually('agreement'),
  }
  const judged = fileColumns.map((column, at) => ({ column, oddity: oddityOf(traits[at], usual) }))
  const families = new Set(judged.flatMap(({ column, oddity }) => (oddity ? [] : (familyOf(column.heading) ?? []))))
  const odd = judged.filter(
    ({ column, oddity }) => oddity && isOpen(column) && !families.has(familyOf(column.heading) ?? ''),
  )
  // So many are no exceptions: the columns are of several kinds, or are genes.
  if (2 * odd.length >= columns) return
  for (const { column, oddity } of odd.slice(0, MOST_NAMED))
    context.warn(
      `${labelOf(column)} ${oddity}; if it is no sample, mark it as an annotation (--annotation-columns ${column.index + 1}).`,
    )
  const rest = odd.slice(MOST_NAMED).map(({ column }) => column.heading)
  if (rest.length > 0)
    context.warn(`Also unlike the other samples: ${countOf(rest.length, 'more column')} (${listOf(rest)}).`)
}
