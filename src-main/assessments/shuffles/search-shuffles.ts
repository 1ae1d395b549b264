import type { Worker } from 'node:worker_threads'
import type { Recipe } from '../../../src-shared/analysis.ts'
import type { Dataset } from '../../../src-shared/dataset.ts'
import type { Answers, Significance } from '../../../src-shared/run.ts'
import { blockOf } from '../../mining/describe.ts'
import { type CancelToken, throwIfCancelled } from '../../runtime/cancel.ts'
import { defaultThreads, threadsThatFit } from '../../runtime/capacity.ts'
import { startWorker } from '../../runtime/locate.ts'
import type { TaskControl } from '../../runtime/task.ts'
import { privateMatrix } from '../../weights/row-source.ts'
import { createScoring } from '../../weights/scoring.ts'
import { isTestable, type Shuffled, significanceOf } from './assessment.ts'
import { createShortSearch, type ShortSearch, type ShuffleScratch, type TestedStep } from './short-search.ts'

/** Shuffles by number, from 0. */
export interface ShuffleRange {
  first: number
  count: number
}

/** Shuffles that threads share out: each takes the next one when it is free. */
interface Batch {
  first: number
  taken: Int32Array
  /** NaN until found. */
  values: Float64Array
}

export interface HelperTask {
  dataset: Dataset
  tested: TestedStep
  batch: Batch
  cancel: CancelToken | undefined
}

/** Cells times shuffles that repay the start of a thread. */
const WORK_PER_THREAD = 8_000_000
/** Each further thread holds scores, weights and the solver's copy. All of them together get 600 MB. */
const HELPER_BYTES_PER_CELL = 20
const MOST_HELPER_CELLS = 30_000_000
/** In ms. A cancel or a kill loses no more work than this. */
const REPORT_SPACING = 500

export function workThrough(batch: Batch, search: ShortSearch, onNext?: (position: number) => void): void {
  for (let at = Atomics.add(batch.taken, 0, 1); at < batch.values.length; at = Atomics.add(batch.taken, 0, 1)) {
    onNext?.(at)
    batch.values[at] = search(batch.first + at)
  }
}

function helperCount(cells: number, count: number, threads: number | null): number {
  const useful = Math.min(threads ?? defaultThreads(), count, Math.floor((cells * count) / WORK_PER_THREAD))
  return Math.max(
    0,
    Math.min(threadsThatFit(useful, HELPER_BYTES_PER_CELL * cells) - 1, Math.floor(MOST_HELPER_CELLS / cells)),
  )
}

/** A helper that fails leaves its shuffle undone, and the main thread then does it. */
const ended = (helper: Worker): Promise<unknown> =>
  new Promise((resolve) => helper.on('error', resolve).on('exit', resolve))

/** The short search on the real data and on each shuffle. The values do not depend on the number of threads. */
export async function searchShuffles(
  dataset: Dataset,
  tested: TestedStep,
  { first, count }: ShuffleRange,
  scratch: ShuffleScratch,
  control: TaskControl & { onPartial?(found: Shuffled): void },
): Promise<Shuffled> {
  const search = createShortSearch(tested, scratch, control)
  const values = new Float64Array(new SharedArrayBuffer(8 * count)).fill(NaN)
  const batch = { first, taken: new Int32Array(new SharedArrayBuffer(4)), values }
  const workerData: HelperTask = { dataset, tested, batch, cancel: control.cancel }
  const length = helperCount(scratch.matrix.values.length, count, tested.settings.threads)
  const helpers = Array.from({ length }, () => startWorker(import.meta.url, 'shuffles', { workerData }))
  const endings = helpers.map(ended)
  try {
    const label = `Testing sub-matrix ${tested.earlier.length + 1} against shuffled data`
    const realValue = search(null)
    let reportedAt = performance.now()
    workThrough(batch, search, (position) => {
      control.onStage?.({ label, fraction: position / count })
      if (performance.now() - reportedAt < REPORT_SPACING) return
      reportedAt = performance.now()
      const done = values.findIndex(Number.isNaN)
      if (done > 0) control.onPartial?.({ realValue, nullValues: Array.from(values.subarray(0, done)) })
    })
    if (values.some(Number.isNaN)) await Promise.all(endings)
    throwIfCancelled(control.cancel)
    return {
      realValue,
      nullValues: Array.from(values, (value, at) => (Number.isNaN(value) ? search(first + at) : value)),
    }
  } finally {
    for (const helper of helpers) void helper.terminate()
  }
}

export type ShuffleSearch = (
  answers: Answers,
  step: number,
  range: ShuffleRange,
  onPartial?: (found: Shuffled) => void,
) => Promise<Shuffled>

/** Searches the shuffles of any step of a mined run. */
export function createShuffleSearch(dataset: Dataset, settings: Recipe, control: TaskControl = {}): ShuffleSearch {
  const scoring = createScoring(dataset, settings, control)
  const scratch = { scoring, matrix: privateMatrix(scoring.weightsAt(0)) }
  return ({ weighting, submatrices }, step, range, onPartial) => {
    const { threshold, penalty } = weighting as NonNullable<Answers['weighting']>
    const blocks = submatrices.map((submatrix) => blockOf(scoring, submatrix))
    const tested = { settings, threshold, penalty, earlier: blocks.slice(0, step), block: blocks[step] }
    return searchShuffles(dataset, tested, range, scratch, { ...control, onPartial })
  }
}

/** Tests each sub-matrix on some shuffles alone, as one job of a cluster does. Null for one that cannot be tested. */
export async function testOnShuffles(
  dataset: Dataset,
  recipe: Recipe,
  answers: Answers,
  range: ShuffleRange,
  control: TaskControl = {},
): Promise<(Significance | null)[]> {
  const search = createShuffleSearch(dataset, recipe, control)
  const tests = []
  for (const [step, { value }] of answers.submatrices.entries()) {
    tests.push(isTestable(recipe.overlap, step) ? significanceOf(value, await search(answers, step, range)) : null)
  }
  return tests
}
