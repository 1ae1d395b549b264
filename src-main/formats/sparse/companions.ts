import { readdir } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { listOf, type ReadContext } from '../context.ts'

const MATRIX = /\.mtx(\.txt)?(\.gz)?$/i
const GENES = /(?:(features|genes|gene_?names|row_?names|rows)\.(?:tsv|txt|csv)|\.mtx_rows)(?:\.gz)?$/i
const CELLS = /(?:(barcodes|cells|cell_?names|samples|col_?names|cols|columns)\.(?:tsv|txt|csv)|\.mtx_cols)(?:\.gz)?$/i

/** What is left of a name without its role, such as GEO's "GSM7022367_1". */
const prefixOf = (name: string, role: RegExp): string =>
  name
    .replace(role, '')
    .replace(/(^|[._-])(matrix|counts?)$/i, '')
    .replace(/[._-]+$/, '')

/** A file that is there both packed and unpacked counts once. */
async function namesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((): string[] => [])
  return names
    .filter((name) => !name.startsWith('.') && !(name.endsWith('.gz') && names.includes(name.slice(0, -3))))
    .sort()
}

/** The gene and barcode files that go with a matrix: those beside it with its prefix, or else with none. */
export async function companionsOf(matrixPath: string): Promise<{ genes?: string; cells?: string }> {
  const folder = dirname(matrixPath)
  const names = await namesIn(folder)
  const prefix = prefixOf(basename(matrixPath), MATRIX)
  const isAlone = names.filter((name) => MATRIX.test(name)).length <= 1
  const find = (role: RegExp): string | undefined => {
    const candidates = names.filter((name) => role.test(name))
    const withPrefix = (wanted: string): string | undefined =>
      candidates.find((name) => prefixOf(name, role) === wanted)
    const name =
      withPrefix(prefix) ?? withPrefix('') ?? (isAlone && candidates.length === 1 ? candidates[0] : undefined)
    return name && join(folder, name)
  }
  return { genes: find(GENES), cells: find(CELLS) }
}

/** The matrix beside a gene or barcode file that the user picked in its place. */
export async function matrixBeside(path: string): Promise<string | undefined> {
  if (!/(features|genes|barcodes)\.tsv(\.gz)?$/i.test(path)) return undefined
  const name = basename(path)
  const prefix = prefixOf(name, GENES.test(name) ? GENES : CELLS)
  const matrix = (await namesIn(dirname(path))).find(
    (other) => MATRIX.test(other) && prefixOf(other, MATRIX) === prefix,
  )
  return matrix && join(dirname(path), matrix)
}

/** The Matrix Market file among the files of a folder, at its top if there is one, and otherwise further down. */
export function matrixAmong(context: ReadContext, files: string[]): string | undefined {
  const depthOf = (path: string): number => path.split('/').length
  const all = files.filter((path) => MATRIX.test(path))
  const matrices = all.some((path) => depthOf(path) === 1) ? all.filter((path) => depthOf(path) === 1) : all
  if (matrices.length <= 1) return matrices[0]
  const chosen = context.choose(
    'layer',
    matrices,
    matrices.find((path) => path.includes('filtered')),
  )
  if (context.options.layer === undefined)
    context.warn(
      `The folder has several matrices (${listOf(matrices)}), of which only ${listOf([chosen])} was read; you can choose another (--layer).`,
    )
  return chosen
}
