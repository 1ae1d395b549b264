import type { Dataset, Entity, Group } from 'h5wasm'
import type { Annotation } from '../../../src-shared/dataset.ts'
import { annotationOf } from '../annotations.ts'
import { listOf, quote, type LabelledMatrix, type ReadContext } from '../context.ts'
import { assemble, checkFits, warnOfOtherFeatures, type Axis, type CellSource } from '../sparse/assemble.ts'
import { attribute, child, isDataset, isGroup, itemsOf, keysOf, textsOf } from './access.ts'
import { compressedCells, denseCells } from './cells.ts'
import { codedList, plainList, readEach } from './lists.ts'

type Cells = (string | null)[]

function decoded(context: ReadContext, codes: unknown[], categories: Entity | null): Cells {
  const names = columnOf(context, categories) ?? []
  return codes.map((code) => names[Number(code)] ?? null)
}

/** A column of a data frame in any of anndata's encodings; null for one that is no plain column. */
function columnOf(context: ReadContext, column: Entity | null, oldCategories: Entity | null = null): Cells | null {
  if (isDataset(column)) {
    if (column.shape?.length !== 1) return null
    return oldCategories
      ? decoded(context, itemsOf(context, column, 'annotations'), oldCategories)
      : textsOf(context, column, 'annotations')
  }
  const [codes, values, mask] = ['codes', 'values', 'mask'].map((name) => child(column, name))
  if (codes) return decoded(context, itemsOf(context, codes, 'annotations'), child(column, 'categories'))
  if (!values || !mask) return null
  const isMasked = itemsOf(context, mask, 'annotations')
  return textsOf(context, values, 'annotations').map((value, at) => (isMasked[at] ? null : value))
}

/** The same as an annotation of `count` values, without a string for each cell. */
function annotationIn(
  context: ReadContext,
  name: string,
  count: number,
  column: Entity | null,
  oldCategories: Entity | null,
): Annotation | null {
  const codes = oldCategories ? column : child(column, 'codes')
  if (codes)
    return codedList(context, name, count, codes, columnOf(context, oldCategories ?? child(column, 'categories')) ?? [])
  return isDataset(column)
    ? plainList(context, name, count, column)
    : plainList(context, name, count, child(column, 'values'), child(column, 'mask'))
}

/** Before anndata 0.7 a frame was one table of records, with its categories under `uns`. */
function recordFrame(context: ReadContext, file: Group, frame: Dataset): Axis {
  const records = itemsOf(context, frame, 'names') as unknown[][]
  const fields = frame.metadata.compound_type?.members.map(({ name }) => name) ?? []
  const columns = fields.map((name, at): [string, Cells] => {
    const items = records.map((record) => record[at])
    const categories = child(file, 'uns', `${name}_categories`)
    return [name, categories && typeof items[0] !== 'string' ? decoded(context, items, categories) : items.map(String)]
  })
  const index = Math.max(0, fields.indexOf('index'))
  return {
    names: columns[index]?.[1].map((name) => name ?? '') ?? [],
    annotations: columns.flatMap(([name, cells], at) => (at === index ? [] : annotationOf(name, cells))),
  }
}

function frameOf(context: ReadContext, file: Group, frame: Entity | null, count: number): Axis {
  if (isDataset(frame)) return recordFrame(context, file, frame)
  const keys = keysOf(frame).filter((key) => key !== '__categories')
  const order = [attribute(frame, 'column-order')].flat().filter((name): name is string => typeof name === 'string')
  const index = String(attribute(frame, '_index') ?? (keys.includes('index') ? 'index' : '_index'))
  // A slash in a column's name nests it in groups.
  const placesOf = (name: string): [Entity | null, Entity | null] => [
    child(frame, ...name.split('/')),
    child(frame, '__categories', ...name.split('/')),
  ]
  const isNesting = (key: string): boolean => order.some((name) => name.startsWith(`${key}/`))
  const names = [...new Set([...order, ...keys.filter((key) => !isNesting(key))])].filter((name) => name !== index)
  const annotations = readEach(context, names, count, (name) => annotationIn(context, name, count, ...placesOf(name)))
  return { names: (columnOf(context, ...placesOf(index)) ?? []).map((name) => name ?? ''), annotations }
}

/** anndata stores cells as rows. */
function cellsOf(context: ReadContext, matrix: Entity | null): CellSource {
  if (!isGroup(matrix)) return denseCells(context, matrix, 'samples')
  const encoding = String(attribute(matrix, 'encoding-type') ?? attribute(matrix, 'h5sparse_format'))
  const [columns, rows] = [attribute(matrix, 'shape') ?? attribute(matrix, 'h5sparse_shape')].flat().map(Number)
  if (!/^cs[rc]/.test(encoding))
    throw context.fault(`stores its matrix as ${quote(encoding)}; save it with a dense, CSR or CSC matrix`)
  return compressedCells(context, matrix, { rows, columns }, encoding.startsWith('csr') ? 'samples' : 'genes')
}

export const isH5ad = (file: Group): boolean => ['obs', 'var'].every((name) => child(file, name)) && !child(file, 'mod')

export async function readH5ad(context: ReadContext, file: Group): Promise<LabelledMatrix> {
  context.format = 'h5ad'
  const matrices = new Map([
    ['X', child(file, 'X')],
    ['raw', child(file, 'raw', 'X') ?? child(file, 'raw.X')],
  ])
  for (const name of keysOf(child(file, 'layers')))
    matrices.set(matrices.has(name) ? `layers/${name}` : name, child(file, 'layers', name))
  const layers = [...matrices.keys()].filter((name) => matrices.get(name))
  if (layers.length === 0) throw context.fault('has annotations but no matrix; save it with X or a layer')
  const layer = context.choose('layer', layers)
  const others = layers.filter((name) => name !== layer)
  context.explain(
    `The values are ${quote(layer)}, with genes (var) as rows and cells (obs) as columns${others.length > 0 ? `; the file also has ${listOf(others)} (--layer)` : ''}.`,
  )
  const source = cellsOf(context, matrices.get(layer) ?? null)
  checkFits(context, source)
  const genes = frameOf(
    context,
    file,
    layer === 'raw' ? (child(file, 'raw', 'var') ?? child(file, 'raw.var')) : child(file, 'var'),
    source.rows,
  )
  warnOfOtherFeatures(context, genes)
  return assemble(context, source, genes, frameOf(context, file, child(file, 'obs'), source.columns))
}
