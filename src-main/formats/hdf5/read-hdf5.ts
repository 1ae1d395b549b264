import type { Entity, Group } from 'h5wasm'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { annotationOf } from '../annotations.ts'
import { listOf, quote, type LabelledMatrix, type ReadContext } from '../context.ts'
import { assemble, checkFits, warnOfOtherFeatures, type Axis } from '../sparse/assemble.ts'
import { child, isDataset, itemsOf, keysOf, textsOf } from './access.ts'
import { annotationsIn } from './lists.ts'
import { compressedCells, denseCells } from './cells.ts'
import { isH5ad, readH5ad } from './h5ad.ts'

/** A group of lists, of which the first of `idNames` that is there holds the names. */
function axisIn(context: ReadContext, group: Entity | null, idNames: string[], count: number): Axis {
  const id = idNames.find((name) => child(group, name))
  return {
    names: id ? textsOf(context, child(group, id), 'names') : [],
    annotations: annotationsIn(context, group, count, [id ?? '', '_all_tag_keys']),
  }
}

/** GCTX and loom: a dense matrix beside a group of lists for each side. */
function readDense(context: ReadContext, file: Group, format: 'GCTX' | 'loom'): Promise<LabelledMatrix> {
  context.format = format
  const isGctx = format === 'GCTX'
  const source = isGctx
    ? denseCells(context, child(file, '0', 'DATA', '0', 'matrix'), 'samples')
    : denseCells(context, child(file, 'matrix'), 'genes')
  checkFits(context, source)
  const [genes, samples] = isGctx
    ? ['ROW', 'COL'].map((side) => child(file, '0', 'META', side))
    : ['row_attrs', 'col_attrs'].map((side) => child(file, side))
  const down = axisIn(context, genes, ['id', 'Accession', 'Gene', 'var_names'], source.rows)
  return assemble(context, source, down, axisIn(context, samples, ['id', 'CellID', 'obs_names'], source.columns))
}

/** Cell Ranger 3 and later write one group, `matrix`; earlier versions one for each genome. */
function readCellRanger(context: ReadContext, file: Group, groups: string[]): Promise<LabelledMatrix> {
  context.format = '10x HDF5'
  const name = groups.length > 1 ? context.choose('layer', groups) : groups[0]
  if (groups.length > 1 && context.options.layer === undefined)
    context.warn(
      `The file has several genomes (${listOf(groups)}), of which ${quote(name)} was read; you can choose another (--layer).`,
    )
  const group = child(file, name)
  const [rows, columns] = itemsOf(context, child(group, 'shape'), 'shape').map(Number)
  const source = compressedCells(context, group, { rows, columns }, 'samples')
  checkFits(context, source)
  const features = child(group, 'features')
  const list = (key: string): string[] => textsOf(context, child(group, key), key)
  let genes = axisIn(context, features, ['id', 'name'], rows)
  if (!features)
    genes = {
      names: list('genes'),
      annotations: child(group, 'gene_names') ? [annotationOf('name', list('gene_names'))] : [],
    }
  for (const annotation of genes.annotations) if (annotation.name === 'name') annotation.name = 'symbol'
  context.explain('The matrix is sparse: a cell that it does not list is 0, not missing.')
  warnOfOtherFeatures(context, genes)
  return assemble(context, source, genes, { names: list('barcodes'), annotations: [] })
}

function readLayout(context: ReadContext, file: Group): Promise<LabelledMatrix> {
  if (child(file, '0', 'DATA')) return readDense(context, file, 'GCTX')
  if (isH5ad(file)) return readH5ad(context, file)
  if (isDataset(child(file, 'matrix')) && child(file, 'row_attrs')) return readDense(context, file, 'loom')
  const groups = keysOf(file).filter((name) => child(file, name, 'indptr') && child(file, name, 'barcodes'))
  if (groups.length > 0) return readCellRanger(context, file, groups)
  throw context.fault('is an HDF5 file, but not h5ad, GCTX, loom or a 10x matrix; export the matrix as .h5ad or TSV')
}

/** Reads an HDF5 file in place, in slices, by the layout that its content shows. */
export async function readHdf5(context: ReadContext, path: string): Promise<LabelledMatrix> {
  context.format = 'HDF5'
  const { File, ready } = await import('h5wasm/node')
  // Without this, HDF5 prints its errors and hands back whatever its buffer held.
  ;(await ready).activate_throwing_error_handler()
  let file: InstanceType<typeof File> | undefined
  try {
    file = new File(path, 'r')
    const table = await readLayout(context, file)
    file.close()
    return table
  } catch (error) {
    try {
      file?.close()
    } catch {
      // The first failure is the one to report.
    }
    if (error instanceof MaxsumError || error instanceof RangeError) throw error
    throw context.fault('is an HDF5 file that is damaged, cut short or still being written; download or copy it again')
  }
}
