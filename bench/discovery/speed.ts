/** Time, growth, memory and cancel of discovery. Each size runs in a process of its own: `node bench/discovery/speed.ts [GENES SAMPLES]`. */
import { execFileSync } from 'node:child_process'
import { performance } from 'node:perf_hooks'
import { discover } from '../../src-main/discovery/discover.ts'
import { simulate } from '../../src-main/discovery/testing/cohorts.ts'
import { createCancelToken } from '../../src-main/runtime/cancel.ts'
import { formatCount } from '../../src-shared/format.ts'
import { printTable } from '../print-table.ts'

/** 20,000 x 1,000 is ten times each of the two before it, and the last ten times the one before it. */
const SIZES = [
  [12_625, 128],
  [2_000, 1_000],
  [20_000, 100],
  [20_000, 1_000],
  [2_000, 5_000],
  [2_000, 50_000],
]
const FEWEST_CELLS = 5_000

/** The longest that this thread works between two looks at the cancel token. Its workers run the same tasks. */
function watchCancelChecks(token: Int32Array): () => number {
  const load = Atomics.load
  const busyTime = (): number => performance.now() - performance.nodeTiming.idleTime
  let [last, longest] = [busyTime(), 0]
  Atomics.load = ((array: Int32Array, index: number) => {
    if (array === token) longest = Math.max(longest, -last + (last = busyTime()))
    return load(array, index)
  }) as typeof Atomics.load
  return () => longest
}

async function measure(genes: number, samples: number): Promise<string[]> {
  const values = samples >= FEWEST_CELLS ? 'single cells' : 'normal'
  const sizes = [0.05, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.3].map((share) => Math.round(share * samples))
  const { matrix } = simulate({ genes, samples, sizes, markers: 80, overlap: true, gradients: 2, values })
  const cancel = createCancelToken()
  const longestWait = watchCancelChecks(cancel)
  const [start, cpu] = [performance.now(), process.cpuUsage()]
  const { subgroups } = await discover(matrix, {}, { cancel })
  const [seconds, { user, system }] = [(performance.now() - start) / 1000, process.cpuUsage(cpu)]
  return [
    `${formatCount(genes)} x ${formatCount(samples)}${values === 'normal' ? '' : ', sparse counts'}`,
    `${subgroups.length}`,
    seconds.toFixed(1),
    ((user + system) / 1e6).toFixed(1),
    formatCount(process.resourceUsage().maxRSS / 1024),
    formatCount(longestWait()),
  ]
}

const asked = process.argv.slice(2).map(Number)
if (asked.length === 2) console.log(JSON.stringify(await measure(asked[0], asked[1])))
else {
  const run = (size: number[]): string[] =>
    JSON.parse(execFileSync(process.execPath, [process.argv[1], ...size.map(String)], { encoding: 'utf8' }))
  printTable(
    ['Genes x samples', 'Subgroups', 'Seconds', 'CPU seconds', 'Peak MB', 'Longest wait for a cancel, ms'],
    SIZES.map(run),
  )
}
