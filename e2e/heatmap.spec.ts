import type { Page } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { SettingsInput } from '../src-shared/settings.ts'
import { Random } from '../src-main/runtime/random.ts'
import { call } from './support/api.ts'
import { expect, test, type App } from './support/app.ts'

const HOSTILE = '<img src=x onerror=alert(1)>'
const IN_NO_SUBMATRIX = /Weight \S+$/

/** 600 genes by 12 samples of noise. Every 40th gene is 10 higher in S1 to S4, and the genes after those 6 higher in S9 to S12. */
function plantedTsv() {
  const random = new Random(1)
  const samples = Array.from({ length: 12 }, (_, column) => `S${column + 1}`)
  const lines = Array.from({ length: 600 }, (_, row) => {
    const rise = (column: number) => (row % 40 === 7 && column < 4 ? 10 : row % 40 === 8 && column >= 8 ? 6 : 0)
    const cells = samples.map((_, column) => (rise(column) ? rise(column) : random.uniform().toFixed(3)))
    if (row === 0) cells[0] = 'NA'
    return [row === 0 ? HOSTILE : `G${row}x`, ...cells].join('\t')
  })
  return [['gene', ...samples].join('\t'), ...lines].join('\n')
}

test.skip(({ platform }) => platform !== 'desktop', 'starts its runs through the bridge of the desktop app')

const heatmapOf = (page: Page) => page.getByRole('application', { name: /^Heatmap of/ })

async function startRun(page: Page, settings: SettingsInput) {
  await call(page, 'startRun', { datasetId: 1, name: 'The run', settings })
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^The run/ })
    .click()
}

async function openPlanted(app: App) {
  const { page, folder } = app
  writeFileSync(join(folder, 'planted.tsv'), plantedTsv())
  await app.willPick(join(folder, 'planted.tsv'))
  await page.getByRole('button', { name: 'Open a file' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click()
  await expect(heatmapOf(page)).toHaveAccessibleName('Heatmap of planted: 600 genes by 12 samples')
}

/** Puts the keyboard's cursor on the first cell in view, or on a search's hit. */
async function goToFirstCell(page: Page) {
  await expect(heatmapOf(page)).toHaveAttribute('aria-busy', 'false')
  await heatmapOf(page).blur()
  await heatmapOf(page).press('ArrowDown')
}

async function expectTooltip(page: Page, expected: string | RegExp) {
  await expect.poll(async () => (await page.getByRole('tooltip').innerText()).replace(/\s+/g, ' ')).toMatch(expected)
}

function colourAt(page: Page, across: number, down: number) {
  return heatmapOf(page)
    .locator('canvas')
    .evaluate(
      (canvas: HTMLCanvasElement, [across, down]) => {
        const [red, , blue] = canvas
          .getContext('2d')!
          .getImageData(across * canvas.width, down * canvas.height, 1, 1).data
        return red > blue + 40 ? 'red' : blue > red + 20 ? 'blue' : 'neutral'
      },
      [across, down],
    )
}

test('the heatmap shows, finds, selects and saves sub-matrices, and keeps its view as a run goes on', async ({
  app,
}) => {
  const { page } = app
  const heatmap = heatmapOf(page)
  const search = page.getByRole('searchbox', { name: 'Find in heatmap' })
  await openPlanted(app)

  await test.step('file order, a missing cell and a name that looks like markup', async () => {
    await page.getByRole('switch', { name: 'File order' }).check()
    await goToFirstCell(page)
    await expectTooltip(page, `Gene ${HOSTILE} Sample S1 Value Missing`)
    await expect(page.getByRole('group', { name: 'Heatmap legend' })).toContainText('Missing')
  })

  await test.step('15 genes of 600 fill a corner in red, and the pointer reads them', async () => {
    await startRun(page, { transform: 'none', threshold: 4 })
    await expect(heatmap).toHaveAccessibleName(/with 1 sub-matrix outlined/)
    await expect.poll(() => Promise.all([colourAt(page, 0.15, 0.2), colourAt(page, 0.6, 0.2)])).toEqual(['red', 'blue'])
    const { width, height } = (await heatmap.boundingBox())!
    await heatmap.hover({ position: { x: 0.15 * width, y: 0.2 * height } })
    await expectTooltip(page, /Value 10 z-score 1\.3\d Weight 6 Sub-matrix 1/)
    await search.hover()
  })

  await test.step('a search zooms to a gene, and the zoom outlives a new sub-matrix', async () => {
    await search.fill('g300x, G301X nothing')
    await expect(page.getByText('2 found')).toBeVisible()
    await search.fill('g300x')
    await search.press('Enter')
    await goToFirstCell(page)
    await expectTooltip(page, 'G300x')
    await search.fill('')
    await goToFirstCell(page)
    await expectTooltip(page, IN_NO_SUBMATRIX)
    // Not by its button, which would also select the new sub-matrix and so move the view.
    await expect(page.getByRole('button', { name: 'Find one more' })).toBeVisible()
    await call(page, 'continueRun', { runId: 1, mode: 'one-more' })
    await expect(heatmap).toHaveAccessibleName(/with 2 sub-matrices outlined/)
    await goToFirstCell(page)
    await expectTooltip(page, IN_NO_SUBMATRIX)
    await heatmap.press('0')
    await goToFirstCell(page)
    await expectTooltip(page, 'Sub-matrix')
  })

  await test.step('the keyboard selects the second sub-matrix, which is then shown and saved alone', async () => {
    await search.fill('G48x S10')
    await goToFirstCell(page)
    await expectTooltip(page, /G48x Sample S10 .* Sub-matrix 2/)
    await heatmap.press('Enter')
    await page.getByRole('switch', { name: 'Only selection' }).check()
    await expect(heatmap).toHaveAccessibleName(/15 genes by 12 samples/)
    await page.getByRole('button', { name: 'Colours and order' }).click()
    await page.getByRole('checkbox', { name: /Keep the other samples/ }).uncheck()
    await expect(heatmap).toHaveAccessibleName(/15 genes by 4 samples/)
    await page.getByRole('button', { name: 'Save heatmap' }).click()
    const saved = await app.saveFrom(() => page.getByRole('menuitem', { name: 'Weights as TSV' }).click())
    const [header, ...lines] = readFileSync(saved, 'utf8').trim().split('\n')
    expect(header.split('\t').sort()).toEqual(['S10', 'S11', 'S12', 'S9', 'id'])
    expect(lines.map((line) => line.replace(/^G\d+x/, ''))).toEqual(Array(15).fill('\t2\t2\t2\t2'))
  })
})

test('the heatmap of a contrast says how often each sample takes part', async ({ app: { page } }) => {
  await page.getByRole('button', { name: 'Try the leukaemia example' }).click()
  await expect(page.getByRole('navigation')).toContainText('3,051 × 38')
  await startRun(page, { contrast: { field: 'class', a: 'AML', b: 'ALL' } })
  await expect(page.getByRole('button', { name: 'Find one more' })).toBeVisible()
  await page.getByRole('switch', { name: 'Only selection' }).check()
  await expect(heatmapOf(page)).toHaveAccessibleName(/388 genes by 38 samples/)
  await goToFirstCell(page)
  await expectTooltip(page, /D88422_at .* 0 of 27 pairs class AML lineage myeloid$/)
  for (let step = 0; step < 10; step++) await heatmapOf(page).press('ArrowRight')
  await expectTooltip(page, /27 of 27 pairs class AML lineage myeloid Sub-matrix 1/)

  const legend = page.getByRole('group', { name: 'Heatmap legend' })
  await expect(legend).toContainText('AML')
  await page.getByRole('button', { name: 'Colours and order' }).click()
  await page.getByRole('group', { name: 'Sample tracks' }).getByLabel('class').uncheck()
  await expect(legend).not.toContainText('AML')
})
