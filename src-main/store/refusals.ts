import { MaxsumError } from '../../src-shared/errors.ts'
import { explainWriteError } from '../runtime/write-whole.ts'
import { codeOf } from './sqlite.ts'

/** Thrown where a stored value is wrong. `explainStoreError` adds the file's name. */
export class Damage extends Error {}

export function damaged(path: string, what: string): MaxsumError {
  return new MaxsumError('input', `The project ${path} is damaged (${what}): use a backup, or start a new project.`)
}

export function readOnly(path: string): MaxsumError {
  return new MaxsumError(
    'input',
    `The project ${path} is read-only: work on a copy, in a folder that you can write to.`,
  )
}

const NO_LOCKS =
  'is on a file system without locks, such as Lustre without flock or NFS without lockd: ' +
  'work on a local disk or in $TMPDIR, and copy the project afterwards'

export function noLocks(path: string): MaxsumError {
  return new MaxsumError('input', `The project ${path} ${NO_LOCKS}.`)
}

export function missing(kind: string, id: number): MaxsumError {
  return new MaxsumError('input', `The project has no ${kind} ${id}: it may have been deleted.`)
}

const CAUSES: [RegExp, string][] = [
  [/^SQLITE_FULL/, 'cannot be saved because the disk is full: free some space, or save a copy on another disk'],
  [/^SQLITE_BUSY/, 'is locked by another program: close that program and try again'],
  [/^SQLITE_READONLY_DBMOVED/, 'was moved or deleted while it was open: save a copy, and open that'],
  [/^SQLITE_READONLY_ROLLBACK/, 'was left half written in a read-only place: copy it with its -journal file elsewhere'],
  [/^SQLITE_IOERR_(RD)?LOCK/, NO_LOCKS],
  [/^SQLITE_IOERR/, 'cannot be read or written: check that its disk is connected and has space'],
  [/^SQLITE_CANTOPEN/, 'cannot be opened: check that you may use the file and its folder, and that the disk has space'],
]

/** Puts a failure of SQLite or of the disk in the user's words; any other error is returned as it is. */
export function explainStoreError(error: unknown, path: string): unknown {
  const code = codeOf(error)
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1]
  if (cause) return new MaxsumError('input', `The project ${path} ${cause}.`)
  if (error instanceof Damage) return damaged(path, error.message)
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(path, 'SQLite cannot read it')
  return code.startsWith('SQLITE_READONLY') ? readOnly(path) : explainWriteError(error, path)
}
