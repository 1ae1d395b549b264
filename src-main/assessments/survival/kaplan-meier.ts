import type { SurvivalCurve } from '../../../src-shared/assessments/survival.ts'
import type { RiskRow } from './risk-table.ts'

const ROUNDING = 1e-9

/** Where the curve falls to one half; where it rests at exactly one half, the middle of that stretch. */
function medianOf(times: number[], survival: number[]): number | null {
  const reached = survival.findIndex((share) => share < 0.5 + ROUNDING)
  const passed = survival.findIndex((share) => share < 0.5 - ROUNDING)
  if (reached < 0) return null
  return passed < 0 ? times[reached] : (times[reached] + times[passed]) / 2
}

export function kaplanMeier(table: RiskRow[], side: 'inside' | 'outside'): SurvivalCurve {
  const rows = table
    .map((row) => ({ time: row.time, ...row[side] }))
    .filter(({ events, censored }) => events + censored > 0)
  let share = 1
  const survival = rows.map(({ atRisk, events }) => (share *= 1 - events / atRisk))
  const times = rows.map(({ time }) => time)
  return {
    times,
    events: rows.map(({ events }) => events),
    censored: rows.map(({ censored }) => censored),
    survival,
    samples: rows[0]?.atRisk ?? 0,
    totalEvents: rows.reduce((sum, { events }) => sum + events, 0),
    median: medianOf(times, survival),
  }
}
