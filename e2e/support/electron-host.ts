import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test'
import { appendFileSync, existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageFile } from '../../src-main/runtime/locate.ts'
import { DISPLAY_SWITCHES, PATIENCE_MS, watchErrors, type Host } from './host.ts'

type Answer =
  | { kind: 'open'; path: string }
  | { kind: 'save'; path?: string; folder?: string }
  | { kind: 'message'; button: string }

const FRAME_PATIENCE_MS = PATIENCE_MS / 3

export class ElectronHost implements Host {
  readonly folder: string
  readonly pageErrors: string[] = []
  page!: Page
  electron!: ElectronApplication
  /** The checkout, or a packaged app.asar. */
  appPath = packageFile()

  constructor(folder: string) {
    this.folder = folder
  }

  get env() {
    return { ...process.env, MAXSUM_HOME: join(this.folder, 'home'), DIALOG_SCRIPT: join(this.folder, '.dialogs') }
  }

  async start(files: string[] = []) {
    this.electron = await _electron.launch({
      args: ['-r', packageFile('e2e', 'support', 'scripted-dialogs.cjs'), this.appPath, ...DISPLAY_SWITCHES, ...files],
      env: this.env,
      colorScheme: null,
      timeout: PATIENCE_MS,
    })
    this.page = await this.electron.firstWindow({ timeout: PATIENCE_MS }).catch((cause) => {
      throw new Error(`No window opened. The last dialog was: ${JSON.stringify(this.dialogsShown().at(-1))}`, { cause })
    })
    this.page.setDefaultTimeout(PATIENCE_MS)
    watchErrors(this.page, this.pageErrors)
    await this.page.waitForURL('maxsum://app/')
    // Without frames every click would wait in vain, and blame its button.
    await this.page
      .waitForFunction(() => new Promise(requestAnimationFrame), null, { timeout: FRAME_PATIENCE_MS })
      .catch((cause) => {
        throw new Error('The window opened, but draws no frames.', { cause })
      })
  }

  async stop() {
    await this.electron?.close()
  }

  /** Scripts the next native dialog of a kind. Unscripted, a file dialog is dismissed and a question gets its first button. */
  willAnswer(answer: Answer) {
    appendFileSync(this.env.DIALOG_SCRIPT, `${JSON.stringify(answer)}\n`)
  }

  /** The native dialogs shown so far, with their options. */
  dialogsShown(): { kind: string; message?: string; detail?: string; defaultPath?: string }[] {
    const log = `${this.env.DIALOG_SCRIPT}.asked`
    const lines = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []
    return lines.map((line) => JSON.parse(line))
  }

  async willPick(path: string) {
    this.willAnswer({ kind: 'open', path })
  }

  async saveFrom(action: () => Promise<unknown>) {
    const folder = mkdtempSync(join(this.folder, 'saved-'))
    this.willAnswer({ kind: 'save', folder })
    await action()
    // A file is written under a hidden name and renamed when it is whole.
    const saved = () => readdirSync(folder).filter((name) => !name.startsWith('.'))
    await expect.poll(saved, { message: 'a file is saved', timeout: PATIENCE_MS }).toHaveLength(1)
    return join(folder, saved()[0])
  }

  async resize(width: number, height: number) {
    const frame = await this.electron.browserWindow(this.page)
    await frame.evaluate((window, [across, down]) => window.setContentSize(across, down), [width, height])
    await expect.poll(() => this.page.evaluate(() => innerWidth), { timeout: PATIENCE_MS }).toBe(width)
  }

  /** Clicks an item of the native menus, by the labels that lead to it. */
  async menu(...labels: string[]) {
    await this.electron.evaluate(({ Menu }, path) => {
      let [items, item] = [Menu.getApplicationMenu()?.items, undefined as Electron.MenuItem | undefined]
      for (const label of path) {
        item = items?.find((candidate) => candidate.label.replace(/^&/, '') === label)
        if (!item) throw new Error(`No menu item "${label}" among: ${items?.map((other) => other.label).join(', ')}`)
        items = item.submenu?.items
      }
      item?.click()
    }, labels)
  }
}
