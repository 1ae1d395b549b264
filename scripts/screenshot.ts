// Takes the pictures of the README and the user guide by following the guide in the built app. Run it after `npm run build`.
import type { Locator } from '@playwright/test'
import { pathToFileURL } from 'node:url'
import { launchApp } from '../e2e/support/app.ts'
import { launchChromium } from '../e2e/support/browser-host.ts'
import { button, finding, sidebar, status, tab } from '../e2e/window/steps.ts'
import { packageFile } from '../src-main/runtime/locate.ts'

/** The heatmap and the charts draw on canvases, which give no sign of being done. */
const DRAWING_MILLISECONDS = 3000
const TOAST_MILLISECONDS = 8000
const NAME = 'T-cell ALL'

const app = await launchApp()
const { page } = app
const dialog = page.getByRole('dialog')
const main = page.getByRole('main')
const details = page.getByRole('tabpanel').locator('..')

const imagePath = (name: string): string => packageFile('docs', 'images', `${name}.png`)

/** Of the whole window, or of the part that a step is about. */
async function save(name: string, part?: Locator): Promise<void> {
  await page.mouse.move(0, 0)
  await page.waitForTimeout(DRAWING_MILLISECONDS)
  await (part ?? page).screenshot({ path: imagePath(name) })
}

async function pick(control: string, file: string): Promise<void> {
  await app.willPick(packageFile('resources', 'example', file))
  await button(page, control).click()
}

async function selectSubgroupAbout(text: string): Promise<void> {
  for (const option of await page.getByRole('listbox').getByRole('option').all()) {
    await option.click()
    if ((await finding(page).textContent())?.includes(text)) return
  }
  throw new Error(`No subgroup's finding mentions "${text}", so the guide needs another story.`)
}

/** The top of the named subgroup's section, in a browser. */
async function saveReport(file: string): Promise<void> {
  const browser = await launchChromium()
  try {
    const reader = await browser.newPage({ viewport: { width: 800, height: 860 } })
    await reader.goto(pathToFileURL(file).href)
    await reader.getByRole('heading', { name: NAME }).evaluate((heading) => heading.scrollIntoView())
    await reader.evaluate('scrollBy(0, -20)')
    await reader.screenshot({ path: imagePath('report') })
  } finally {
    await browser.close()
  }
}

try {
  page.setDefaultTimeout(120_000)
  await page.emulateMedia({ colorScheme: 'light' })
  await app.resize(1200, 780)
  await pick('Open a file', 'golub.tsv')
  await dialog.getByText('S01').first().waitFor()
  await save('import', dialog)

  await button(dialog, 'Import').click()
  await pick('Attach a sample sheet', 'golub.samples.tsv')
  await page.getByText('samples matched').waitFor()
  await pick('Attach a gene table', 'golub.genes.tsv')
  await page.getByText('have a symbol').waitFor()
  await tab(page, 'PCA').click()
  await page.waitForTimeout(TOAST_MILLISECONDS)
  await save('dataset', main)

  await button(page, 'Find subgroups').click()
  await status(page).getByText('Done').waitFor()
  await selectSubgroupAbout('T-cell')
  await save('subgroups', main)

  await tab(page, 'Genes').click()
  await button(page.getByRole('table', { name: 'Genes' }), 'CD3G').click()
  await save('gene', dialog)
  await button(dialog, 'Close').click()

  await tab(page, 'Enrichment').click()
  await save('annotations', details)
  await page.getByRole('radio', { name: 'Gene Ontology' }).check()
  await save('ontology', details)

  await button(page, 'Name or note').click()
  await dialog.getByLabel('Name', { exact: true }).fill(NAME)
  await dialog
    .getByLabel('Note', { exact: true })
    .fill('High for the T-cell receptor’s genes. To confirm in a second cohort.')
  await save('name', dialog)
  await button(dialog, 'Save').click()

  await button(page, 'Export').click()
  const report = await app.saveFrom(() => button(dialog, 'Export').click())
  await app.resize(1800, 960)
  await tab(page, 'Genes').click()
  await page.waitForTimeout(TOAST_MILLISECONDS)
  await save('screenshot')

  await app.resize(1280, 900)
  await sidebar(page).getByRole('button', { name: '× 38' }).click()
  await button(page, 'Find sub-matrices').click()
  await button(page, 'Suggest').click()
  await page.getByText('Suggested:').waitFor()
  await save('threshold', main)

  await saveReport(report)
} finally {
  await app.close()
}
