import type { Locator, Page } from '@playwright/test'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, type App } from '../support/app.ts'

export const QUICK_THRESHOLD = '0.7'

export const button = (scope: Page | Locator, name: string) => scope.getByRole('button', { name, exact: true })
export const tab = (page: Page, name: string) => page.getByRole('tab', { name })
export const status = (page: Page) => page.getByRole('status', { name: 'Status' })
export const finding = (page: Page) => page.getByRole('region', { name: 'Finding' })
export const submatrices = (page: Page) => page.getByRole('listbox', { name: 'Sub-matrices' }).getByRole('option')
export const sidebar = (page: Page) => page.getByRole('navigation', { name: 'Project' })

export async function chooseFromMenu(page: Page | Locator, menu: string, item: string) {
  // A sidebar item shows its menu button only once it is pointed at or focused.
  await button(page, menu).press('Enter')
  await page.getByRole('menu').getByText(item, { exact: true }).click()
}

export async function writeInput(app: App, name: string, rows: (string | number)[][]) {
  const path = join(app.folder, name)
  await writeFile(path, rows.map((row) => `${row.join('\t')}\n`).join(''))
  return path
}

export async function openMatrix(app: App, path: string) {
  await app.willPick(path)
  await chooseFromMenu(app.page, 'Add a dataset', 'Open a file…')
  await button(app.page.getByRole('dialog'), 'Import').click()
  await expect(app.page.getByRole('dialog')).toBeHidden()
}

export async function openExampleForm(page: Page) {
  await button(page, 'Try the leukaemia example').click()
  await button(page, 'Find sub-matrices').click()
}

/** From the form for a new run. */
export async function startRun(page: Page, count: number) {
  await page.getByLabel('Number of sub-matrices').fill(String(count))
  await button(page, 'Start run').click()
}

export async function runToEnd(page: Page, count: number) {
  await startRun(page, count)
  await expect(status(page)).toHaveText('Done')
}

/** At a threshold so high that each proof comes at once. */
export async function mineExampleQuickly(page: Page) {
  await openExampleForm(page)
  await page.getByLabel('Threshold value').fill(QUICK_THRESHOLD)
  await runToEnd(page, 1)
}

/** A run on the example that goes on until it is cancelled, since no proof is in reach. */
export async function startEndlessRun(page: Page) {
  await page.getByText('Advanced', { exact: true }).click()
  await page.getByLabel('Solver', { exact: true }).selectOption('CP-LNS')
  await page.getByLabel('Time limit').fill('600')
  await startRun(page, 1)
}

/** 60 genes by 12 samples, in which genes G1 to G20 are far higher in samples S1 to S4. */
export function plantedRows(): (string | number)[][] {
  const samples = Array.from({ length: 12 }, (_, column) => `S${column + 1}`)
  const genes = Array.from({ length: 60 }, (_, row) => [
    `probe_${row + 1}`,
    `G${row + 1}`,
    ...samples.map((_, column) => {
      const noise = 5.01 + ((row * 7 + column * 5) % 12) / 10
      return (row < 20 ? noise + (column < 4 ? 5 : 0) : noise - (column < 4 ? 3 : 0)).toFixed(2)
    }),
  ])
  return [['id', 'symbol', ...samples], ...genes]
}
