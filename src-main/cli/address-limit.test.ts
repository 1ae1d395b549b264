import { expect, test } from 'vitest'
import { packageFile } from '../runtime/locate.ts'
import { json, oldNode, refuses, start } from './testing/maxsum.ts'

const EXAMPLE = packageFile('resources', 'example', 'golub.tsv')
const under = (gigabytes: number, node: string) => ({
  node: ['sh', '-c', `ulimit -v ${gigabytes * 1e6} && exec "$@"`, 'sh', node],
})
const onLinux = test.runIf(process.platform === 'linux')
const node20 = oldNode()

onLinux('under ulimit -v the example is solved, on fewer threads than were asked for', async () => {
  const mine = ['mine', EXAMPLE, '--theta', '0.9', '--threads']
  const [free, ...limited] = await Promise.all([
    json([...mine, '1']),
    json([...mine, '64'], under(4, process.execPath)),
    json([...mine, '8'], under(8, node20 ?? process.execPath)),
  ])
  const { value, rows, columns } = free.submatrices[0]
  for (const { submatrices } of limited) expect(submatrices).toMatchObject([{ value, rows, columns, optimal: true }])
})

onLinux('under ulimit -v discover gives the same subgroups', async () => {
  const discover = ['discover', EXAMPLE, '--top-variable', '500', '--count', '1', '--threads', '32']
  const [free, limited] = await Promise.all([json(discover), json(discover, under(4, node20 ?? process.execPath))])
  expect(limited.submatrices).toMatchObject([{ rows: free.submatrices[0].rows, columns: free.submatrices[0].columns }])
})

onLinux('the restarted command keeps its exit codes, and stops on SIGTERM with its best so far', async () => {
  const launch = under(4, node20 ?? process.execPath)
  await refuses(['mine', 'absent.tsv'], 1, 'absent.tsv', launch)
  const search = start(['mine', EXAMPLE, '--theta', '0.5', '--time', '100', '--threads', '1', '--json'], launch)
  await search.firstAnswer()
  search.child.kill('SIGTERM')
  const { code, stdout } = await search.ended
  expect(code).toBe(130)
  expect(JSON.parse(stdout).submatrices[0].value).toBeGreaterThan(0)
})
