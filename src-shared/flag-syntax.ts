import { MaxsumError } from './errors.ts'

/** How the value of a flag is written on a command line. `parse` refuses with a sentence that says what to give. */
export interface FlagSyntax<Value> {
  placeholder: string
  /** For a list: the flag may be given again to add to it. */
  repeats?: true
  parse(text: string): Value
  /** With several texts, the flag is given once for each. */
  format(value: Value): string | string[]
}

export function refuseValue(advice: string): never {
  throw new MaxsumError('usage', advice)
}

/** `Number` alone would also take an empty string, hexadecimal and Infinity. */
export function numberFrom(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text)
  refuseValue('Give a number, such as 0.5.')
}

export function wholeFrom(text: string): number {
  if (/^\d+(e\d+)?$/i.test(text) && Number.isSafeInteger(Number(text))) return Number(text)
  refuseValue('Give a whole number, such as 3.')
}

export const aNumber = (placeholder: string): FlagSyntax<number> => ({ placeholder, parse: numberFrom, format: String })
export const aWhole = (placeholder: string): FlagSyntax<number> => ({ placeholder, parse: wholeFrom, format: String })

export const aShareOrAuto: FlagSyntax<number | 'auto'> = {
  placeholder: 'share',
  parse: (text) => (text === 'auto' ? text : numberFrom(text)),
  format: String,
}

/** As in a CSV file, a name that holds a separator goes in double quotes. */
export const quoted = (name: string, separator: string): string =>
  name.startsWith('"') || name.includes(separator) ? `"${name.replaceAll('"', '""')}"` : name

export const unquoted = (part: string): string =>
  /^".+"$/s.test(part) ? part.slice(1, -1).replaceAll('""', '"') : part

export const aContrast: FlagSyntax<{ field: string; a: string; b: string }> = {
  placeholder: 'field=a,b',
  parse(text) {
    const parts = /^("(?:[^"]|"")+"|[^=]+)=("(?:[^"]|"")+"|[^,]+),("(?:[^"]|"")+"|[^,]+)$/s.exec(text)
    if (!parts) refuseValue('Write it as FIELD=A,B, with double quotes round a group that has a comma.')
    const [field, a, b] = parts.slice(1).map(unquoted)
    return { field, a, b }
  },
  format: ({ field, a, b }) => `${quoted(field, '=')}=${quoted(a, ',')},${quoted(b, ',')}`,
}
