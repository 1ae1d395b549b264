import { appendFile, mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { MaxsumError } from '../../src-shared/errors.ts'
import { formatCount } from '../../src-shared/format.ts'
import { MAX_UNPACKED_BYTES, unwritable, withTemporaryFolder, type OpenFile } from './bytes.ts'
import type { ReadContext } from './context.ts'
import { readZipDirectory, unzipped } from './zip.ts'

export const MOST_FILES = 20_000

/** A plain file of an archive. Links, devices and folders are passed over. */
interface Member {
  name: string
  /** As the archive claims. Its readers give no more than that. */
  size: number
  pieces(): AsyncIterable<Uint8Array>
}

async function* tarMembers(context: ReadContext, file: OpenFile): AsyncGenerator<Member> {
  const { extract } = await import('tar-stream')
  const entries = extract()
  async function* copies(): AsyncGenerator<Buffer> {
    for await (const { bytes, fraction } of file.chunks()) {
      context.advance('Unpacking', fraction)
      yield Buffer.from(bytes)
    }
  }
  const source = Readable.from(copies(), { objectMode: false })
  source.on('error', (error) => entries.destroy(error)).pipe(entries)
  try {
    for await (const entry of entries) {
      const { name, type, size = 0 } = entry.header
      // A failure reaches whoever reads the entry, and the loop.
      entry.on('error', () => undefined)
      yield { name: type === 'file' ? name : '', size, pieces: () => entry as AsyncIterable<Uint8Array> }
      entry.resume()
    }
  } finally {
    source.destroy()
  }
}

async function* zipMembers(context: ReadContext, path: string): AsyncGenerator<Member> {
  const directory = await readZipDirectory(context, path)
  try {
    for (const [at, entry] of directory.entries.entries()) {
      async function* pieces(): AsyncGenerator<Uint8Array> {
        for await (const { bytes } of unzipped(context, directory, entry)) yield bytes
      }
      context.advance('Unpacking', at / directory.entries.length)
      yield { name: entry.fileName.endsWith('/') ? '' : entry.fileName, size: entry.uncompressedSize, pieces }
    }
  } finally {
    directory.close()
  }
}

/** A path that stays inside the folder and that every system can write; empty for a hidden file. */
function safePath(name: string): string {
  const parts = name.split(/[\\/]/).filter((part) => !/^\.{0,2}$/.test(part))
  if (parts.some((part) => part.startsWith('.') || part === '__MACOSX')) return ''
  const tamed = parts.slice(-5).map((part) =>
    part
      .replace(/[<>:"|?*\p{Cc}]/gu, '_')
      .replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, '_')
      .slice(-120),
  )
  return tamed.join('/')
}

async function unpack(context: ReadContext, members: AsyncIterable<Member>, folder: string): Promise<void> {
  let [count, size] = [0, 0]
  for await (const member of members) {
    size += member.size
    if (++count > MOST_FILES || size > MAX_UNPACKED_BYTES)
      throw context.fault(
        `unpacks to more than the limit of 4 GB or ${formatCount(MOST_FILES)} files; unpack it yourself and open the files that you need`,
      )
    if (safePath(member.name) === '') continue
    const path = join(folder, safePath(member.name))
    const refuse = (error: NodeJS.ErrnoException): Promise<never> =>
      /^(EEXIST|EISDIR|ENOTDIR)$/.test(error.code ?? '')
        ? Promise.reject(context.fault('holds two files of one name; unpack it yourself and open the folder'))
        : unwritable(error)
    await mkdir(dirname(path), { recursive: true }).catch(refuse)
    await writeFile(path, '', { flag: 'wx' }).catch(refuse)
    for await (const bytes of member.pieces()) {
      context.advance('Unpacking', null)
      await appendFile(path, bytes).catch(unwritable)
    }
  }
}

/** Unpacks a tar or zip archive to a temporary folder for as long as `use` takes. A zip is given by its plain path. */
export function withArchive<T>(
  context: ReadContext,
  archive: OpenFile | string,
  use: (folder: string) => Promise<T>,
): Promise<T> {
  return withTemporaryFolder(async (folder) => {
    const members = typeof archive === 'string' ? zipMembers(context, archive) : tarMembers(context, archive)
    await unpack(context, members, folder).catch((error: unknown) => {
      throw error instanceof MaxsumError
        ? error
        : context.fault('is an archive that is damaged or cut short; download or copy it again')
    })
    return use(folder)
  })
}
