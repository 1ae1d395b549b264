import { dirname, extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import threads, { type Worker, type WorkerOptions } from 'node:worker_threads'
import { ADDRESS_LIMIT } from './capacity.ts'

// Node runs the sources as they are, and the build puts every chunk in out/main: both are two folders deep.
const thisFile = fileURLToPath(import.meta.url)

/** The path of a file that ships with Maxsum, from the top of the package. */
export function packageFile(...parts: string[]): string {
  return join(dirname(thisFile), '..', '..', ...parts)
}

/** Left to itself, V8 reserves 512 MB of addresses for each worker's compiled code, and uses a few. */
const CODE_RANGE = ADDRESS_LIMIT === Infinity ? {} : { codeRangeSizeMb: 32 }

/** Starts `NAME.worker.ts`, which sits beside the module whose `import.meta.url` is given. */
export function startWorker(callerUrl: string, name: string, options?: WorkerOptions): Worker {
  const file = join(dirname(fileURLToPath(callerUrl)), `${name}.worker${extname(thisFile)}`)
  return new threads.Worker(file, { ...options, resourceLimits: { ...CODE_RANGE, ...options?.resourceLimits } })
}
