import { chromium, expect, type Page } from '@playwright/test'
import { build, Platform } from 'electron-builder'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, globSync } from 'node:fs'
import { join } from 'node:path'
import { packageFile } from '../../src-main/runtime/locate.ts'
import { DISPLAY_SWITCHES, PATIENCE_MS } from './host.ts'

/** Packages outside the checkout, so that nothing missing can be found in its node_modules. Gives the app's folder. */
export async function packageInto(folder: string): Promise<string> {
  await build({
    targets: Platform.LINUX.createTarget('dir'),
    publish: 'never',
    config: { extends: packageFile('electron-builder.config.js'), directories: { output: folder } },
  })
  return join(folder, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
}

export const sqliteBindingOf = (app: string): string =>
  join(app, 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds', `linux-${process.arch}.node`)

/** An Electron given by ELECTRON_OVERRIDE_DIST_PATH may be too old for the shipped SQLite, and then brings its own. */
export function putInTestSqlite(app: string): void {
  const cwd = process.env.ELECTRON_OVERRIDE_DIST_PATH
  const [binding] = cwd ? globSync('**/better_sqlite3.node', { cwd }) : []
  if (cwd && binding) copyFileSync(join(cwd, binding), sqliteBindingOf(app))
}

/**
 * Runs a packaged program, and ends it as the system would. Its fuses keep Playwright out of the main process, so the
 * window is reached through Chromium's debugging port, and no dialog can be scripted.
 */
export async function withProgram<T>(
  [program, ...args]: string[],
  env: NodeJS.ProcessEnv,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  const child = spawn(program, ['--remote-debugging-port=0', ...DISPLAY_SWITCHES, ...args], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const exited = once(child, 'exit')
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  try {
    await expect.poll(() => log, { timeout: PATIENCE_MS }).toMatch(/DevTools listening on \S+\n/)
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)![0], { noDefaults: true, timeout: PATIENCE_MS })
    const [context] = browser.contexts()
    const page = context.pages()[0] ?? (await context.waitForEvent('page', { timeout: PATIENCE_MS }))
    page.setDefaultTimeout(PATIENCE_MS)
    await page.waitForURL('maxsum://app/')
    const result = await use(page)
    child.kill('SIGTERM')
    expect(await exited, log).toEqual([0, null])
    return result
  } finally {
    child.kill('SIGKILL')
  }
}
