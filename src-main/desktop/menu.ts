import { app, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron'
import { THEMES, type Command, type ProjectAction } from '../../src-shared/api/bridge.ts'
import { toFault } from '../../src-shared/errors.ts'
import type { Actions } from './actions.ts'
import type { MainWindow } from './main-window.ts'

type PlainCommand = Exclude<Command['name'], 'theme' | 'import'>

const isMac = process.platform === 'darwin'
const separator: Item = { type: 'separator' }
const THEME_LABELS = { system: 'Same as System', light: 'Light', dark: 'Dark' }

function commandItem(window: MainWindow, name: PlainCommand, label: string, accelerator?: string): Item {
  return { id: name, label, accelerator, click: () => window.command({ name }) }
}

function projectItems(window: MainWindow, actions: Actions): Item[] {
  const item = (action: ProjectAction, label: string, accelerator?: string): Item => ({
    label,
    accelerator,
    click() {
      window.show()
      actions.project(action).catch((error: unknown) => window.notice(toFault(error).message))
    },
  })
  // One ampersand would mark the next letter as an access key.
  const recent = actions.workspace
    .recentPaths()
    .map((path, index) => item({ action: 'recent', index }, path.replaceAll('&', '&&')))
  const reveal = async (): Promise<void> => shell.showItemInFolder(await actions.workspace.service.projectPath())
  return [
    item({ action: 'new' }, 'New Project…', 'CmdOrCtrl+N'),
    item({ action: 'open' }, 'Open Project…', 'CmdOrCtrl+Shift+O'),
    {
      label: 'Recent Projects',
      enabled: recent.length > 0,
      submenu: [...recent, separator, { label: 'Clear List', click: () => actions.clearRecent() }],
    },
    item({ action: 'save-copy' }, 'Save a Copy…', 'CmdOrCtrl+Shift+S'),
    { label: isMac ? 'Show Project in Finder' : 'Show Project in Folder', click: () => void reveal() },
  ]
}

function viewItems(window: MainWindow, actions: Actions): Item[] {
  const themes = THEMES.map((theme): Item => ({
    label: THEME_LABELS[theme],
    type: 'radio',
    checked: theme === actions.workspace.preferences.values.theme,
    click() {
      actions.setTheme(theme)
      window.command({ name: 'theme', theme })
    },
  }))
  const forDevelopers: Item[] = app.isPackaged ? [] : [separator, { role: 'toggleDevTools' }]
  return [
    { label: 'Theme', submenu: themes },
    separator,
    { role: 'resetZoom' },
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    separator,
    { role: 'togglefullscreen' },
    ...forDevelopers,
  ]
}

function template(window: MainWindow, actions: Actions): Item[] {
  const command = commandItem.bind(null, window)
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }))
  const about = command('about', 'About Maxsum')
  const macApp = [about, separator, ...roles('services', 'hide', 'hideOthers', 'unhide'), separator, ...roles('quit')]
  const file = [
    command('open-file', 'Open Expression File…', 'CmdOrCtrl+O'),
    command('open-folder', 'Open Folder…'),
    command('open-example', 'Open the Leukaemia Example'),
    command('generate', 'Generate a Dataset…', 'CmdOrCtrl+Shift+G'),
    separator,
    ...projectItems(window, actions),
    separator,
    command('export', 'Export…', 'CmdOrCtrl+E'),
    separator,
    ...roles(isMac ? 'close' : 'quit'),
  ]
  const edit = [
    ...roles('undo', 'redo'),
    separator,
    ...roles('cut', 'copy', 'paste', 'selectAll'),
    separator,
    command('find', 'Find…', 'CmdOrCtrl+F'),
  ]
  const run = [
    command('discover', 'Find Subgroups', 'CmdOrCtrl+G'),
    command('new-run', 'New Run…', 'CmdOrCtrl+R'),
    command('find-more', 'Find One More', 'CmdOrCtrl+Shift+M'),
    command('cancel-run', 'Cancel Run', 'CmdOrCtrl+.'),
    separator,
    command('compare', 'Compare Solvers…', 'CmdOrCtrl+Shift+K'),
  ]
  return [
    ...(isMac ? [{ label: app.name, submenu: macApp }] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: viewItems(window, actions) },
    { label: '&Run', submenu: run },
    ...(isMac ? roles('windowMenu') : []),
    { label: '&Help', role: 'help', submenu: [command('help', 'How Maxsum Works', 'F1'), ...(isMac ? [] : [about])] },
  ]
}

export function installMenu(window: MainWindow, actions: Actions): void {
  const build = (): void => Menu.setApplicationMenu(Menu.buildFromTemplate(template(window, actions)))
  actions.on('change', build)
  build()
}
