import { setImmediate } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { expect, onTestFinished, test, vi } from 'vitest'
import { attempt, OUT_OF_MEMORY } from '../../../src-shared/errors.ts'
import { Remote } from '../../jobs/remote.ts'
import { addDataset } from '../../store/datasets.ts'
import { openProject } from '../../store/project.ts'
import { bundleOf, noise, scratch, SMALL } from '../../store/testing/samples.ts'
import { Session } from '../session.ts'

const FAILURE = 'Array buffer allocation failed'

const shortages = {
  'a job': () => new Remote(new Worker(`throw new RangeError('${FAILURE}')`, { eval: true })).call('run'),
  'reading a dataset': async (session: Session) => {
    const dataset = session.file.get('SELECT max(id) AS id FROM datasets')!
    vi.stubGlobal('SharedArrayBuffer', function () {
      throw new RangeError(FAILURE)
    })
    return session.datasets.get(Number(dataset.id)).finally(() => vi.unstubAllGlobals())
  },
}

test.for(Object.entries(shortages))('when %s finds no memory, it says so and the cache is freed', async ([, fail]) => {
  const file = openProject(scratch()('p.maxsum'), { create: true })
  const session = new Session(file, () => undefined)
  onTestFinished(() => session.close())
  for (const matrix of [noise(20, 10), SMALL]) await addDataset(file, bundleOf(matrix))
  const cells = await session.datasets.get(1).then(({ matrix }) => new WeakRef(matrix.values.buffer))
  const viewer = session.heatmaps.at(await session.datasets.get(1))

  expect(await attempt(() => fail(session))).toEqual({ ok: false, fault: OUT_OF_MEMORY })
  await setImmediate()
  expect([cells.deref(), viewer.ended]).toEqual([undefined, true])
  expect((await session.datasets.get(1)).matrix).toEqual(noise(20, 10))
  expect(session.heatmaps.at().ended).toBe(false)
})
