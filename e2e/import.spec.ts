import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test, type App } from './support/app.ts'

async function openFile(app: App, name: string, content: string) {
  await writeFile(join(app.folder, name), content)
  await app.willPick(join(app.folder, name))
  await app.page.getByRole('button', { name: 'Open a file' }).first().click()
  return app.page.getByRole('dialog', { name: `Import ${name}` })
}

test('a faulty file is corrected in the preview and then imported', { tag: '@browser' }, async ({ app }) => {
  const table = 'Counts, batch 1\ngene;Length;RIN;ctrl;test\n<b>g1</b>;900;7;1,5;low\ng2;800;8;2,25;3\ng3;700;9;4;5\n'
  const dialog = await openFile(app, 'counts.csv', table)
  const importButton = dialog.getByRole('button', { name: 'Import', exact: true })
  await expect(dialog.getByRole('alert')).toContainText('line 3, column 5: "low"')
  await expect(importButton).toBeDisabled()
  await expect(dialog.getByRole('cell', { name: '<b>g1</b>' })).toBeVisible()
  await expect(dialog.getByLabel('Role of column 2').locator(':checked')).toHaveText('Annotation')

  await dialog.getByLabel('Also read as missing').fill('low')
  await dialog.getByLabel('Also read as missing').press('Enter')
  await expect(dialog).toContainText('3 genes × 3 samples')
  await dialog.getByLabel('Role of column 3').selectOption({ label: 'Annotation' })
  await expect(dialog).toContainText('3 genes × 2 samples')
  await dialog.getByLabel('Rows are').selectOption({ label: 'Samples' })
  await expect(dialog).toContainText('2 genes × 3 samples')
  await dialog.getByRole('tab', { name: 'As imported' }).click()
  await expect(dialog.getByRole('row', { name: /^ctrl/ })).toHaveText(/1\.5\s*2\.25\s*4/)

  await importButton.click()
  await expect(dialog).toBeHidden()
  await expect(app.page.getByRole('heading', { name: 'counts' })).toBeVisible()
  await expect(app.page.getByRole('main')).toContainText('2 genes')

  await writeFile(join(app.folder, 'sheet.csv'), 'tube,partner,arm\ng2,g3,drug\ng3,g2,mock\n')
  await app.willPick(join(app.folder, 'sheet.csv'))
  await app.page.getByRole('button', { name: 'Attach a sample sheet' }).click()
  const question = app.page.getByRole('dialog', { name: 'Which column names the samples?' })
  await question.getByLabel('Column').selectOption('partner')
  await question.getByRole('button', { name: 'Attach' }).click()
  const match = app.page.getByRole('dialog', { name: 'Sample sheet attached' })
  await expect(match).toContainText('2 of 3 samples matched, by the column “partner”')
  await expect(match).toContainText('<b>g1</b>')
})

test('a file that is no table gets one sentence, and neither it nor a cancelled import adds a dataset', async ({
  app,
}) => {
  const dialog = await openFile(app, 'page.tsv', '<!DOCTYPE html><html></html>')
  await expect(dialog.getByRole('alert')).toContainText('page.tsv is a web page')
  await dialog.getByRole('button', { name: 'Cancel' }).click()

  const cells = Array.from({ length: 200 }, (_, column) => `\t${column}.5`).join('')
  const genes = Array.from({ length: 10_000 }, (_, row) => `g${row}${cells}\n`)
  const long = await openFile(app, 'long.tsv', `gene${cells.replaceAll('\t', '\ts')}\n${genes.join('')}`)
  const [start, cancel] = ['Import', 'Cancel'].map((name) => long.getByRole('button', { name, exact: true }))
  await expect(start).toBeEnabled()
  // In one turn of the page, so that no machine is quick enough to finish in between.
  await start.evaluate(
    (first: HTMLElement, second) => [first, second as HTMLElement].forEach((one) => one.click()),
    await cancel.elementHandle(),
  )
  await expect(long.getByRole('progressbar')).toBeHidden()
  await expect(long.getByRole('alert')).toBeHidden()

  // The dialog stays, and a second try adds the only dataset.
  await start.click()
  await expect(app.page.getByRole('heading', { name: 'long', exact: true })).toBeVisible()
  await expect(app.page.getByRole('navigation', { name: 'Project' }).getByText('10,000 × 200')).toHaveCount(1)
})

test('a sparse file past the size limit opens with its most variable genes', async ({ app }) => {
  const matrix = '%%MatrixMarket matrix coordinate integer general\n30000 10000 3\n7 1 5\n20000 2 9\n12 3 2\n'
  const dialog = await openFile(app, 'large.mtx', matrix)
  await expect(dialog.getByRole('alert')).toContainText('past the limit')
  await dialog.getByLabel('Most variable genes to keep').fill('2')
  await expect(dialog).toContainText('2 genes × 10,000 samples')
  await expect(dialog.getByRole('rowheader')).toHaveText(['R7', 'R20000'])
})
