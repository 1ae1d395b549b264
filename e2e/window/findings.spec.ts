import { readFile } from 'node:fs/promises'
import { expect, test } from '../support/app.ts'
import {
  button,
  chooseFromMenu,
  finding,
  openMatrix,
  plantedRows,
  runToEnd,
  submatrices,
  tab,
  writeInput,
} from './steps.ts'

test('the example lists every gene, and its contrast is shown by sample and by pair', async ({ app: { page } }) => {
  await button(page, 'Try the leukaemia example').click()
  await tab(page, 'Genes').click()
  const genes = page.getByRole('table', { name: 'Genes' })
  await genes.press('End')
  await expect(genes.getByRole('row').last()).toHaveAttribute('aria-rowindex', String(1 + 3051))
  await expect(genes.getByRole('row').last()).toBeInViewport()
  expect(await genes.getByRole('row').count()).toBeLessThan(200)

  await button(page, 'Find sub-matrices').click()
  await page.getByRole('radio', { name: 'Different' }).check()
  await page.getByLabel('First group').selectOption('AML (11)')
  await expect(page.getByText('297 pairs')).toBeVisible()
  await runToEnd(page, 1)

  await expect(finding(page)).toContainText(/388 genes are higher in .+ 11 AML than in .+ 27 ALL samples/)
  await expect(finding(page)).toContainText('154 of the 297 pairs')
  await tab(page, 'Genes').click()
  await expect(genes.getByRole('row').nth(1)).toContainText('D88422_at')
  await tab(page, 'Samples').click()
  await expect(page.getByRole('table', { name: 'Samples' })).toHaveAttribute('aria-rowcount', String(1 + 38))
  await page.getByRole('radio', { name: 'By pair' }).check()
  await expect(page.getByRole('table', { name: 'Pairs' })).toHaveAttribute('aria-rowcount', String(1 + 154))
})

test('a sheet, gene sets and shuffles turn a sub-matrix into a finding', async ({ app }) => {
  const { page } = app
  await openMatrix(app, await writeInput(app, 'planted.tsv', plantedRows()))
  await button(page, 'Find sub-matrices').click()
  await page.getByRole('radio', { name: 'Low' }).check()
  await button(page, 'Suggest').click()
  const suggested = /Suggested: (.+?)\. /.exec(
    (await page.getByRole('status').getByText('Suggested:').textContent()) + ' ',
  )![1]
  await expect(page.getByLabel('Threshold value')).toHaveValue(suggested)
  await page.getByRole('radio', { name: 'High' }).check()
  await page.getByLabel('Threshold value').fill('0.7')
  await expect(page.getByText('top 4 of their gene’s 12 samples')).toBeVisible()
  await page.getByText('Advanced', { exact: true }).click()
  await page.getByLabel('Fewest genes').fill('30')
  await page.getByLabel('Most genes').fill('20')
  await button(page, 'Start run').click()
  await expect(page.getByRole('alert')).toContainText('“Fewest genes” is above “Most genes”')
  await page.getByLabel('Fewest genes').clear()
  await runToEnd(page, 1)
  await expect(finding(page)).toContainText('20 genes are high in 4 of 12 samples')
  await expect(submatrices(page)).toContainText('Proved best')

  await expect(finding(page)).toContainText(/Leading genes: G\d/)
  await page.getByRole('radio', { name: 'IDs' }).check()
  await expect(finding(page)).toContainText(/Leading genes: probe_\d/)
  await tab(page, 'Genes').click()
  await page.getByRole('searchbox', { name: 'Search genes' }).fill('g7, probe_12')
  await expect(page.getByRole('status', { name: 'Where the genes are' })).toContainText(/has .*probe_7 \(no\. \d+\)/)
  await button(page, 'Gene').click()
  // The search and the order outlive a look at another tab.
  await tab(page, 'Profile').click()
  await tab(page, 'Genes').click()
  await expect(page.getByRole('table', { name: 'Genes' }).getByRole('row')).toContainText(['Gene', 'G7', 'G12'])

  const sheet = Array.from({ length: 11 }, (_, index) => [`S${index + 1}`, index < 4 ? 'treated' : 'control'])
  await tab(page, 'Enrichment').click()
  await app.willPick(await writeInput(app, 'sheet.tsv', [['sample', 'arm'], ...sheet, ['stranger', 'control']]))
  await expect(button(page, 'Attach a sample sheet')).toBeEnabled()
  // As someone who takes the sheet for one more file to open.
  await chooseFromMenu(page, 'Add a dataset', 'Open a file…')
  await button(page, 'Attach as a sample sheet').click()
  await expect(page.getByRole('table', { name: 'Samples that the sheet lacks' })).toContainText('S12')
  await expect(page.getByRole('table', { name: 'Sheet entries with no sample' })).toContainText('stranger')
  await button(page, 'Done').click()
  await expect(finding(page)).toContainText('All 4 have arm “treated”')

  await button(page, 'Name or note').click()
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('Responders')
  await page.getByRole('dialog').getByLabel('Note', { exact: true }).fill('Ask about S4')
  await button(page, 'Save').click()
  await expect(submatrices(page)).toContainText('Responders')
  await expect(finding(page)).toContainText('Ask about S4')

  await page.getByRole('radio', { name: 'Gene sets' }).check()
  await app.willPick(await writeInput(app, 'sets.gmt', [['RESPONSE', 'na', 'G1', 'G2', 'G3', 'G4', 'G5', 'G6', 'G50']]))
  await button(page, 'Attach gene sets').click()
  await page.getByRole('radio', { name: 'Table' }).check()
  await expect(page.getByRole('row', { name: 'RESPONSE' })).toContainText('6 of 7')

  // The first 20 probes become ribosomal proteins, and the others zinc fingers.
  await page.getByRole('radio', { name: 'Gene Ontology' }).check()
  await expect(page.getByRole('tabpanel')).toContainText('not named by human symbols')
  const symbols = Array.from({ length: 60 }, (_, at) => [
    `probe_${at + 1}`,
    at < 20 ? `RPS${at + 2}` : `ZNF${at + 530}`,
  ])
  await app.willPick(await writeInput(app, 'platform.tsv', [['ID', 'Gene Symbol'], ...symbols]))
  await button(page, 'Attach a gene table').click()
  await expect(page.getByText('gives symbols for 60 of the 60 rows')).toBeVisible()
  await expect(page.getByRole('table', { name: 'Enriched gene sets' })).toContainText('translation')

  await tab(page, 'Validation').click()
  await button(page, 'Test with 100 shuffles').click()
  await expect(page.getByRole('tabpanel')).toContainText('Its value beats all 100 shuffles (p = 0.0099)')

  await tab(page, 'Heatmap').click()
  await button(page, 'Colours and order').click()
  await page.getByRole('group', { name: 'Colours of arm' }).getByLabel('treated').fill('#123456')
  await expect(button(page, 'Use the usual colours')).toBeVisible()
  await button(page, 'Save heatmap').click()
  const figure = await app.saveFrom(() => page.getByRole('menuitem', { name: 'Figure as SVG' }).click())
  expect(await readFile(figure, 'utf8')).toMatch(/fill="#123456"[^]*1: Responders/)

  await chooseFromMenu(page, 'More actions', 'Duplicate with changes')
  await page.getByLabel('Threshold value').fill('1')
  await runToEnd(page, 1)
  await expect(page.getByText('No sub-matrix was found')).toBeVisible()
})

test('raw counts start out normalised, and a generated dataset shows its planted block', async ({ app }) => {
  const { page } = app
  const counts = Array.from({ length: 200 }, (_, row) => [`G${row}`, ...[1, 2, 3, 9].map((depth) => depth * row ** 2)])
  await openMatrix(app, await writeInput(app, 'counts.tsv', [['gene', 'A', 'B', 'C', 'D'], ...counts]))
  await button(page, 'Find sub-matrices').click()
  await expect(page.getByText('look like raw counts')).toBeVisible()
  await expect(page.getByLabel('Counts per million')).toBeChecked()

  await chooseFromMenu(page, 'Add a dataset', 'Generate a dataset…')
  await button(page.getByRole('dialog'), 'Generate').click()
  await button(page, 'Find sub-matrices').click()
  await expect(page.getByText('values above 0')).toBeVisible()
  await runToEnd(page, 1)
  await expect(finding(page)).toContainText('100% of the planted genes and 100% of the planted samples')
})
