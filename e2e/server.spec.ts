import type { Page } from '@playwright/test'
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { packageFile } from '../src-main/runtime/locate.ts'
import { TABLE, TEN_X } from '../src-main/server/testing/tiny-files.ts'
import { expect, test } from './support/app.ts'
import { button, finding, mineExampleQuickly, plantedRows, sidebar, writeInput } from './window/steps.ts'

async function projectMenu(page: Page, item: string) {
  await page.getByRole('button', { name: 'Project menu' }).click()
  await page.getByRole('menuitem', { name: item }).click()
}

test.describe('in a browser', { tag: '@browser' }, () => {
  test('a 10x folder and a project arrive by upload, and a project leaves by download', async ({ served }) => {
    const folder = join(served.folder, 'pbmc')
    mkdirSync(folder)
    for (const [name, content] of Object.entries(TEN_X)) writeFileSync(join(folder, name), content)
    await served.start()
    const { page } = served

    await served.willPick(folder)
    await page.getByRole('button', { name: 'Add a dataset' }).click()
    await page.getByRole('menuitem', { name: /Open a folder/ }).click()
    await expect(page.getByRole('dialog')).toContainText('GGG-1')
    await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click()
    await expect(page.getByRole('heading', { name: 'pbmc' })).toBeVisible()

    const copy = await served.saveFrom(() => projectMenu(page, 'Save a copy…'))
    expect(basename(copy)).toBe('My project.maxsum')
    await projectMenu(page, 'New project…')
    await expect(page).toHaveTitle(/Untitled/)
    await served.willPick(copy)
    await projectMenu(page, 'Open project…')
    await expect(page).toHaveTitle(/My project 2/)
    await expect(page.getByRole('heading', { name: 'pbmc' })).toBeVisible()
  })

  test('a read-only project can be looked at and exported, and offers no change', async ({ served }) => {
    // Permissions bind root only in a user namespace.
    if (process.getuid?.() === 0) served.node = ['unshare', '--user', process.execPath]
    test.skip(spawnSync(served.node[0], [...served.node.slice(1), '--version']).status !== 0, 'needs file permissions')
    const project = join(served.folder, 'home', 'My project.maxsum')
    mkdirSync(dirname(project), { recursive: true })
    const matrix = await writeInput(served, 'planted.tsv', plantedRows())
    execFileSync(
      process.execPath,
      [packageFile('out', 'main', 'cli.cjs'), 'mine', matrix, '--theta', '0.7', '--project', project],
      { stdio: 'ignore' },
    )
    chmodSync(project, 0o444)
    const before = readFileSync(project)
    await served.start()
    const { page } = served

    await expect(page.getByText('is read-only')).toBeVisible()
    await sidebar(page).getByText('High genes').click()
    await expect(finding(page)).toContainText('20 genes are high in 4 of 12 samples')
    await expect(button(page, 'Find one more')).toBeHidden()
    await expect(button(page, 'Name or note')).toBeHidden()
    await button(page, 'Export').click()
    const report = await served.saveFrom(() => button(page.getByRole('dialog'), 'Export').click())
    expect(readFileSync(report, 'utf8')).toContain('20 genes are high in 4 of 12 samples')
    await served.stop()
    expect(readFileSync(project).equals(before)).toBe(true)
  })

  test('the token leaves the address bar, outlives a reload, and is asked for again by a new server', async ({
    served,
  }) => {
    await served.start()
    const { page } = served
    const { origin, port } = new URL(served.url)
    await expect(page).toHaveURL(`${origin}/`)
    await page.reload()
    await expect(page).toHaveTitle(/My project/)

    await served.stopServer()
    await expect(page.getByText('The Maxsum server cannot be reached')).toBeVisible()
    await served.startServer(['--port', port])
    await page.reload()
    await expect(page.getByText('This page has no valid token').first()).toBeVisible()
    await page.goto(served.url)
    await expect(page).toHaveTitle(/My project/)
  })

  for (const [lack, DISPLAY, reason] of [
    ['a display', '', 'this machine has no display'],
    ['Electron', ':99', 'there is no Electron'],
  ]) {
    test(`without ${lack}, npm start says so and serves the window`, async ({ served }) => {
      test.skip(process.platform !== 'linux', 'other systems always have a display')
      const { folder } = served
      writeFileSync(join(folder, 'table.tsv'), TABLE)
      const env = { DISPLAY, WAYLAND_DISPLAY: '', ELECTRON_OVERRIDE_DIST_PATH: folder, MAXSUM_HOME: folder }
      const args = [packageFile('scripts', 'start.js'), join(folder, 'table.tsv'), '--port', '0', '--no-open']
      const started = spawn(process.execPath, args, { env: { ...process.env, ...env } })
      const [said, ended] = [text(started.stderr), once(started, 'close')]
      const [url] = await Promise.race([once(createInterface(started.stdout), 'line'), ended])
      const page = await fetch(url).then((response) => response.text(), String)
      started.kill('SIGINT')
      expect(await said).toMatch(new RegExp(`because ${reason}[^]*table.tsv from the page`))
      expect(page).toContain('<script')
    })
  }

  test('a PDF is the report in the print dialog', async ({ served }) => {
    await served.start()
    const { page } = served
    await mineExampleQuickly(page)

    // A headless browser has no print dialog, so the test takes its place and notes what would be printed.
    const printed = await page.evaluateHandle(() => {
      const texts: string[] = []
      const intercept = ({ target }: Event) => {
        const report = target instanceof HTMLIFrameElement && target.contentWindow
        if (report) report.print = () => void texts.push(report.document.body.textContent)
      }
      document.addEventListener('load', intercept, { capture: true })
      return texts
    })
    await page.getByRole('button', { name: 'Export', exact: true }).click()
    await page.getByRole('radio', { name: 'Report (PDF)' }).check()
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /Export|Print/ })
      .click()
    await expect.poll(() => printed.jsonValue()).toEqual([expect.stringContaining('maxsum mine')])
  })
})
