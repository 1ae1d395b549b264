import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, watch } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { resolveSettings } from '../../../src-shared/settings.ts'
import { json, start } from '../../cli/testing/maxsum.ts'
import { mine } from '../../mining/mine.ts'
import { Random } from '../../runtime/random.ts'
import { writeWhole } from '../../runtime/write-whole.ts'
import { checksumOfCells } from '../../store/chunks.ts'
import { addDataset, readBundle } from '../../store/datasets.ts'
import { readOutline, withProject } from '../../store/project.ts'
import { addAnalysis, readRuns } from '../../store/analyses.ts'
import {
  analysisOf,
  BEST,
  bundleOf,
  noise,
  query,
  scratch,
  smallProject,
  writeMatrix,
} from '../../store/testing/samples.ts'

const AS_IS = ['--transform', 'none', '--threads', '1']

vi.setConfig({ testTimeout: 300_000 })

interface Round {
  folder: string
  project: string
  /** From 0 to 1. */
  moment: number
}

/** Gives each round a folder with a copy of a project that holds finished work. Two rounds go on at a time. */
async function inRounds<T>(count: number, seed: number, play: (round: Round) => Promise<T>) {
  const at = scratch()
  const random = new Random(seed)
  await smallProject(at('start.maxsum'))
  const rounds = Array.from({ length: count }, (_, index) => {
    const folder = at(String(index))
    mkdirSync(folder)
    copyFileSync(at('start.maxsum'), join(folder, 'p.maxsum'))
    return { folder, project: join(folder, 'p.maxsum'), moment: random.uniform() }
  })
  const results: T[] = []
  for (let first = 0; first < count; first += 2)
    results.push(...(await Promise.all(rounds.slice(first, first + 2).map(play))))
  return results
}

/** Resolves when a file whose name has that part appears. */
function appearance(folder: string, part: string) {
  return new Promise<void>((resolve) => {
    const watcher = watch(folder, (_, name) => {
      if (!name?.includes(part)) return
      watcher.close()
      resolve()
    })
  })
}

async function kill(command: ReturnType<typeof start>, cue: Promise<unknown>, delay: number) {
  await Promise.race([cue, command.ended.then(({ stderr }) => expect.fail(`It ended before its cue: ${stderr}`))])
  if (delay >= 1) await setTimeout(delay)
  command.child.kill('SIGKILL')
  await command.ended
}

/** The project opens, passes SQLite's checks, is one file again and still has its finished work. */
async function reopen({ folder, project }: Round) {
  const contents = await withProject(project, {}, async (file) => ({
    runs: readRuns(file).map(({ run }) => run),
    bundles: await Promise.all(readOutline(file).datasets.map(({ id }) => readBundle(file, id))),
  }))
  expect(query(project, 'PRAGMA integrity_check')).toEqual(['ok'])
  expect(query(project, 'PRAGMA foreign_key_check')).toEqual([])
  expect(query(project, 'SELECT count(*) FROM datasets')).toEqual([contents.bundles.length])
  expect(readdirSync(folder).filter((name) => name.includes('.maxsum'))).toEqual(['p.maxsum'])
  expect(contents.runs[0]).toMatchObject({ status: 'done', submatrices: [BEST] })
  return contents
}

test('killed at 18 moments of an import, a project has the whole dataset or none of it', async () => {
  const matrix = noise(1200, 500)
  const file = writeMatrix(scratch()('large.tsv'), matrix)
  const kept = await inRounds(18, 1, async (round) => {
    const writing = appearance(round.folder, '.lock-')
    await kill(
      start(['mine', file, ...AS_IS, '--time', '600', '--project', round.project]),
      writing,
      150 * round.moment ** 2,
    )
    const [, added] = (await reopen(round)).bundles
    if (added) expect(checksumOfCells(added.dataset.matrix)).toBe(checksumOfCells(matrix))
    return added !== undefined
  })
  expect(kept).toContain(false)
})

test('killed at 20 moments of a run, it is interrupted, holds a true best so far, and can be continued', async () => {
  const matrix = noise(30, 8)
  const file = writeMatrix(scratch()('noise.tsv'), matrix)
  const flags = [...AS_IS, '--count', '3', '--permutations', '100000']
  const whole = await json(['mine', file, ...AS_IS, '--count', '3'])
  const values = whole.submatrices.map(({ value }: typeof BEST) => ({ value: expect.closeTo(value, 9) }))
  await inRounds(20, 2, async (round) => {
    const mining = start(['mine', file, ...flags, '--project', round.project])
    await kill(mining, mining.firstAnswer(), 450 * round.moment)
    const { runs, bundles } = await reopen(round)
    const [, run] = runs
    expect(run.status).toBe('interrupted')
    for (const { value, rows, columns, upperBound } of run.submatrices) {
      const cells = rows.flatMap((row) => columns.map((column) => matrix.values[row * matrix.columns + column]))
      expect(value).toBeCloseTo(cells.reduce((sum, cell) => sum + cell))
      expect(upperBound).toBeGreaterThanOrEqual(value)
    }
    // A hundred thousand permutations kept it running, and need not be waited for.
    const continued = await mine(bundles[1].dataset, run.settings, { answers: run })
    expect(continued.submatrices).toMatchObject(values)
    if (round.moment > 0.2) return
    query(round.project, "UPDATE runs SET settings = json_set(settings, '$.permutations', 0) RETURNING id")
    expect((await json(['continue', round.project, '--run', '2'])).submatrices).toMatchObject(values)
    expect(query(round.project, 'SELECT status FROM runs')).toEqual(['done', 'done'])
  })
})

test('killed at 12 moments of an export, each file is whole or absent, and writing it again clears up', async () => {
  const written = await inRounds(12, 3, async (round) => {
    const paths = [1, 2, 3].map((number) => join(round.folder, `${number}.json`))
    const writing = appearance(round.folder, '.partial')
    await kill(
      start(['export', round.project, ...paths.flatMap((path) => ['--out', path])]),
      writing,
      200 * round.moment ** 3,
    )
    await reopen(round)
    const present = paths.filter(existsSync)
    for (const path of present) expect(JSON.parse(readFileSync(path, 'utf8')).submatrices[0].value).toBe(12)
    for (const path of paths) await writeWhole(path, '')
    expect(readdirSync(round.folder).sort()).toEqual(['1.json', '2.json', '3.json', 'p.maxsum'])
    return present.length
  })
  expect(Math.min(...written)).toBeLessThan(3)
})

// How soon it is saved is tested in jobs/recorder.test.ts, on a clock that no load can slow.
test('a best so far is saved while its search goes on, and outlives a kill', async () => {
  const file = writeMatrix(scratch()('noise.tsv'), noise(200, 100))
  await inRounds(1, 4, async (round) => {
    const mining = start(['mine', file, ...AS_IS, '--time', '600', '--project', round.project])
    const reported = await mining.firstAnswer()
    const stored = () => query(round.project, 'SELECT value FROM submatrices WHERE run_id = 2')
    await kill(mining, expect.poll(stored, { timeout: 100_000 }).toHaveLength(1), 0)
    const [, { submatrices }] = (await reopen(round)).runs
    expect(submatrices[0].stoppedBy).toBe('cancel')
    expect(submatrices[0].value).toBeGreaterThan(reported - 0.1)
  })
})

test('killed while a further search improves the first sub-matrix, a run still has all three', async () => {
  const project = scratch()('p.maxsum')
  const bundle = bundleOf(noise(200, 100))
  // Three poor answers, as a search with little time leaves them.
  const poor = await mine(bundle.dataset, resolveSettings({ transform: 'none', threads: 1, count: 3, maxColumns: 1 }))
  const unproved = { upperBound: 1e6, optimal: false, stoppedBy: 'time' as const, trace: [] }
  const answers = { ...poor, submatrices: poor.submatrices.map((one) => ({ ...one, ...unproved })) }
  const asked = { count: 3, assessments: [], pending: null }
  await withProject(project, { create: true }, async (file) =>
    addAnalysis(file, analysisOf(await addDataset(file, bundle), { asked }, answers)),
  )
  const values = () => query(project, 'SELECT value FROM submatrices ORDER BY position')
  const improved = expect.poll(() => values()[0], { timeout: 200_000 }).toBeGreaterThan(poor.submatrices[0].value)
  await kill(start(['continue', project, '--keep-searching', '600']), improved, 0)
  expect(values()).toHaveLength(3)
})
