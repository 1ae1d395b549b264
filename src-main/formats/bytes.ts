import { createHash } from 'node:crypto'
import { createReadStream, type Stats } from 'node:fs'
import { appendFile, mkdtemp, open, rm, stat } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline, type Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import type { Source } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { explainWriteError } from '../runtime/write-whole.ts'
import type { ReadContext } from './context.ts'

export const CHUNK_BYTES = 1 << 20
const START_BYTES = 1 << 16
export const MAX_UNPACKED_BYTES = 4e9

/** A piece of a file, valid until the next one is asked for, and the share of the file read so far. */
export interface Chunk {
  bytes: Buffer
  fraction: number
}

/** Content that can be read from its start any number of times. */
export type ByteSource = () => AsyncIterable<Chunk> | Iterable<Chunk>

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file; check its name and folder',
  ENOTDIR: 'there is no such file; check its name and folder',
  ENAMETOOLONG: 'its name is too long; check it',
  ELOOP: 'it is a link that leads nowhere; give the file itself',
  EISDIR: 'it is a folder; give a file',
  EACCES: 'you may not read it; ask its owner for access',
  EPERM: 'you may not read it; ask its owner for access',
  EBUSY: 'another program has locked it; close that program',
  EIO: 'the disk reported a fault; copy the file again',
  Z_BUF_ERROR: 'its compressed data ends early; download or copy it again',
  Z_DATA_ERROR: 'its compressed data is damaged; download or copy it again',
}

/** Puts a failed read in the user's words; any other error is returned as it is. */
export function explainReadError(error: unknown, path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? '']
  return cause ? new MaxsumError('input', `Cannot read ${path}: ${cause}.`) : error
}

function entryAt(path: string): Promise<Stats> {
  return stat(path).catch((error: unknown) => Promise.reject(explainReadError(error, path)))
}

export async function isFolder(path: string): Promise<boolean> {
  const entry = await entryAt(path)
  if (entry.isFile() || entry.isDirectory()) return entry.isDirectory()
  throw new MaxsumError('input', `Cannot read ${path}: it is a pipe or a device; save its content to a file first.`)
}

/** Reads into one buffer again and again: a new one for each chunk keeps the garbage collector busy. */
async function* plainChunks(path: string, size: number): AsyncGenerator<Chunk> {
  const buffer = Buffer.allocUnsafe(Math.min(size + 1, CHUNK_BYTES))
  const file = await open(path)
  try {
    for (let position = 0; ;) {
      const { bytesRead } = await file.read(buffer, 0, buffer.length, position)
      if (bytesRead === 0) return
      position += bytesRead
      yield { bytes: buffer.subarray(0, bytesRead), fraction: Math.min(1, position / size) }
    }
  } finally {
    await file.close()
  }
}

async function* gunzippedChunks(path: string, size: number, layers: number): AsyncGenerator<Chunk> {
  // Small reads keep the progress close to what has been unpacked.
  const file = createReadStream(path, { highWaterMark: Math.min(size, CHUNK_BYTES / 4) })
  const chunkSize = Math.min(CHUNK_BYTES, 16 * size + 1024)
  let stream: Readable = file
  for (let layer = 0; layer < layers; layer++) stream = pipeline(stream, createGunzip({ chunkSize }), () => undefined)
  try {
    for await (const bytes of stream) yield { bytes, fraction: Math.min(1, file.bytesRead / size) }
  } finally {
    file.destroy()
  }
}

async function* fileChunks(path: string, gzipLayers: number): AsyncGenerator<Chunk> {
  const { size } = await entryAt(path)
  try {
    yield* gzipLayers > 0 ? gunzippedChunks(path, size, gzipLayers) : plainChunks(path, size)
  } catch (error) {
    throw explainReadError(error, path)
  }
}

export interface OpenFile {
  path: string
  chunks: ByteSource
  /** The first bytes, unpacked. */
  start: Buffer
  gzipped: boolean
}

async function startOf(chunks: AsyncIterable<Chunk>): Promise<Buffer> {
  let start = Buffer.alloc(0)
  for await (const { bytes } of chunks) {
    start = Buffer.concat([start, bytes.subarray(0, START_BYTES)])
    if (start.length >= START_BYTES) break
  }
  return start
}

/** Opens a file, gzipped or not. Browsers sometimes gzip a download a second time, so two layers are undone. */
export async function openFile(path: string): Promise<OpenFile> {
  await isFolder(path)
  for (let layers = 0; ; layers++) {
    const start = await startOf(fileChunks(path, layers))
    if (layers < 2 && start[0] === 0x1f && start[1] === 0x8b) continue
    const chunks: ByteSource = () =>
      start.length < START_BYTES ? [{ bytes: start, fraction: 1 }] : fileChunks(path, layers)
    return { path, chunks, start, gzipped: layers > 0 }
  }
}

export const unwritable = (error: unknown): Promise<never> =>
  Promise.reject(explainWriteError(error, `a temporary file in ${tmpdir()}`))

export async function withTemporaryFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'maxsum-')).catch(unwritable)
  try {
    return await use(folder)
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 })
  }
}

/** Workbooks and HDF5 are read by position, so a gzipped one is unpacked to a temporary file first. */
export async function withUnpacked<T>(
  context: ReadContext,
  file: OpenFile,
  use: (path: string) => Promise<T>,
): Promise<T> {
  if (!file.gzipped) return use(file.path)
  return withTemporaryFolder(async (folder) => {
    const path = join(folder, 'unpacked')
    let size = 0
    for await (const { bytes, fraction } of file.chunks()) {
      context.advance('Unpacking', fraction)
      size += bytes.length
      if (size > MAX_UNPACKED_BYTES)
        throw context.fault('unpacks to more than the limit of 4 GB; unpack it yourself and open the result')
      await appendFile(path, bytes).catch(unwritable)
    }
    return use(path)
  })
}

/** The checksum of the file as it is on disk; of a folder, that of the files that were read, in a row. */
export async function fingerprint(context: ReadContext): Promise<Source> {
  const hash = createHash('sha256')
  let size = 0
  for (const path of context.files) {
    for await (const { bytes, fraction } of fileChunks(path, 0)) {
      context.advance('Computing the checksum', fraction)
      hash.update(bytes)
      size += bytes.length
    }
  }
  return { file: context.path, sha256: hash.digest('hex'), bytes: size }
}
