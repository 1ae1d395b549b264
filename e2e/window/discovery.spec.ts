import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { writeCohort } from '../../src-main/assessments/replication/testing/cohorts.ts'
import { Random } from '../../src-main/runtime/random.ts'
import { expect, test } from '../support/app.ts'
import { button, chooseFromMenu, finding, openMatrix, status, tab, writeInput } from './steps.ts'

test('one click finds the subgroups of the example and none in noise, and a subgroup can be tested', async ({
  app,
}) => {
  const { page } = app
  const subgroups = page.getByRole('listbox', { name: 'Subgroups' }).getByRole('option')
  await button(page, 'Try the leukaemia example').click()
  await button(page, 'Find subgroups').click()
  await expect(status(page)).toHaveText('Done')
  await subgroups.filter({ hasText: 'AML' }).first().click()
  await expect(finding(page)).toContainText(/class “AML”.*resampling/s)
  await expect(page.getByRole('main')).not.toContainText(/proved|optimum|NaN|Keep searching/i)
  await tab(page, 'Scores').click()
  await expect(page.getByRole('img', { name: /score/i })).toBeVisible()

  await button(page, 'Export').click()
  await page.getByRole('radio', { name: 'Everything (JSON)' }).check()
  const saved = await app.saveFrom(() => button(page.getByRole('dialog'), 'Export').click())
  const exported = JSON.parse(await readFile(saved, 'utf8')).submatrices
  await expect(subgroups).toContainText(exported.map(({ columns }: { columns: [] }) => `× ${columns.length} samples`))

  await chooseFromMenu(page, 'More actions', 'Duplicate with changes')
  await page.getByLabel('Most subgroups').fill('1')
  await button(page, 'Start run').click()
  await expect(status(page)).toHaveText('Done')
  await button(page, 'Find one more').click()
  await expect(subgroups).toHaveCount(2)

  const [first, second] = [1, 2].map((seed) =>
    writeCohort(join(app.folder, `cohort${seed}`), { seed, hot: 8 + 4 * seed }),
  )
  for (const [matrix, sheet] of [second, first]) {
    await openMatrix(app, matrix)
    await app.willPick(sheet)
    await button(page, 'Attach a sample sheet').click()
    await expect(page.getByRole('main')).toContainText('hot\u00a0(')
  }
  await button(page, 'Find subgroups').click()
  await expect(status(page)).toHaveText('Done')
  await tab(page, 'Validation').click()
  await button(page, 'Test survival').click()
  await expect(finding(page)).toContainText('Survival is worse in these samples')
  await page.getByRole('radio', { name: 'Second cohort' }).check()
  await button(page, 'Test in this cohort').click()
  await expect(page.getByRole('region', { name: 'Replicates in cohort2' })).toContainText('All 16 have type “hot”')
  await chooseFromMenu(page, 'Narrow down', 'Look inside this subgroup')
  await expect(page.getByRole('main')).toContainText('12 of 40 samples · inside subgroup 1 (hot)')

  const random = new Random(1)
  const samples = Array.from({ length: 30 }, (_, column) => `s${column}`)
  const genes = Array.from({ length: 200 }, (_, row) => [`g${row}`, ...samples.map(() => random.normal().toFixed(3))])
  await openMatrix(app, await writeInput(app, 'noise.tsv', [['gene', ...samples], ...genes]))
  await button(page, 'Find subgroups').click()
  await expect(page.getByText('No subgroup was found')).toBeVisible()
})
