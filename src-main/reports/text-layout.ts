import { formatCount } from '../../src-shared/format.ts'
import { printable, shortened } from '../../src-shared/printable.ts'

const LIST_WIDTH = 84
/** The headings of sentences, which wrap. A list of names is cut to one line instead. */
const PROSE = ['Finding', 'Your note', 'Survival', 'Cohort']

export type Line = [heading: string, text: string | null]

/** As many names as fit on a line, and how many more there are. */
export function nameList(names: string[]): string | null {
  const shown: string[] = []
  for (const name of names) {
    const next = shortened(name, 60)
    if (shown.length > 0 && [...shown, next].join(', ').length > LIST_WIDTH) break
    shown.push(next)
  }
  const rest = names.length - shown.length
  return names.length === 0 ? null : `${shown.join(', ')}${rest > 0 ? ` and ${formatCount(rest)} more` : ''}`
}

export const wrapped = (text: string): string[] =>
  printable(text).match(new RegExp(`[^ ].{0,${LIST_WIDTH + 12}}(?= |$)|[^ ]+`, 'gu')) ?? []

export function underHeadings(lines: Line[]): string[] {
  return lines.flatMap(([heading, text]) =>
    (text === null ? [] : PROSE.includes(heading) ? wrapped(text) : [text]).map(
      (line, at) => `  ${(at === 0 ? heading : '').padEnd(12)}  ${line}`,
    ),
  )
}

export function terminalText(lines: string[]): string {
  // Plain spaces, so that a search of the output finds what it reads.
  return `${lines.map(printable).join('\n').replaceAll('\u00a0', ' ')}\n`
}
