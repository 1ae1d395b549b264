import { recipeOf } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import type { CellDetails } from '../../src-shared/heatmap/layout.ts'
import type { ColourMode } from '../../src-shared/heatmap/view.ts'
import { firstIndices, rowOf, type Matrix } from '../../src-shared/matrix.ts'
import type { Run } from '../../src-shared/run.ts'
import { preparationOf, type Settings } from '../../src-shared/settings.ts'
import { valuesOfRun } from '../analyses/run-values.ts'
import { onDatasetColumns, type Prepared } from '../weights/prepare.ts'
import type { RowSource } from '../weights/row-source.ts'
import { scoreSource } from '../weights/scores.ts'
import { capsMissingCells } from '../weights/scoring.ts'
import { similarityOrders, type Orders } from './similarity.ts'
import { isSkewed, toLogarithms } from './skew.ts'
import { toZScores } from './z-scores.ts'

/** Gives one dataset row. The array is written over by the next call. */
export type RowReader = (row: number) => Float64Array

/** The prepared values of a dataset, computed a row at a time and never copied whole. */
export class Cells {
  /** The dataset rows that the preparation keeps, rising. */
  readonly rows: number[]
  readonly columns: number
  /** Whether z-scores and similarity are those of the values' logarithms. */
  readonly byLogarithm: boolean
  private readonly prepared: Prepared | null
  private readonly source: RowSource
  private readonly sourceRowOf: Int32Array
  private orders: Orders | null = null

  constructor(dataset: Dataset, run: Run | null) {
    const prepared = (this.prepared = run && valuesOfRun(dataset, run))
    this.source = prepared
      ? onDatasetColumns(prepared, prepared)
      : { ...dataset.matrix, read: (row, into) => into.set(rowOf(dataset.matrix, row)) }
    this.rows = prepared ? Array.from(prepared.sourceRows) : firstIndices(dataset.rows)
    this.columns = dataset.columns
    this.byLogarithm = isSkewed(this.source)
    this.sourceRowOf = new Int32Array(dataset.rows)
    this.rows.forEach((row, sourceRow) => (this.sourceRowOf[row] = sourceRow))
  }

  private readerOf(source: RowSource): RowReader {
    const values = new Float64Array(this.columns)
    return (row) => {
      source.read(this.sourceRowOf[row], values)
      return values
    }
  }

  private comparable(): RowReader {
    const valuesOf = this.readerOf(this.source)
    return this.byLogarithm ? (row) => toLogarithms(valuesOf(row)) : valuesOf
  }

  scores(settings: Settings): RowReader {
    const { prepared, source } = this
    return this.readerOf(
      prepared ? onDatasetColumns(scoreSource(prepared, settings), prepared) : scoreSource(source, settings),
    )
  }

  /** The numbers that a colouring shows, with NaN for a missing cell. */
  reader(mode: ColourMode, run: Run | null): RowReader {
    const valuesOf = mode === 'relative' ? this.comparable() : this.readerOf(this.source)
    if (mode === 'relative') return (row) => toZScores(valuesOf(row))
    if (mode === 'value' || !run?.weighting) return valuesOf
    const scoresOf = this.scores(run.settings)
    const { threshold } = run.weighting
    return (row) => {
      const [values, scores] = [valuesOf(row), scoresOf(row)]
      for (let at = 0; at < values.length; at++) if (!Number.isNaN(values[at])) values[at] = scores[at] - threshold
      return values
    }
  }

  similarTogether(): Orders {
    if (this.orders) return this.orders
    const valuesOf = this.comparable()
    const { rows, columns } = similarityOrders(this.rows.length, this.columns, (at) => valuesOf(this.rows[at]))
    return (this.orders = { rows: rows.map((at) => this.rows[at]), columns })
  }
}

/** Held weakly, so that it goes when its dataset does. */
const latest = new WeakMap<Matrix['values'], { preparation: string; cells: Cells }>()

/** The cells as a run sees them, or as they were read. */
export function cellsOf(dataset: Dataset, run: Run | null): Cells {
  const preparation = JSON.stringify(run && [preparationOf(run.settings), run.inputs, run.scaling])
  const known = latest.get(dataset.matrix.values)
  if (known?.preparation === preparation) return known.cells
  const cells = new Cells(dataset, run)
  latest.set(dataset.matrix.values, { preparation, cells })
  return cells
}

function weightOf(cells: Cells, run: Run | null, row: number, column: number): number | null {
  if (!run?.weighting) return null
  const { threshold, pairs } = run.weighting
  const scores = cells.scores(run.settings)(row)
  const isCapped = capsMissingCells(recipeOf(run)) && Number.isNaN(cells.reader('value', run)(row)[column])
  if (!pairs) return Math.min(scores[column] - threshold, isCapped ? 0 : Infinity)
  const differences = pairs.filter((pair) => pair.includes(column)).map(([a, b]) => scores[a] - scores[b])
  const sizes = run.settings.direction === 'both' ? differences.map(Math.abs) : differences
  return sizes.length > 0 ? sizes.reduce((sum, size) => sum + size) / sizes.length - threshold : null
}

export function cellDetails(cells: Cells, run: Run | null, row: number, column: number): CellDetails {
  const shown = (mode: ColourMode): number | null => {
    const number = cells.reader(mode, run)(row)[column]
    return Number.isNaN(number) ? null : number
  }
  return { value: shown('value'), relative: shown('relative'), weight: weightOf(cells, run, row, column) }
}
