import { makeAnnotation } from '../../src-shared/annotation.ts'
import type { GeneTableMatch, Labels, Source } from '../../src-shared/dataset.ts'
import { fingerprint } from '../formats/bytes.ts'
import { listOf, ReadContext } from '../formats/context.ts'
import { isSymbolHeading, squeeze } from '../formats/table/vocabulary.ts'
import type { TaskControl } from '../runtime/task.ts'
import { readGeneTableCells } from './gene-table-cells.ts'
import { identifyIds } from './identify.ts'
import { keyOf } from './names.ts'
import { symbolsOf } from './symbols.ts'

/** A column of the table, in the order of the matrix's rows. */
interface Column {
  heading: string
  values: (string | null)[]
}

const NO_VALUE = /^(|-+|\?|NA|N\/A|null|nan)$/i
const DESCRIPTION = /^(gene)?(title|description|definition|name)$/
const ENTREZ = /entrez|^(ncbi)?gene(id)?$|^locuslink/
const ENSEMBL = /ensembl/

const known = ({ values }: Column): string[] => values.filter((value) => value !== null)

function holdsSymbols(column: Column): boolean {
  const values = known(column)
  const isSymbol = (value: string): boolean =>
    /^(?!ENS[A-Z]*\d{6}|[NX][MRP]_\d)\S*[a-z]\S*( ?\/\/\/ ?\S+)*$/i.test(value)
  return values.filter(isSymbol).length > 0.8 * values.length
}

/** Affymetrix's Gene ST arrays have "accession // symbol // title // …" for each transcript. */
function assignedSymbols({ values }: Column): Column['values'] {
  return values.map((value) => value?.split(' // ')[1]?.trim() ?? null)
}

function findSymbols(columns: Column[]): Column['values'] | undefined {
  const headed = (pattern: RegExp): Column | undefined => columns.find(({ heading }) => pattern.test(squeeze(heading)))
  const named = columns.filter((column) => isSymbolHeading(column.heading) && holdsSymbols(column))
  const symbols = named.find(({ heading }) => /symbol/i.test(heading)) ?? named[0] ?? headed(/symbol|^ilmngene$/)
  if (symbols) return symbols.values
  const assignments = headed(/^geneassignment$/)
  if (assignments) return assignedSymbols(assignments)
  const ids = headed(ENTREZ) ?? headed(ENSEMBL)
  const genes =
    ids &&
    identifyIds(
      ids.values.map((value) => value ?? ''),
      ENTREZ.test(squeeze(ids.heading)),
    )?.genes
  if (genes) return symbolsOf(genes)
  return columns.length === 1 && holdsSymbols(columns[0]) ? columns[0].values : undefined
}

/** The column that names the most of the matrix's rows. */
function findIdColumn(rows: string[][], keys: Set<string>): number | undefined {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0)
  const counts = Array.from({ length: Math.min(width, 100) }, (_, at) => {
    const isShort = (cell = ''): boolean => cell !== '' && cell.length < 200
    return new Set(rows.map((cells) => cells[at]).filter((cell) => isShort(cell) && keys.has(keyOf(cell)))).size
  })
  const most = Math.max(0, ...counts)
  return most > 0 ? counts.indexOf(most) : undefined
}

/** Reads the symbols of a matrix's ids, and their descriptions, from a GEO platform file or any table with both. */
export async function readGeneTable(
  path: string,
  { rowNames }: Labels,
  control?: TaskControl,
): Promise<GeneTableMatch & { source: Source }> {
  const context = new ReadContext(path, {}, control)
  const rows = await readGeneTableCells(context)
  const keys = rowNames.map(keyOf)
  const idAt = findIdColumn(rows, new Set(keys))
  if (idAt === undefined)
    throw context.fault(
      `has none of the matrix's ids, such as ${listOf(rowNames.slice(0, 2))}; check that it is for the same platform`,
    )
  const byKey = new Map<string, string[][]>()
  for (const cells of rows) {
    const key = keyOf(cells[idAt] ?? '')
    if (!byKey.get(key)?.push(cells)) byKey.set(key, [cells])
  }
  // R leaves out the heading of its row names.
  const headings = rows[0].length === (rows[1]?.length ?? 0) - 1 ? ['', ...rows[0]] : rows[0]
  const columns = headings
    .map((heading, at): Column => {
      const valueOf = (key: string): string | undefined =>
        byKey
          .get(key)
          ?.map((cells) => cells[at]?.trim() ?? '')
          .find((cell) => !NO_VALUE.test(cell))
      return { heading, values: keys.map((key) => valueOf(key) ?? null) }
    })
    .filter((column, at) => at !== idAt && known(column).length > 0)
  const symbols = findSymbols(columns)
  const matched = symbols?.filter(Boolean).length
  if (!symbols || !matched)
    throw context.fault(
      `gives no symbol for the matrix's ids among its columns ${listOf(headings, 8)}; head the column of symbols "symbol"`,
    )
  const description = columns.find((column) => DESCRIPTION.test(squeeze(column.heading)) && !holdsSymbols(column))
  const annotations = [makeAnnotation('symbol', 'category', symbols)]
  if (description) annotations.push(makeAnnotation('description', 'category', description.values))
  return { annotations, matched, rows: rowNames.length, source: await fingerprint(context) }
}
