import { afterEach, expect, test, vi } from 'vitest'
import { firstIndices } from '../../../src-shared/matrix.ts'
import type { Answers } from '../../../src-shared/run.ts'
import { OVERLAPS, resolveSettings, type SettingsInput } from '../../../src-shared/settings.ts'
import { createCancelToken, requestCancel } from '../../runtime/cancel.ts'
import { solvers } from '../../solvers/registry.ts'
import { positiveMass, withBestRows } from '../../solvers/selection.ts'
import type { Solver } from '../../solvers/solver.ts'
import { Tracker } from '../../solvers/tracker.ts'
import { datasetOf, noiseMatrix } from '../../weights/testing/datasets.ts'
import { mine } from '../mine.ts'
import { expectTruthful, totalOf } from '../testing/definitions.ts'

const raw = (input: SettingsInput) => resolveSettings({ transform: 'none', threads: 1, ...input })
const blocksOf = ({ submatrices }: Answers) => submatrices.map(({ rows, columns }) => ({ rows, columns }))
const stored = (result: Answers): Answers => JSON.parse(JSON.stringify(result))

const FURTHER = { intent: 'search-further', seconds: 30, count: 3 } as const

afterEach(() => vi.restoreAllMocks())

/** Runs out of time after trying each column alone. */
const hastySolver: Solver = {
  supportsSizeTerms: false,
  async solve(weights, options = {}) {
    const tracker = new Tracker(options)
    tracker.begin(weights, positiveMass(weights))
    for (const column of firstIndices(weights.columns)) tracker.offer(withBestRows(weights, [column]))
    return tracker.finish('time')
  },
}
const hastyRun = async (...[dataset, settings]: Parameters<typeof mine>) =>
  stored(await mine(dataset, settings, { solver: hastySolver }))

test.for(OVERLAPS.filter((overlap) => overlap !== 'cover'))(
  'one more under %s is what a longer run finds',
  async (overlap) => {
    const dataset = datasetOf(noiseMatrix(30, 12, 1))
    const result = stored(await mine(dataset, raw({ overlap, count: 2 })))
    const longer = raw({ overlap, count: 3 })
    const resumed = await mine(dataset, longer, { answers: result })
    expect(resumed.submatrices.slice(0, 2)).toEqual(result.submatrices)
    expect(blocksOf(resumed)).toEqual(blocksOf(await mine(dataset, longer)))
    expect(resumed.continued).toBe(false)
  },
)

test.for(OVERLAPS)(
  'searching on under %s changes earlier steps, and every report on the way is true',
  async (overlap) => {
    for (let seed = 0; seed < 5; seed++) {
      const weights = noiseMatrix(12, 7, seed)
      const settings = raw({ overlap, count: 3 })
      const result = await hastyRun(datasetOf(weights), settings)
      expectTruthful(weights, settings, result)
      let count = result.submatrices.length
      const onAnswers = (soFar: Answers) => {
        expectTruthful(weights, settings, soFar)
        if (overlap === 'cover') expect(totalOf(soFar)).toBeGreaterThan(totalOf(result) - 1e-9)
        // Fewer only if nothing is left to find: a kill may come after any report.
        if (soFar.submatrices.length < count) expectTruthful(weights, settings, { ...soFar, exhausted: true })
        count = soFar.submatrices.length
      }
      const resumed = await mine(datasetOf(weights), settings, { answers: result, task: FURTHER, onAnswers })
      const [optimum] = expectTruthful(weights, settings, resumed)
      const [before, after] = [result.submatrices[0], resumed.submatrices[0]]
      expect([resumed.continued, after.seconds > before.seconds]).toEqual([true, true])
      if (overlap === 'cover') expect(totalOf(resumed)).toBeGreaterThan(totalOf(result) - 1e-9)
      else expect(after).toMatchObject({ value: expect.closeTo(optimum), optimal: true })
      if (overlap !== 'cover') expect(after.trace.slice(0, before.trace.length)).toEqual(before.trace)
      if (overlap !== 'cover') expect(after.value).toBeGreaterThan(before.value)
    }
  },
)

test.for(OVERLAPS)('a cancel at any moment under %s leaves a true result that can be finished', async (overlap) => {
  const weights = noiseMatrix(12, 7, 3)
  const dataset = datasetOf(weights)
  const settings = raw({ overlap, count: 3 })
  const hasty = await hastyRun(dataset, settings)
  for (const resume of [{}, { answers: hasty, task: FURTHER }]) {
    for (let moment = 2; moment < 12; moment++) {
      const cancel = createCancelToken()
      let events = 0
      const count = () => ++events === moment && requestCancel(cancel)
      const result = stored(await mine(dataset, settings, { cancel, ...resume, onAnswers: count, onStage: count }))
      expectTruthful(weights, settings, result)
      expect(result.submatrices.map(({ stoppedBy }) => stoppedBy)).not.toContain(null)
      const finished = await mine(dataset, settings, { answers: result })
      expectTruthful(weights, settings, finished)
      expect(finished.submatrices.length === 3 || finished.exhausted).toBe(true)
      expect(finished.submatrices.map(({ stoppedBy }) => stoppedBy)).not.toContain('cancel')
    }
  }
})

test('a cancel before the weights are ready gives an empty result', async () => {
  const cancel = createCancelToken()
  requestCancel(cancel)
  expect(await mine(datasetOf([[1]]), raw({}), { cancel })).toMatchObject({ weighting: null, submatrices: [] })
})

test('the first answer is reported at once, and one that was held back as soon as it is due', async () => {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const reported: number[] = []
  vi.spyOn(solvers.auto, 'solve').mockImplementation(async (weights, options = {}) => {
    const tracker = new Tracker(options)
    tracker.upperBound = 10
    for (const columns of [[0], [0, 1], [0, 1, 2]]) tracker.offer(withBestRows(weights, columns))
    tracker.interruption()
    expect(reported).toEqual([1])
    now += 100
    tracker.interruption()
    expect(reported).toEqual([1, 3])
    return tracker.finish('time')
  })
  const onAnswers = ({ submatrices }: Answers) => reported.push(...submatrices.map(({ value }) => value))
  await mine(datasetOf([[1, 1, 1]]), raw({}), { onAnswers })
  expect.assertions(2)
})
