import { mkdirSync, readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { withoutLocks } from '../store/testing/no-locks.ts'
import { noise, scratch, writeMatrix } from '../store/testing/samples.ts'
import { refuses, works } from './testing/maxsum.ts'

test.for(['ENOSYS', 'ENOLCK'] as const)(
  'a file system that answers a lock with %s is named',
  async (cause, { skip }) => {
    skip(process.platform !== 'linux' || !works('cc', '--version'), 'needs Linux and a C compiler')
    const at = scratch()
    mkdirSync(at('shared'))
    const env = { LD_PRELOAD: withoutLocks(at('shared'), cause, at('no-locks.so')) }
    const mine = ['mine', writeMatrix(at('a.tsv'), noise(20, 6)), '--project', at('shared/a.maxsum')]
    await refuses(mine, 1, 'is on a file system without locks', { env })
    expect(readdirSync(at('shared')).filter((name) => name.startsWith('.'))).toEqual([])
  },
)
