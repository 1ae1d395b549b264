import { createWriteStream } from 'node:fs'
import { mkdir, rm } from 'node:fs/promises'
import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { finished } from 'node:stream/promises'
import { removeFolder } from '../host/folders.ts'
import { explainWriteError } from '../runtime/write-whole.ts'
import { randomKey } from './access.ts'
import { declaredLength, Refusal } from './http.ts'

const MAX_FILES = 100
const NAME_BYTES = 200
/** An upload is needed until its import ends, so only the latest few are kept. */
const KEPT_UPLOADS = 8

interface Upload {
  folder: string
  paths: string[]
  bytesLeft: number
  filesLeft: number
}

/** Makes one harmless file name of whatever the browser calls a file, and keeps its end, where the extension is. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '_').replace(/^[. ]+|[. ]+$/g, '')
  const short = Buffer.from(plain).subarray(-NAME_BYTES).toString() || 'file'
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(short) ? `_${short}` : short
}

/** Files on their way in. An upload is a folder, so that the files of a 10x matrix find each other. */
export class Uploads {
  readonly #root: string
  readonly #limitBytes: number
  readonly #uploads = new Map<string, Upload>()

  constructor(root: string, limitBytes: number) {
    this.#root = root
    this.#limitBytes = limitBytes
  }

  /** Checks the sizes before a byte is sent: a browser shows no answer that comes in the middle of an upload. */
  async begin(sizes: number[], folderName: string): Promise<string> {
    const bytes = sizes.reduce((sum, size) => sum + size, 0)
    if (sizes.length > MAX_FILES)
      throw new Refusal(
        413,
        `That is more than ${MAX_FILES} files; choose only the matrix, or open them as one zip or tar archive.`,
      )
    if (bytes > this.#limitBytes) {
      const limit = `${this.#limitBytes / 1e6} MB`
      throw new Refusal(413, `The upload is over the limit of ${limit}; gzip it, or serve with a higher --max-upload.`)
    }
    for (const stale of [...this.#uploads.keys()].slice(0, 1 - KEPT_UPLOADS)) await this.discard(stale)
    const id = randomKey()
    const folder = join(this.#root, id, safeFileName(folderName))
    await mkdir(folder, { recursive: true })
    this.#uploads.set(id, { folder, paths: [], bytesLeft: bytes, filesLeft: sizes.length })
    return id
  }

  async receive(id: string, name: string, request: IncomingMessage): Promise<void> {
    const upload = this.get(id)
    const length = declaredLength(request)
    if (length > upload.bytesLeft || upload.filesLeft === 0) {
      throw new Refusal(413, 'The upload is larger than was announced; choose the file again.')
    }
    upload.bytesLeft -= length
    upload.filesLeft--
    const path = join(upload.folder, safeFileName(name))
    const file = createWriteStream(path)
    try {
      // Not `pipeline`: on a full disk it would drop the connection, and the explanation with it.
      await Promise.all([finished(request), finished(request.pipe(file))])
      upload.paths.push(path)
    } catch (error) {
      file.destroy()
      await rm(path, { force: true })
      await finished(request.resume()).catch(() => undefined)
      throw explainWriteError(error, `${name} on the server`)
    }
  }

  get(id: string): Upload {
    const upload = this.#uploads.get(id)
    if (!upload) throw new Refusal(404, 'That upload has expired; choose the file again.')
    return upload
  }

  async discard(id: string): Promise<void> {
    if (this.#uploads.delete(id)) await removeFolder(join(this.#root, id))
  }
}
