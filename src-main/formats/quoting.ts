import { formatCount } from '../../src-shared/format.ts'

/** A user's text inside a message: short, on one line and without terminal control codes. */
export function quote(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}…` : text
  return `"${shown.replace(/\p{Cc}/gu, ' ')}"`
}

export function listOf(names: readonly string[], most = 4): string {
  const shown = names.slice(0, most).map(quote).join(', ')
  return names.length > most ? `${shown} and ${formatCount(names.length - most)} more` : shown
}
