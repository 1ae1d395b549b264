import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { packageFile } from '../runtime/locate.ts'
import { withoutLocks } from '../store/testing/no-locks.ts'
import { bytesOf, noise, scratch, writeMatrix } from '../store/testing/samples.ts'
import { CLI, json, maxsum, refuses, succeeds, works } from './testing/maxsum.ts'

const FLAGS = ['--count', '2', '--seed', '7']

/** What must not depend on how the work was split. */
function findings({ settings, submatrices }: { settings: object; submatrices: Record<string, unknown>[] }) {
  const found = submatrices.map(({ value, rows, columns, significance }) => ({ value, rows, columns, significance }))
  return { settings: { ...settings, threads: null }, found }
}

test('batches in any order, repeated or overlapping, merge into the result of one job', async () => {
  const at = scratch()
  const [file, part, all] = [writeMatrix(at('a.tsv'), noise(40, 10)), at('part.maxsum'), at('all.maxsum')]
  const [whole] = await Promise.all([
    json(['mine', file, ...FLAGS, '--permutations', '12']),
    succeeds(['mine', file, ...FLAGS, '--project', part]),
  ])
  const [first, middle, last] = await Promise.all(
    [
      ['1', '5'],
      ['4', '9'],
      ['10', '12'],
    ].map(async ([from, to]) => {
      await succeeds(['permute', part, '--from', from, '--to', to, '--out', at(`${from}.json`)])
      return at(`${from}.json`)
    }),
  )
  writeFileSync(at('cut.json'), readFileSync(first).subarray(0, 90))
  await refuses(['merge', part, at('cut.json'), '--out', all], 1, 'run its job again')
  await refuses(['merge', first, '--out', all], 1, 'add its project')
  expect(readdirSync(at())).not.toContain('all.maxsum')
  await refuses(['merge', part, first, last, '--out', all], 1, 'lacks the permutations from 6')
  await succeeds(['merge', last, middle, part, first, first, '--out', all])
  expect((await json(['runs', all])).map(findings)).toEqual([findings(whole)])

  const merged = bytesOf(all)
  expect(await succeeds(['merge', part, first, middle, last, '--out', all])).toContain(
    '0 runs, 0 comparisons and 0 perm',
  )
  expect(bytesOf(all)).toBe(merged)
})

/** Stands in for the command: notes its arguments, and has one job killed once it has started to write its project. */
const KILLER = `
const fs = require('node:fs')
fs.appendFileSync('commands', process.argv.slice(2).join(' ') + '\\n')
const project = process.argv[process.argv.indexOf('--project') + 1]
if (process.argv.includes('--theta=0.6') && process.argv.includes("a's data.tsv")) {
  const watch = setInterval(() => {
    if (fs.existsSync('killed')) return clearInterval(watch)
    if (!fs.existsSync(project)) return
    fs.writeFileSync('killed', '')
    process.kill(process.pid, 'SIGKILL')
  }, 1).unref()
}
require(${JSON.stringify(CLI)})`

test('Snakemake, in a folder without locks and with one job killed, gives the result of unsplit jobs', async ({
  skip,
}) => {
  skip(process.platform !== 'linux' || !works('snakemake', '--version'), 'needs Linux and snakemake')
  const at = scratch()
  const planted = noise(100, 14)
  for (let row = 0; row < 30; row++) for (let column = 0; column < 6; column++) planted.values[14 * row + column] += 6
  const files = [writeMatrix(at("a's data.tsv"), planted), writeMatrix(at('b.tsv'), noise(30, 10, 2))]
  writeFileSync(at('killer.cjs'), KILLER)
  const noLocks = works('cc', '--version') ? withoutLocks(at(), 'ENOLCK', at('no-locks.so')) : ''
  const config = {
    datasets: { a: { file: "a's data.tsv" }, b: 'b.tsv' },
    discover: true,
    discover_flags: ['--scale', 'as-is'],
    thresholds: [0.6, 0.7],
    flags: FLAGS.join(' '),
    permutations: 7,
    batch_size: 4,
    maxsum: ['env', `LD_PRELOAD=${noLocks}`, process.execPath, at('killer.cjs')],
  }
  writeFileSync(at('config.json'), JSON.stringify(config))
  const snakemake = () =>
    maxsum(['--configfile', at('config.json'), '--directory', at(), '--cores', '2'], {
      node: ['snakemake', '--snakefile'],
      script: packageFile('resources', 'cluster', 'Snakefile'),
    })
  expect((await snakemake()).code).toBe(1)
  expect(readdirSync(at())).toContain('killed')
  expect(await snakemake()).toMatchObject({ code: 0 })
  const permutes = readFileSync(at('commands'), 'utf8').match(/^permute .*/gm)
  expect(permutes?.filter((command) => !command.includes('--threads 1 '))).toEqual([])

  const unsplit = files.flatMap((file) =>
    ['0.6', '0.7'].map((theta) => json(['mine', file, ...FLAGS, '--theta', theta, '--permutations', '7'])),
  )
  const gathered = await json(['runs', at('results.maxsum')])
  const discovered = files.map((file) => json(['discover', file, '--scale', 'as-is']))
  expect(gathered[0].submatrices).not.toEqual([])
  expect(gathered.map(findings)).toEqual((await Promise.all([...discovered, ...unsplit])).map(findings))
})
