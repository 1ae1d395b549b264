const integer = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 })
const oneDecimal = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 })
const fourDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 })
const twoDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 })

const withMinus = (text: string): string => text.replace(/^-/, '−')

const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹'
const SAMPLED_VALUES = 200
const SMALLEST_P = 1e-300

/** "4.8 × 10⁻³⁸", with spaces at which no line breaks. */
function scientific(value: number, decimals: number): string {
  const [digits, exponent] = value.toExponential(decimals).split('e')
  const power = String(Number(exponent)).replace(/./g, (sign) => SUPERSCRIPT_DIGITS[Number(sign)] ?? '⁻')
  return `${withMinus(digits)}\u00a0×\u00a010${power}`
}

export function formatCount(count: number): string {
  return integer.format(count)
}

/** `countOf(1, 'gene')` is "1 gene"; `countOf(1200, 'gene')` is "1,200 genes". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`
}

export function formatNumber(value: number | null): string {
  if (value === null || Number.isNaN(value)) return '–'
  const size = Math.abs(value)
  if (size === 0) return '0'
  if (size < 1e-4 || size >= 1e15) return Number.isFinite(value) ? scientific(value, 2) : withMinus(String(value))
  return withMinus((size >= 1000 ? oneDecimal : fourDigits).format(value))
}

/** Formats all the values with as many decimals as the middle one needs, so that their digits line up. */
export function alignedFormat(values: (number | null)[]): (value: number | null) => string {
  const stride = Math.ceil(values.length / SAMPLED_VALUES)
  const sizes = values
    .filter((value, at) => value && at % stride === 0)
    .map((value) => Math.abs(value ?? 0))
    .sort((a, b) => a - b)
  const magnitude = Math.floor(Math.log10(sizes[sizes.length >> 1] ?? 1))
  const decimals = Math.min(20, Math.max(0, magnitude < 0 ? 1 - magnitude : 2 - magnitude))
  const { format } = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  })
  // What rounds to zero has no sign.
  const signed = (text: string): string => text.replace('-', /[1-9]/.test(text) ? '−' : '')
  return (value) => (value === null ? '–' : signed(format(value)))
}

export function formatPercent(share: number): string {
  const percent = 100 * share
  // Nearly all must not read as all.
  if (percent >= 99.5 && percent < 100) return `${oneDecimal.format(Math.floor(10 * percent) / 10)}%`
  return `${percent >= 10 ? integer.format(percent) : twoDigits.format(percent)}%`
}

export function formatPValue(p: number): string {
  if (p < SMALLEST_P) return '<\u00a010⁻³⁰⁰'
  return p < 0.001 ? scientific(p, 1) : twoDigits.format(p)
}

/** "p = 0.02", or "p < 10⁻³⁰⁰". */
export function describeP(p: number): string {
  return `p\u00a0${p < SMALLEST_P ? '' : '=\u00a0'}${formatPValue(p)}`
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.9995)
    return `${seconds < 0.01 ? twoDigits.format(1000 * seconds) : integer.format(1000 * seconds)} ms`
  if (seconds < 120) return `${oneDecimal.format(seconds)} s`
  return seconds < 7200 ? `${oneDecimal.format(seconds / 60)} min` : `${oneDecimal.format(seconds / 3600)} h`
}

/** "a, b and c", or "a, b or c". */
export function formatList(parts: string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat('en-GB', { type }).format(parts)
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** Makes a user's text safe inside HTML, SVG and their quoted attributes. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
