import type Sqlite from 'better-sqlite3'
import { createRequire } from 'node:module'
import { isMainThread } from 'node:worker_threads'
import { MaxsumError } from '../../src-shared/errors.ts'

export type Database = Sqlite.Database

/** better-sqlite3 is built for this Node-API version, which came with Node 22.14. On an older Node it segfaults. */
const NODE_API = 10

const WITHOUT_PROJECT = 'or use mine with --out and without --project.'

/** The only place that loads SQLite. */
function connect(path: string, options: Sqlite.Options): Database {
  const Database = createRequire(import.meta.url)('better-sqlite3') as typeof Sqlite
  return new Database(path, { timeout: 0, ...options })
}

let loaded = false

/**
 * Refuses in words, before any work is done, where SQLite cannot be loaded. Whoever starts a worker that opens a project
 * asks first: a worker cannot tell that it is in Electron, and Node unloads a native module that only a worker loaded.
 */
export function requireSqlite(): void {
  if (!isMainThread || loaded) return
  if (!process.versions.electron && Number(process.versions.napi) < NODE_API) {
    throw new MaxsumError(
      'input',
      `Project files need Node 22.14 or later, and this is Node ${process.versions.node}: ` +
        `install a newer Node, ${WITHOUT_PROJECT}`,
    )
  }
  try {
    connect(':memory:', {}).close()
    loaded = true
  } catch (error) {
    if (!/version `(GLIBC|CXXABI).* not found/.test(String(error))) throw error
    throw new MaxsumError(
      'input',
      'Project files need the system libraries of Ubuntu 22.04, Debian 12 or RHEL 9 (glibc 2.34), and these are older: ' +
        `run Maxsum from a clone, where "npm start" or "npm link" compiles SQLite for this system, ${WITHOUT_PROJECT}`,
    )
  }
}

export function openDatabase(path: string, options: Sqlite.Options = {}): Database {
  requireSqlite()
  return connect(path, options)
}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code ?? '')
}

export function isBusy(error: unknown): boolean {
  return codeOf(error).startsWith('SQLITE_BUSY')
}
