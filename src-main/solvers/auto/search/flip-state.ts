import { SCALAR_WORK, type ThreadContext } from '../thread-context.ts'

/** A set of columns with its best rows, in float32 and in the problem's scale, kept up to date flip by flip. */
export class FlipState {
  /** 1 for a chosen column, else 0. */
  readonly chosen: Float32Array
  /** The sums are net of the cost of a row or a column. */
  readonly rowSums: Float32Array
  /** 1 for a chosen row, else 0, as of the last `sumChosenRows`. */
  readonly rowChoice: Float32Array
  readonly columnSums: Float32Array
  private readonly signs: Float32Array
  private readonly gains: Float32Array
  private readonly thread: ThreadContext

  constructor(thread: ThreadContext) {
    this.thread = thread
    this.chosen = thread.columnFloats()
    this.columnSums = thread.columnFloats()
    this.signs = thread.columnFloats()
    this.gains = thread.columnFloats()
    this.rowSums = thread.arena.floats(thread.problem.rows)
    this.rowChoice = thread.arena.floats(thread.problem.rows)
  }

  choose(columns: number[]): void {
    this.chosen.fill(0)
    for (const column of columns) this.chosen[column] = 1
  }

  columns(): number[] {
    const columns: number[] = []
    for (let column = 0; column < this.thread.problem.columns; column++) if (this.chosen[column]) columns.push(column)
    return columns
  }

  sumChosenColumns(): void {
    const { rowSums } = this
    const { rowCost, scale } = this.thread.problem
    this.thread.multiplyRows(this.chosen, rowSums)
    if (rowCost > 0) for (let row = 0; row < rowSums.length; row++) rowSums[row] -= rowCost * scale
  }

  /** Chooses the rows whose sum is positive, sums them by column, and returns the value. */
  sumChosenRows(): number {
    const { rowSums, rowChoice } = this
    let twiceValue = 0
    for (let row = 0; row < rowSums.length; row++) {
      rowChoice[row] = +(rowSums[row] > 0)
      twiceValue += rowSums[row] + Math.abs(rowSums[row])
    }
    this.thread.addRows(rowChoice, this.columnSums)
    const { columns, columnCost, scale } = this.thread.problem
    if (columnCost > 0) for (let column = 0; column < columns; column++) this.columnSums[column] -= columnCost * scale
    return twiceValue / 2 - this.costOfColumns()
  }

  /** What the chosen columns cost, with so many more. */
  costOfColumns(more = 0): number {
    const { columnCost, scale } = this.thread.problem
    return columnCost > 0 ? columnCost * scale * this.chosen.reduce((count, flag) => count + flag, more) : 0
  }

  /** Returns the new value. */
  flip(column: number): number {
    const { matrix, rows, width } = this.thread.problem
    const sign = this.chosen[column] ? -1 : 1
    this.chosen[column] += sign
    this.thread.work += 2 * SCALAR_WORK * rows
    const { rowSums, columnSums } = this
    const sum = this.thread.kernels.flipColumn(
      matrix,
      rows,
      width,
      column,
      sign,
      rowSums.byteOffset,
      columnSums.byteOffset,
    )
    return sum - this.costOfColumns()
  }

  /** The gain of flipping each column. The array is reused by the next call. */
  flipGains(): Float32Array {
    const { matrix, rows, columns, width, reach } = this.thread.problem
    const { chosen, signs, gains, rowSums, columnSums } = this
    for (let column = 0; column < columns; column++) signs[column] = 1 - 2 * chosen[column]
    const read = this.thread.kernels.flipGains(
      matrix,
      rows,
      width,
      rowSums.byteOffset,
      reach,
      columnSums.byteOffset,
      signs.byteOffset,
      gains.byteOffset,
    )
    this.thread.work += read * columns + 2 * SCALAR_WORK * (rows + columns)
    return gains
  }
}
