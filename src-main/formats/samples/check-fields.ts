import { levelCounts, valueAt, type CodedAnnotation } from '../../../src-shared/annotation.ts'
import { isCodeHeading } from '../annotations.ts'
import { quote, type ReadContext } from '../context.ts'
import { kindOf } from '../text/cells.ts'

// Points out the cells of a sheet that look like slips of the hand. Nothing is corrected: AA and Aa may both be meant.

const MOST_LEVELS = 60
const MOST_NAMED = 3

/** Without case, spaces and punctuation, except the signs that tell groups apart, as in ER+ and ER- or 1.5 and 15. */
const essence = (level: string): string =>
  level
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\p{L})-(?=[\p{L}\p{N}])|(?<!\d)[.,]|[.,](?!\d)|[\s_;:'"]/gu, '')

/** One letter dropped, or two swapped, inside a word. The ends of words tell groups apart, as in stage II and III. */
function isSlipOf(rare: string, usual: string): boolean {
  if (!/^\p{L}{5,}$/u.test(rare) || !/^\p{L}{6,}$/u.test(usual) || rare[0] !== usual[0] || /[iv]$/.test(usual))
    return false
  const at = [...usual].findIndex((letter, place) => letter !== rare[place])
  if (at < 0) return rare === `${usual}s`
  const [before, after] = [usual.slice(0, at), usual.slice(at + 1)]
  return [before + after, before + after[0] + usual[at] + after.slice(1), before + rare[at] + usual.slice(at)].includes(
    rare,
  )
}

/** `placeOf` words where a sample's cell is, such as "line 4". */
export function checkField(context: ReadContext, field: CodedAnnotation, placeOf: (sample: number) => string): void {
  if (field.kind === 'number') return
  const levels = levelCounts(field).sort((a, b) => b[1] - a[1])
  const cell = (level: string): string => {
    const sample = field.codes.findIndex((_, at) => valueAt(field, at) === level)
    return `${quote(level)} (${placeOf(sample)})`
  }
  const listed = (items: string[]): string =>
    items.slice(0, MOST_NAMED).join(', ') + (items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '')
  const isWord = (level: string): boolean => kindOf(level) === 'text' || /inf|∞/i.test(level)
  const words = levels.filter(([level]) => isWord(level))
  const numbers = levels.filter(([level]) => !isWord(level) && kindOf(level) === 'number')
  const size = (some: [string, number][]): number => some.reduce((sum, [, count]) => sum + count, 0)
  if (words.length > 0 && numbers.length > 2 && size(numbers) >= 2 * size(words) && !isCodeHeading(field.name)) {
    const strays = words.map(([level], at) => (at < MOST_NAMED ? cell(level) : level))
    context.warn(
      `${quote(field.name)} holds numbers but for ${listed(strays)}, so it was read as categories; to have it tested as a number, put a number or NA there.`,
    )
  }
  if (levels.length > MOST_LEVELS) return
  const twins = words.flatMap(([level, count], at) => {
    const usual = words
      .slice(0, at)
      .find(
        ([other, uses]) =>
          essence(other) === essence(level) || (count === 1 && uses > 1 && isSlipOf(essence(level), essence(other))),
      )
    return usual ? `${cell(level)} beside ${quote(usual[0])}` : []
  })
  if (twins.length > 0)
    context.warn(
      `${quote(field.name)} has ${listed(twins)}; they count as different groups, so spell them alike if they are one.`,
    )
}
