import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { posix } from 'node:path'

/** The text of a system file, or '' where there is none, as on every system but Linux. */
type Read = (path: string) => string

const readSystemFile: Read = (path) => {
  try {
    return process.platform === 'linux' ? readFileSync(path, 'utf8') : ''
  } catch {
    return ''
  }
}

/** The addresses that an idle worker reserves under a limit: its code, its stack, its heap and a malloc arena. */
const THREAD_BYTES = 128 * 2 ** 20

/** What `ulimit -v` allows this process, in bytes. Schedulers such as Grid Engine set it from a job's memory. */
export const ADDRESS_LIMIT = Number(
  /^Max address space +(\d+)/m.exec(readSystemFile('/proc/self/limits'))?.[1] ?? Infinity,
)

function addressesLeft(): number {
  if (ADDRESS_LIMIT === Infinity) return Infinity
  return ADDRESS_LIMIT - 1024 * Number(/^VmSize:\s*(\d+)/m.exec(readSystemFile('/proc/self/status'))?.[1] ?? 0)
}

const withAncestors = (group: string): string[] =>
  group === posix.dirname(group) ? [group] : [group, ...withAncestors(posix.dirname(group))]

/**
 * The cores' worth of time that this process's cgroup, and those above it, allow. Node 20 does not look, and later ones
 * miss a quota below one core.
 */
export function cpuQuota(read: Read = readSystemFile): number {
  const quotas = [...read('/proc/self/cgroup').matchAll(/^\d+:([^:]*):(\/.*)$/gm)].flatMap(([, controllers, group]) => {
    const version1 = controllers.split(',').includes('cpu')
    if (controllers !== '' && !version1) return []
    const files = version1 ? ['cpu.cfs_quota_us', 'cpu.cfs_period_us'] : ['cpu.max']
    return withAncestors(group).map((folder) => {
      const texts = files.map((file) => read(posix.join('/sys/fs/cgroup', version1 ? 'cpu' : '', folder, file)))
      const [quota, period] = texts.join(' ').trim().split(/\s+/).map(Number)
      return quota > 0 && period > 0 ? quota / period : Infinity
    })
  })
  return Math.min(Infinity, ...quotas)
}

let cores: number | undefined

/** The threads to use unless told: one for each core that this process may use. */
export function defaultThreads(): number {
  return (cores ??= Math.min(availableParallelism(), Math.ceil(cpuQuota())))
}

/**
 * How many of the wanted threads may run, this one included, if each new one allocates `bytesEach`. A worker that finds
 * no addresses aborts the process, so new ones get half of those that are left.
 */
export function threadsThatFit(wanted: number, bytesEach = 0): number {
  return Math.max(1, Math.min(wanted, 1 + Math.floor(addressesLeft() / 2 / (THREAD_BYTES + bytesEach))))
}
