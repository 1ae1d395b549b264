import type { Groups } from '../../src-shared/analysis.ts'
import { valuesOf } from '../../src-shared/annotation.ts'
import type { Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf, formatCount } from '../../src-shared/format.ts'
import { MAX_CELLS } from '../../src-shared/matrix.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { listOf } from '../formats/context.ts'

/** Pairs are stored with each run, and sent to the window by name. */
const MAX_PAIRS = 1_000_000
const LISTED_NAMES = 8

/** The name as given, or else the only one that differs from it by case alone. */
function findName(names: string[], wanted: string): string | undefined {
  if (names.includes(wanted)) return wanted
  const near = names.filter((name) => name.toLowerCase() === wanted.trim().toLowerCase())
  return near.length === 1 ? near[0] : undefined
}

export function contrastGroups({ columnAnnotations }: Labels, contrast: NonNullable<Settings['contrast']>): Groups {
  const fields = columnAnnotations.map(({ name }) => name)
  const annotation = columnAnnotations.find(({ name }) => name === findName(fields, contrast.field))
  if (!annotation) {
    const wayOut =
      fields.length > 0 ? `choose among ${listOf(fields, LISTED_NAMES)}` : 'attach a sample sheet (--samples)'
    throw new MaxsumError('input', `The samples have no annotation "${contrast.field}" to contrast: ${wayOut}.`)
  }
  const values = valuesOf(annotation)
  const levels = [...new Set(values)].filter((level) => level !== null)
  const [a, b] = [contrast.a, contrast.b].map((wanted) => {
    const level = findName(levels, wanted)
    if (level !== undefined) return [...values.keys()].filter((at) => values[at] === level)
    throw new MaxsumError(
      'input',
      `No sample has ${annotation.name} "${wanted}": choose among ${listOf(levels, LISTED_NAMES)}.`,
    )
  })
  if (a[0] === b[0]) throw new MaxsumError('usage', '--contrast needs two different groups.')
  return { a, b }
}

/** Every (a, b), or with `low` every (b, a), unless that many would be too much for so many genes. */
export function pairsOf({ a, b }: Groups, direction: Settings['direction'], genes: number): [number, number][] {
  const count = a.length * b.length
  const size = `${formatCount(a.length)} against ${countOf(b.length, 'sample')} make ${countOf(count, 'pair')}`
  if (count > MAX_PAIRS) {
    throw new MaxsumError('input', `${size}, over the limit of ${formatCount(MAX_PAIRS)}: contrast smaller groups.`)
  }
  if (count * genes > MAX_CELLS) {
    throw new MaxsumError(
      'input',
      `${size}, which for ${countOf(genes, 'gene')} is over the limit of ${formatCount(MAX_CELLS)} cells: keep the ` +
        `most variable genes (--top-variable ${Math.floor(MAX_CELLS / count)} or fewer), or contrast smaller groups.`,
    )
  }
  const [firsts, seconds] = direction === 'low' ? [b, a] : [a, b]
  return firsts.flatMap((first) => seconds.map((second): [number, number] => [first, second]))
}
