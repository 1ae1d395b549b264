import { copyFileSync, readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { afterTask } from '../analyses/testing/analyse.ts'
import { runOf } from '../analyses/view.ts'
import { json, start, succeeds } from '../cli/testing/maxsum.ts'
import { packageFile } from '../runtime/locate.ts'
import { readAnalysis, readRun, readRuns } from './analyses.ts'
import { readComparison } from './comparisons.ts'
import { readBundle } from './datasets.ts'
import { FORMAT_VERSION } from './migrations.ts'
import { Owners } from './owners.ts'
import { readOutline, withProject } from './project.ts'
import { bytesOf, query, scratch, tamper } from './testing/samples.ts'

const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))

/**
 * The first release wrote `format-1-changed-sheet`. It attached a corrected sheet after five runs, then gave the first, a
 * contrast, one more sub-matrix, and the second nine shuffles. It then called the project damaged.
 */
function copyOf(name = 'format-1-changed-sheet.maxsum', at = scratch()) {
  copyFileSync(fixture(name), at('p.maxsum'))
  return at('p.maxsum')
}

const versionOf = (path: string) => query(path, 'PRAGMA user_version')[0]

test('a contrast that format 1 continued on other groups opens with all that can be saved', async () => {
  const [continued, tested] = await json(['runs', copyOf()])
  expect(continued).toMatchObject({
    submatrices: [{ value: 88.03818272990695, significance: { permutations: 5 }, participation: { length: 8 } }],
    setAside: [{ value: 71.8094271252791, rows: { length: 8 }, columns: expect.arrayContaining(['s4|s7', 's5|s10']) }],
    warnings: [expect.stringContaining('setAside'), expect.stringContaining('sheet has changed')],
  })
  expect(tested.submatrices).toMatchObject([{ value: 88.03818272990695, significance: null }])
  expect(tested.warnings[0]).toContain('may have been of other groups')
})

test('a run of format 1 goes on with its own groups and its own weights', async () => {
  await withProject(copyOf(), {}, async (file) => {
    const { dataset } = await readBundle(file, 1)
    const oneMore = async (id: number) =>
      runOf(await afterTask(dataset, readAnalysis(file, id), { intent: 'one-more' }), dataset)
    const groups = (await oneMore(1)).submatrices.map(
      ({ participation }) => participation!.filter(({ group }) => group === 'a').length,
    )
    expect(groups).toEqual([2, 2])
    // Format 1 counted the two genes of zeros as high, and the stored answer is not changed for that.
    const { weighting, submatrices } = await oneMore(4)
    expect([weighting!.rows, submatrices.length, submatrices[0].value]).toEqual([24, 2, 169.5])
  })
})

test('the shuffles of format 1 are kept, and a p-value that overstated is corrected in so many words', async () => {
  const path = copyOf()
  tamper(path, 'UPDATE submatrices SET value = 100 WHERE run_id = 4')
  const [cover, weak] = await withProject(path, {}, (file) => [readRun(file, 3), readRun(file, 4)])
  expect(cover.submatrices.map(({ significance }) => significance?.pValue)).toEqual([0.1, undefined, undefined])
  expect(query(path, "SELECT count(*) FROM assessments WHERE run_id = 3 AND kind = 'shuffles'")).toEqual([3])
  expect(weak.submatrices[0].significance).toMatchObject({ permutations: 4, observed: 100, pValue: 1 })
  expect(weak.warnings).toEqual([expect.stringContaining('has been corrected')])
})

test('a batch from the first release merges into its run, and the part that is only read stays as it was', async () => {
  const at = scratch()
  const path = copyOf(undefined, at)
  expect(await succeeds(['merge', path, fixture('format-1-batch.json'), '--out', at('all.maxsum')])).toContain(
    '4 permutations',
  )
  const { significance } = (await withProject(at('all.maxsum'), {}, (file) => readRun(file, 4))).submatrices[0]
  expect(significance!.nullValues.slice(4)).toEqual([131, 134, 140.5, 135.5])
  expect(bytesOf(path)).toBe(bytesOf(fixture('format-1-changed-sheet.maxsum')))
})

test('a project that an older Maxsum is working on opens read-only, and is converted once that has gone', async () => {
  const path = copyOf()
  const older = new Owners(path)
  older.claim()
  expect(await withProject(path, {}, (file) => [file.readOnly, readRuns(file).length])).toEqual([true, 5])
  expect(versionOf(path)).toBe(1)
  older.release()
  expect(await withProject(path, {}, (file) => file.readOnly)).toBe(false)
  expect(versionOf(path)).toBe(FORMAT_VERSION)
})

test('a run that is damaged in format 1 does not keep the others from opening', async () => {
  const path = copyOf()
  tamper(path, "UPDATE submatrices SET members = '{' WHERE run_id = 3")
  await withProject(path, {}, (file) => {
    expect(() => readRun(file, 3)).toThrow('run 3 cannot be read')
    expect(readRun(file, 4).submatrices).toHaveLength(1)
  })
})

/** Opens a project, and is killed before the statement of that number. A small cache sends each change to the file at once. */
const KILLED_WHILE_CONVERTING = `
const [path, last] = process.argv.slice(1)
const Database = require(${JSON.stringify(packageFile('node_modules', 'better-sqlite3'))})
const { exec } = Database.prototype
let done = 0
const step = (database) => !database.memory && database.inTransaction && ++done === Number(last) && process.kill(process.pid, 'SIGKILL')
Database.prototype.exec = function (sql) {
  this.pragma('cache_size = 1')
  for (const part of sql.split(/(?<=;)\\n/)) step(this), exec.call(this, part)
  return this
}
const statement = Object.getPrototypeOf(new Database(':memory:').prepare('SELECT 1'))
const { run } = statement
statement.run = function (...values) {
  step(this.database)
  return run.apply(this, values)
}
import(${JSON.stringify(new URL('connection.ts', import.meta.url).href)}).then(({ Connection }) => {
  new Connection(path).close()
  console.log(done)
})`

test('killed at any moment of its conversion, a project opens with all that it had', async () => {
  const convert = (path: string, last: number) =>
    start([KILLED_WHILE_CONVERTING, path, String(last)], { script: '--eval' }).ended
  const contents = (path: string) =>
    withProject(path, {}, (file) => [readOutline(file), readRuns(file).map(({ run }) => run), readComparison(file, 1)])
  const whole = copyOf('format-1.maxsum')
  const statements = Number((await convert(whole, 0)).stdout)
  expect(statements).toBeGreaterThan(40)
  for (const share of [0.05, 0.12, 0.2, 0.5, 0.9, 1]) {
    const at = scratch()
    const path = copyOf('format-1.maxsum', at)
    expect(await convert(path, Math.round(share * statements))).toMatchObject({ code: null })
    expect(readdirSync(at())).toContain('p.maxsum-journal')
    expect(await contents(path)).toEqual(await contents(whole))
    expect([query(path, 'PRAGMA integrity_check'), readdirSync(at())]).toEqual([['ok'], ['p.maxsum']])
  }
})
