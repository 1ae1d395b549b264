import type { KindedRow } from './tally.ts'

/** Words such as "Filtered" that stand in for a number again and again, in columns that hold no other text. */
export function wordsForMissing(rows: KindedRow[]): string[] {
  const filled = rows.filter(({ kinds }) => kinds.includes('number')).slice(1)
  const columns: { numbers: number; words: string[] }[] = []
  for (const { cells, kinds } of filled)
    kinds.forEach((kind, at) => {
      columns[at] ??= { numbers: 0, words: [] }
      if (kind === 'number') columns[at].numbers++
      else if (kind === 'text') columns[at].words.push(cells[at])
    })
  const uses = new Map<string, number[]>()
  for (const { numbers, words } of columns) {
    const [word = ''] = words
    if (numbers < 2 || !/^\D*\p{L}\D+$/u.test(word) || words.some((other) => other !== word)) continue
    uses.set(word, uses.get(word) ?? [])
    uses.get(word)?.push(words.length)
  }
  return [...uses]
    .filter(([, counts]) => counts.length > 2 || (counts.length === 2 && counts[0] + counts[1] > 2))
    .map(([word]) => word)
}
