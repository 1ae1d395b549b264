import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import readExcelFile from 'read-excel-file/node'
import { expect, test, type App } from './support/app.ts'
import { finding, mineExampleQuickly } from './window/steps.ts'

/** Saves through the export dialog, and gives the path of the file. */
async function exportAs(app: App, choice: string, selections: Record<string, string> = {}) {
  await app.page.getByRole('button', { name: 'Export', exact: true }).click()
  const dialog = app.page.getByRole('dialog', { name: 'Export' })
  await dialog.getByRole('radio', { name: choice }).check()
  for (const [field, label] of Object.entries(selections)) await dialog.getByLabel(field).selectOption({ label })
  const path = await app.saveFrom(() => dialog.getByRole('button', { name: 'Export' }).click())
  await expect(dialog).toBeHidden()
  return path
}

const BY_ID = { 'Gene names': 'Ids, as in the file' }
const textOf = (path: string) => readFileSync(path, 'utf8')

test('every export of a run holds the same sub-matrix', { tag: '@browser' }, async ({ app }) => {
  await mineExampleQuickly(app.page)
  const { input, submatrices } = JSON.parse(textOf(await exportAs(app, 'Everything (JSON)')))
  const [{ rows, columns }] = submatrices
  await expect(app.page.getByRole('tab', { name: 'Genes' })).toContainText(rows.length.toLocaleString('en-US'))

  await test.step('the report', async () => {
    const html = textOf(await exportAs(app, 'Report (HTML)', BY_ID))
    for (const text of [input.sha256, rows[0], rows.at(-1), 'maxsum mine ']) expect(html).toContain(text)
    if (app.platform === 'desktop') expect(textOf(await exportAs(app, 'Report (PDF)'))).toMatch(/^%PDF-/)
  })

  await test.step('the lists', async () => {
    const [, sheet] = await readExcelFile(await exportAs(app, 'Excel workbook', BY_ID))
    expect(sheet.data.slice(1).map(([gene]) => gene)).toEqual(rows)
    expect(
      textOf(await exportAs(app, 'Gene sets (GMT)', BY_ID))
        .trimEnd()
        .split('\t')
        .slice(2),
    ).toEqual(rows)
    const lines = textOf(await exportAs(app, 'Table (TSV)', BY_ID))
      .trimEnd()
      .split('\n')
    expect(lines.slice(1).map((line) => line.split('\t')[2])).toEqual([...rows, ...columns])
  })

  await test.step('figures, from the dialog and from a chart', async () => {
    const png = await exportAs(app, 'Figure', { 'Which figure': 'Sub-matrix 1: heatmap', Format: 'PNG (image)' })
    expect(basename(png)).toMatch(/submatrix-1-heatmap\.png$/)
    expect(readFileSync(png).toString('latin1', 1, 4)).toBe('PNG')

    await finding(app.page).getByRole('radio', { name: 'IDs' }).check()
    await app.page.getByRole('tab', { name: 'Profile' }).click()
    const panel = app.page.getByRole('tabpanel')
    await panel.getByRole('button', { name: 'Save figure' }).click()
    const svg = await app.saveFrom(() => app.page.getByRole('menuitem', { name: 'Save as SVG' }).click())
    expect(textOf(svg)).toContain(`>${rows[0]}</text>`)
  })

  await test.step('the tooltip of a chart', async () => {
    const chart = app.page.getByRole('img', { name: /^Profile/ })
    const { width, height } = (await chart.boundingBox())!
    await chart.hover({ position: { x: 0.25 * width, y: 0.7 * height } })
    await expect(chart).toContainText('Mean rank')
  })
})
