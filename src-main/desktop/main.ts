import { app, dialog, nativeTheme } from 'electron'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { isProjectFile } from '../../src-shared/api/bridge.ts'
import { attempt, toFault } from '../../src-shared/errors.ts'
import { dataFolder } from '../host/folders.ts'
import { Preferences } from '../host/preferences.ts'
import { requireSqlite } from '../store/sqlite.ts'
import { Actions } from './actions.ts'
import { FileDialogs } from './file-dialogs.ts'
import { openFirstProject } from './first-project.ts'
import { filesIn } from './launch-files.ts'
import { MainWindow } from './main-window.ts'
import { installMenu } from './menu.ts'
import { guardQuitting } from './quitting.ts'
import { answerRequests } from './requests.ts'
import { secureApp, serveWindowFiles } from './security.ts'

const NO_SANDBOX =
  "Maxsum is running without Chromium's sandbox, so open only files that you trust. Where a system blocks the sandbox, " +
  'as Ubuntu 24.04 does, the deb package has it.'

/** Brings the window forward and opens the files in it. */
type Opener = (paths: string[]) => Promise<void>

async function start(files: string[]): Promise<Opener | null> {
  await app.whenReady()
  // Without it no project opens, so there is no use in offering another.
  requireSqlite()
  const preferences = new Preferences(dataFolder())
  nativeTheme.themeSource = preferences.values.theme
  serveWindowFiles()

  const dialogs = new FileDialogs(preferences)
  const first = await openFirstProject(files.find(isProjectFile), preferences, dialogs)
  if (!first) return null

  const window = new MainWindow(preferences)
  const actions = new Actions(first.workspace, dialogs)
  first.workspace.service.onEvent((event) => window.event(event))
  answerRequests(window, actions)
  installMenu(window, actions)
  window.show()
  guardQuitting(window, first.workspace)
  if (first.notice) window.notice(first.notice)
  // An AppImage's launcher adds this switch, unasked, where the system forbids user namespaces.
  if (app.isPackaged && app.commandLine.hasSwitch('no-sandbox')) window.notice(NO_SANDBOX)

  const open: Opener = async (paths) => {
    window.show()
    const adopted = await attempt(() => actions.adoptFiles(paths))
    if (!adopted.ok) window.notice(adopted.fault.message)
    else if (adopted.value) window.command({ name: 'import', file: adopted.value })
  }
  await open(files.filter((file) => !isProjectFile(file)))
  return open
}

/** Keeps Chromium's own files apart from the user's projects. The lock on a single instance lives there too. */
function placeBrowserData(): void {
  const folder = join(dataFolder(), 'window')
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    app.setPath('userData', folder)
  } catch {
    // Opening the default project fails for the same reason, and tells the user.
  }
}

function main(): void {
  placeBrowserData()
  const files = filesIn(process.argv, process.cwd(), process.defaultApp === true)
  // The files go along as data, because Chromium reorders the command line that it hands to the first instance.
  if (!app.requestSingleInstanceLock({ files })) return app.exit()
  secureApp()

  const started = start(files).catch((error: unknown) => {
    dialog.showErrorBox('Maxsum could not start', toFault(error).message)
    return null
  })
  const open = (paths: string[]): void => void started.then((opener) => opener?.(paths))
  void started.then((opener) => opener ?? app.exit(1))

  app.on('second-instance', (_event, _argv, _folder, data) => open((data as { files: string[] }).files))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open([path])
  })
  app.on('activate', () => open([]))
  // Without a listener Electron quits here by itself, on macOS too.
  app.on('window-all-closed', () => undefined)
}

main()
