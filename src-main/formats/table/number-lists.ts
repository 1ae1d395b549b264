import type { ReadContext } from '../context.ts'
import { parseNumber } from '../text/cells.ts'
import type { TextSource } from '../text/text-file.ts'

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?`
const LIST = new RegExp(String.raw`(?<=\t)"?(${NUMBER}(?:, ?${NUMBER}){2,})"?(?=[\t\r\n]|$)`, 'g')

/** Whether the cells between the tabs are lists of numbers, as Expression Atlas gives the quartiles of replicates. */
export function hasNumberLists(start: string[]): boolean {
  const lines = start.filter((line) => !line.startsWith('#')).slice(1)
  const lists = lines.flatMap((line) => [...line.slice(0, 5000).matchAll(LIST)].map(([, list]) => list))
  const numbers = lines
    .flatMap((line) => line.slice(0, 5000).split('\t').slice(1))
    .filter((cell) => /^"?-?\d/.test(cell))
  // 1,234,567 is one number.
  return 2 * lists.length > numbers.length && lists.some((list) => parseNumber(list, 'point') === null)
}

function median(list: string): string {
  const rising = Float64Array.from(list.split(','), Number).sort()
  return String((rising[(rising.length - 1) >> 1] + rising[rising.length >> 1]) / 2)
}

export function withMedians(context: ReadContext, text: TextSource): TextSource {
  context.warn(
    'The cells hold lists of numbers, such as the quartiles of replicates; the median of each list was read.',
  )
  return async function* () {
    for await (const { bytes, fraction } of text())
      yield { bytes: Buffer.from(bytes.toString().replace(LIST, (_, list: string) => median(list))), fraction }
  }
}
