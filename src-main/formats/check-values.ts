import { countOf, formatNumber, formatPercent } from '../../src-shared/format.ts'
import type { Matrix } from '../../src-shared/matrix.ts'
import type { Reading } from '../../src-shared/reading.ts'
import { SPARSE_THETA } from '../../src-shared/settings.ts'
import { type LabelledMatrix, type ReadContext } from './context.ts'
import { isIntensityName } from './table/measure-words.ts'

/** Squares and sums of anything larger overflow. */
const LARGEST_VALUE = 1e100
const LEAST_INTENSITY = 200
const BATCH = 1 << 16

/** The number of variable genes that single-cell analyses usually keep. */
const USUAL_GENES = 2000

interface Census {
  missing: number
  infinite: number
  zeros: number
  fractional: number
  /** Of the finite values. */
  sum: number
  least: number
  most: number
}

function addToCensus(census: Census, values: Float64Array): void {
  for (let at = 0; at < values.length; at++) {
    const value = values[at]
    if (Number.isFinite(value)) {
      if (value < census.least) census.least = value
      if (value > census.most) census.most = value
      census.sum += value
      census.zeros += +(value === 0)
      census.fractional += +(value !== Math.floor(value))
    } else if (Number.isNaN(value)) census.missing++
    else census.infinite++
  }
}

function takeCensus(context: ReadContext, { values }: Matrix): Census {
  const census = { missing: 0, infinite: 0, zeros: 0, fractional: 0, sum: 0, least: Infinity, most: -Infinity }
  for (let first = 0; first < values.length; first += BATCH) {
    context.advance('Checking values', first / values.length)
    addToCensus(census, values.subarray(first, first + BATCH))
  }
  return census
}

/** The log of 0 is lower than every other value, and taking the lowest keeps that order, which a missing cell would lose. */
function replaceInfinite(context: ReadContext, { values }: Matrix, census: Census): void {
  const rule = (context.decisions.infinite = context.options.infinite ?? 'clamp')
  const [low, high] = rule === 'clamp' ? [census.least, census.most] : [NaN, NaN]
  for (let at = 0; at < values.length; at++) {
    if (values[at] === Infinity) values[at] = high
    else if (values[at] === -Infinity) values[at] = low
  }
  const cells = countOf(census.infinite, 'infinite value')
  if (rule === 'missing') {
    census.missing += census.infinite
    context.warn(`${cells} became missing.`)
  } else {
    context.warn(
      `${cells} replaced: -Inf by the lowest finite value (${formatNumber(low)}) and Inf by the highest (${formatNumber(high)}); they can be read as missing instead (--infinite missing).`,
    )
  }
}

/** Whole numbers with a long tail are not counts if the headings say otherwise, or if none of them is small. */
function areIntensities({ matrix, columnNames, measure = '' }: LabelledMatrix, { least, most }: Census): boolean {
  if (isIntensityName(measure) || columnNames.slice(0, 20).every(isIntensityName)) return true
  return least === 0 && most >= 1e5 && !matrix.values.some((value) => value > 0 && value < LEAST_INTENSITY)
}

function suggestionFor(
  { rows, values }: Matrix,
  { missing, zeros, fractional, sum, least, most }: Census,
): Reading['suggestion'] {
  const present = values.length - missing
  // Estimated counts, as from salmon and RSEM, have fractions in a part of their cells.
  const areCounts =
    least >= 0 && least <= 10 && (fractional === 0 || (fractional < 0.5 * (present - zeros) && most >= 1000))
  const isSparse = zeros > present / 2
  if (areCounts && isSparse && most > 2) {
    return {
      preparation: { cpm: true, log2: true, ...(rows > USUAL_GENES && { topVariable: USUAL_GENES }) },
      theta: SPARSE_THETA,
      reason: `The values look like sparse raw counts (${formatPercent(zeros / present)} zeros), in which deeply sequenced samples stand out in every gene.`,
    }
  }
  // Counts have a long tail, which ranks and scores lack.
  if (areCounts && most >= 100 && most > (3 * sum) / present) {
    return {
      preparation: { cpm: true, log2: true },
      reason: 'The values look like raw counts, in which deeply sequenced samples stand out in every gene.',
    }
  }
  return null
}

/** Settles infinite values, and says what the values call for. */
export function checkValues(
  context: ReadContext,
  table: LabelledMatrix,
): { missing: number; suggestion: Reading['suggestion'] } {
  const { matrix } = table
  const census = takeCensus(context, matrix)
  if (census.least > census.most)
    throw context.fault('has no finite number among its values; choose a table of expression values')
  const extreme = Math.max(census.most, -census.least)
  if (extreme > LARGEST_VALUE)
    throw context.fault(
      `has a value as large as ${formatNumber(extreme)}, too large to add up; correct it, or declare it a missing value (--missing)`,
    )
  if (census.infinite > 0) replaceInfinite(context, matrix, census)
  if (!areIntensities(table, census)) return { missing: census.missing, suggestion: suggestionFor(matrix, census) }
  if (census.least === 0)
    context.warn(
      `The values look like intensities, and ${countOf(census.zeros, 'cell')} of them ${census.zeros === 1 ? 'is' : 'are'} 0; if that means not measured, read 0 as missing (--missing 0).`,
    )
  return { missing: census.missing, suggestion: null }
}
