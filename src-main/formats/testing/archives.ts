import { buffer } from 'node:stream/consumers'
import { pack } from 'tar-stream'

/** A content that starts with `-> ` is a link. */
export function tarred(files: Record<string, string | Buffer>) {
  const archive = pack()
  for (const [name, content] of Object.entries(files)) {
    if (String(content).startsWith('-> '))
      archive.entry({ name, type: 'symlink', linkname: String(content).slice(3), mtime: new Date(0) })
    else archive.entry({ name, mtime: new Date(0) }, content)
  }
  archive.finalize()
  return buffer(archive)
}
