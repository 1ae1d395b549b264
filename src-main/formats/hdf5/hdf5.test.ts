import { File, ready, type Group } from 'h5wasm/node'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { readDataset } from '../read-dataset.ts'
import { annotationsOf, folderWith, read, refusal, shown } from '../testing/files.ts'

type Data = Parameters<Group['create_dataset']>[0]
/** A key that starts with `@` is an attribute, and an object with `shape` a dataset of that shape. */
type Tree = { [name: string]: unknown }

function write(group: Group, tree: Tree) {
  for (const [name, item] of Object.entries(tree)) {
    if (name.startsWith('@')) group.create_attribute(name.slice(1), item as Data['data'])
    else if (Array.isArray(item) || ArrayBuffer.isView(item)) group.create_dataset({ name, data: item as Data['data'] })
    else if ('dtype' in (item as Tree)) group.create_dataset({ ...(item as Data), name })
    else write(group.create_group(name), item as Tree)
  }
}

async function hdf5(tree: Tree) {
  await ready
  const path = join(folderWith({}), 'input')
  const file = new File(path, 'w')
  write(file, tree)
  file.close()
  return path
}

const READING = '|c1|c2 / g1|1|0 / g2|0|4 / g3|2|5'
const [GENES, CELLS] = [
  ['g1', 'g2', 'g3'],
  ['c1', 'c2'],
]
const byCell = { data: Float32Array.of(1, 0, 2, 0, 4, 5), shape: [2, 3], dtype: '<f' }
const sparseByCell = {
  data: Int32Array.of(2, 1, 4, 5),
  indices: BigInt64Array.of(2n, 0n, 1n, 2n),
  indptr: Int32Array.of(0, 2, 4),
}
const sparseByGene = {
  data: Int32Array.of(1, 4, 2, 5),
  indices: Int32Array.of(0, 1, 0, 1),
  indptr: Int32Array.of(0, 1, 2, 4),
}
const frames = { obs: { '@_index': 'name', name: CELLS }, var: { '@_index': '_index', _index: GENES } }
const csr = { '@encoding-type': 'csr_matrix', '@shape': Int32Array.of(2, 3), ...sparseByCell }
const genome = { ...sparseByCell, shape: Int32Array.of(3, 2), barcodes: CELLS }
const records = (fields: [string, string, unknown][]) => ({
  data: new Map(fields.map(([name, , values]) => [name, values])),
  dtype: fields.map(([name, type]) => [name, type]),
  shape: [(fields[0][2] as string[]).length],
})

it.each([
  ['dense h5ad', { X: byCell, ...frames }],
  ['CSR h5ad', { X: csr, ...frames }],
  ['CSC h5ad', { X: { '@encoding-type': 'csc_matrix', '@shape': Int32Array.of(2, 3), ...sparseByGene }, ...frames }],
  ['GCTX', { 0: { DATA: { 0: { matrix: byCell } }, META: { ROW: { id: GENES }, COL: { id: CELLS } } } }],
  ['10x version 3', { matrix: { ...genome, features: { id: GENES, name: ['A', 'B', 'C'] } } }],
  ['10x version 2', { hg19: { ...genome, genes: GENES, gene_names: ['A', 'B', 'C'] } }],
  [
    'loom',
    {
      matrix: { data: Float32Array.of(1, 0, 0, 4, 2, 5), shape: [3, 2], dtype: '<f' },
      row_attrs: { Gene: GENES },
      col_attrs: { CellID: CELLS },
    },
  ],
])('%s gives genes as rows', async (_, tree) => {
  const path = await hdf5(tree)
  expect(shown(await readDataset(path))).toBe(READING)
  expect(shown(await read(gzipSync(readFileSync(path))))).toBe(READING)
})

it('the first h5ad layout has tables of records, with categories under uns', async () => {
  const dataset = await readDataset(
    await hdf5({
      X: { '@h5sparse_format': 'csr', '@h5sparse_shape': Int32Array.of(2, 3), ...sparseByCell },
      obs: records([
        ['index', 'S2', CELLS],
        ['type', '<b', Int8Array.of(1, -1)],
      ]),
      var: records([['index', 'S2', GENES]]),
      uns: { type_categories: ['T', 'B'] },
    }),
  )
  expect([shown(dataset), annotationsOf(dataset.columnAnnotations)]).toEqual([READING, { type: ['B', null] }])
})

it('h5ad annotations come in each of their encodings', async () => {
  const obs = {
    ...frames.obs,
    recent: { codes: Int8Array.of(1, -1), categories: ['T', 'B'] },
    older: Int8Array.of(0, 1),
    __categories: { older: ['x', 'y'] },
    nullable: { values: Int32Array.of(7, 8), mask: Int8Array.of(1, 0) },
  }
  const { columnAnnotations } = await readDataset(await hdf5({ X: byCell, ...frames, obs }))
  expect(annotationsOf(columnAnnotations)).toEqual({ recent: ['B', null], older: ['x', 'y'], nullable: [null, '8'] })
})

it('an annotation that cannot be read is left out by name, and numbers keep their digits', async () => {
  const X = { data: Float32Array.of(1, 2, 3), shape: [3, 1], dtype: '<f' }
  const obs = {
    _index: ['a', 'b', 'c'],
    odd: { data: Float32Array.of(1, 2, 3), shape: [3, 1], dtype: '<f' },
    single: Float32Array.of(0.1, 0.2, 1e-7),
    louvain: Int32Array.of(5, 3, 4),
  }
  const { columnAnnotations, reading } = await readDataset(await hdf5({ X, obs, var: { _index: ['g1'] } }))
  expect(annotationsOf(columnAnnotations)).toEqual({ single: ['0.1', '0.2', '1e-7'], louvain: ['5', '3', '4'] })
  expect(reading.warnings).toEqual([expect.stringContaining('left out: "odd"')])
})

it('raw has genes of its own, and layers share those of X', async () => {
  const X = { data: Float32Array.of(9, 9), shape: [2, 1], dtype: '<f' }
  const path = await hdf5({
    X,
    obs: frames.obs,
    var: { _index: ['g9'] },
    raw: { X: csr, var: frames.var },
    layers: { counts: { ...X, data: Float32Array.of(7, 8) } },
  })
  expect(shown(await readDataset(path))).toBe('|c1|c2 / g9|9|9')
  expect(shown(await readDataset(path, { layer: 'counts' }))).toBe('|c1|c2 / g9|7|8')
  expect(shown(await readDataset(path, { layer: 'raw' }))).toBe(READING)
})

it('integer ids become decimal text', async () => {
  const META = { ROW: { id: BigInt64Array.of(5720n, 466n, 9007199254740993n) }, COL: { id: CELLS } }
  const { rowNames } = await readDataset(await hdf5({ 0: { DATA: { 0: { matrix: byCell } }, META } }))
  expect(rowNames).toEqual(['5720', '466', '9007199254740993'])
})

it.each([
  [
    'an index outside the matrix',
    { X: { ...csr, indices: Int32Array.of(0, 1, 2, 3) }, ...frames },
    /do not fit together/,
  ],
  ['too few names', { X: byCell, ...frames, var: { _index: ['g1'] } }, /3 rows of values but 1 name/],
  [
    'a shape past the limit',
    { X: { ...csr, '@shape': Int32Array.of(1e6, 3e4) }, ...frames },
    /past the limit.*--keep-variable 250\b/,
  ],
  [
    'more annotations than the limit',
    {
      X: { ...csr, '@shape': Int32Array.of(9e6, 3), indptr: new Int8Array(9e6 + 1) },
      ...frames,
      obs: { '@column-order': [...'abcdef'] },
    },
    /6 annotations of 9,000,000 values each, past the limit/,
  ],
  ['another layout', { other: byCell }, /HDF5 file, but not/],
])('a file with %s is refused', async (_, tree, message) => {
  expect(await refusal(readDataset(await hdf5(tree)))).toMatch(message)
})

it('a file cut short is refused, and the next is still read', async () => {
  const path = await hdf5({ X: byCell, ...frames })
  expect(await refusal(read(readFileSync(path).subarray(0, 1500)))).toMatch(/damaged, cut short/)
  expect(shown(await readDataset(path))).toBe(READING)
})
