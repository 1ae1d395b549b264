import { readdirSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { noise, scratch, writeMatrix } from '../store/testing/samples.ts'
import { refuses, succeeds } from './testing/maxsum.ts'

/** The loader's words on a system with glibc 2.28. */
const OLD_GLIBC = `process.dlopen = (module, file) => {
  throw new Error("/lib64/libc.so.6: version \`GLIBC_2.33' not found (required by " + file + ')')
}`

test('where the system is too old for SQLite, a project is refused with the way out, and mining works', async () => {
  const at = scratch()
  const file = writeMatrix(at('a.tsv'), noise(20, 6))
  writeFileSync(at('old.cjs'), OLD_GLIBC)
  const launch = { node: [process.execPath, '--require', at('old.cjs')] }
  await Promise.all([
    refuses(['mine', file, '--project', at('a.maxsum')], 1, 'glibc 2.34', launch),
    succeeds(['mine', file, '--out', at('a.json')], launch),
  ])
  expect(readdirSync(at()).sort()).toEqual(['a.json', 'a.tsv', 'old.cjs'])
})
