import type { SurvivalTest } from '../../../src-shared/assessments/survival.ts'
import { fitCox } from './cox.ts'
import type { FollowUp } from './follow-up.ts'
import { kaplanMeier } from './kaplan-meier.ts'
import { logRank } from './log-rank.ts'
import { riskTable } from './risk-table.ts'

/** Compares the follow-up of two sets of dataset columns. */
export function testSurvival(followUp: FollowUp, inside: number[], outside: number[]): SurvivalTest {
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
    standardError: fit && fit.standardError < Infinity ? fit.standardError : null,
    inside: kaplanMeier(table, 'inside'),
    outside: kaplanMeier(table, 'outside'),
  }
}
