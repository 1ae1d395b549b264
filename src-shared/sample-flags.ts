// How the settings that name samples and annotations are written on a command line.
import type { SurvivalFields } from './assessments/survival.ts'
import { type FlagSyntax, quoted, refuseValue, unquoted } from './flag-syntax.ts'
import type { SampleChoice } from './sample-choice.ts'

const QUOTED = '"(?:[^"]|"")+"'
const LAST_SAMPLE = 10_000_000

function namesFrom(text: string, advice: string): string[] {
  const parts = text.match(new RegExp(`${QUOTED}(?=,|$)|[^,]+`, 'gs')) ?? []
  return parts.length > 0 && parts.join(',') === text ? parts.map(unquoted) : refuseValue(advice)
}

const namesText = (names: string[]): string => names.map((name) => quoted(name, ',')).join(',')

/** The name before the first `separator`, and what follows it; null for that if there is no separator. */
function splitAt(text: string, separator: string): [string, string | null] {
  const [, name = '', rest = null] =
    new RegExp(`^(${QUOTED}|[^${separator}]+)(?:${separator}(.*))?$`, 's').exec(text) ?? []
  return [unquoted(name), rest]
}

export const aName = (placeholder: string): FlagSyntax<string> => ({
  placeholder,
  parse: (text) => text || refuseValue('Give the name of a sample annotation.'),
  format: String,
})

export const someSamples: FlagSyntax<string[]> = {
  placeholder: 'name,…',
  repeats: true,
  parse: (text) => namesFrom(text, 'Give the names of samples, with commas between them.'),
  format: namesText,
}

export const aCondition: FlagSyntax<SampleChoice['where']> = {
  placeholder: 'field=a,…',
  repeats: true,
  parse(text) {
    const [field, values] = splitAt(text, '=')
    return [{ field, values: namesFrom(values ?? '', 'Write it as FIELD=A, or as FIELD=A,B for either value.') }]
  },
  format: (conditions) => conditions.map(({ field, values }) => `${quoted(field, '=')}=${namesText(values)}`),
}

function rangesText(numbers: number[]): string {
  const ranges: [number, number][] = []
  for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
    const last = ranges.at(-1)
    if (last?.[1] === number - 1) last[1] = number
    else ranges.push([number, number])
  }
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(',')
}

export const aSubgroup: FlagSyntax<NonNullable<SampleChoice['inside']>> = {
  placeholder: 'name=1-5,…',
  parse(text) {
    const advice = 'Write it as a name and sample numbers, such as AML=28-35,38.'
    const [name, ranges] = splitAt(text, '=')
    const samples = namesFrom(ranges ?? '', advice).flatMap((range) => {
      const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? []
      if (!(+first >= 1 && +last >= +first && +last <= LAST_SAMPLE)) refuseValue(advice)
      return Array.from({ length: +last - +first + 1 }, (_, at) => +first + at)
    })
    return { name, samples }
  },
  format: ({ name, samples }) => `${quoted(name, '=')}=${rangesText(samples)}`,
}

export const aFollowUp: FlagSyntax<SurvivalFields> = {
  placeholder: 'time,event',
  parse(text) {
    const advice = 'Write it as TIME,EVENT with the names of two sample annotations, or as TIME,EVENT=VALUE.'
    const [time, rest] = splitAt(text, ',')
    const [event, happened] = splitAt(rest ?? '', '=')
    if (!event) refuseValue(advice)
    return { time, event, happened: happened === null ? null : namesFrom(happened, advice) }
  },
  format: ({ time, event, happened }) =>
    `${quoted(time, ',')},${quoted(event, '=')}${happened ? `=${namesText(happened)}` : ''}`,
}
