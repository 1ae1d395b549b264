import type { Page } from '@playwright/test'
import { readFile } from 'node:fs/promises'
import { expect, test } from './support/app.ts'

async function fill(page: Page, values: Record<string, number | string>) {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label).fill(String(value))
}

const rowsOf = (page: Page, table: string) =>
  page.getByRole('table', { name: table }).getByRole('rowgroup').getByRole('row')

test('compares all four solvers, exports the profiles and keeps them', { tag: '@browser' }, async ({ app }) => {
  await app.page.getByRole('button', { name: 'Compare solvers' }).click()
  await fill(app.page, { 'Genes (rows)': 40, 'Samples (columns)': 10, Matrices: 2, 'Time limit': 60 })
  await app.page.getByRole('button', { name: 'Start comparison' }).click()

  await expect(app.page.getByRole('status', { name: 'Status' })).toHaveText('Done')
  await expect(app.page.getByRole('img', { name: /Any-time profiles/ })).toBeVisible()
  const provedBoth = ['Automatic', 'CPGC', 'CP-LNS', 'MILP'].map(
    (name) => new RegExp(`${name}\\s*100%\\s*2 of 2.*2 of 2`),
  )
  await expect(rowsOf(app.page, 'Solvers')).toHaveText(provedBoth)
  await expect(rowsOf(app.page, 'Trials')).toHaveCount(8)

  const save = async (name: string) => {
    await app.page.getByRole('button', { name: 'Export' }).click()
    return readFile(await app.saveFrom(() => app.page.getByRole('menuitem', { name }).click()), 'utf8')
  }
  expect(await save('Figure as SVG')).toContain('>CP-LNS</text>')
  expect(await save('Figure as PNG')).toMatch(/^.PNG/)
  expect((await save('Values as TSV')).match(/^trial\t/gm)).toHaveLength(8)

  await app.restart()
  await app.page
    .getByRole('list', { name: 'Comparisons' })
    .getByText(/2 instances/)
    .click()
  await expect(rowsOf(app.page, 'Solvers')).toHaveText(provedBoth)
})

test('generates a dataset, and keeps the finished instances of a cancelled comparison on it', async ({ app }) => {
  const { page } = app
  await page.getByRole('button', { name: 'Add a dataset' }).click()
  await page.getByRole('menuitem', { name: 'Generate a dataset' }).click()
  await fill(page, { 'Genes (rows)': 200, 'Samples (columns)': 100, 'Share planted': 0 })
  await page.getByRole('button', { name: 'Generate', exact: true }).click()
  await expect(page.getByRole('heading', { name: 'Planted 200 × 100, p = 0, seed 1' })).toBeVisible()

  await page.getByRole('button', { name: 'Compare solvers' }).click()
  await page.getByText('My datasets').click()
  await expect(page.getByRole('button', { name: 'Start comparison' })).toBeDisabled()
  await page.getByRole('checkbox', { name: /Planted/ }).check()
  await page.getByLabel('Scores').selectOption({ label: 'Values as they are' })
  for (const name of ['Automatic', 'CP-LNS', 'MILP']) await page.getByRole('checkbox', { name }).uncheck()
  // Nothing is above the first threshold, and the second leaves pure noise, which is beyond any proof.
  await fill(page, { Thresholds: '10, -3', 'Time limit': 600 })
  await page.getByRole('button', { name: 'Start comparison' }).click()

  await expect(page.getByRole('progressbar', { name: /threshold [-−]3/ })).toBeVisible()
  await page.getByRole('main').getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Cancelled')
  await expect(page.getByText(/1 of 2 instances/)).toBeVisible()
  await expect(rowsOf(page, 'Solvers')).toHaveText([/CPGC\s*100%/])

  await page.getByRole('button', { name: 'Continue' }).click()
  await expect(page.getByRole('progressbar', { name: /threshold [-−]3/ })).toBeVisible()
  await page.getByRole('main').getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByText('It stopped after 1 of its 2 trials.')).toBeVisible()
})
