import { version } from '../../package.json'
import {
  isProjectFile,
  PROJECT_EXTENSION,
  type Bridge,
  type FilePurpose,
  type PickedFile,
  type ProjectAction,
} from '../../src-shared/api/bridge.ts'
import type { ExportRequest } from '../../src-shared/api/exports.ts'
import { createSubscriptions } from '../../src-shared/api/subscriptions.ts'
import type { Download } from '../../src-shared/api/wire.ts'
import { attempt, MaxsumError } from '../../src-shared/errors.ts'
import { chooseFiles, printDownload, saveDownload } from './browser-files.ts'
import { connect, type Connection } from './connection.ts'

/** Sends files into a new folder on the server, and gives the id of that upload. */
async function upload(server: Connection, files: File[], folder: string): Promise<string> {
  await Promise.all(files.map(checkReadable))
  const id = await server.post<string>('begin-upload', { sizes: files.map((file) => file.size), folder })
  for (const file of files) await server.post(`upload?${new URLSearchParams({ id, name: file.name })}`, file)
  return id
}

/** A dropped folder looks like a file until it is read. */
async function checkReadable(file: File): Promise<void> {
  try {
    await (file.size > 0 ? file.slice(0, 1) : file).arrayBuffer()
  } catch {
    throw new MaxsumError('input', `The browser cannot read ${file.name}; if it is a folder, drop the files in it.`)
  }
}

async function adopt(server: Connection, files: File[], folder?: string): Promise<PickedFile | null> {
  if (files.length === 0) return null
  return server.post('adopt', { id: await upload(server, files, folder ?? 'upload'), asFolder: folder !== undefined })
}

async function pickFile(server: Connection, purpose: FilePurpose): Promise<PickedFile | null> {
  if (purpose !== 'matrix-folder') return adopt(server, await chooseFiles({ multiple: purpose === 'matrix' }))
  const all = await chooseFiles({ folder: true })
  if (all.length === 0) return null
  const folder = all[0].webkitRelativePath.split('/')[0]
  const own = all.filter((file) => file.webkitRelativePath === `${folder}/${file.name}`)
  if (own.length === 0) {
    throw new MaxsumError(
      'input',
      `${folder} holds only other folders; choose the one with matrix.mtx in it, or open it as a zip or tar archive.`,
    )
  }
  return adopt(server, own, folder)
}

async function saveExport(server: Connection, request: ExportRequest): Promise<string | null> {
  if (request.format !== 'pdf') return saveDownload(await server.post<Download>('export', { request }))
  printDownload(await server.post<Download>('export', { request: { ...request, format: 'html' } }))
  return null
}

async function project(server: Connection, action: ProjectAction): Promise<boolean> {
  if (action.action === 'open') {
    const [file] = await chooseFiles({ accept: PROJECT_EXTENSION })
    if (!file) return false
    if (!isProjectFile(file.name)) {
      throw new MaxsumError('input', `${file.name} is not a project; choose a ${PROJECT_EXTENSION} file.`)
    }
    await adopt(server, [file])
  } else if (action.action === 'save-copy') saveDownload(await server.post<Download>('copy-project'))
  else if (action.action === 'recent') await server.post('open-recent', { index: action.index })
  else await server.post('new-project')
  return true
}

/** The bridge of a browser: files arrive by upload and leave by download. */
export function createHttpBridge(): Bridge<File> {
  const server = connect()
  const { onEvent, onCommand, deliver } = createSubscriptions()
  void server.listen(deliver)
  return {
    platform: 'browser',
    version,
    onEvent,
    onCommand,
    call: (name, args) => attempt(() => server.post('call', { name, args })),
    pickFile: (purpose) => attempt(() => pickFile(server, purpose)),
    adoptFiles: (files) => attempt(() => adopt(server, files)),
    saveExport: (request) => attempt(() => saveExport(server, request)),
    project: (action) => attempt(() => project(server, action)),
    recentProjects: () => attempt(() => server.post('recent-projects')),
    copyText: (text) => attempt(() => navigator.clipboard.writeText(text).then(() => null)),
    setTheme: (theme) => attempt(() => server.post('set-theme', { theme })),
  }
}
