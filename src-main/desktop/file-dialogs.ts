import { app, BrowserWindow, dialog, type OpenDialogOptions, type SaveDialogOptions } from 'electron'
import { dirname, extname, join } from 'node:path'
import { PROJECT_EXTENSION, type FilePurpose } from '../../src-shared/api/bridge.ts'
import { unusedPath } from '../host/folders.ts'
import type { Preferences } from '../host/preferences.ts'

const allFiles = { name: 'All files', extensions: ['*'] }

// Data files are recognised by their content, so no extension is hidden from the user.
const OPEN_OPTIONS: Record<FilePurpose | 'project', OpenDialogOptions> = {
  matrix: { title: 'Open an expression file' },
  'matrix-folder': { title: 'Open a 10x folder, or one with a file for each sample', properties: ['openDirectory'] },
  samples: { title: 'Attach a sample sheet' },
  'gene-sets': { title: 'Attach gene sets (GMT)' },
  'gene-table': { title: 'Attach a gene table' },
  project: {
    title: 'Open a project',
    filters: [{ name: 'Maxsum projects', extensions: [PROJECT_EXTENSION.slice(1)] }, allFiles],
  },
}

/** The native dialogs. Each starts in the folder that was used last, and gives null when it is dismissed. */
export class FileDialogs {
  readonly #preferences: Preferences

  constructor(preferences: Preferences) {
    this.#preferences = preferences
  }

  async open(purpose: keyof typeof OPEN_OPTIONS): Promise<string | null> {
    const options: OpenDialogOptions = {
      properties: ['openFile'],
      defaultPath: this.#folder(),
      ...OPEN_OPTIONS[purpose],
    }
    const parent = BrowserWindow.getFocusedWindow()
    const { filePaths } = await (parent ? dialog.showOpenDialog(parent, options) : dialog.showOpenDialog(options))
    return filePaths.length > 0 ? this.#used(filePaths[0]) : null
  }

  async save(title: string, name: string): Promise<string | null> {
    const extension = extname(name)
    const options: SaveDialogOptions = {
      title,
      defaultPath: join(this.#folder(), name),
      filters: [{ name: `${extension.slice(1).toUpperCase()} files`, extensions: [extension.slice(1)] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    }
    const parent = BrowserWindow.getFocusedWindow()
    const { filePath } = await (parent ? dialog.showSaveDialog(parent, options) : dialog.showSaveDialog(options))
    if (!filePath) return null
    // Linux dialogs add no extension. With one added it is a name that the user has not agreed to overwrite.
    return this.#used(filePath.toLowerCase().endsWith(extension) ? filePath : unusedPath(filePath + extension))
  }

  newProject(): Promise<string | null> {
    return this.save('New project', `Untitled${PROJECT_EXTENSION}`)
  }

  #folder(): string {
    return this.#preferences.values.lastFolder ?? app.getPath('documents')
  }

  #used(path: string): string {
    this.#preferences.update({ lastFolder: dirname(path) })
    return path
  }
}
