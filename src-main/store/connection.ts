import { mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkVersion, checkHeader, isWritable } from './project-file.ts'
import { FORMAT_VERSION, hasOwnSchema, migrate, versionOf } from './migrations.ts'
import { lacksLocks } from './locks.ts'
import { Owners } from './owners.ts'
import { Damage, explainStoreError, noLocks, readOnly } from './refusals.ts'
import { isBusy, openDatabase, type Database } from './sqlite.ts'
import { MaxsumError } from '../../src-shared/errors.ts'

/** How long, in ms, another process may keep the file locked. */
const PATIENCE = 15_000
/** Once that wait has been in vain, later ones are this short until the file is free again. */
const SPENT_PATIENCE = 20
/** Above this many bytes the cells are not checked on opening. Their checksums catch damage when they are read. */
const WHOLE_CHECK_LIMIT = 256e6
const SMALL_TABLES =
  "SELECT name FROM sqlite_schema WHERE type = 'table' AND name != 'chunks' AND name NOT GLOB 'sqlite_*'"

const nap = new Int32Array(new SharedArrayBuffer(4))

/**
 * An open project file. It keeps SQLite's rollback journal rather than a write-ahead log: the project is then one file
 * between any two transactions, and opens from read-only folders. In return every transaction must be short.
 */
export class Connection {
  readonly path: string
  readonly readOnly: boolean
  readonly owners: Owners
  readonly journal: string
  private database: Database
  /** Holds the converted copy of an older project that is left as it is. */
  private scratchFolder: string | null = null
  private patience = PATIENCE

  /**
   * Writes nothing until the file has passed every check. An older format is then converted in one transaction, unless
   * the file is `onlyRead`, cannot be written or is in use: then a temporary copy is converted, and is read-only.
   */
  constructor(path: string, { onlyRead = false } = {}) {
    checkHeader(path)
    const realPath = realpathSync(path)
    this.path = path
    this.readOnly = !isWritable(realPath)
    this.journal = `${realPath}-journal`
    this.owners = new Owners(realPath)
    this.database = this.patiently(() => openDatabase(realPath, { fileMustExist: true, readonly: this.readOnly }))
    try {
      if (lacksLocks(this.database)) throw noLocks(path)
      this.patiently(() => this.database.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON'))
      const version = this.read(() => this.check(statSync(realPath).size))
      if (version < FORMAT_VERSION && (this.readOnly || onlyRead || !this.migrateInPlace())) {
        this.readOnly = true
        this.migrateCopy()
      }
    } catch (error) {
      this.close()
      throw error
    }
  }

  /** Runs queries on one consistent state of the file. */
  read<T>(action: () => T): T {
    return this.database.inTransaction ? action() : this.patiently(this.database.transaction(action).deferred)
  }

  /** All of the changes or none. */
  write<T>(action: () => T): T {
    this.checkWritable()
    return this.database.inTransaction ? action() : this.patiently(this.database.transaction(action).exclusive)
  }

  /** Whether a read would have to wait now. */
  isLocked(): boolean {
    try {
      this.database.pragma('schema_version')
      return false
    } catch (error) {
      return isBusy(error)
    }
  }

  checkWritable(): void {
    if (this.readOnly) throw readOnly(this.path)
  }

  all(sql: string, ...parameters: unknown[]): Record<string, unknown>[] {
    return this.read(() => this.database.prepare(sql).all(...parameters) as Record<string, unknown>[])
  }

  get(sql: string, ...parameters: unknown[]): Record<string, unknown> | undefined {
    return this.all(sql, ...parameters)[0]
  }

  /** Returns the id of the last row inserted. */
  run(sql: string, ...parameters: unknown[]): number {
    return this.write(() => Number(this.database.prepare(sql).run(...parameters).lastInsertRowid))
  }

  /** The keys of `row` are column names, and always literals of this folder. */
  insert(table: string, row: Record<string, unknown>): number {
    const names = Object.keys(row)
    return this.run(`INSERT INTO ${table} (${names.join()}) VALUES (${names.map((name) => `@${name}`).join()})`, row)
  }

  /** Also raises the row's revision, by which other processes notice the change. */
  update(table: string, id: number, row: Record<string, unknown>): void {
    const changes = Object.keys(row).map((name) => `${name} = @${name}`)
    this.run(`UPDATE ${table} SET ${changes.join()}, revision = revision + 1 WHERE id = @id`, { ...row, id })
  }

  /** Copies the file a few megabytes at a time, letting other work in between. */
  async backUp(target: string): Promise<void> {
    // Opened while another process writes, a backup would take the file for empty.
    for (let copied = 0; copied === 0;) {
      this.get('PRAGMA schema_version')
      copied = (await this.database.backup(target, { progress: () => 1024 })).totalPages
    }
  }

  close(): void {
    this.database.close()
    this.owners.release()
    if (this.scratchFolder) rmSync(this.scratchFolder, { recursive: true, force: true })
  }

  /** Not while an older Maxsum is at work in the file, which would go on writing the old format. */
  private migrateInPlace(): boolean {
    return this.write(() => {
      if (versionOf(this.database) === FORMAT_VERSION) return true
      if (this.owners.anyOther()) return false
      migrate(this.database)
      return true
    })
  }

  private migrateCopy(): void {
    this.patiently(() => {
      const copy = join((this.scratchFolder ??= mkdtempSync(join(tmpdir(), 'maxsum-'))), 'converted.maxsum')
      rmSync(copy, { force: true })
      this.database.prepare('VACUUM INTO ?').run(copy)
      this.database.close()
      this.database = openDatabase(copy, { fileMustExist: true })
      this.database.transaction(() => migrate(this.database))()
    })
  }

  private check(bytes: number): number {
    const version = versionOf(this.database)
    checkVersion(this.path, version)
    if (!hasOwnSchema(this.database)) {
      throw new MaxsumError('input', `The project ${this.path} was altered by another program: use the original file.`)
    }
    for (const scope of bytes > WHOLE_CHECK_LIMIT ? this.all(SMALL_TABLES).map(({ name }) => name) : ['1']) {
      const verdict = this.database.pragma(`quick_check(${scope})`, { simple: true })
      if (verdict !== 'ok') throw new Damage("it fails SQLite's integrity check")
    }
    return version
  }

  /** SQLite's own waiting backs off to 100 ms, and would miss the short gaps in another process's import. */
  private patiently<T>(action: () => T): T {
    const deadline = performance.now() + this.patience
    for (;;) {
      try {
        const result = action()
        this.patience = PATIENCE
        return result
      } catch (error) {
        if (isBusy(error) && performance.now() < deadline) {
          Atomics.wait(nap, 0, 0, 1)
          continue
        }
        if (isBusy(error)) this.patience = SPENT_PATIENCE
        throw explainStoreError(error, this.path)
      }
    }
  }
}
