import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, statSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { packageFile } from '../../src-main/runtime/locate.ts'
import { scratch } from '../../src-main/store/testing/samples.ts'
import { isCrash } from './crash.js'

test('a signal and a Windows exception are crashes, and quitting is not', () => {
  expect([null, 0xc0000005, 0x80000003, 134].map(isCrash)).toEqual([true, true, true, true])
  expect([0, 1].map(isCrash)).toEqual([false, false])
})

/** An unpacked package whose program aborts, on a system that allows user namespaces or forbids them. */
function unpacked(namespaces: boolean) {
  const at = scratch()
  const folder = at("Ann's Maxsum")
  mkdirSync(at('bin'))
  cpSync(packageFile('resources', 'linux', 'start-maxsum'), `${folder}/start-maxsum`)
  cpSync(packageFile('resources', 'linux', 'explain-sandbox'), `${folder}/resources/explain-sandbox`)
  writeFileSync(`${folder}/chrome-sandbox`, '')
  const programs = {
    [`${folder}/maxsum`]: 'echo "$@"; ulimit -c 0; kill -TRAP $$',
    [at('bin/unshare')]: `exit ${namespaces ? 0 : 1}`,
    [at('bin/zenity')]: '',
  }
  for (const [path, text] of Object.entries(programs)) writeFileSync(path, `#!/bin/sh\n${text}\n`, { mode: 0o755 })
  const env = { PATH: `${at('bin')}:${process.env.PATH}` }
  return { folder, start: () => spawnSync(`${folder}/start-maxsum`, ['a.maxsum'], { env, encoding: 'utf8' }) }
}

test.runIf(process.platform === 'linux')('a blocked sandbox is named with a remedy, and never turned off', () => {
  const { folder, start } = unpacked(false)
  const { status, stdout, stderr } = start()
  expect([status, stdout]).toEqual([133, 'a.maxsum\n'])
  expect(stderr).toContain('AppArmor')

  execFileSync('sh', ['-c', /sudo (chmod .*)/.exec(stderr)![1]])
  expect(statSync(`${folder}/chrome-sandbox`).mode & 0o7777).toBe(0o4755)
  if (process.getuid!() === 0) expect(start().stderr).not.toContain('sandbox')
})

test.runIf(process.platform === 'linux')('any other crash is not blamed on the sandbox', () => {
  const { start } = unpacked(true)
  expect(start()).toMatchObject({ status: 133, stderr: expect.not.stringContaining('sandbox') })
})
