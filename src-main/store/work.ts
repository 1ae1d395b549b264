import manifest from '../../package.json' with { type: 'json' }
import { MaxsumError } from '../../src-shared/errors.ts'
import { isUnfinished, type RunStatus } from '../../src-shared/run.ts'
import type { Connection } from './connection.ts'
import { missing } from './refusals.ts'

/** Runs and comparisons are both work: it is queued, owned by one process while unfinished, and may be cut off. */
export type WorkKind = 'run' | 'comparison'

export const UNFINISHED = "status IN ('queued', 'running')"

/** A read-only project cannot record that an owner has gone, so this is worked out on every read. */
export function trueStatus(file: Connection, status: RunStatus, owner: unknown): RunStatus {
  return isUnfinished(status) && !file.owners.isAlive(owner) ? 'interrupted' : status
}

/** Refuses work that has been deleted, or that another process is doing. */
export function checkNotTaken(file: Connection, kind: WorkKind, id: number): void {
  const row = file.get(`SELECT owner FROM ${kind}s WHERE id = ?`, id)
  if (!row) throw missing(kind, id)
  if (!file.owners.isOther(row.owner)) return
  const message = `Another Maxsum window or command is working on ${kind} ${id}: stop it there, or wait for it to end.`
  throw new MaxsumError('input', message)
}

/** The columns that both kinds have. Call it in a write transaction. */
export function workColumns(
  file: Connection,
  { status, error }: { status: RunStatus; error: string | null },
): Record<string, unknown> {
  return { status, error, owner: isUnfinished(status) ? file.owners.claim() : null, written_by: manifest.version }
}

/** `name`, or the first of "name (2)", "name (3)"… that the query does not list. */
export function unusedName(file: Connection, name: string, query: string, ...parameters: unknown[]): string {
  const taken = new Set(file.all(query, ...parameters).map((row) => row.name))
  let candidate = name
  for (let copy = 2; taken.has(candidate); copy++) candidate = `${name} (${copy})`
  return candidate
}
