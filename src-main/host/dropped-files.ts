import { basename } from 'node:path'
import { MaxsumError } from '../../src-shared/errors.ts'

/** Of the files given together, the one to open. The reader of a 10x matrix finds its names beside it. */
export function mainFileOf(paths: string[]): string {
  const candidates = paths.length === 1 ? paths : paths.filter((path) => /\.mtx(\.gz)?$/i.test(basename(path)))
  if (candidates.length === 1) return candidates[0]
  throw new MaxsumError(
    'input',
    'Open one file at a time, or a 10x matrix together with its features and barcodes; to join a file for each sample, open their folder.',
  )
}
