import { generatorOf } from '../../src-shared/comparison.ts'
import type { Attachment, DatasetInfo } from '../../src-shared/dataset.ts'

export interface InputFile {
  kind: 'matrix' | Attachment['kind']
  /** Without its folders: a report is mailed and published, and they tell of the user's computer. */
  name: string
  sha256: string
}

const BUNDLED_EXAMPLE = /(^|[\\/])resources[\\/]example[\\/]golub\.tsv$/

/** A project may come from another system, so the path itself has to tell what separates its parts. */
const partsOf = (path: string): string[] => path.split(path.startsWith('/') ? '/' : /[\\/]/).filter(Boolean)

/** Quotes do not stop a program from taking a leading dash for a flag. */
export const asPath = (file: string): string => (file.startsWith('-') ? `./${file}` : file)

/** The matrix, then its attachments. Files of one name keep as many folders as tell them apart. */
export function inputFiles({ source, attachments }: Pick<DatasetInfo, 'source' | 'attachments'>): InputFile[] {
  const files = [{ kind: 'matrix', source } as const, ...attachments]
  const paths = files.map((file) => partsOf(file.source.file))
  return files.map(({ kind, source: { sha256 } }, at) => {
    const others = paths.filter((path) => path.join('/') !== paths[at].join('/'))
    const ending = (path: string[], length: number): string => path.slice(-length).join('/')
    let length = 1
    while (others.some((other) => ending(other, length) === ending(paths[at], length))) length++
    return { kind, name: ending(paths[at], length), sha256 }
  })
}

/** Where the command of a report is to be run. */
export function whereToRun(dataset: DatasetInfo): string {
  const files = dataset.attachments.length > 0 ? 'the files below' : 'the file below'
  if (generatorOf(dataset) && dataset.attachments.length === 0) return 'Run these commands in any folder.'
  const origin = BUNDLED_EXAMPLE.test(dataset.source.file)
    ? ' The leukaemia example is in resources/example of Maxsum’s source code and of its npm package.'
    : ''
  return `Run this in a folder that holds ${files}.${origin}`
}
