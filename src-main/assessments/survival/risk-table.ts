/** One sample's follow-up: to its event, or to when it was last seen without one. */
export interface Outcome {
  time: number
  happened: boolean
}

/** What became of one side at one time. */
export interface Counts {
  atRisk: number
  events: number
  censored: number
}

export interface RiskRow {
  time: number
  inside: Counts
  outside: Counts
}

/** As in R's `survival`, times that differ by rounding alone are tied. */
const TIE_TOLERANCE = Math.sqrt(Number.EPSILON)

/** A row for each distinct time, rising: all that the curves, the log-rank test and Cox's model need. */
export function riskTable(inside: Outcome[], outside: Outcome[]): RiskRow[] {
  const sides = { inside, outside }
  const outcomes = (['inside', 'outside'] as const)
    .flatMap((side) => sides[side].map((outcome) => ({ ...outcome, side })))
    .sort((a, b) => a.time - b.time)
  const distinct = [...new Set(outcomes.map(({ time }) => time))]
  const tolerance = TIE_TOLERANCE * Math.max(1, distinct.reduce((sum, time) => sum + time, 0) / distinct.length)
  const followed = { inside: inside.length, outside: outside.length }
  const opened = (atRisk: number): Counts => ({ atRisk, events: 0, censored: 0 })
  const rows: RiskRow[] = []
  outcomes.forEach(({ time, happened, side }, at) => {
    if (at === 0 || time - outcomes[at - 1].time > tolerance) {
      rows.push({ time, inside: opened(followed.inside), outside: opened(followed.outside) })
    }
    rows[rows.length - 1][side][happened ? 'events' : 'censored']++
    followed[side]--
  })
  return rows
}
