import { formatSeconds } from '../format.ts'
import { isUnfinished, type Run } from '../run.ts'
import { formatSearch } from '../wording.ts'

const MOST_CHANGES = 4
/** The same sum in another order rounds otherwise. */
const ROUNDING = 1e-9

/** What came of the last "Keep searching", even if that is nothing. Null if the last search was of another kind. */
export function describeFurtherSearch({ furtherSearch, submatrices, status }: Run): string | null {
  if (!furtherSearch || isUnfinished(status)) return null
  const pairs = furtherSearch.before.map((before, index) => ({ before, now: submatrices.at(index), number: index + 1 }))
  const differs = (a: number, b: number): boolean => Math.abs(a - b) > ROUNDING * Math.abs(b)
  const changes = pairs.flatMap(({ before, now, number }) => {
    if (!now) return `sub-matrix ${number} is gone, as the earlier ones now leave it nothing`
    const [from, to] = [formatSearch({ ...now, ...before }), formatSearch(now)]
    const proof = now.optimal && (!before.optimal || differs(now.value, before.value))
    if (differs(now.value, before.value)) {
      const step = from.value === to.value ? 'slightly' : `from ${from.value} to ${to.value}`
      const move = now.value > before.value ? `rose ${step}` : `fell ${step} as an earlier one changed`
      return `the value of sub-matrix ${number} ${move}${proof ? ' and is proved' : ''}`
    }
    if (proof) return `sub-matrix ${number} is now proved`
    const isTighter = now.upperBound < before.upperBound && from.upperBound !== to.upperBound
    return isTighter ? `the bound of sub-matrix ${number} fell from ${from.upperBound} to ${to.upperBound}` : []
  })
  const hasGained = pairs.some(({ before, now }) => now && now.value > before.value && differs(now.value, before.value))
  const time = `${status === 'done' ? 'Searching' : 'The unfinished search'} for up to ${formatSeconds(furtherSearch.seconds)} more`
  const listed = changes.length > MOST_CHANGES ? [...changes.slice(0, MOST_CHANGES - 1), 'others changed too'] : changes
  const details = listed.length > 0 ? `${hasGained ? ':' : ', but'} ${listed.join('; ')}` : ''
  return `${time} found ${hasGained ? 'a better answer' : 'nothing better'}${details}.`
}
