import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import h5wasm from 'h5wasm/node'
import { execFileSync } from 'node:child_process'
import { accessSync, constants, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unwrap } from '../src-shared/errors.ts'
import { call, mineToEnd } from './support/api.ts'
import { expect, test } from './support/app.ts'
import { packageInto, putInTestSqlite, sqliteBindingOf, withProgram } from './support/packaged-app.ts'

// Minus 1, the best sub-matrix is the first two genes in the first two samples: 4 + 3 + 2 + 5.
const VALUES = [5, 4, 0, 3, 6, 0, 0, 0, 2]
const OPTIMUM = 14

async function writeGctx(path: string) {
  await h5wasm.ready
  const file = new h5wasm.File(path, 'w')
  const root = file.create_group('0')
  root
    .create_group('DATA')
    .create_group('0')
    .create_dataset({ name: 'matrix', data: VALUES, shape: [3, 3], dtype: '<d' })
  const meta = root.create_group('META')
  meta.create_group('ROW').create_dataset({ name: 'id', data: ['CD19', 'CD79A', 'MPO'] })
  meta.create_group('COL').create_dataset({ name: 'id', data: ['a', 'b', 'c'] })
  file.close()
}

test('the packaged program loads its workers, kernels, HiGHS, h5wasm, resvg and SQLite', async ({ desktop }) => {
  test.skip(process.platform !== 'linux', 'packages for Linux')
  const app = await packageInto(join(desktop.folder, 'dist'))
  const [program, resources] = [join(app, 'maxsum'), join(app, 'resources')]
  const load = ['-p', 'Object.keys(require(process.argv[1]))', sqliteBindingOf(app)]
  expect(execFileSync(process.execPath, load).toString(), 'the shipped binding').toContain('Database')
  putInTestSqlite(app)

  const gctx = join(desktop.folder, 'tiny.gctx')
  await writeGctx(gctx)
  // Were the first two fuses not set, these would make it plain Node, or stop it.
  const env = { ...desktop.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: '--require=absent' }
  const { id: runId, submatrices } = await withProgram([program, '--no-sandbox', gctx], env, async (page) => {
    await expect(page.getByText("running without Chromium's sandbox")).toBeAttached()
    await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click()
    await expect(page.getByRole('navigation')).toContainText('tiny')
    const [tiny] = (await call(page, 'outline', {})).datasets
    for (const solver of ['auto', 'milp'] as const) {
      const { submatrices } = await mineToEnd(page, tiny.id, { solver, transform: 'none', threshold: 1 })
      expect(submatrices, solver).toMatchObject([{ value: OPTIMUM, optimal: true }])
    }
    const example = await call(page, 'importExample', {})
    expect(existsSync((await call(page, 'dataset', example)).source.file), 'a report can name the example').toBe(true)
    return mineToEnd(page, example.datasetId, { threads: 2, time: 0.5, go: true })
  })
  expect(submatrices[0].enrichment?.ontology, 'the gene data in the archive').toMatchObject({ background: 2040 })

  // An export needs a scripted dialog, so a plain Electron opens the same archive and the same project.
  desktop.appPath = join(resources, 'app.asar')
  await desktop.start()
  const { page } = desktop
  expect(await desktop.electron.evaluate(({ app }) => app.getAppPath())).toBe(desktop.appPath)
  expect((await call(page, 'run', { runId })).submatrices).toEqual(submatrices)
  const png = await desktop.saveFrom(() =>
    page.evaluate((runId) => maxsum.saveExport({ kind: 'run', runId, format: 'png' }), runId).then(unwrap),
  )
  expect(readFileSync(png, 'latin1').slice(1, 4)).toBe('PNG')

  for (const script of ['start-maxsum', 'resources/explain-sandbox']) accessSync(join(app, script), constants.X_OK)
  const fuses = await getCurrentFuseWire(program)
  const { RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments, OnlyLoadAppFromAsar } =
    FuseV1Options
  const wire = [RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments, OnlyLoadAppFromAsar]
  expect(String.fromCharCode(...wire.map((fuse) => fuses[fuse]))).toBe('0001')

  const notices = readFileSync(join(resources, 'THIRD-PARTY-NOTICES.txt'), 'utf8')
  for (const shipped of [
    'Golub',
    'Gene Ontology',
    'echarts',
    'svelte',
    'inter',
    'highs',
    'h5wasm',
    'resvg-js',
    'better-sqlite3',
  ]) {
    expect(notices).toContain(shipped)
  }
  expect(notices).not.toContain('eslint')
})
