import { chromium, type Browser, type BrowserContext, type Page } from '@playwright/test'
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { findChromium } from '../../scripts/lib/chromium.js'
import { packageFile } from '../../src-main/runtime/locate.ts'
import { PATIENCE_MS, watchErrors, type Host } from './host.ts'

export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('There is no Chromium on PATH.')
  return chromium.launch({ executablePath, timeout: PATIENCE_MS })
}

/** The built `maxsum serve`, seen through Chromium. */
export class BrowserHost implements Host {
  readonly folder: string
  readonly pageErrors: string[] = []
  page!: Page
  /** The address that the server printed. */
  url = ''
  /** The command that runs the server's script. */
  node = [process.execPath]
  readonly #browser: Browser
  readonly #picks: string[] = []
  #server?: ChildProcess
  #context?: BrowserContext

  constructor(folder: string, browser: Browser) {
    this.folder = folder
    this.#browser = browser
  }

  async start() {
    await this.startServer()
    this.#context = await this.#browser.newContext({
      viewport: { width: 1360, height: 860 },
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    this.page = await this.#context.newPage()
    this.page.setDefaultTimeout(PATIENCE_MS)
    watchErrors(this.page, this.pageErrors)
    this.page.on('filechooser', (chooser) => chooser.setFiles(this.#picks.splice(0, 1)))
    await this.page.goto(this.url)
  }

  async startServer(flags = ['--port', '0']) {
    const [program, ...args] = this.node
    const server = spawn(program, [...args, packageFile('out', 'main', 'cli.cjs'), 'serve', '--no-open', ...flags], {
      env: { ...process.env, MAXSUM_HOME: join(this.folder, 'home') },
    })
    this.#server = server
    let stderr = ''
    server.stderr.on('data', (text) => (stderr += text))
    this.url = await new Promise((resolve, reject) => {
      createInterface(server.stdout).once('line', resolve)
      server.once('close', () => reject(new Error(`maxsum serve ended: ${stderr}`)))
    })
  }

  async stopServer() {
    if (this.#server?.kill('SIGINT')) await once(this.#server, 'exit')
  }

  async stop() {
    await this.#context?.close()
    await this.stopServer()
  }

  async willPick(path: string) {
    this.#picks.push(path)
  }

  async saveFrom(action: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()])
    const path = join(mkdtempSync(join(this.folder, 'saved-')), download.suggestedFilename())
    await download.saveAs(path)
    return path
  }

  resize(width: number, height: number) {
    return this.page.setViewportSize({ width, height })
  }
}
