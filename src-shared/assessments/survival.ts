import { z } from 'zod'
import { count, real, texts } from '../stored-values.ts'

/** The sample annotations that hold the follow-up. */
export const survivalFieldsSchema = z.strictObject({
  time: z.string(),
  event: z.string(),
  /** The values of `event` that mean that it happened; null leaves that to their spelling. */
  happened: texts.min(1).nullable().default(null),
})
export type SurvivalFields = z.output<typeof survivalFieldsSchema>

/** A Kaplan-Meier curve, with an entry for each time at which a sample had its event or was last seen. */
const curveSchema = z.object({
  times: z.array(real),
  events: z.array(count),
  censored: z.array(count),
  /** Just after that time. */
  survival: z.array(real),
  samples: count,
  totalEvents: count,
  /** Null if the curve stays above one half. */
  median: z.number().nullable(),
})
export type SurvivalCurve = z.output<typeof curveSchema>

/** The follow-up of a sub-matrix's samples against that of the others. */
export const survivalTestSchema = z.object({
  time: z.string(),
  event: z.string(),
  /** How the values of `event` were read. */
  eventValues: texts,
  censoredValues: texts,
  /** Samples without a usable time or event. */
  leftOut: count,
  /** Of the log-rank test; null if no event happened while both sides were being followed. */
  chiSquare: z.number().nullable(),
  pValue: z.number().nullable(),
  /** Inside against outside. Null if there is no test, or if the estimate is infinite. */
  hazardRatio: z.number().nullable(),
  /** Of the ratio's logarithm. Null unless the ratio is above 0 and finite. */
  standardError: z.number().nullable(),
  inside: curveSchema,
  outside: curveSchema,
})
export type SurvivalTest = z.output<typeof survivalTestSchema>

/** A test as it is shown, among those of a run's other sub-matrices. */
export interface Survival extends SurvivalTest {
  /** Wald's for the hazard ratio, at 95%. */
  interval: [number, number] | null
  /** The number of sub-matrices that the next two allow for. */
  tests: number
  adjustedP: number | null
  adjustedInterval: [number, number] | null
}

/** The samples still being followed just before `time`. */
export function atRisk({ times, events, censored }: SurvivalCurve, time: number): number {
  return times.reduce((sum, each, at) => (each >= time ? sum + events[at] + censored[at] : sum), 0)
}

/** The height of the curve at `time`; null once nobody is followed any more. */
export function survivalAt({ times, survival }: SurvivalCurve, time: number): number | null {
  const next = times.findIndex((each) => each > time)
  if (next >= 0) return survival[next - 1] ?? 1
  const last = survival.at(-1) ?? null
  return last === 0 || time === times.at(-1) ? last : null
}
