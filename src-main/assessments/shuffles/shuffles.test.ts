import { once } from 'node:events'
import { expect, test } from 'vitest'
import { resolveSettings } from '../../../src-shared/settings.ts'
import { startWorker } from '../../runtime/locate.ts'
import { toMatrix } from '../../weights/row-source.ts'
import { createScoring } from '../../weights/scoring.ts'
import { datasetOf, noiseMatrix } from '../../weights/testing/datasets.ts'
import { searchShuffles } from './search-shuffles.ts'

test('another thread finds the same values on the same shuffles', async () => {
  const dataset = datasetOf(noiseMatrix(50, 12, 1))
  const settings = resolveSettings({ threads: 1 })
  const [earlier, block] = [[{ rows: [0, 1, 2], columns: [3, 4] }], { rows: [5], columns: [5] }]
  const tested = { settings, threshold: 7.8, penalty: null, earlier, block }
  const batch = {
    first: 3,
    taken: new Int32Array(new SharedArrayBuffer(4)),
    values: new Float64Array(new SharedArrayBuffer(32)),
  }
  await once(startWorker(import.meta.url, 'shuffles', { workerData: { dataset, tested, batch } }), 'exit')

  const scoring = createScoring(dataset, settings)
  const scratch = { scoring, matrix: toMatrix(scoring.scores) }
  const { nullValues } = await searchShuffles(dataset, tested, { first: 3, count: 4 }, scratch, {})
  expect([...batch.values]).toEqual(nullValues)
})
