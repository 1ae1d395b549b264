import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { succeeds } from '../../cli/testing/maxsum.ts'
import { packageFile } from '../../runtime/locate.ts'
import { noise, scratch, writeMatrix } from '../../store/testing/samples.ts'

/** Preloaded into every thread: notes which one loads each native module. */
const WITNESS = `const { isMainThread } = require('node:worker_threads')
const dlopen = process.dlopen
process.dlopen = (module, file, ...rest) => {
  const name = /resvg|sqlite/.exec(file)
  require('node:fs').appendFileSync(process.env.LOADS, name + (isMainThread ? ' main' : ' worker') + '\\n')
  return dlopen(module, file, ...rest)
}`

const HOST = `const [service, project, png] = process.argv.slice(2)
import(require('node:url').pathToFileURL(service)).then(async ({ openService }) => {
  const host = await openService(project)
  await host.exportTo({ kind: 'run', runId: 1, format: 'png' }, png)
  await host.close()
})`

test('the main thread loads each native module before a worker does, so that none is ever unloaded', async () => {
  const at = scratch()
  writeFileSync(at('witness.cjs'), WITNESS)
  writeFileSync(at('host.cjs'), HOST)
  const node = [process.execPath, '--require', at('witness.cjs')]
  const loads = async (log: string, args: string[], script?: string) => {
    await succeeds(args, { node, script, env: { LOADS: at(log) } })
    return readFileSync(at(log), 'utf8').trim().split('\n')
  }
  const [file, project] = [writeMatrix(at('a.tsv'), noise(20, 6)), at('a.maxsum')]
  const command = await loads('command', ['mine', file, '--project', project, '--out', at('a.png')])
  expect(command).toEqual(['sqlite main', 'resvg main', 'resvg worker'])
  const service = packageFile('src-main', 'service', 'service.ts')
  const host = await loads('host', [service, project, at('b.png')], at('host.cjs'))
  expect(host).toEqual(['sqlite main', 'sqlite worker', 'resvg main', 'resvg worker'])
})
