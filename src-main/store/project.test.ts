import fc from 'fast-check'
import { copyFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { listed } from '../../src-shared/annotation.ts'
import { createMatrix, type Matrix } from '../../src-shared/matrix.ts'
import { addDataset, hideDataset, purgeDataset, readBundle } from './datasets.ts'
import { mergeProject } from './merge.ts'
import { openProject, readOutline, removeWork, rename, saveCopy, withProject } from './project.ts'
import { addAnalysis, readAnalysis, readRun, readRuns, saveProgress } from './analyses.ts'
import { BEST, bundleOf, noise, query, analysisOf, scratch, SMALL, smallProject } from './testing/samples.ts'

const bits = ({ values }: Matrix) => Buffer.from(values.buffer, values.byteOffset, values.byteLength)
const create = { create: true }

test('cells come back bit for bit over several chunks, compressed or not', async () => {
  const path = scratch()('p.maxsum')
  const matrix = noise(2200, 500)
  matrix.values.fill(0, 0, 600_000).set([NaN, -0, 5e-324, Number.MAX_VALUE, 0.1 + 0.2], 7)
  await withProject(path, create, (file) => addDataset(file, bundleOf(matrix)))
  const { dataset } = await withProject(path, {}, (file) => readBundle(file, 1))
  expect(bits(dataset.matrix).equals(bits(matrix))).toBe(true)
  expect(dataset.matrix.values.buffer).toBeInstanceOf(SharedArrayBuffer)
  expect(query(path, 'SELECT DISTINCT encoding FROM chunks ORDER BY 1')).toEqual(['float64', 'float64+deflate'])
})

test('long annotations are kept as codes, which are checked when they are read', async () => {
  const path = scratch()('p.maxsum')
  const each = (valueOf: (at: number) => string | null) => Array.from({ length: 6000 }, (_, at) => valueOf(at))
  const columnAnnotations = [
    { name: 'type', kind: 'category' as const, values: each((at) => (at % 7 ? `t${at % 300}` : null)) },
    { name: 'depth', kind: 'number' as const, values: each((at) => (at % 9 ? String(at / 10) : null)) },
  ]
  const bundle = bundleOf(noise(1, 6000), { columnAnnotations })
  await withProject(path, create, (file) => addDataset(file, bundle))
  expect(await withProject(path, {}, (file) => addDataset(file, bundle, { reuse: true }))).toBe(1)
  const { dataset } = await withProject(path, {}, (file) => readBundle(file, 1))
  expect(dataset.columnAnnotations.map(listed)).toEqual(columnAnnotations)
  expect(query(path, 'SELECT length(data) FROM annotation_codes ORDER BY 1')).toEqual([12_000, 48_000])
  await withProject(path, {}, (file) => file.run('UPDATE annotation_codes SET data = zeroblob(length(data))'))
  await expect(withProject(path, {}, (file) => readBundle(file, 1))).rejects.toThrow(/annotations of dataset 1/)
})

test('any text survives as a name', async () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom("'; DROP TABLE runs; --", '@id', 'a\0b', '__proto__'),
  )
  await withProject(scratch()('p.maxsum'), create, (file) =>
    fc.assert(
      fc.asyncProperty(text, text, async (name, gene) => {
        const geneSets = [{ name, description: name, genes: [gene] }]
        const id = await addDataset(file, { ...bundleOf(createMatrix(1, 1), { rowNames: [gene] }), geneSets })
        rename(file, 'dataset', id, name)
        expect(await readBundle(file, id)).toMatchObject({ dataset: { name, rowNames: [gene] }, geneSets })
      }),
      { seed: 1, numRuns: 20 },
    ),
  )
})

test('a run is read back as it was last saved, also when its list has shrunk', async () => {
  await withProject(await smallProject(scratch()('p.maxsum')), {}, (file) => {
    const run = addAnalysis(
      file,
      analysisOf(1, {}, { submatrices: [BEST, { ...BEST, value: 5 }], warnings: ['Mind this.'] }),
    )
    expect(readAnalysis(file, run.id)).toEqual(run)
    expect(run.name).toBe('High genes, threshold 0 (2)')
    const refined = {
      ...run,
      answers: { ...run.answers, continued: true, submatrices: [{ ...BEST, value: 0.1 + 0.2 }] },
    }
    saveProgress(file, refined)
    expect(readAnalysis(file, run.id)).toEqual(refined)
  })
})

test('an import is hidden until it is whole, and leaves nothing if it stops', async () => {
  const path = scratch()('p.maxsum')
  await withProject(path, create, async (file) => {
    const onShare = (share: number) => {
      expect(readOutline(file).datasets).toEqual([])
      if (share > 0) throw new Error('Stopped.')
    }
    await expect(addDataset(file, bundleOf(createMatrix(1200, 500)), { onShare })).rejects.toThrow('Stopped.')
  })
  expect(query(path, 'SELECT count(*) FROM datasets UNION ALL SELECT count(*) FROM chunks')).toEqual([0, 0])
})

test('deleting a dataset takes its runs along, shrinks the file and never frees its id', async () => {
  const path = scratch()('p.maxsum')
  await withProject(path, create, async (file) => {
    const empty = statSync(path).size
    addAnalysis(file, analysisOf(await addDataset(file, bundleOf(noise(300, 100)))))
    hideDataset(file, 1)
    await purgeDataset(file, 1)
    expect([statSync(path).size, readRuns(file)]).toEqual([empty, []])
    expect(await addDataset(file, bundleOf(SMALL))).toBe(2)
  })
})

test('a dataset is reused only if its cells, names and annotations are the same', async () => {
  await withProject(await smallProject(scratch()('p.maxsum')), {}, async (file) => {
    const add = (...sample: Parameters<typeof bundleOf>) => addDataset(file, bundleOf(...sample), { reuse: true })
    expect(await add(SMALL, { name: 'elsewhere' })).toBe(1)
    expect(await add(noise(4, 3))).toBe(2)
    expect(await add(SMALL, { columnAnnotations: [{ name: 'a', kind: 'category', values: ['x', 'y', null] }] })).toBe(3)
  })
})

test("a run stays its owner's while that is there, and is interrupted in a copy and once it has gone", async () => {
  const at = scratch()
  const [owner, other] = [openProject(await smallProject(at('p.maxsum'))), openProject(at('p.maxsum'))]
  const run = addAnalysis(owner, analysisOf(1, { status: 'running' }, { submatrices: [{ ...BEST, stoppedBy: null }] }))
  expect(await withProject(at('p.maxsum'), {}, (file) => readRun(file, 2).status)).toBe('running')
  for (const change of [
    () => saveProgress(other, run),
    () => removeWork(other, 'run', 2),
    () => hideDataset(other, 1),
  ]) {
    expect(change).toThrow('Another Maxsum window or command is working on run 2')
  }
  copyFileSync(at('p.maxsum'), at('copied.maxsum'))
  await saveCopy(owner, at('saved.maxsum'), () => undefined)
  for (const copy of ['copied.maxsum', 'saved.maxsum']) {
    expect(await withProject(at(copy), {}, (file) => readRun(file, 2).status)).toBe('interrupted')
  }
  owner.close()
  expect(readRun(other, 2)).toMatchObject({ status: 'interrupted', submatrices: [{ value: 12, stoppedBy: 'cancel' }] })
  other.close()
  expect(readdirSync(at()).sort()).toEqual(['copied.maxsum', 'p.maxsum', 'saved.maxsum'])
})

test('a copy is never saved over the open project, and a missing folder is named', async () => {
  const at = scratch()
  await withProject(await smallProject(at('p.maxsum')), {}, async (file) => {
    await expect(saveCopy(file, at('p.maxsum'), () => undefined)).rejects.toThrow('is the open project')
    await expect(saveCopy(file, at('no/c.maxsum'), () => undefined)).rejects.toThrow(`${at('no/c.maxsum')}: its folder`)
  })
})

test('a file of no bytes becomes a project only when one is asked for', async () => {
  const path = scratch()('p.maxsum')
  writeFileSync(path, '')
  expect(() => openProject(path)).toThrow('is empty')
  expect(await withProject(path, create, (file) => readOutline(file).datasets)).toEqual([])
})

test('a merge adds nothing twice, and a finished run replaces its interrupted twin', async () => {
  const at = scratch()
  await withProject(await smallProject(at('done.maxsum')), {}, async (done) => {
    await withProject(at('all.maxsum'), create, async (all) => {
      await addDataset(all, bundleOf(noise(2, 2)))
      const datasetId = await addDataset(all, bundleOf(SMALL))
      addAnalysis(all, analysisOf(datasetId, { status: 'interrupted' }))
      addAnalysis(done, analysisOf(1, { settings: { ...analysisOf(1).settings, seed: 2 } }))
      expect(await mergeProject(all, done)).toEqual({ datasets: 0, runs: 1, comparisons: 0 })
      expect(await mergeProject(all, done)).toEqual({ datasets: 0, runs: 0, comparisons: 0 })
      expect(readRuns(all).map(({ run }) => run)).toMatchObject(
        [1, 2].map((seed) => ({ datasetId, status: 'done', settings: { seed } })),
      )
    })
  })
})
