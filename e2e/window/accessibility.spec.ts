import type { Locator, Page } from '@playwright/test'
import axe from 'axe-core'
import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { expect, test } from '../support/app.ts'
import { button, chooseFromMenu, finding, QUICK_THRESHOLD, runToEnd, status, submatrices, tab } from './steps.ts'

const MOST_TABS = 40

async function expectAccessible(page: Page, what: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme })
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme)
    const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`)
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`))
    expect.soft(serious, `${what}, ${colorScheme}`).toEqual([])
  }
}

async function tabTo(target: Locator) {
  await expect(target).toBeEnabled()
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break
    await target.page().keyboard.press('Tab')
  }
  await expect(target).toBeFocused({ timeout: 1000 })
}

async function press(target: Locator, key = 'Enter') {
  await tabTo(target)
  await target.page().keyboard.press(key)
}

test('axe finds nothing serious in any view, light or dark', async ({ app }) => {
  const { page } = app
  await app.resize(1100, 700)
  await page.evaluate(axe.source)
  await expect(button(page, 'Open a file')).toBeEnabled()
  await expectAccessible(page, 'first start')

  await button(page, 'Try the leukaemia example').click()
  await expect(tab(page, 'Heatmap')).toBeVisible()
  await expectAccessible(page, 'dataset')

  await button(page, 'Find sub-matrices').click()
  await page.getByText('Preparation', { exact: true }).click()
  await page.getByText('Advanced', { exact: true }).click()
  await expect(page.getByRole('slider', { name: 'Threshold' })).toBeVisible()
  await expectAccessible(page, 'new run')

  await page.getByLabel('Threshold value').fill(QUICK_THRESHOLD)
  await runToEnd(page, 2)
  await button(page, 'More actions').click()
  await expectAccessible(page, 'results, with a menu')
  await page.keyboard.press('Escape')
  await tab(page, 'Enrichment').click()
  await expectAccessible(page, 'a table')
  await page.getByRole('radio', { name: 'Gene Ontology' }).check()
  await expect(page.getByRole('img', { name: 'Dot plot' })).toBeVisible()
  await tab(page, 'PCA').click()
  await page.getByLabel('Colour by', { exact: true }).selectOption('class')
  await expect(page.getByRole('img', { name: 'Principal components of the samples, coloured by class' })).toBeVisible()
  await tab(page, 'Genes').click()
  const [first, second] = [0, 1].map((at) =>
    page.getByRole('table', { name: 'Genes' }).getByRole('cell').getByRole('button').nth(at),
  )
  const next = await second.textContent()
  await first.click()
  await button(page, 'Next gene').click()
  await expect(page.getByRole('img', { name: `Box plot of ${next} by Sub-matrix 1` })).toBeVisible()
  await expectAccessible(page, 'a gene')
  const values = await app.saveFrom(() =>
    chooseFromMenu(page.getByRole('dialog'), 'Save figure', 'Save its values as TSV'),
  )
  expect(readFileSync(values, 'utf8')).toContain(`sample\tgroup\t${next}\nS01\t`)
  await button(page.getByRole('dialog'), 'Close').click()
  await button(page, 'Export').click()
  await expectAccessible(page, 'a dialog')
})

test('the main path works by keyboard alone', async ({ app }) => {
  const { page } = app
  await press(button(page, 'Try the leukaemia example'))
  await press(button(page, 'Find sub-matrices'))

  await press(page.getByLabel('Number of sub-matrices'), 'ArrowDown')
  await press(page.getByRole('slider', { name: 'Threshold' }), 'PageUp')
  await page.keyboard.press('ArrowRight')
  await expect(page.getByLabel('Threshold value')).toHaveValue('0.76')
  await page.keyboard.press('Enter')
  await expect(status(page)).toHaveText('Done')
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused()

  await press(submatrices(page).first(), 'ArrowDown')
  await expect(submatrices(page).nth(1)).toHaveAttribute('aria-selected', 'true')
  const genes = /[\d,]+ genes/.exec((await finding(page).getByRole('heading').textContent())!)![0]
  await press(button(page, 'Copy genes'))
  await expect(page.getByText(`Copied ${genes}.`)).toBeVisible()
  await press(page.getByRole('tab', { selected: true }), 'ArrowRight')
  const geneAt = (row: number) =>
    page
      .getByRole('table')
      .locator(`[aria-rowindex="${row + 1}"]`)
      .getByRole('button')
  await tabTo(geneAt(1))
  for (let row = 2; row <= 40; row++) {
    await page.keyboard.press('ArrowDown')
    await expect(geneAt(row)).toBeFocused()
    await expect(geneAt(row)).toBeInViewport()
  }

  await press(button(page, 'Export'))
  await tabTo(button(page.getByRole('dialog'), 'Export'))
  const report = await app.saveFrom(() => page.keyboard.press('Enter'))
  expect(await readFile(report, 'utf8')).toContain(genes)
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(button(page, 'Export')).toBeFocused()
})
