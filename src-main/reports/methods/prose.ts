import { formatList } from '../../../src-shared/format.ts'

/** Whatever is not a string did not apply, and is left out. */
export type Sentences = (string | false | null | undefined)[]

const present = (parts: Sentences): string[] => parts.filter((part): part is string => Boolean(part))

export const paragraph = (sentences: Sentences): string => present(sentences).join(' ')

/** "a, b and c", or "a, b or c". */
export const listOf = (parts: Sentences, type: Intl.ListFormatType = 'conjunction'): string =>
  formatList(present(parts), type)

/** A setting is stated with all the digits that a reader needs to repeat it. */
export const exact = (value: number): string => String(Number(value.toPrecision(8))).replace(/^-/, '−')
