import type { DatasetDetails } from '../../src-shared/api/contract.ts'
import type { Attachment, ChosenColours, Dataset, DatasetInfo, GeneSet, Labels } from '../../src-shared/dataset.ts'
import type { Histogram } from '../../src-shared/run.ts'
import { checksumOfCells, deleteCells, readCells, writeCells, type OnShare } from './chunks.ts'
import type { Connection } from './connection.ts'
import { datasetRow, geneSetRows } from './dataset-schema.ts'
import { labelsText, readLabels, writeLabels } from './labels.ts'
import { missing } from './refusals.ts'
import { checked } from './stored.ts'
import { checkNotTaken, unusedName } from './work.ts'

/** While a dataset is being added or deleted it has an owner, and nobody sees it. */
export const WHOLE = 'owner IS NULL'

/** All that is stored of a dataset. */
export interface DatasetBundle {
  dataset: Dataset
  geneSets: GeneSet[]
  distribution: Histogram
}

function writeGeneSets(file: Connection, id: number, geneSets: GeneSet[]): void {
  file.run('DELETE FROM gene_sets WHERE dataset_id = ?', id)
  geneSets.forEach(({ name, description, genes }, position) => {
    file.insert('gene_sets', { dataset_id: id, position, name, description, genes: JSON.stringify(genes) })
  })
}

function insertHidden(file: Connection, { dataset, geneSets, distribution }: DatasetBundle): number {
  const id = file.insert('datasets', {
    name: dataset.name,
    created_at: new Date().toISOString(),
    row_count: dataset.rows,
    column_count: dataset.columns,
    missing_count: dataset.missing,
    owner: file.owners.claim(),
    source: JSON.stringify(dataset.source),
    reading: JSON.stringify(dataset.reading),
    attachments: JSON.stringify(dataset.attachments),
    distribution: JSON.stringify(distribution),
    truth: JSON.stringify(dataset.truth),
    colours: JSON.stringify(dataset.colours ?? []),
  })
  writeLabels(file, id, dataset)
  writeGeneSets(file, id, geneSets)
  return id
}

/** A dataset that has the same cells, names and annotations, and came from the same files. */
function findTwin(file: Connection, dataset: DatasetInfo, checksum: string): number | undefined {
  const origin = ({ source, attachments, truth }: DatasetInfo): string =>
    JSON.stringify([source.sha256, attachments.map((attachment) => attachment.source.sha256).sort(), truth])
  const ids = file.all(`SELECT id FROM datasets WHERE ${WHOLE} AND cells_sha256 = ? ORDER BY id`, checksum)
  return ids
    .map(({ id }) => readDetails(file, Number(id)))
    .find((other) => origin(other) === origin(dataset) && labelsText(other) === labelsText(dataset))?.id
}

/**
 * The cells go in over many short transactions, and one last transaction shows the dataset: it is there whole or not
 * at all. With `reuse`, an identical dataset that is already there is returned instead.
 */
export async function addDataset(
  file: Connection,
  bundle: DatasetBundle,
  { reuse = false, onShare }: { reuse?: boolean; onShare?: OnShare } = {},
): Promise<number> {
  const { dataset } = bundle
  const known = reuse ? findTwin(file, dataset, checksumOfCells(dataset.matrix)) : undefined
  if (known !== undefined) return known
  const id = file.write(() => insertHidden(file, bundle))
  let kept: number | undefined
  try {
    const checksum = await writeCells(file, id, dataset.matrix, onShare)
    onShare?.(1)
    kept = file.write(() => {
      // Another process may have added the same file meanwhile.
      const twin = reuse ? findTwin(file, dataset, checksum) : undefined
      if (twin !== undefined) return twin
      const name = unusedName(file, dataset.name, `SELECT name FROM datasets WHERE ${WHOLE}`)
      file.update('datasets', id, { name, cells_sha256: checksum, owner: null })
      return id
    })
    return kept
  } finally {
    // What cannot be purged now, on a full disk say, goes when the project is next opened.
    if (kept !== id) await purgeDataset(file, id).catch(() => undefined)
  }
}

export function datasetRevision(file: Connection, id: number): number {
  const row = file.get(`SELECT revision FROM datasets WHERE id = ? AND ${WHOLE}`, id)
  if (!row) throw missing('dataset', id)
  return Number(row.revision)
}

export function readDetails(file: Connection, id: number): DatasetDetails {
  const query = `SELECT name, row_count AS "rows", column_count AS columns, missing_count AS missing, source, reading,
      attachments, distribution, truth, colours, (SELECT count(*) FROM gene_sets WHERE dataset_id = id) AS geneSetCount
    FROM datasets WHERE id = ? AND ${WHOLE}`
  return file.read(() => {
    const row = file.get(query, id)
    if (!row) throw missing('dataset', id)
    const { colours, ...facts } = checked(datasetRow, row, `dataset ${id}`)
    const labels = readLabels(file, id, facts.rows, facts.columns)
    return { id, ...facts, ...labels, ...(colours.length > 0 && { colours }), geneSetCount: Number(row.geneSetCount) }
  })
}

export function readGeneSets(file: Connection, id: number): GeneSet[] {
  const query = 'SELECT name, description, genes FROM gene_sets WHERE dataset_id = ? ORDER BY position'
  return file.read(() => checked(geneSetRows, file.all(query, id), `the gene sets of dataset ${id}`))
}

/** The cells come from the project alone: the path of the source is a note for people, and is never opened. */
export async function readBundle(file: Connection, id: number): Promise<DatasetBundle> {
  const details = readDetails(file, id)
  const matrix = await readCells(file, id, details.rows, details.columns)
  return { dataset: { ...details, matrix }, geneSets: readGeneSets(file, id), distribution: details.distribution }
}

export function saveAnnotations(
  file: Connection,
  id: number,
  dataset: Labels & { attachments: Attachment[] },
  geneSets: GeneSet[],
): void {
  file.write(() => {
    datasetRevision(file, id)
    file.update('datasets', id, { attachments: JSON.stringify(dataset.attachments) })
    writeLabels(file, id, dataset)
    writeGeneSets(file, id, geneSets)
  })
}

export function saveColours(file: Connection, id: number, colours: ChosenColours): void {
  file.write(() => {
    datasetRevision(file, id)
    file.update('datasets', id, { colours: JSON.stringify(colours) })
  })
}

export function runIdsOf(file: Connection, datasetId: number): number[] {
  return file.all('SELECT id FROM runs WHERE dataset_id = ? ORDER BY id', datasetId).map(({ id }) => Number(id))
}

/** The dataset and its runs are gone for everybody at once. `purgeDataset` then frees the space. */
export function hideDataset(file: Connection, id: number): void {
  file.write(() => {
    datasetRevision(file, id)
    for (const runId of runIdsOf(file, id)) checkNotTaken(file, 'run', runId)
    file.run('DELETE FROM runs WHERE dataset_id = ?', id)
    file.update('datasets', id, { owner: file.owners.claim() })
  })
}

export async function purgeDataset(file: Connection, id: number): Promise<void> {
  await deleteCells(file, id)
  file.run('DELETE FROM datasets WHERE id = ?', id)
}
