import { basename } from 'node:path'
import type { Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { formatCount } from '../../src-shared/format.ts'
import { MAX_CELLS, type Matrix } from '../../src-shared/matrix.ts'
import type { Decisions, FileGrid, ReadOptions } from '../../src-shared/reading.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import type { TaskControl } from '../runtime/task.ts'
import { listOf, quote } from './quoting.ts'
import type { Column } from './table/column.ts'

export { listOf, quote }

/** Every row and column has a name in memory, so their number has a limit of its own. */
export const MAX_NAMES = 10_000_000

/** What a reader gives: the matrix as the file lays it out. */
export interface LabelledMatrix extends Omit<Labels, 'symbolField'> {
  matrix: Matrix
  /** The heading above the row names. */
  corner?: string
  /** For a table with a header: where each column of the matrix stands in it. */
  fileColumns?: Column[]
  /** What the values are, where the file says so apart from the samples' names. */
  measure?: string
}

/** One reading of one file: what was asked, and what has been found out so far, which outlasts a failure. */
export class ReadContext {
  readonly path: string
  name: string
  readonly options: ReadOptions
  /** A preview may stop early in a large file, and then sets `partial`. */
  readonly isPreview: boolean
  readonly decisions: Decisions = {}
  readonly explanation: string[] = []
  readonly warnings: string[] = []
  /** Every file that the matrix came from. */
  files: string[]
  format = 'unknown'
  grid: FileGrid | null = null
  partial = false
  /** The size that the file states, when a preview holds less. */
  fullSize: { rows: number; columns: number } | null = null
  private readonly control: TaskControl
  private lastReport = 0

  constructor(path: string, options: ReadOptions = {}, control: TaskControl = {}, isPreview = false) {
    this.path = path
    this.name = basename(path)
    this.files = [path]
    this.options = options
    this.control = control
    this.isPreview = isPreview
  }

  /** For a further file of the same reading, so that a fault names that file. */
  about(path: string): ReadContext {
    return new ReadContext(path, { encoding: this.options.encoding }, this.control)
  }

  /** For one file of a folder or an archive, under the name that it has there. It reports no progress of its own. */
  member(path: string, name: string, options: ReadOptions): ReadContext {
    return Object.assign(new ReadContext(path, options, { cancel: this.control.cancel }), { name })
  }

  explain(sentence: string): void {
    if (!this.explanation.includes(sentence)) this.explanation.push(sentence)
  }

  warn(sentence: string): void {
    if (!this.warnings.includes(sentence)) this.warnings.push(sentence)
  }

  /** `problem` goes on from the file's name: "is empty; …". */
  fault(problem: string): MaxsumError {
    return new MaxsumError('input', `${this.name} ${problem}.`)
  }

  faultAt(line: number, column: number | null, problem: string): MaxsumError {
    const place = column === null ? `line ${line}` : `line ${line}, column ${column + 1}`
    return new MaxsumError('input', `${this.name}, ${place}: ${problem}.`)
  }

  /** Reports progress, and is where a cancel takes effect. */
  advance(label: string, fraction: number | null): void {
    throwIfCancelled(this.control.cancel)
    if (performance.now() - this.lastReport < 50) return
    this.lastReport = performance.now()
    this.control.onStage?.({ label, fraction })
  }

  /** Call before taking memory. `claim` tells how the size is known: "has", "declares". */
  checkSize(rows: number, columns: number, claim: string, wayOut = 'keep fewer genes or samples in it'): void {
    if (rows * columns <= MAX_CELLS && Math.max(rows, columns) <= MAX_NAMES) return
    const limit =
      rows * columns > MAX_CELLS ? `${MAX_CELLS / 1e6} million cells` : `${MAX_NAMES / 1e6} million rows or columns`
    throw this.fault(
      `${claim} ${formatCount(rows)} × ${formatCount(columns)} cells, past the limit of ${limit}; ${wayOut}`,
    )
  }

  /** Picks one of the file's sheets or layers: the user's, by name or number, or else `usual`. */
  choose(option: 'sheet' | 'layer', names: string[], usual = names[0]): string {
    const asked = this.options[option]
    const byName =
      names.find((name) => name === asked) ?? names.find((name) => name.toLowerCase() === asked?.toLowerCase())
    const chosen = asked === undefined ? usual : (byName ?? names[Number(asked) - 1])
    this.decisions[`${option}s`] = names
    this.decisions[option] = chosen
    if (chosen === undefined)
      throw this.fault(`has no ${option} ${quote(asked ?? '')}; choose from ${listOf(names, 12)}`)
    return chosen
  }
}
