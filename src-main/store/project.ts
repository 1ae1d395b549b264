import { existsSync, realpathSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import { z } from 'zod'
import { ANALYSIS_KINDS } from '../../src-shared/analysis.ts'
import type { ProjectOutline } from '../../src-shared/api/project.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { partialBeside } from '../runtime/partial-files.ts'
import { Connection } from './connection.ts'
import { WHOLE } from './datasets.ts'
import { Owners } from './owners.ts'
import { createIfMissing, isSameFile, putInPlace, replaceWithEmptyProject } from './project-file.ts'
import { explainStoreError, missing } from './refusals.ts'
import { requireSqlite } from './sqlite.ts'
import { checked, count, status } from './stored.ts'
import { checkNotTaken, trueStatus, UNFINISHED, type WorkKind } from './work.ts'

type ItemKind = WorkKind | 'dataset'
const KINDS = ['dataset', 'run', 'comparison'] as const

/** Records what a process that died has left behind: its work is interrupted, and its half-added dataset goes. */
export function recover(file: Connection): void {
  const abandoned = (kind: ItemKind): number[] =>
    file
      .all(`SELECT id, owner FROM ${kind}s WHERE ${kind === 'dataset' ? `NOT ${WHOLE}` : UNFINISHED}`)
      .filter(({ owner }) => !file.owners.isAlive(owner))
      .map(({ id }) => Number(id))
  try {
    const isTidy = !existsSync(file.journal) && KINDS.flatMap(abandoned).length + file.owners.abandoned().length === 0
    if (file.readOnly || isTidy) return
    file.write(() => {
      // By now SQLite has played back any journal that mattered. It leaves one that was only just begun.
      rmSync(file.journal, { force: true })
      for (const id of abandoned('dataset')) file.run('DELETE FROM datasets WHERE id = ?', id)
      for (const kind of ['run', 'comparison'] as const) {
        for (const id of abandoned(kind)) file.update(`${kind}s`, id, { status: 'interrupted', owner: null })
      }
      file.owners.sweep()
    })
  } catch {
    // A full disk must not keep a project from opening: reading gives the same picture without this.
  }
}

export interface OpenOptions {
  create?: boolean
  /** The caller writes nothing, so a project of an older format is left in that format. */
  onlyRead?: boolean
}

export function openProject(path: string, { create = false, onlyRead = false }: OpenOptions = {}): Connection {
  requireSqlite()
  if (create) createIfMissing(path)
  const file = new Connection(path, { onlyRead })
  recover(file)
  return file
}

export async function withProject<T>(
  path: string,
  options: OpenOptions,
  use: (file: Connection) => T | Promise<T>,
): Promise<T> {
  const file = openProject(path, options)
  try {
    return await use(file)
  } finally {
    file.close()
  }
}

function checkReplaceable(path: string, open: Connection | undefined): void {
  if (open && isSameFile(path, open.path))
    throw new MaxsumError('input', `${path} is the open project: choose another name.`)
  if (existsSync(path) && new Owners(realpathSync(path)).anyOther()) {
    throw new MaxsumError('input', `Another Maxsum window or command is using ${path}: choose another name.`)
  }
}

export function createInPlaceOf(path: string, open: Connection | undefined): Connection {
  checkReplaceable(path, open)
  replaceWithEmptyProject(path)
  return openProject(path)
}

/** Whole or not at all. What is running now is `interrupted` in the copy, to which `complete` may add. */
export async function saveCopy(file: Connection, path: string, complete: (copy: Connection) => void): Promise<void> {
  checkReplaceable(path, file)
  const partial = partialBeside(path)
  try {
    replaceWithEmptyProject(partial)
    await file.backUp(partial)
    await withProject(partial, {}, complete)
    putInPlace(partial, path)
  } catch (error) {
    const fault = explainStoreError(error, path)
    throw fault instanceof MaxsumError
      ? new MaxsumError(
          fault.kind,
          fault.message.replace(partial, () => path),
        )
      : fault
  } finally {
    if (existsSync(partial)) rmSync(partial)
  }
}

const item = { id: z.int(), name: z.string() }
const datasetRows = z.array(z.object({ ...item, rows: count, columns: count }))
const workRows = z.array(
  z.object({
    ...item,
    status,
    owner: z.unknown(),
    datasetId: z.int(),
    submatrices: count,
    kind: z.enum(ANALYSIS_KINDS),
  }),
)

export function readOutline(file: Connection): ProjectOutline {
  const work = (query: string): z.infer<typeof workRows> =>
    checked(workRows, file.all(query), 'its list of runs').map((row) => ({
      ...row,
      status: trueStatus(file, row.status, row.owner),
    }))
  return file.read(() => {
    const query = `SELECT id, name, row_count AS "rows", column_count AS columns FROM datasets WHERE ${WHOLE} ORDER BY id`
    const runs = work(`SELECT id, name, kind, status, owner, dataset_id AS datasetId,
      (SELECT count(*) FROM submatrices WHERE run_id = id) AS submatrices FROM runs ORDER BY id`)
    const comparisons = work(
      "SELECT id, name, 'mine' AS kind, status, owner, 0 AS datasetId, 0 AS submatrices FROM comparisons ORDER BY id",
    )
    return {
      name: basename(file.path),
      readOnly: file.readOnly,
      datasets: checked(datasetRows, file.all(query), 'its list of datasets').map((dataset) => ({
        ...dataset,
        runs: runs
          .filter(({ datasetId }) => datasetId === dataset.id)
          .map(({ id, name, kind, status, submatrices }) => ({ id, name, kind, status, submatrices })),
      })),
      comparisons: comparisons.map(({ id, name, status }) => ({ id, name, status })),
    }
  })
}

export interface Revision {
  kind: ItemKind
  id: number
  /** Differs whenever the item does, also when its owner has died. */
  stamp: string
}

export function readRevisions(file: Connection): Revision[] {
  return file.read(() =>
    KINDS.flatMap((kind) =>
      file
        .all(`SELECT id, revision, owner FROM ${kind}s ${kind === 'dataset' ? `WHERE ${WHOLE}` : ''}`)
        .map(({ id, revision, owner }) => ({
          kind,
          id: Number(id),
          stamp: `${revision} ${file.owners.isAlive(owner)}`,
        })),
    ),
  )
}

export function rename(file: Connection, kind: ItemKind, id: number, name: string): void {
  file.write(() => {
    if (!file.get(`SELECT id FROM ${kind}s WHERE id = ?`, id)) throw missing(kind, id)
    file.update(`${kind}s`, id, { name })
  })
}

export function removeWork(file: Connection, kind: WorkKind, id: number): void {
  file.write(() => {
    checkNotTaken(file, kind, id)
    file.run(`DELETE FROM ${kind}s WHERE id = ?`, id)
  })
}
