import erfcinv from '@stdlib/math-base-special-erfcinv'
import type { Survival } from '../../../src-shared/assessments/survival.ts'
import { type CoxFit, fitCox } from './cox.ts'
import type { FollowUp } from './follow-up.ts'
import { kaplanMeier } from './kaplan-meier.ts'
import { logRank } from './log-rank.ts'
import { riskTable } from './risk-table.ts'

const ERROR_RATE = 0.05

function waldInterval(fit: CoxFit | null, errorRate: number): [number, number] | null {
  if (!fit || !Number.isFinite(fit.coefficient)) return null
  const margin = Math.SQRT2 * erfcinv(errorRate) * fit.standardError
  return [Math.exp(fit.coefficient - margin), Math.exp(fit.coefficient + margin)]
}

/** Compares the follow-up of two sets of dataset columns, as one of so many `tests`. */
export function testSurvival(followUp: FollowUp, inside: number[], outside: number[], tests: number): Survival {
  const { outcomes, ...reading } = followUp
  const [known, others] = [inside, outside].map((side) => side.flatMap((column) => outcomes[column] ?? []))
  const table = riskTable(known, others)
  const test = logRank(table)
  const fit = test && fitCox(table)
  return {
    ...reading,
    leftOut: inside.length + outside.length - known.length - others.length,
    chiSquare: test && test.chiSquare,
    pValue: test && test.pValue,
    hazardRatio: fit && fit.coefficient < Infinity ? Math.exp(fit.coefficient) : null,
    interval: waldInterval(fit, ERROR_RATE),
    tests,
    adjustedP: test && Math.min(1, tests * test.pValue),
    adjustedInterval: waldInterval(fit, ERROR_RATE / tests),
    inside: kaplanMeier(table, 'inside'),
    outside: kaplanMeier(table, 'outside'),
  }
}
