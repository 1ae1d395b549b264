import type { Outcome } from '../errors.ts'
import type { ApiEvent, CallArgs, CallName, CallResult } from './contract.ts'
import type { ExportRequest } from './exports.ts'

export const FILE_PURPOSES = ['matrix', 'matrix-folder', 'samples', 'gene-sets', 'gene-table'] as const
export type FilePurpose = (typeof FILE_PURPOSES)[number]

export const THEMES = ['system', 'light', 'dark'] as const
export type Theme = (typeof THEMES)[number]

export const PROJECT_EXTENSION = '.maxsum'
export const isProjectFile = (name: string): boolean => name.toLowerCase().endsWith(PROJECT_EXTENSION)

export interface PickedFile {
  token: string
  name: string
}

export type ProjectAction = { action: 'new' | 'open' | 'save-copy' } | { action: 'recent'; index: number }

/** What a menu or the system asks of the window. */
export type Command =
  | { name: 'open-file' | 'open-folder' | 'open-example' | 'generate' | 'new-run' | 'cancel-run' | 'find-more' }
  | { name: 'discover' | 'export' | 'compare' | 'find' | 'about' | 'help' }
  /** Also sent to a window that has just subscribed, with the remembered theme. */
  | { name: 'theme'; theme: Theme }
  | { name: 'import'; file: PickedFile }

/** All that the window can reach. Electron's preload and the browser transport each provide one. */
export interface Bridge<DroppedFile> {
  platform: 'desktop' | 'browser'
  version: string
  call<Name extends CallName>(name: Name, args: CallArgs<Name>): Promise<Outcome<CallResult<Name>>>
  /** Each returns the function that unsubscribes. */
  onEvent(listener: (event: ApiEvent) => void): () => void
  onCommand(listener: (command: Command) => void): () => void
  /** Null when the user dismisses the dialog. */
  pickFile(purpose: FilePurpose): Promise<Outcome<PickedFile | null>>
  /** Several files are taken as one 10x folder. A project file is opened, and gives null. */
  adoptFiles(files: DroppedFile[]): Promise<Outcome<PickedFile | null>>
  /** Asks where to save, writes the export and gives the file's name; null when the user dismisses the dialog. */
  saveExport(request: ExportRequest): Promise<Outcome<string | null>>
  /** False when the user dismisses the dialog. */
  project(action: ProjectAction): Promise<Outcome<boolean>>
  recentProjects(): Promise<Outcome<string[]>>
  copyText(text: string): Promise<Outcome<null>>
  /** Remembers the theme for the next start, and gives it to native menus and dialogs. */
  setTheme(theme: Theme): Promise<Outcome<null>>
}
