import type { Groups } from '../../src-shared/analysis.ts'
import { valuesOf } from '../../src-shared/annotation.ts'
import type { Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf, formatCount } from '../../src-shared/format.ts'
import { MAX_CELLS } from '../../src-shared/matrix.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { quote } from '../formats/context.ts'
import { annotationNamed, levelsNamed } from './named-annotation.ts'

/** Pairs are stored with each run, and sent to the window by name. */
const MAX_PAIRS = 1_000_000

/** Among the chosen `samples`; null is all. */
export function contrastGroups(
  labels: Labels,
  contrast: NonNullable<Settings['contrast']>,
  samples: number[] | null = null,
): Groups {
  const annotation = annotationNamed(labels, contrast.field, 'to contrast')
  const values = valuesOf(annotation)
  const [a, b] = [contrast.a, contrast.b].map((wanted) => {
    const [level] = levelsNamed(annotation, [wanted])
    const members = (samples ?? [...values.keys()]).filter((at) => values[at] === level)
    if (members.length > 0) return members
    throw new MaxsumError('input', `None of the chosen samples has ${annotation.name} ${quote(level)}: choose more.`)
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
