import { valuesOf } from '../../../src-shared/annotation.ts'
import type { SurvivalFields } from '../../../src-shared/assessments/survival.ts'
import type { Annotation, Labels } from '../../../src-shared/dataset.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { isUnknown, MOST_EVENT_VALUES, readEventValues } from '../../../src-shared/follow-up.ts'
import { listOf, quote } from '../../formats/context.ts'
import { parseNumber } from '../../formats/text/cells.ts'
import { annotationNamed, levelsNamed } from '../../weights/named-annotation.ts'
import type { Outcome } from './risk-table.ts'

export interface FollowUp {
  time: string
  event: string
  eventValues: string[]
  censoredValues: string[]
  /** For each column of the dataset; null without an event, or a time of 0 or more. */
  outcomes: (Outcome | null)[]
}

function refuse(message: string): never {
  throw new MaxsumError('input', message)
}

/** NaN where missing. A time such as ">60" or a date is refused: leaving those samples out would bias the curves. */
function readTimes(annotation: Annotation): number[] {
  return valuesOf(annotation).map((text) => {
    if (text === null || isUnknown(text)) return NaN
    const time = parseNumber(text, 'point')
    if (time === null && /\d/.test(text)) {
      refuse(`The follow-up time ${quote(annotation.name)} must be a plain number, but one is ${quote(text)}.`)
    }
    return time ?? NaN
  })
}

function eventValuesOf(annotation: Annotation, known: string[], { time, happened }: SurvivalFields): string[] {
  if (happened) return levelsNamed(annotation, happened)
  const { name } = annotation
  if (known.length > MOST_EVENT_VALUES) {
    refuse(`${quote(name)} has too many values to say whether an event happened: give the time first, then the event.`)
  }
  return (
    readEventValues(name, known) ??
    refuse(
      `It is not clear which values of ${quote(name)} mean that the event happened, among ` +
        `${listOf(known, MOST_EVENT_VALUES)}: name them (--survival ${time},${name}=VALUE).`,
    )
  )
}

export function readFollowUp(labels: Labels, fields: SurvivalFields): FollowUp {
  const time = annotationNamed(labels, fields.time, 'for the follow-up time')
  const event = annotationNamed(labels, fields.event, 'for the event')
  if (time === event) refuse('Survival needs two annotations: one for the follow-up time, and another for the event.')
  const times = readTimes(time)
  if (!times.some((each) => each >= 0)) {
    refuse(`${quote(time.name)} holds no follow-up times: give the time first, then the event.`)
  }
  const states = valuesOf(event)
  const known = [...new Set(states)].filter((state): state is string => state !== null && !isUnknown(state)).sort()
  const eventValues = eventValuesOf(event, known, fields)
  const censoredValues = known.filter((state) => !eventValues.includes(state))
  const meanings = new Map<string | null, boolean>()
  for (const state of [...eventValues, ...censoredValues]) meanings.set(state, eventValues.includes(state))
  const outcomes = times.map((each, column) => {
    const happened = meanings.get(states[column])
    return happened !== undefined && each >= 0 && each < Infinity ? { time: each, happened } : null
  })
  if (!outcomes.some(Boolean)) refuse(`No sample has both ${quote(time.name)} and ${quote(event.name)}.`)
  return { time: time.name, event: event.name, eventValues, censoredValues, outcomes }
}
