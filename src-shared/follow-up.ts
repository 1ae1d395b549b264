// How sample sheets spell a follow-up. The window offers a first guess from it, and the test reads events by it.
import { levelCounts } from './annotation.ts'
import type { Annotation } from './dataset.ts'

const UNKNOWN =
  /^\[?(|na|n\/a|nan|null|unknown|unk|missing|not (available|applicable|evaluated|reported|known)|discrepancy|[-.?]+|'--)\]?$/i

/** Words that say by themselves whether the event happened. The second list is tried first, as it holds "no relapse". */
const HAPPENED =
  /^(dead|deceased|died|death|expired|dod|event|relapsed?|recurred|recurrence|progressed|progression|metastasis)\b/
const NOT_HAPPENED =
  /^(alive|living|survived|survivor|censor|censored|ned|(no|non|not|without) (event|relapse|recurrence|progression|metastasis|death)|(disease|event|relapse|recurrence|progression|metastasis) ?free)\b/
/** Cancer registries count these as events or not, depending on the question asked. */
const OTHER_CAUSE = /\b(other|unrelated|free)\b/
/** Answers whose meaning depends on the question in the column's name. */
const YES = /^(1(\.0+)?|true|t|yes|y)$/
const NO = /^(0(\.0+)?|false|f|no|n)$/
/** Under such a name, 1 may well mean that nothing happened. */
const ASKS_THE_OPPOSITE = /cens|cnsr|alive|living|survived|survivor/i

export const MOST_EVENT_VALUES = 12

const TIME_NAME = /time|days|months|years|follow|surv|(^|[^a-z])(os|pfs|dfs|rfs|dss|dmfs|efs)([^a-z]|$)/i
const EVENT_NAME = /event|status|death|dead|cens|relapse|recur|vital|(^|[^a-z])(os|pfs|dfs|rfs|dss|dmfs|efs)([^a-z]|$)/i

export const isUnknown = (value: string): boolean => UNKNOWN.test(value.trim())

function meaningOf(field: string, value: string): boolean | null {
  const text = value.trim().toLowerCase()
  if (YES.test(text) || NO.test(text)) return ASKS_THE_OPPOSITE.test(field) ? null : YES.test(text)
  // cBioPortal writes the code before the word: "1:DECEASED", "0:ALIVE OR DEAD TUMOR FREE".
  const code = /^([01]) ?: ?\S/.exec(text)?.[1]
  const words = text.replace(/^\d ?: ?/, '').replace(/[_-]/g, ' ')
  const said = NOT_HAPPENED.test(words) ? false : HAPPENED.test(words) ? true : null
  if (code) return said === null || said === (code === '1') ? code === '1' : null
  return said && OTHER_CAUSE.test(words) ? null : said
}

/** Those of a column's known values that mean that the event happened; null if any of them could be read both ways. */
export function readEventValues(field: string, values: string[]): string[] | null {
  const meanings = values.map((value) => meaningOf(field, value))
  return meanings.includes(null) ? null : values.filter((_, at) => meanings[at])
}

/** The values of an annotation, without those that stand for "not known". A long list is cut off. */
export function knownLevels(annotation: Annotation): string[] {
  return levelCounts(annotation, 2 * MOST_EVENT_VALUES)
    .map(([level]) => level)
    .filter((level) => !isUnknown(level))
    .sort()
}

export const timeFields = (annotations: Annotation[]): Annotation[] =>
  annotations.filter(({ kind }) => kind === 'number')

export const eventFields = (annotations: Annotation[]): Annotation[] =>
  annotations.filter((annotation) => knownLevels(annotation).length <= MOST_EVENT_VALUES)

function sharedStart(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length].toLowerCase() === b[length]?.toLowerCase()) length++
  return length
}

/** The likeliest pair by their names, such as OS_MONTHS with OS_STATUS; null if the names suggest none. */
export function guessFollowUp(annotations: Annotation[]): { time: string; event: string } | null {
  const times = timeFields(annotations).filter(({ name }) => TIME_NAME.test(name))
  const events = eventFields(annotations.filter(({ kind, name }) => kind === 'category' && EVENT_NAME.test(name)))
  const pairs = times.flatMap(({ name: time }) =>
    events.map((event) => {
      const isReadable = readEventValues(event.name, knownLevels(event)) !== null
      return { time, event: event.name, merit: sharedStart(time, event.name) + (isReadable ? 1 : 0) }
    }),
  )
  const [best] = pairs.filter(({ merit }) => merit > 0).sort((a, b) => b.merit - a.merit)
  return best ? { time: best.time, event: best.event } : null
}
