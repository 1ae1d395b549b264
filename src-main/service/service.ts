import { resolve } from 'node:path'
import type { PickedFile } from '../../src-shared/api/bridge.ts'
import type { ApiEvent } from '../../src-shared/api/contract.ts'
import { attempt, MaxsumError, type Outcome } from '../../src-shared/errors.ts'
import { Remote } from '../jobs/remote.ts'
import { startWorker } from '../runtime/locate.ts'
import { keepPngRendererLoaded } from '../runtime/native-modules.ts'
import { requireSqlite } from '../store/sqlite.ts'
import type { ProjectWorker } from './project.worker.ts'

/** The API for a host (the desktop or the server). SQLite and all computing run off the calling thread. */
export interface Service {
  /** One call of the contract. Name and arguments are validated here. */
  call(name: string, args: unknown): Promise<Outcome<unknown>>
  /** Returns the function that unsubscribes. */
  onEvent(listener: (event: ApiEvent) => void): () => void
  /** Lets calls read a file that the user picked. `shownAs` is recorded in place of the path of an upload. */
  grantFile(path: string, shownAs?: string): Promise<PickedFile>
  /** The file name to suggest for an export. */
  exportName(request: unknown): Promise<Outcome<string>>
  /** Writes an export whole or not at all. For `pdf` the host exports `html` and prints it. */
  exportTo(request: unknown, path: string): Promise<Outcome<null>>
  /** If the file is refused, the present project stays open. Otherwise its unfinished runs become `interrupted`. */
  openProject(path: string): Promise<Outcome<null>>
  /** Replaces a file at that path: the host has asked the user. */
  newProject(path: string): Promise<Outcome<null>>
  saveCopy(path: string): Promise<Outcome<null>>
  projectPath(): Promise<string>
  /** Whether closing or switching the project would interrupt a run or a comparison. */
  isBusy(): Promise<boolean>
  /** Stops all work, saves the best so far and leaves the project as one file. */
  close(): Promise<void>
}

/** Creates the project and its folder if they are missing. Throws a `MaxsumError` if the file is refused. */
export async function openService(firstPath: string): Promise<Service> {
  requireSqlite()
  const listeners = new Set<(event: ApiEvent) => void>()
  const start = (): Remote<ProjectWorker, ApiEvent> =>
    new Remote(startWorker(import.meta.url, 'project'), (event) => listeners.forEach((listener) => listener(event)))
  let projectPath = resolve(firstPath)
  let worker = start()
  let closing: Promise<void> | null = null

  /** Should the worker have crashed, the next call opens the project again, and the window is told to start afresh. */
  function running(): typeof worker {
    if (closing) throw new MaxsumError('cancelled', 'Maxsum is closing.')
    if (!worker.ended) return worker
    worker = start()
    worker.call('openProject', projectPath).catch(() => undefined)
    return worker
  }

  const switchProject = (how: 'openProject' | 'newProject', path: string): Promise<Outcome<null>> =>
    attempt(async () => {
      await running().call(how, resolve(path))
      projectPath = resolve(path)
      return null
    })

  await worker.call('start', projectPath).catch(async (error: unknown) => {
    await worker.end()
    throw error
  })

  return {
    call: (name, args) => attempt(() => running().call('call', name, args)),
    onEvent(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    grantFile: async (path, shownAs) => running().call('grantFile', path, shownAs),
    exportName: (request) => attempt(() => running().call('exportName', request)),
    exportTo(request, path) {
      keepPngRendererLoaded(request)
      return attempt(() => running().call('exportTo', request, path))
    },
    openProject: (path) => switchProject('openProject', path),
    newProject: (path) => switchProject('newProject', path),
    saveCopy: (path) =>
      attempt(() =>
        running()
          .call('saveCopy', resolve(path))
          .then(() => null),
      ),
    projectPath: async () => projectPath,
    isBusy: () => worker.call('isBusy').catch(() => false),
    close: () => (closing ??= attempt(() => worker.call('close')).then(() => worker.end())),
  }
}
