import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { works } from '../src-main/cli/testing/maxsum.ts'
import { packageFile } from '../src-main/runtime/locate.ts'
import { scratch } from '../src-main/store/testing/samples.ts'
import { buildDeb } from './deb.ts'

test('the deb lets every user start the app, with its sandbox, on a .maxsum file', ({ skip }) => {
  skip(!works('dpkg-deb', '--version'), 'needs dpkg-deb')
  const at = scratch()
  mkdirSync(at('app'), { mode: 0o700 })
  for (const name of ['maxsum', 'chrome-sandbox']) writeFileSync(at(`app/${name}`), '', { mode: 0o700 })
  const deb = buildDeb(at('app'), at())

  const listing = execFileSync('dpkg-deb', ['--vextract', deb, at('root')]).toString()
  expect(listing).toContain('./usr/share/icons/hicolor/scalable/apps/maxsum.svg')
  const modes = execFileSync('dpkg-deb', ['--contents', deb]).toString()
  expect(modes).toMatch(/^drwxr-xr-x root\/root .* \.\/opt\/Maxsum\/$/m)
  expect(modes).toMatch(/^-rwxr-xr-x root\/root .* \.\/opt\/Maxsum\/maxsum$/m)
  expect(modes).toMatch(/^-rwsr-xr-x root\/root .* \.\/opt\/Maxsum\/chrome-sandbox$/m)

  const depends = execFileSync('dpkg-deb', ['--field', deb, 'Depends']).toString()
  const binding = packageFile('node_modules', 'better-sqlite3', 'prebuilds', `linux-${process.arch}.node`)
  const needed = [...readFileSync(binding, 'latin1').matchAll(/GLIBC_2\.(\d+)/g)].map(([, minor]) => Number(minor))
  expect(depends, 'the glibc that SQLite needs').toContain(`libc6 (>= 2.${Math.max(...needed)})`)

  const shared = (name: string) => readFileSync(at(`root/usr/share/${name}`), 'utf8')
  const [, type] = /<mime-type type="(.+)">[^]*"\*\.maxsum"/.exec(shared('mime/packages/maxsum.xml'))!
  expect(shared('applications/maxsum.desktop').split('\n')).toEqual(
    expect.arrayContaining(['Exec=/opt/Maxsum/maxsum %f', `MimeType=${type};`]),
  )
})
