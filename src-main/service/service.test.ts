import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { heatmapViewSchema } from '../../src-shared/heatmap/view.ts'
import { matrixFromRows } from '../../src-shared/matrix.ts'
import { noise, query, scratch, SMALL, smallProject, tamper, writeMatrix } from '../store/testing/samples.ts'
import { ENDLESS } from './testing/client.ts'
import { open } from './testing/open.ts'

const settings = { transform: 'none', threads: 1 } as const

test('a file is imported, mined, added to, shown and exported, and all is there after a restart', async () => {
  const at = scratch()
  const { service, call, ended, importFile } = await open(at('p.maxsum'))
  const { datasetId } = await importFile(writeMatrix(at('small.tsv'), SMALL))
  const { runId } = await call('startRun', { datasetId, settings })
  expect(await ended(runId)).toMatchObject({
    status: 'done',
    name: 'High genes, threshold 0',
    submatrices: [{ value: 12 }],
  })
  await call('continueRun', { runId, mode: 'one-more' })
  await ended(runId)
  await call('continueRun', { runId, mode: 'significance', permutations: 9 })
  await call('rename', { kind: 'run', id: runId, name: 'Mine' })
  const run = await ended(runId)
  expect(run).toMatchObject({
    name: 'Mine',
    settings: { count: 2, permutations: 9 },
    submatrices: [12, 5].map((value) => ({ value, significance: { permutations: 9 } })),
  })
  expect((await call('geneProfile', { runId, submatrix: 0 })).inside).toEqual([3.5, 2.5])
  expect((await call('scoreHistogram', { datasetId, settings })).positiveShare).toBeCloseTo(5 / 12)
  const { layoutId } = await call('heatmapLayout', {
    datasetId,
    runId,
    selected: null,
    view: heatmapViewSchema.parse({}),
  })
  expect(await call('heatmapCell', { layoutId, row: 0, column: 0 })).toMatchObject({ value: 4 })
  const request = { kind: 'run', runId, format: 'json' }
  expect(await service.exportName(request)).toMatchObject({ value: expect.stringMatching(/small.*Mine.*\.json/i) })
  expect(await service.exportTo(request, at('p.maxsum'))).toMatchObject({ ok: false })
  await service.exportTo(request, at('run.json'))
  expect(JSON.parse(readFileSync(at('run.json'), 'utf8')).submatrices[1].rows).toEqual(['gene4'])
  await service.close()
  expect(readdirSync(at()).sort()).toEqual(['p.maxsum', 'run.json', 'small.tsv'])
  expect(await (await open(at('p.maxsum'))).call('run', { runId })).toEqual(run)
})

test('the example comes with its sample sheet and its gene table', async () => {
  const { call } = await open(scratch()('new/folder/p.maxsum'))
  const details = await call('dataset', await call('importExample', {}))
  expect(details).toMatchObject({ rows: 3051, columns: 38, attachments: [{ kind: 'samples' }, { kind: 'gene-table' }] })
  expect(details.columnAnnotations.map(({ name }) => name)).toContain('class')
})

test('runs and comparisons wait their turn, and a cancel keeps the best so far', async () => {
  const { call, next, answered } = await open(scratch()('p.maxsum'), noise(200, 100))
  const { runId } = await call('startRun', { datasetId: 1, settings: ENDLESS })
  const generator = { rows: 20, columns: 8, p: 0.3, seed: 1 }
  const plan = {
    instances: [{ kind: 'generated' as const, generator }],
    solvers: ['cpgc' as const],
    time: 60,
    threads: 1,
    seed: 1,
  }
  const waiting = await call('startRun', { datasetId: 1, settings: ENDLESS })
  const { comparisonId } = await call('startComparison', { plan })
  const { value } = (await answered(runId)).submatrices[0]
  await call('cancelRun', waiting)
  expect(await call('outline', {})).toMatchObject({
    datasets: [{ runs: [{ status: 'running' }, { status: 'cancelled' }] }],
    comparisons: [{ status: 'queued' }],
  })
  const compared = next(
    (event) => event.type === 'comparison' && event.comparison.status === 'done' && event.comparison,
  )
  await call('cancelRun', { runId })
  const { status, submatrices } = await call('run', { runId })
  expect([status, submatrices[0].stoppedBy]).toEqual(['cancelled', 'cancel'])
  expect(submatrices[0].value).toBeGreaterThanOrEqual(value)
  expect((await compared).trials).toMatchObject([{ solver: 'cpgc', search: { optimal: true } }])
  expect((await call('comparison', { comparisonId })).trials).toEqual((await compared).trials)
})

test('a run that cannot be done is refused, not stored as failed', async () => {
  const { call, ended } = await open(scratch()('p.maxsum'), SMALL)
  for (const [asked, cause] of [
    [{ minRows: 5 }, 'more than the 4 genes'],
    [{ minRows: 3, topVariable: 2 }, 'more than the 2 genes'],
    [{ minColumns: 4 }, 'more than the 3 samples'],
    [{ solver: 'cp-lns', maxRows: 2 }, 'does not support size limits'],
    [{ contrast: { field: 'group', a: 'x', b: 'y' } }, 'no annotation "group"'],
    [{ log2: true }, 'needs values above −1'],
  ] as const) {
    await expect(call('startRun', { datasetId: 1, settings: asked })).rejects.toThrow(cause)
  }
  const { runId } = await call('startRun', { datasetId: 1, settings: { threads: 1, minRows: 4, minColumns: 3 } })
  expect(await ended(runId)).toMatchObject({ id: 1, status: 'done' })
})

test('a run that its cells refuse once it has begun is withdrawn, and the user is told why', async () => {
  const { call, events } = await open(
    scratch()('p.maxsum'),
    matrixFromRows([
      [1, 1, 1],
      [2, 2, 2],
    ]),
  )
  await call('startRun', { datasetId: 1, settings: { threads: 1 } })
  await expect
    .poll(() => events.find(({ type }) => type === 'notice')?.message, { timeout: 60_000 })
    .toContain('one value throughout')
  expect((await call('outline', {})).datasets[0].runs).toEqual([])
})

test('an interrupted comparison goes on from its last trial, and chosen colours are kept', async () => {
  const path = scratch()('p.maxsum')
  const instances = [1, 2].map((seed) => ({ kind: 'generated', generator: { rows: 8, columns: 4, p: 0.3, seed } }))
  const isDone = ({ call }) =>
    expect.poll(async () => (await call('comparison', { comparisonId: 1 })).status, { timeout: 60_000 }).toBe('done')
  const first = await open(path, SMALL)
  await first.call('startComparison', { plan: { instances, solvers: ['cpgc'], time: 60, threads: 1, seed: 1 } })
  await first.call('setColours', { datasetId: 1, colours: [['Basal', '#123456']] })
  await expect(first.call('setColours', { datasetId: 1, colours: [['Basal', 'url(x)']] })).rejects.toThrow()
  await isDone(first)
  const { trials } = await first.call('comparison', { comparisonId: 1 })
  await first.service.close()
  tamper(path, "DELETE FROM trials WHERE position = 1; UPDATE comparisons SET status = 'interrupted'")

  const second = await open(path)
  await second.call('continueComparison', { comparisonId: 1 })
  await isDone(second)
  const after = await second.call('comparison', { comparisonId: 1 })
  expect(after.trials).toMatchObject([trials[0], { instance: 1, search: { value: trials[1].search.value } }])
  await expect(second.call('continueComparison', { comparisonId: 1 })).rejects.toThrow('nothing to continue')
  expect((await second.call('dataset', { datasetId: 1 })).colours).toEqual([['Basal', '#123456']])
})

test('deleting a dataset stops its runs', async () => {
  const path = scratch()('p.maxsum')
  const { service, call, answered, events } = await open(path, noise(200, 100))
  for (let runs = 0; runs < 2; runs++) await call('startRun', { datasetId: 1, settings: ENDLESS })
  await answered(1)
  await call('remove', { kind: 'dataset', id: 1 })
  expect([await service.isBusy(), (await call('outline', {})).datasets]).toEqual([false, []])
  expect(query(path, 'SELECT count(*) FROM chunks UNION ALL SELECT count(*) FROM submatrices')).toEqual([0, 0])
  expect(events.filter(({ type }) => type === 'notice')).toEqual([])
})

test('a cancelled import adds nothing', async () => {
  const { call, next } = await open(scratch()('p.maxsum'))
  const saving = next((event) => event.type === 'task' && event.stage.label === 'Saving to the project')
  const importing = call('generateDataset', { generator: { rows: 5000, columns: 400, p: 0.1, seed: 1 }, taskId: 't' })
  const refusal = expect(importing).rejects.toMatchObject({ kind: 'cancelled' })
  await saving
  await call('cancelTask', { taskId: 't' })
  await refusal
  expect((await call('outline', {})).datasets).toEqual([])
})

test('attaching a sheet renews the enrichment of finished runs, and of a running one when it ends', async () => {
  const at = scratch()
  const { call, grant, next, answered } = await open(await smallProject(at('p.maxsum')), noise(200, 100))
  writeFileSync(at('sheet.tsv'), 'sample\tgroup\ns1\tx\ns2\tx\ns3\ty\n')
  const file = await grant(at('sheet.tsv'))
  const { runId } = await call('startRun', { datasetId: 2, settings: ENDLESS })
  await answered(runId)
  for (const datasetId of [1, 2]) expect(await call('attachSamples', { datasetId, file })).toMatchObject({ matched: 3 })
  const { enrichment } = (await call('run', { runId: 1 })).submatrices[0]
  expect(enrichment?.samples[0]).toMatchObject({ field: 'group', level: 'x', hits: 2, pValue: expect.closeTo(1 / 3) })
  const renewed = next((event) => event.type === 'run' && event.run.submatrices[0].enrichment !== null && event.run.id)
  await call('cancelRun', { runId })
  expect(await renewed).toBe(runId)
})

test('a call is refused for an unknown name, wrong arguments, a path or a missing id', async () => {
  const at = scratch()
  const { service } = await open(at('p.maxsum'))
  const path = writeMatrix(at('small.tsv'), SMALL)
  for (const [name, args, cause] of [
    ['constructor', {}, 'no such call'],
    ['run', { runId: '1 OR 1' }, 'runId'],
    ['outline', { more: 1 }, 'not valid'],
    ['importFile', { file: path, options: {}, taskId: 't' }, 'choose it again'],
    ['startRun', { datasetId: 9, settings: {} }, 'no dataset 9'],
  ] as const) {
    expect(await service.call(name, args)).toMatchObject({ fault: { message: expect.stringContaining(cause) } })
  }
})

test('a refused project leaves the present one open, and a switch is announced', async () => {
  const at = scratch()
  const { service, call, events } = await open(await smallProject(at('p.maxsum')))
  writeFileSync(at('text.maxsum'), 'text')
  expect(await service.openProject(at('text.maxsum'))).toMatchObject({ ok: false })
  expect(await service.newProject(at('p.maxsum'))).toMatchObject({ ok: false })
  expect([await service.projectPath(), events]).toEqual([at('p.maxsum'), []])
  await service.saveCopy(at('copy.maxsum'))
  await service.newProject(at('text.maxsum'))
  await service.openProject(at('copy.maxsum'))
  expect(events).toMatchObject([
    { switched: true, outline: { name: 'text.maxsum', datasets: [] } },
    { switched: true, outline: { name: 'copy.maxsum' } },
  ])
  expect((await call('run', { runId: 1 })).submatrices[0].value).toBe(12)
})
