import { formatNumber } from '../../../src-shared/format.ts'
import type { Answers } from '../../../src-shared/run.ts'
import type { Rule } from '../overlap/rules.ts'
import type { StepOutcome } from './search-step.ts'

const ENDINGS = {
  nothing: 'Nothing is above the threshold: lower it.',
  nothingMore: 'Nothing more is above the threshold, so there are fewer sub-matrices than were asked for.',
  nothingThatFits: 'Nothing within the size limits is above the threshold: lower it, or widen the limits.',
  nothingMoreThatFits: 'Nothing more within the size limits is above the threshold.',
  nothingWorthItsCost: 'No sub-matrix is worth the cost of its genes: lower the gene cost or the threshold.',
  nothingMoreWorthItsCost:
    'No other sub-matrix is worth the cost of its genes, so there are fewer than were asked for.',
  nothingThatFitsAndPays:
    'Nothing within the size limits is worth the cost of its genes: lower the gene cost, or widen the limits.',
  nothingMoreThatFitsAndPays: 'Nothing more within the size limits is worth the cost of its genes.',
  gaveUp: 'The last search stopped before it found a sub-matrix, though one may exist: give it more time.',
}

function endingOf(exhausted: boolean, index: number, { limits, rowCost }: Rule): string {
  if (!exhausted) return ENDINGS.gaveUp
  if (rowCost > 0 && !limits) return index === 0 ? ENDINGS.nothingWorthItsCost : ENDINGS.nothingMoreWorthItsCost
  if (rowCost > 0) return index === 0 ? ENDINGS.nothingThatFitsAndPays : ENDINGS.nothingMoreThatFitsAndPays
  if (limits) return index === 0 ? ENDINGS.nothingThatFits : ENDINGS.nothingMoreThatFits
  return index === 0 ? ENDINGS.nothing : ENDINGS.nothingMore
}

/** Answers whose sub-matrices have changed: why mining ended before no longer holds. */
export function withoutEnding(answers: Answers): Answers {
  const warnings = answers.warnings.filter((warning) => !Object.values(ENDINGS).includes(warning))
  return { ...answers, exhausted: false, warnings }
}

/** Notes what the user should know of a step, above all why it ended the mining. */
export function withEnding(
  answers: Answers,
  { step, exhausted, barred }: StepOutcome,
  index: number,
  rule: Rule,
): Answers {
  const warnings = new Set(withoutEnding(answers).warnings)
  if (barred) {
    warnings.add(
      `A penalty of ${formatNumber(rule.penalty)} would have given an earlier sub-matrix again, so that step was ` +
        'kept off the cells already used: raise the penalty to avoid this.',
    )
  }
  if (!step) warnings.add(endingOf(exhausted, index, rule))
  return { ...answers, exhausted: !step && exhausted, warnings: [...warnings] }
}
