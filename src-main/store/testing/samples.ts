import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { type Analysis, NO_ANSWERS } from '../../../src-shared/analysis.ts'
import type { Dataset } from '../../../src-shared/dataset.ts'
import { createMatrix, matrixFromRows, type Matrix } from '../../../src-shared/matrix.ts'
import type { Answers, FoundSubmatrix } from '../../../src-shared/run.ts'
import { resolveSettings } from '../../../src-shared/settings.ts'
import { matrixTsv } from '../../../src-shared/tsv.ts'
import { createAnalysis } from '../../analyses/tasks.ts'
import { enrichmentKey } from '../../assessments/enrichment/assessment.ts'
import { Random } from '../../runtime/random.ts'
import { addDataset, type DatasetBundle } from '../datasets.ts'
import { withProject } from '../project.ts'
import { addAnalysis } from '../analyses.ts'
import { openDatabase } from '../sqlite.ts'

/** A folder that is removed after the test. Returns the function that names files in it. */
export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'maxsum-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return (name = '') => join(folder, name)
}

/** With `--transform none` the best is rows 1 and 2 by columns 1 and 2 (12), then row 4 by column 3 (5). */
export const SMALL = matrixFromRows([
  [4, 3, -9],
  [2, 3, -9],
  [-1, -1, -9],
  [-9, -9, 5],
])

/** No solver proves a large one of these, so a run on it lasts for as long as it is given. */
export function noise(rows: number, columns: number, seed = 1) {
  const random = new Random(seed)
  const matrix = createMatrix(rows, columns)
  matrix.values.forEach((_, cell) => (matrix.values[cell] = Math.round(1e6 * random.normal()) / 1e6))
  return matrix
}

const names = (prefix: string, count: number) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`)

export function writeMatrix(path: string, matrix: Matrix) {
  writeFileSync(path, [...matrixTsv(matrix, names('gene', matrix.rows), names('s', matrix.columns))].join(''))
  return path
}

export function bundleOf(matrix: Matrix, changes: Partial<Dataset> = {}): DatasetBundle {
  const dataset: Dataset = {
    name: 'sample',
    rows: matrix.rows,
    columns: matrix.columns,
    missing: matrix.values.filter(Number.isNaN).length,
    rowNames: names('gene', matrix.rows),
    columnNames: names('s', matrix.columns),
    rowAnnotations: [],
    columnAnnotations: [],
    symbolField: null,
    source: { file: 'sample.tsv', sha256: 'a'.repeat(64), bytes: 1 },
    reading: { format: 'TSV', options: {}, flags: [], explanation: [], warnings: [], suggestion: null },
    attachments: [],
    truth: null,
    matrix,
    ...changes,
  }
  return { dataset, geneSets: [], distribution: { edges: [0, 1], counts: [1] } }
}

export const BEST: FoundSubmatrix = {
  value: 12,
  upperBound: 12,
  optimal: true,
  stoppedBy: 'proof',
  seconds: 0.1,
  nodes: 3,
  trace: [{ seconds: 0.1, value: 12, upperBound: 12 }],
  rows: [0, 1],
  rowContributions: [7, 5],
  columns: [0, 1],
  columnContributions: [6, 6],
  meanInside: 3,
  meanOutside: -9,
  advice: null,
  participation: null,
  recovery: null,
}

/** A finished run on `SMALL`. */
export function analysisOf(datasetId: number, changes: Partial<Analysis> = {}, answers: Partial<Answers> = {}) {
  const settings = resolveSettings({ transform: 'none' })
  const weighting = { threshold: 0, theta: null, penalty: null, positiveShare: 0.4, rows: 4, columns: 3 }
  return {
    ...createAnalysis(bundleOf(SMALL).dataset, { datasetId, kind: 'mine', settings, name: 'High genes, threshold 0' }),
    status: 'done',
    answers: {
      ...NO_ANSWERS,
      hasEnded: true,
      weighting: { ...weighting, pairs: null, sweep: null },
      submatrices: [BEST],
      ...answers,
    },
    assessments: [{ kind: 'enrichment', key: enrichmentKey(BEST, []), result: null }],
    ...changes,
  } satisfies Omit<Analysis, 'id'>
}

/** A closed project that holds `SMALL` and one run. */
export async function smallProject(path: string, changes: Partial<Dataset> = {}) {
  await withProject(path, { create: true }, async (file) =>
    addAnalysis(file, analysisOf(await addDataset(file, bundleOf(SMALL, changes)))),
  )
  return path
}

/** Changes a file as another program would. */
export function tamper(path: string, sql: string) {
  const database = openDatabase(path)
  database.exec(sql)
  database.close()
}

/** Asks SQLite itself, past all of the store's code. */
export function query(path: string, sql: string) {
  const database = openDatabase(path, { timeout: 10_000, fileMustExist: true })
  try {
    return database.prepare(sql).pluck().all()
  } finally {
    database.close()
  }
}

/** For comparing files quickly. */
export const bytesOf = (path: string) => readFileSync(path).toString('base64')
