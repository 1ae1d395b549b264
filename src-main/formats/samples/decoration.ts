// Finds a name inside a longer one, such as wt_1 in aln/wt_1_S4_L001.bam, without a list of what tools add to names:
// whatever stands around it counts as decoration if the other names have the same around theirs.

const MOST_WORDS = 24
/** These name one sample whatever stands beside them. */
const ACCESSION = /^(gsm|[sed]r[rxs]|samn|samea|encff|egan)\d{4,}$/

/** In lower case and without leading zeros. A plus stays, since CD4+ is not CD4-. */
const wordsOf = (text: string): string[] =>
  (
    text
      .replace(/^X(?=[\d._])/, '')
      .replace(/(?<=\d)(?=\p{Lu}\p{Ll}{2})/gu, ' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}+]+/gu) ?? []
  ).map((word) => word.replace(/(?<!\d)0+(?=\d)/g, ''))

/** Counters and index sequences differ from sample to sample, and are the same decoration all the same. */
const shapeOf = (words: string[]): string =>
  words.map((word) => (/^[acgtn]{6,}$/.test(word) ? 'index' : word.replace(/\d+/g, '#'))).join('.')

interface Find {
  short: number
  length: number
  /** Null where any decoration will do. */
  decoration: string | null
}

function findsIn(name: string, shortOf: Map<string, number>): Find[] {
  // Folders may differ freely, so each part of a path stands alone.
  return name.split(/[\\/]/).flatMap((part) => {
    const words = wordsOf(part).slice(0, MOST_WORDS)
    const finds: Find[] = []
    for (let from = 0; from < words.length; from++)
      for (let end = from + 1, key = words[from]; end <= words.length; key += `.${words[end++]}`) {
        const short = shortOf.get(key) ?? -1
        if (short < 0) continue
        const [before, after] = [words.slice(0, from), words.slice(end)]
        // A short number is a sample's name only if it leads, or if no other number could be.
        if (!/\p{L}|\d{3}/u.test(key) && (from > 0 || /^\W/.test(part)) && /\d/.test([...before, ...after].join('')))
          continue
        if (part === name && before.length + after.length === 0) continue
        const isFree = ACCESSION.test(key)
        finds.push({ short, length: key.length, decoration: isFree ? null : `${shapeOf(before)}|${shapeOf(after)}` })
      }
    return finds
  })
}

/** For each long name, the index of the short one inside it, or -1. An empty name takes no part. */
export function findInside(long: readonly string[], short: readonly string[]): number[] {
  const shortOf = new Map<string, number>()
  short.forEach((name, at) => {
    const key = wordsOf(name).join('.')
    const earlier = shortOf.get(key)
    if (key !== '' && short[earlier ?? -1] !== name) shortOf.set(key, earlier === undefined ? at : -1)
  })
  const finds = long.map((name) => findsIn(name, shortOf))
  const carriers = new Map<string | null, Set<number>>()
  for (const { decoration, short: found } of finds.flat())
    carriers.set(decoration, (carriers.get(decoration) ?? new Set<number>()).add(found))
  const names = new Set(short.filter((name) => name !== '')).size
  const candidates = Math.min(names, long.filter((name) => name !== '').length)
  const spreadOf = ({ decoration }: Find): number =>
    decoration === null ? names : (carriers.get(decoration)?.size ?? 0)
  const leastSpread = Math.min(candidates, Math.max(2, Math.min(3, candidates / 3)))
  const order = (a: Find, b: Find): number => b.length - a.length || spreadOf(b) - spreadOf(a)
  return finds.map((found) => {
    const [best, next] = found.filter((find) => spreadOf(find) >= leastSpread).sort(order)
    return best && !(next && order(best, next) === 0 && next.short !== best.short) ? best.short : -1
  })
}
