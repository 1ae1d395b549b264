import type { Readable } from 'node:stream'
import type { Entry, ZipFile } from 'yauzl'
import type { MaxsumError } from '../../src-shared/errors.ts'
import type { Chunk } from './bytes.ts'
import type { ReadContext } from './context.ts'

const MOST_ENTRIES = 100_000

/** An open zip archive. Close it. */
export interface ZipDirectory {
  file: ZipFile
  entries: Entry[]
  close(): void
}

const damaged = (context: ReadContext): MaxsumError =>
  context.fault('is a workbook or a zip archive that is damaged or cut short; save or copy it again')

export async function readZipDirectory(context: ReadContext, path: string): Promise<ZipDirectory> {
  const { openPromise } = await import('yauzl')
  const file = await openPromise(path, { autoClose: false }).catch(() => Promise.reject(damaged(context)))
  const entries: Entry[] = []
  try {
    for await (const entry of file.eachEntry()) if (entries.push(entry) > MOST_ENTRIES) break
  } catch {
    file.close()
    throw damaged(context)
  }
  return { file, entries, close: () => file.close() }
}

/** Unpacks an entry piece by piece. yauzl stops as soon as it outgrows the size that it claims. */
export async function* unzipped(context: ReadContext, { file }: ZipDirectory, entry: Entry): AsyncGenerator<Chunk> {
  if (entry.isEncrypted()) throw context.fault('has a password; unpack it and open the file or folder inside')
  let stream: Readable | undefined
  let size = 0
  try {
    stream = await file.openReadStreamPromise(entry)
    for await (const bytes of stream) yield { bytes, fraction: (size += bytes.length) / entry.uncompressedSize }
  } catch (error) {
    if (!/too many bytes/.test(String(error))) throw damaged(context)
    throw context.fault('unpacks to more than the size that it claims; save it again')
  } finally {
    stream?.destroy()
  }
}
