import { convertRuns } from './convert-runs.ts'
import { openDatabase, type Database } from './sqlite.ts'

/** "MXSM". */
export const APPLICATION_ID = 0x4d58534d

/**
 * Step k turns format k into format k + 1. A released step is never edited, not even its spacing: a file is trusted
 * only if its schema is, to the letter, what these steps make. The format is described in docs/project-file.md.
 */
const MIGRATIONS: { name: string; sql: string; convert?(database: Database): void }[] = [
  {
    name: 'datasets, runs and comparisons',
    sql: `
CREATE TABLE datasets (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  created_at TEXT NOT NULL,
  row_count INTEGER NOT NULL,
  column_count INTEGER NOT NULL,
  missing_count INTEGER NOT NULL,
  cells_sha256 TEXT,
  owner TEXT,
  revision INTEGER NOT NULL DEFAULT 0,
  source TEXT NOT NULL,
  reading TEXT NOT NULL,
  attachments TEXT NOT NULL,
  distribution TEXT NOT NULL,
  truth TEXT NOT NULL
) STRICT;
CREATE TABLE labels (
  dataset_id INTEGER PRIMARY KEY REFERENCES datasets ON DELETE CASCADE,
  labels TEXT NOT NULL
) STRICT;
CREATE TABLE chunks (
  dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
  first_cell INTEGER NOT NULL,
  cell_count INTEGER NOT NULL,
  encoding TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (dataset_id, first_cell)
) STRICT;
CREATE TABLE gene_sets (
  dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  description TEXT NOT NULL,
  genes TEXT NOT NULL,
  PRIMARY KEY (dataset_id, position)
) STRICT;
CREATE TABLE runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
  name TEXT NOT NULL,
  created_at TEXT NOT NULL,
  written_by TEXT NOT NULL,
  status TEXT NOT NULL,
  owner TEXT,
  revision INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  exhausted INTEGER NOT NULL,
  continued INTEGER NOT NULL,
  settings TEXT NOT NULL,
  warnings TEXT NOT NULL,
  weighting TEXT NOT NULL
) STRICT;
CREATE INDEX runs_by_dataset ON runs (dataset_id);
CREATE TABLE submatrices (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  value REAL NOT NULL,
  upper_bound REAL NOT NULL,
  optimal INTEGER NOT NULL,
  stopped_by TEXT,
  seconds REAL NOT NULL,
  nodes REAL NOT NULL,
  members TEXT NOT NULL,
  trace TEXT NOT NULL,
  findings TEXT NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT;
CREATE TABLE comparisons (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  created_at TEXT NOT NULL,
  written_by TEXT NOT NULL,
  status TEXT NOT NULL,
  owner TEXT,
  revision INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  plan TEXT NOT NULL
) STRICT;
CREATE TABLE trials (
  comparison_id INTEGER NOT NULL REFERENCES comparisons ON DELETE CASCADE,
  position INTEGER NOT NULL,
  trial TEXT NOT NULL,
  PRIMARY KEY (comparison_id, position)
) STRICT;`,
  },
  {
    name: 'analyses, with their assessments and remarks apart',
    sql: `
ALTER TABLE datasets ADD COLUMN colours TEXT NOT NULL DEFAULT '[]';
ALTER TABLE runs ADD COLUMN kind TEXT NOT NULL DEFAULT 'mine';
ALTER TABLE runs ADD COLUMN inputs TEXT NOT NULL DEFAULT '';
ALTER TABLE runs ADD COLUMN asked TEXT NOT NULL DEFAULT '';
ALTER TABLE runs ADD COLUMN outcome TEXT NOT NULL DEFAULT '';
CREATE TABLE old_submatrices AS SELECT * FROM submatrices;
DROP TABLE submatrices;
CREATE TABLE submatrices (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  value REAL NOT NULL,
  upper_bound REAL,
  optimal INTEGER NOT NULL,
  stopped_by TEXT,
  seconds REAL NOT NULL,
  nodes REAL NOT NULL,
  members TEXT NOT NULL,
  trace TEXT NOT NULL,
  findings TEXT NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT;
INSERT INTO submatrices SELECT * FROM old_submatrices;
DROP TABLE old_submatrices;
CREATE TABLE assessments (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  kind TEXT NOT NULL,
  key TEXT NOT NULL,
  result TEXT NOT NULL,
  PRIMARY KEY (run_id, kind, key)
) STRICT;
CREATE TABLE annotation_codes (
  dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
  sha256 TEXT NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (dataset_id, sha256)
) STRICT;
CREATE TABLE remarks (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  membership TEXT NOT NULL,
  name TEXT,
  note TEXT,
  PRIMARY KEY (run_id, position)
) STRICT;`,
    convert: convertRuns,
  },
]

export const FORMAT_VERSION = MIGRATIONS.length

export function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number
}

/** Call it inside a transaction. */
export function migrate(database: Database, target = FORMAT_VERSION): void {
  for (const { sql, convert } of MIGRATIONS.slice(versionOf(database), target)) {
    database.exec(sql)
    convert?.(database)
  }
  database.pragma(`application_id = ${APPLICATION_ID}`)
  database.pragma(`user_version = ${target}`)
}

/** The bytes of a project with nothing in it. */
export function emptyProject(): Buffer {
  return inMemory(FORMAT_VERSION, (database) => database.serialize())
}

/** False for any added trigger, view or index, and for any changed table. */
export function hasOwnSchema(database: Database): boolean {
  return describeSchema(database) === inMemory(versionOf(database), describeSchema)
}

function inMemory<T>(version: number, use: (database: Database) => T): T {
  const database = openDatabase(':memory:')
  try {
    // The file then shrinks on deletion, so a deleted dataset is not mailed along with the project.
    database.pragma('auto_vacuum = FULL')
    database.transaction(() => migrate(database, version))()
    return use(database)
  } finally {
    database.close()
  }
}

function describeSchema(database: Database): string {
  // A database browser may have run ANALYZE, whose tables are harmless.
  const query = `SELECT type, name, tbl_name, sql FROM sqlite_schema
    WHERE NOT (type = 'table' AND sql GLOB 'CREATE TABLE sqlite_stat[14](*') ORDER BY type, name`
  return JSON.stringify(database.prepare(query).raw().all())
}
