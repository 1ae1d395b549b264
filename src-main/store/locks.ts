import { rmSync } from 'node:fs'
import { partialBeside } from '../runtime/partial-files.ts'
import { codeOf, openDatabase, type Database } from './sqlite.ts'

/** Lustre without flock gives an I/O error. NFS without lockd gives ENOLCK, which SQLite takes for a lock in use. */
function cannotLock(database: Database): boolean {
  try {
    database.pragma('schema_version')
    return false
  } catch (error) {
    return /^SQLITE_(BUSY|IOERR_(RD)?LOCK)/.test(codeOf(error))
  }
}

/** Whether a database cannot be locked because its file system has no locks: nobody else can hold one on a new file. */
export function lacksLocks(database: Database): boolean {
  if (!cannotLock(database)) return false
  const path = partialBeside(database.name)
  let probe: Database
  try {
    probe = openDatabase(path)
  } catch {
    return false
  }
  try {
    return cannotLock(probe)
  } finally {
    probe.close()
    rmSync(path, { force: true })
  }
}
