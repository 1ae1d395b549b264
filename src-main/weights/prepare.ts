import type { Inputs } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf } from '../../src-shared/format.ts'
import { firstIndices, type Matrix } from '../../src-shared/matrix.ts'
import type { Preparation } from '../../src-shared/settings.ts'
import type { TaskControl } from '../runtime/task.ts'
import { createBatchRemoval } from './batches.ts'
import { groupByName, mergeRows } from './collapse.ts'
import { inputsOf } from './inputs.ts'
import { moments } from './moments.ts'
import { eachRow, type RowSource, toMatrix } from './row-source.ts'
import { createScaling } from './scale.ts'

/** The values after preparation, with missing cells still NaN. */
export interface Prepared extends RowSource {
  /** The dataset's own matrix if nothing changes, else a copy made on first use: `read` needs none. */
  readonly matrix: Matrix
  /** The dataset row of each row, rising. Merged rows go by the first of them. */
  sourceRows: Int32Array
  /** The dataset column of each column, rising. */
  sourceColumns: Int32Array
  datasetColumns: number
  warnings: string[]
}

/** The dataset rows that make one prepared row. */
type Group = number[]

const BATCHES_OF_COUNTS =
  'Batches were removed by subtraction, which suits logarithms and not raw counts: take the logarithm first (--log2).'

function rowsWithValues({ matrix }: Dataset, samples: number[]): number[] {
  const hasValue = (row: number): boolean =>
    samples.some((column) => !Number.isNaN(matrix.values[row * matrix.columns + column]))
  const rows = firstIndices(matrix.rows).filter(hasValue)
  if (rows.length === 0) throw new MaxsumError('input', 'Every cell is missing: check how the file was read.')
  return rows
}

/** The positions of the `count` greatest numbers, rising; the earlier of equals wins. */
function greatest(numbers: Float64Array, count: number): number[] {
  const sorted = numbers.slice().sort()
  const cut = sorted[numbers.length - count]
  let equals = sorted.lastIndexOf(cut) + 1 - (numbers.length - count)
  return [...numbers.keys()].filter((at) => numbers[at] > cut || (numbers[at] === cut && equals-- > 0))
}

export function withLazyMatrix(parts: Omit<Prepared, 'matrix'>, known: Matrix | null): Prepared {
  let matrix = known
  return {
    ...parts,
    get matrix() {
      return (matrix ??= toMatrix(parts))
    },
  }
}

/** In turn: the chosen samples, collapsing repeated names, counts per million, log2, batches, the most variable genes. */
export function prepare(
  dataset: Dataset,
  preparation: Preparation & { inputs?: Inputs },
  control: TaskControl = {},
): Prepared {
  const { collapse, topVariable } = preparation
  const inputs = inputsOf(dataset, preparation)
  const samples = inputs.samples ?? firstIndices(dataset.matrix.columns)
  const removeBatches = inputs.batches && createBatchRemoval(inputs.batches)
  const columns = samples.length
  const scaling = createScaling(dataset, preparation, samples, control)
  const whole = columns < dataset.matrix.columns ? new Float64Array(dataset.matrix.columns) : null
  const readGroup = (group: Group, into: Float64Array): void => {
    mergeRows(dataset.matrix, group, collapse === 'sum' || collapse === 'max' ? collapse : 'mean', whole ?? into)
    if (whole) for (let at = 0; at < columns; at++) into[at] = whole[samples[at]]
    scaling.apply(into)
    removeBatches?.(into)
  }
  const scratch = new Float64Array(columns)
  const mostVariable = (groups: Group[], count: number): Group[] => {
    if (groups.length <= count) return groups
    const variances = new Float64Array(groups.length)
    eachRow({ rows: groups.length, columns }, control, (at) => {
      readGroup(groups[at], scratch)
      variances[at] = moments(scratch).variance
    })
    return greatest(variances, count).map((at) => groups[at])
  }

  const rows = rowsWithValues(dataset, samples)
  const alone = (some: number[]): Group[] => some.map((row) => [row])
  let groups = collapse === 'none' ? alone(rows) : groupByName(rows, dataset.rowNames)
  if (collapse === 'most-variable') {
    groups = groups.flatMap((group) => mostVariable(alone(group), 1)).sort(([a], [b]) => a - b)
  }
  groups = mostVariable(groups, topVariable ?? Infinity)

  const leftOut = dataset.matrix.rows - rows.length
  const warnings = leftOut > 0 ? [`Left out ${countOf(leftOut, 'gene')} with no value.`] : []
  if (removeBatches && !preparation.log2 && dataset.reading.suggestion?.preparation.log2)
    warnings.push(BATCHES_OF_COUNTS)
  const isUnchanged =
    leftOut === 0 && groups.length === rows.length && !(whole || preparation.cpm || preparation.log2 || removeBatches)
  return withLazyMatrix(
    {
      rows: groups.length,
      columns,
      read: (row, into) => readGroup(groups[row], into),
      sourceRows: Int32Array.from(groups, ([first]) => first),
      sourceColumns: Int32Array.from(samples),
      datasetColumns: dataset.matrix.columns,
      warnings: [...(inputs.batchWarnings ?? []), ...warnings, ...scaling.warnings],
    },
    isUnchanged ? dataset.matrix : null,
  )
}

function varies(values: Float64Array): boolean {
  let first = NaN
  for (let at = 0; at < values.length; at++) {
    if (Number.isNaN(first)) first = values[at]
    else if (values[at] !== first && !Number.isNaN(values[at])) return true
  }
  return false
}

export function withoutConstantRows(prepared: Prepared, control: TaskControl): Prepared {
  const { columns, sourceColumns, datasetColumns } = prepared
  const values = new Float64Array(columns)
  const kept: number[] = []
  eachRow(prepared, control, (row) => {
    prepared.read(row, values)
    if (varies(values)) kept.push(row)
  })
  if (kept.length === prepared.rows) return prepared
  if (kept.length === 0) {
    throw new MaxsumError(
      'input',
      'Every gene has one value throughout, so none is higher in some samples than in others: check how the file was read.',
    )
  }
  const warning = `Left out ${countOf(prepared.rows - kept.length, 'gene')} with one value throughout.`
  return withLazyMatrix(
    {
      ...{ rows: kept.length, columns, sourceColumns, datasetColumns },
      read: (row, into) => prepared.read(kept[row], into),
      sourceRows: Int32Array.from(kept, (row) => prepared.sourceRows[row]),
      warnings: [...prepared.warnings, warning],
    },
    null,
  )
}

/** A source on the prepared columns, read on all the dataset's: a sample that was left out is NaN. */
export function onDatasetColumns(source: RowSource, { sourceColumns, datasetColumns }: Prepared): RowSource {
  if (sourceColumns.length === datasetColumns) return source
  const values = new Float64Array(source.columns)
  const read = (row: number, into: Float64Array): void => {
    source.read(row, values)
    into.fill(NaN)
    for (let at = 0; at < values.length; at++) into[sourceColumns[at]] = values[at]
  }
  return { rows: source.rows, columns: datasetColumns, read }
}

function positionsIn(sources: Int32Array, wanted: number[]): number[] {
  const positions = new Int32Array(sources[sources.length - 1] + 1).fill(-1)
  sources.forEach((source, position) => (positions[source] = position))
  const found = wanted.map((source) => positions[source] ?? -1)
  if (found.includes(-1)) throw new MaxsumError('input', 'This run does not fit its dataset: start a new run.')
  return found
}

/** The inverse of `sourceRows`, for the rows of a stored sub-matrix. */
export const preparedRowsOf = ({ sourceRows }: Prepared, rows: number[]): number[] => positionsIn(sourceRows, rows)

export const preparedColumnsOf = ({ sourceColumns }: Prepared, columns: number[]): number[] =>
  positionsIn(sourceColumns, columns)
