import erfc from '@stdlib/math-base-special-erfc'
import type { RiskRow } from './risk-table.ts'

/** Null where the events cannot tell the two sides apart, whatever their hazards. */
export function logRank(table: RiskRow[]): { chiSquare: number; pValue: number } | null {
  let excess = 0
  let variance = 0
  for (const { inside, outside } of table) {
    const atRisk = inside.atRisk + outside.atRisk
    const events = inside.events + outside.events
    const share = inside.atRisk / atRisk
    excess += inside.events - events * share
    if (atRisk > 1) variance += (events * share * (1 - share) * (atRisk - events)) / (atRisk - 1)
  }
  if (variance === 0) return null
  const chiSquare = excess ** 2 / variance
  return { chiSquare, pValue: erfc(Math.sqrt(chiSquare / 2)) }
}
