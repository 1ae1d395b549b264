// What is said of a test of survival, in the window, the terminal and the reports.
import type { Survival } from '../assessments/survival.ts'
import { countOf, describeP, formatCount, formatList, formatNumber } from '../format.ts'
import { SIGNIFICANT } from './naming.ts'

export interface SurvivalFinding {
  /** Whether the difference holds once the number of sub-matrices is allowed for. */
  isClear: boolean
  headline: string
  /** The hazard ratio and the test. */
  figures: string
  /** The events, the samples left out, and how the sheet was read. */
  details: string[]
}

/** Below this many samples on a side, or events in all, the chi-square approximation is poor. */
const FEW = 10

const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 })
const formatRatio = (ratio: number): string => threeDigits.format(ratio)
const formatInterval = (interval: [number, number]): string => interval.map(formatRatio).join(' to ')
const quoted = (values: string[]): string =>
  formatList(
    values.map((value) => `“${value}”`),
    'disjunction',
  )

function whyUntested({ inside, outside }: Survival): string {
  if (inside.samples === 0) return 'No sample inside has a follow-up.'
  if (outside.samples === 0) return 'No sample outside has a follow-up.'
  if (inside.totalEvents + outside.totalEvents === 0) return 'No sample had the event.'
  return 'The events fell at times when they could not tell the two sides apart.'
}

function describeRatio({ hazardRatio, interval, inside, outside }: Survival): string {
  if (hazardRatio && interval)
    return `Hazard ratio ${formatRatio(hazardRatio)} (95% interval ${formatInterval(interval)})`
  const [side, { totalEvents }] = hazardRatio === 0 ? ['inside', inside] : ['outside', outside]
  return `No hazard ratio, as no sample ${side} had the event${totalEvents > 0 ? ' while both sides were followed' : ''}`
}

function describeFigures(survival: Survival): string {
  const { pValue, adjustedP, adjustedInterval, tests } = survival
  if (pValue === null || adjustedP === null) return whyUntested(survival)
  const plain = `${describeRatio(survival)}; log-rank ${describeP(pValue)}.`
  const widened = adjustedInterval ? ` and the interval is ${formatInterval(adjustedInterval)}` : ''
  return tests > 1 ? `${plain} Adjusted for ${formatCount(tests)} tests, ${describeP(adjustedP)}${widened}.` : plain
}

function describeDetails(survival: Survival): string[] {
  const { inside, outside, leftOut, event, eventValues, censoredValues, pValue } = survival
  const [own, others] = [inside, outside].map(
    ({ totalEvents, samples }) => `${formatCount(totalEvents)} of ${formatCount(samples)}`,
  )
  const [ownMedian, otherMedian] = [inside, outside].map(({ median }) =>
    median === null ? 'not reached' : formatNumber(median),
  )
  const meanings = [
    eventValues.length > 0 && `${quoted(eventValues)} is an event`,
    censoredValues.length > 0 && `${quoted(censoredValues)} is censored`,
  ]
  const isRough = Math.min(inside.samples, outside.samples, inside.totalEvents + outside.totalEvents) < FEW
  return [
    `${own} samples inside had the event, and ${others} outside.`,
    (inside.median ?? outside.median) !== null && `The median time is ${ownMedian} inside and ${otherMedian} outside.`,
    leftOut > 0 &&
      `${countOf(leftOut, 'sample')} without a usable time or event ${leftOut === 1 ? 'was' : 'were'} left out.`,
    `In “${event}”, ${meanings.filter(Boolean).join(' and ')}.`,
    pValue !== null && isRough && 'With so few samples or events, the p-value is only a rough guide.',
  ].filter((sentence) => sentence !== false)
}

export function describeSurvival(survival: Survival): SurvivalFinding {
  const { adjustedP, hazardRatio } = survival
  const isClear = adjustedP !== null && adjustedP < SIGNIFICANT
  const way = hazardRatio === null || hazardRatio > 1 ? 'worse' : 'better'
  const verdict = isClear ? `Survival is ${way} in these samples` : 'No clear difference in survival'
  return {
    isClear,
    headline: adjustedP === null ? 'Survival cannot be compared' : verdict,
    figures: describeFigures(survival),
    details: describeDetails(survival),
  }
}
