import type { Block, Matrix } from '../../src-shared/matrix.ts'
import type { FoundSubmatrix, Recovery } from '../../src-shared/run.ts'
import type { SearchState } from '../../src-shared/search.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { preparedColumnsOf, preparedRowsOf } from '../weights/prepare.ts'
import type { Scoring } from '../weights/scoring.ts'
import { adviceFor, missingAdvice } from './advice.ts'
import { cellJaccard, rising, sharedCount, sumsOf } from './blocks.ts'
import { summariseCells, withEveryPair } from './gene-profile.ts'
import { participationOf } from './participation.ts'

/** What is said of a sub-matrix apart from how its search went. */
export type Description = Omit<FoundSubmatrix, keyof SearchState>

export interface Subject {
  scoring: Scoring
  settings: Settings
  truth: Block | null
}

function byFallingSum(lines: number[], sums: Float64Array): [number[], number[]] {
  const order = [...lines.keys()].sort((a, b) => sums[b] - sums[a] || lines[a] - lines[b])
  return [order.map((at) => lines[at]), order.map((at) => sums[at])]
}

export function recoveryOf(found: Block, truth: Block | null): Recovery | null {
  if (!truth || truth.rows.length === 0 || truth.columns.length === 0) return null
  return {
    rowRecall: sharedCount(found.rows, truth.rows) / truth.rows.length,
    columnRecall: sharedCount(found.columns, truth.columns) / truth.columns.length,
    cellJaccard: cellJaccard(found, truth),
  }
}

/** Puts a block of a step's weights in the terms of the dataset. */
export function describe({ scoring, settings, truth }: Subject, weights: Matrix, block: Block): Description {
  const { rowSums, columnSums } = sumsOf(weights, block, settings.geneCost ?? 0)
  const [preparedRows, rowContributions] = byFallingSum(block.rows, rowSums)
  const [weightColumns, columnContributions] = byFallingSum(block.columns, columnSums)
  const rows = preparedRows.map((row) => scoring.prepared.sourceRows[row])
  const columns = scoring.pairs ? weightColumns : weightColumns.map((column) => scoring.prepared.sourceColumns[column])
  const participation = participationOf(scoring, weightColumns)
  const { means, missingShare } = summariseCells(scoring.prepared, block.rows, { columns, participation })
  const whole = participation && summariseCells(scoring.prepared, block.rows, withEveryPair({ columns, participation }))
  const size = { rows: rows.length, columns: columns.length }
  const advice = [adviceFor(size, weights, settings, participation), missingAdvice(missingShare)]
  return {
    rows,
    rowContributions,
    columns,
    columnContributions,
    meanInside: means[0],
    meanOutside: means[1],
    ...(whole && { groupMeans: [whole.means[0], whole.means[1]] }),
    advice: advice.filter(Boolean).join(' ') || null,
    participation,
    recovery: participation ? null : recoveryOf({ rows, columns }, truth),
  }
}

/** By the array of a sub-matrix's rows, which stays the same for as long as its genes and samples do. */
const blocks = new WeakMap<number[], { scoring: Scoring; block: Block }>()

/** The inverse of `describe`. It gives the same object each time, which lets `StepWeights` skip what it has applied. */
export function blockOf(scoring: Scoring, { rows, columns }: Block): Block {
  const known = blocks.get(rows)
  if (known?.scoring === scoring) return known.block
  const { prepared, pairs } = scoring
  const block = {
    rows: rising(preparedRowsOf(prepared, rows)),
    columns: rising(pairs ? columns : preparedColumnsOf(prepared, columns)),
  }
  blocks.set(rows, { scoring, block })
  return block
}
