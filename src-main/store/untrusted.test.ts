import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { attempt } from '../../src-shared/errors.ts'
import { Random } from '../runtime/random.ts'
import { readBundle } from './datasets.ts'
import { readOutline, withProject } from './project.ts'
import { readRuns } from './analyses.ts'
import { bytesOf, scratch, smallProject, tamper } from './testing/samples.ts'

const readWhole = (path: string) =>
  attempt(() =>
    withProject(path, { create: true }, async (file) => {
      for (const { id } of readOutline(file).datasets) await readBundle(file, id)
      return readRuns(file).map(({ run }) => run)
    }),
  )

const sql = (text: string) => (path: string) => tamper(path, text)
const member = (field: string, value: string) =>
  sql(`UPDATE submatrices SET members = json_set(members, '$.${field}', json('${value}'))`)
const bomb = deflateSync(Buffer.alloc(1 << 24)).toString('hex')
const ALTERED = 'was altered by another program'

test.for<[string, (path: string) => void, string]>([
  ['is text', (path) => writeFileSync(path, 'gene\ta\n'.repeat(50)), 'is not a Maxsum project'],
  ["is another program's database", sql('PRAGMA application_id = 7'), "is another program's database"],
  ['is from a newer version', sql('PRAGMA user_version = 99'), 'newer Maxsum (format 99'],
  ['is cut inside its header', (path) => truncateSync(path, 40), 'is damaged'],
  ['is cut in half', (path) => truncateSync(path, 30_000), 'is damaged'],
  ['has pages overwritten', (path) => writeFileSync(path, readFileSync(path).fill(255, 20_480, 40_000)), 'is damaged'],
  ['has a trigger', sql('CREATE TRIGGER t AFTER UPDATE ON runs BEGIN DELETE FROM datasets; END'), ALTERED],
  ['has a view for a table', sql('DROP TABLE trials; CREATE VIEW trials AS SELECT 1'), ALTERED],
  ['has another column', sql('ALTER TABLE runs ADD COLUMN more TEXT'), ALTERED],
  ['claims a trillion cells', sql('UPDATE datasets SET row_count = 1000000, column_count = 1000000'), 'is damaged'],
  ['claims more rows than it names', sql('UPDATE datasets SET row_count = 50000000'), 'is damaged'],
  ['lacks its cells', sql('DELETE FROM chunks'), 'does not hold the cells'],
  ['has changed cells', sql("UPDATE chunks SET data = zeroblob(96), encoding = 'float64'"), 'checksum'],
  [
    'has cells that unpack to too much',
    sql(`UPDATE chunks SET data = x'${bomb}', encoding = 'float64+deflate'`),
    'checksum',
  ],
  ['has a row outside the matrix', member('rows', '[0, 4]'), 'sub-matrices of run 1'],
  ['has a column twice', member('columns', '[1, 1]'), 'sub-matrices of run 1'],
  ['has broken JSON', sql("UPDATE runs SET settings = '{'"), 'run 1 cannot be read'],
  [
    'has markup for a setting',
    sql("UPDATE runs SET settings = json_set(settings, '$.seed', '<b>')"),
    'run 1 cannot be read',
  ],
  ['has an unknown status', sql("UPDATE runs SET status = 'lost'"), 'is damaged'],
])('a project that %s is refused by name and left as it was', async ([, spoil, cause]) => {
  const at = scratch()
  const path = await smallProject(at('p.maxsum'))
  spoil(path)
  const before = bytesOf(path)
  const outcome = await readWhole(path)
  expect(outcome).toMatchObject({ fault: { kind: 'input', message: expect.stringContaining(cause) } })
  expect(outcome).toMatchObject({ fault: { message: expect.stringContaining(path) } })
  expect(bytesOf(path)).toBe(before)
  expect(readdirSync(at())).toEqual(['p.maxsum'])
})

test('an owner that spells a path is taken for gone, and no file is touched', async () => {
  const at = scratch()
  writeFileSync(at('kept.txt'), 'mine')
  tamper(await smallProject(at('p.maxsum')), "UPDATE runs SET status = 'running', owner = '/../kept.txt'")
  expect(await readWhole(at('p.maxsum'))).toMatchObject({ value: [{ status: 'interrupted' }] })
  expect(readFileSync(at('kept.txt'), 'utf8')).toBe('mine')
})

test('a project that a database browser has analysed and vacuumed still opens', async () => {
  const path = await smallProject(scratch()('p.maxsum'))
  tamper(path, 'ANALYZE; VACUUM; PRAGMA journal_mode = WAL')
  expect(await readWhole(path)).toMatchObject({ value: [{ status: 'done' }] })
})

test('a project with bytes changed at random is read or refused in words', async () => {
  const path = await smallProject(scratch()('p.maxsum'))
  const whole = readFileSync(path)
  const used = [...whole.keys()].filter((offset) => whole[offset] !== 0)
  const random = new Random(1)
  const refusals = []
  for (let round = 0; round < 200; round++) {
    const bytes = Buffer.from(whole)
    for (let changes = 1 + random.below(3); changes > 0; changes--)
      bytes[used[random.below(used.length)]] = random.below(256)
    writeFileSync(path, bytes)
    const outcome = await readWhole(path)
    if (!outcome.ok) refusals.push(outcome.fault)
  }
  expect(refusals.filter(({ kind }) => kind !== 'input')).toEqual([])
  expect(refusals.length).toBeGreaterThan(100)
})
