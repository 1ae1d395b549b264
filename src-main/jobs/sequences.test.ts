import { copyFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { recipeOf, type Task } from '../../src-shared/analysis.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import type { Run, Submatrix } from '../../src-shared/run.ts'
import { OVERLAPS, resolveSettings } from '../../src-shared/settings.ts'
import { membershipOf } from '../assessments/keys.ts'
import { expectTruthful, totalOf } from '../mining/testing/definitions.ts'
import { createCancelToken, requestCancel } from '../runtime/cancel.ts'
import { Random } from '../runtime/random.ts'
import { solvers } from '../solvers/registry.ts'
import { positiveMass, withBestRows } from '../solvers/selection.ts'
import { enumerate } from '../solvers/testing/enumerate.ts'
import { Tracker } from '../solvers/tracker.ts'
import { addAnalysis, readAnalysis, readRuns, remarkOn, saveProgress } from '../store/analyses.ts'
import type { Connection } from '../store/connection.ts'
import { addDataset, readBundle, readDetails, saveAnnotations } from '../store/datasets.ts'
import { mergeProject } from '../store/merge.ts'
import { withProject } from '../store/project.ts'
import { bundleOf, bytesOf, noise, scratch } from '../store/testing/samples.ts'
import { computeWeights } from '../weights/weights.ts'
import { assign } from './assign.ts'
import { withSheet } from './attachments.ts'
import { jobs } from './jobs.ts'
import { type Assignment, firstAssignment, performAssignment } from './perform.ts'
import { planRun } from './plans.ts'

// Random sequences of all that can happen to a run, on real project files. The model is what must hold between any two
// states of a run. Jobs stay on this thread, so that a cancel or a kill can follow any one of their reports.

vi.mock('./run-job.ts', () => ({
  runJob(name: 'analyse', input: never, { signal, onUpdate }: { signal: AbortSignal; onUpdate: () => void }) {
    const cancel = createCancelToken()
    signal.addEventListener('abort', () => requestCancel(cancel))
    return jobs[name](input, { cancel, onUpdate })
  },
}))

afterEach(() => vi.restoreAllMocks())

/** Tries a few sets of samples and stops with a true bound that is seldom tight, so that there is always more to gain. */
function useErraticSolver(random: Random) {
  vi.spyOn(solvers.cpgc, 'solve').mockImplementation(async (weights, options = {}) => {
    const tracker = new Tracker(options)
    tracker.begin(weights, positiveMass(weights))
    for (let tries = 0; tries < 3; tries++) {
      tracker.offer(
        withBestRows(
          weights,
          firstIndices(weights.columns).filter(() => random.below(3) === 0),
        ),
      )
    }
    tracker.upperBound = Math.min(tracker.upperBound, enumerate(weights) * (1 + random.below(4) / 4))
    return tracker.finish(tracker.interruption() === 'cancel' ? 'cancel' : 'time')
  })
}

const SHEETS = ['AABBBCC', 'ABBACCC', 'AAABBCC', 'XXXXYYY']

function attachSheet(file: Connection, version: number) {
  const annotations = [{ name: 'group', kind: 'category' as const, values: [...SHEETS[version]] }]
  const source = { file: 'sheet.tsv', sha256: String(version).repeat(64), bytes: 1 }
  const sheet = { annotations, source, matched: 7, unmatchedSamples: [], unmatchedEntries: [], warnings: [] }
  saveAnnotations(file, 1, withSheet(readDetails(file, 1), sheet), [])
}

/** To its end, or until a cancel or a kill after some report. A killed process saves nothing more. */
async function perform(file: Connection, assignment: Assignment, random: Random) {
  const [fate, moment] = [['end', 'end', 'cancel', 'kill'][random.below(4)], 1 + random.below(9)]
  const controller = new AbortController()
  const isDead = () => fate === 'kill' && controller.signal.aborted
  let reports = 0
  const { work, fault } = await performAssignment(assignment, () => readBundle(file, assignment.analysis.datasetId), {
    signal: controller.signal,
    onStage: () => undefined,
    onChange(analysis) {
      if (!isDead()) saveProgress(file, analysis)
      if (fate !== 'end' && ++reports === moment) controller.abort('cancelled')
    },
  })
  expect(fault).toBeNull()
  if (!isDead()) saveProgress(file, work)
  return !controller.signal.aborted
}

const membersOf = ({ submatrices }: Run) => submatrices.map(membershipOf)
const shufflesOf = ({ significance }: Submatrix) => significance?.nullValues ?? []

/** What holds between two states of a run, whatever came between. */
function expectNothingLost(before: Run, after: Run) {
  expect(after.inputs).toEqual(before.inputs)
  expect(after.weighting).toEqual(before.weighting ?? after.weighting)
  expect(after.settings.count).toBeGreaterThanOrEqual(before.settings.count)
  if (before.settings.overlap === 'cover') expect(totalOf(after)).toBeGreaterThan(totalOf(before) - 1e-9)
  const [old, now] = [membersOf(before), membersOf(after)]
  for (const [step, earlier] of before.submatrices.entries()) {
    const later = after.submatrices[step]
    expect(later.upperBound).toBeLessThanOrEqual(earlier.upperBound)
    if (earlier.note) expect(later.note).toContain(earlier.note)
    if (old[step] !== now[step]) {
      if (before.settings.overlap !== 'cover') expect(later.value).toBeGreaterThan(earlier.value)
      // The later steps are other problems now.
      return
    }
    expect(shufflesOf(later).slice(0, shufflesOf(earlier).length)).toEqual(shufflesOf(earlier))
    if (earlier.optimal) expect(later.optimal).toBe(true)
  }
}

/** Every claim of every run holds on the groups that it began with, whatever the sheet says now. */
function readTruthful(path: string, earlier: Run[] = []) {
  return withProject(path, {}, async (file) => {
    const runs = readRuns(file).map(({ run }) => run)
    for (const run of runs.filter(({ weighting }) => weighting)) {
      const { matrix } = computeWeights((await readBundle(file, run.datasetId)).dataset, recipeOf(run))
      // A run may lose a sub-matrix only to earlier ones that have grown and left nothing.
      const hasShrunk = run.submatrices.length < (earlier.find(({ id }) => id === run.id)?.submatrices.length ?? 0)
      expectTruthful(matrix, run.settings, { ...run, exhausted: run.exhausted || hasShrunk })
      for (const { value, significance } of run.submatrices)
        expect(significance?.observed ?? 0).toBeLessThanOrEqual(value)
    }
    return runs
  })
}

interface Turn {
  path: string
  otherPath: string
  runs: Run[]
  random: Random
}

/** The ids of the runs whose sub-matrices the move may have changed. */
type Move = (turn: Turn) => Promise<number[]>

function taskMove(taskOf: (random: Random) => Task): Move {
  return ({ path, runs, random }) =>
    withProject(path, {}, async (file) => {
      const [run, task] = [runs[random.below(runs.length)], taskOf(random)]
      const hasEnded = await perform(file, assign(file, run.id, task), random)
      const after = readRuns(file).find((one) => one.run.id === run.id)!.run
      if (hasEnded && task.intent === 'finish') expect(after.status).toBe('done')
      if (hasEnded && task.intent === 'assess') {
        expect(shufflesOf(after.submatrices[0]).length).toBeGreaterThanOrEqual(task.request.count as number)
      }
      const isAtRest = run.hasEnded && run.submatrices.every(({ stoppedBy }) => stoppedBy !== 'cancel')
      if (isAtRest && task.intent !== 'search-further') {
        expect(membersOf(after).slice(0, run.submatrices.length)).toEqual(membersOf(run))
      }
      return task.intent === 'assess' ? [] : [run.id]
    })
}

const mine: Move = ({ path, random }) =>
  withProject(path, {}, async (file) => {
    const settings = resolveSettings({
      ...{ transform: 'none', threshold: 0.2, solver: 'cpgc', threads: 1 },
      overlap: OVERLAPS[random.below(OVERLAPS.length)],
      count: 1 + random.below(3),
      permutations: 2 * random.below(2),
      contrast: random.below(3) === 0 ? { field: 'group', a: 'A', b: 'B' } : null,
    })
    await perform(file, firstAssignment(addAnalysis(file, planRun(readDetails(file, 1), 1, { settings }))), random)
    return []
  })

const merge: Move = async ({ path, otherPath }) => {
  const mergeOnce = () =>
    withProject(path, {}, (file) => withProject(otherPath, {}, (from) => mergeProject(file, from)))
  await mergeOnce()
  const [merged, bytes] = [await readTruthful(path), bytesOf(path)]
  const shapeOf = (run: Run) => JSON.stringify([{ ...run.settings, permutations: 0 }, run.inputs, membersOf(run)])
  for (const given of await readTruthful(otherPath)) {
    const holdsItsWork = ({ submatrices }: Run) =>
      given.submatrices.every(
        (one, step) =>
          submatrices[step].upperBound <= one.upperBound &&
          shufflesOf(submatrices[step]).length >= shufflesOf(one).length,
      )
    expect(merged.filter((run) => shapeOf(run) === shapeOf(given)).some(holdsItsWork)).toBe(true)
  }
  await mergeOnce()
  expect(bytesOf(path)).toBe(bytes)
  return []
}

const MOVES: Record<string, Move> = {
  mine,
  merge,
  finish: taskMove(() => ({ intent: 'finish' })),
  oneMore: taskMove(() => ({ intent: 'one-more' })),
  keepSearching: taskMove(() => ({ intent: 'search-further', seconds: 5 })),
  keepSearchingAgain: taskMove(() => ({ intent: 'search-further', seconds: 5 })),
  test: taskMove((random) => ({ intent: 'assess', request: { kind: 'shuffles', count: 1 + random.below(6) } })),
  attach: ({ path, random }) => withProject(path, {}, (file) => (attachSheet(file, random.below(SHEETS.length)), [])),
  note: ({ path, runs }) =>
    withProject(path, {}, (file) => (remarkOn(file, readAnalysis(file, runs[0].id), 0, { note: 'Mind this.' }), [])),
}

const REFUSALS = /has no sub-matrix|Nothing more is above|No sample has group/

test.for(firstIndices(Number(process.env.MAXSUM_SEQUENCES ?? 12)))('sequence %i loses nothing', async (seed) => {
  const [at, random] = [scratch(), new Random(seed)]
  useErraticSolver(random)
  const paths = [at('one.maxsum'), at('other.maxsum')]
  await withProject(paths[0], { create: true }, async (file) => {
    await addDataset(file, bundleOf(noise(9, 7, seed)))
    attachSheet(file, 0)
  })
  await mine({ path: paths[0], otherPath: paths[1], runs: [], random })
  copyFileSync(paths[0], paths[1])
  const states = [await readTruthful(paths[0]), await readTruthful(paths[1])]
  for (let turn = 0; turn < 24; turn++) {
    const [side, name] = [random.below(2), Object.keys(MOVES)[random.below(Object.keys(MOVES).length)]]
    const runs = states[side]
    const searched = await MOVES[name]({ path: paths[side], otherPath: paths[1 - side], runs, random }).catch(
      (error) => {
        if (error instanceof MaxsumError && REFUSALS.test(error.message)) return [] as number[]
        throw error
      },
    )
    states[side] = await readTruthful(paths[side], runs)
    runs.forEach((before, index) => {
      expectNothingLost(before, states[side][index])
      if (!searched.includes(before.id)) expect(membersOf(states[side][index]), name).toEqual(membersOf(before))
    })
  }
})
