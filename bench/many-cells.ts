/** The window on an h5ad of 500,000 cells, 20 genes and 50 annotations: the memory of all its processes. Linux only. */
import { File, ready } from 'h5wasm/node'
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ElectronHost } from '../e2e/support/electron-host.ts'
import { createTemporaryFolder, removeFolder } from '../src-main/host/folders.ts'
import { Random } from '../src-main/runtime/random.ts'
import { formatCount } from '../src-shared/format.ts'
import { firstIndices } from '../src-shared/matrix.ts'
import { printTable } from './print-table.ts'

const [CELLS, GENES, ANNOTATIONS] = [500_000, 20, 50]
const PATIENCE_MS = 900_000

async function writeH5ad(path: string): Promise<void> {
  await ready
  const random = new Random(1)
  const file = new File(path, 'w')
  const isPlanted = (at: number): boolean => at < 20_000 * GENES && at % GENES < 5
  const data = new Float32Array(CELLS * GENES).map((_, at) => random.below(3) + (isPlanted(at) ? 5 : 0))
  file.create_dataset({ name: 'X', data, shape: [CELLS, GENES] })
  file.create_group('var').create_dataset({ name: '_index', data: firstIndices(GENES).map((gene) => `G${gene}`) })
  const obs = file.create_group('obs')
  obs.create_dataset({ name: '_index', data: firstIndices(CELLS).map((cell) => `ACGTACGTACGT${1e6 + cell}-1`) })
  for (const at of firstIndices(ANNOTATIONS / 2)) {
    const category = obs.create_group(`category${at}`)
    category.create_dataset({ name: 'codes', data: new Int8Array(CELLS).map(() => random.below(5 + at)) })
    category.create_dataset({ name: 'categories', data: firstIndices(5 + at).map((level) => `type ${level}`) })
    obs.create_dataset({ name: `score${at}`, data: new Float32Array(CELLS).map(() => random.normal()) })
  }
  file.close()
}

/** In MB, with each shared page counted once. */
function memoryOf(pid: number | string): number {
  try {
    const own = Number(/Pss:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1]) * 0.001024
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    )
    return children.reduce((sum, child) => sum + memoryOf(child), own)
  } catch {
    // A thread or a process has just ended.
    return 0
  }
}

const app = new ElectronHost(await createTemporaryFolder())
await app.start()
const { page } = app
const pid = app.electron.process().pid ?? 0
const button = (name: string): ReturnType<typeof page.getByRole> =>
  page.getByRole('button', { name, exact: true }).first()
let peak = 0
const watch = setInterval(() => (peak = Math.max(peak, memoryOf(pid))), 250)
const steps: Record<string, () => Promise<unknown>> = {
  'Empty window': () => page.waitForTimeout(1000),
  async Import() {
    await writeH5ad(join(app.folder, 'cells.h5ad'))
    await app.willPick(join(app.folder, 'cells.h5ad'))
    await page.getByRole('button', { name: 'Open a file' }).first().click()
    await button('Import').click()
    await button('Find sub-matrices').click()
    await page.waitForTimeout(5000)
  },
  async 'A run with the usual settings'() {
    await button('Start run').click()
    await button('Cancel run').waitFor()
    await button('Cancel run').waitFor({ state: 'hidden' })
  },
}
try {
  page.setDefaultTimeout(PATIENCE_MS)
  const rows: string[][] = []
  for (const [name, step] of Object.entries(steps)) {
    peak = 0
    await step()
    rows.push([name, formatCount(Math.round(peak))])
  }
  printTable([`${formatCount(CELLS)} cells`, 'Peak MB, all processes (target: 1,500)'], rows)
} finally {
  clearInterval(watch)
  await app.stop()
  await removeFolder(app.folder)
}
