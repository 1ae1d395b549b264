import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { works } from '../../src-main/cli/testing/maxsum.ts'
import { packageFile } from '../../src-main/runtime/locate.ts'
import { scratch } from '../../src-main/store/testing/samples.ts'

const PROGRAMS = {
  'node_modules/node/bin/node': `echo "libc.so.6: version \\\`GLIBC_2.33' not found" >&2; exit 1`,
  // A whole build takes a minute, so these only find the sources' headers, and leave an empty output.
  cc: 'for output; do :; done; [ "$1" = --version ] || { cc -M "$@" && : > "$output"; }',
  cxx: 'for output; do :; done; [ "$1" = --version ] || { c++ -M "$@" && : > "$output"; }',
}

test('on an old Linux SQLite is compiled to where its package looks first, or the user is told how', ({ skip }) => {
  skip(process.platform !== 'linux' || !works('c++', '--version'), 'needs Linux and a C++ compiler')
  const at = scratch()
  cpSync(packageFile('scripts', 'lib'), at('scripts/lib'), { recursive: true })
  cpSync(packageFile('package.json'), at('package.json'))
  for (const folder of ['node/bin', 'better-sqlite3']) mkdirSync(at(`node_modules/${folder}`), { recursive: true })
  for (const name of ['better-sqlite3/deps', 'better-sqlite3/src', 'node-addon-api', 'node-api-headers']) {
    symlinkSync(packageFile('node_modules', name), at(`node_modules/${name}`))
  }
  for (const [name, text] of Object.entries(PROGRAMS)) writeFileSync(at(name), `#!/bin/sh\n${text}\n`, { mode: 0o755 })
  function setUpWith(CXX: string) {
    const script = "import('./scripts/lib/sqlite.js').then(({ provideSqlite }) => provideSqlite())"
    const env = { ...process.env, CC: at('cc'), CXX }
    const { stderr } = spawnSync(process.execPath, ['-e', script], { cwd: at(), env, encoding: 'utf8' })
    return [stderr, existsSync(at('node_modules/better-sqlite3/build/Release/better_sqlite3.node'))]
  }
  expect(setUpWith(at('absent'))).toEqual([expect.stringContaining('Install GCC 8'), false])
  expect(setUpWith(at('cxx'))).toEqual([expect.not.stringContaining('Projects will not open'), true])
})
