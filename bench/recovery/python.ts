import { spawnSync } from 'node:child_process'
import { packageFile } from '../../src-main/runtime/locate.ts'

let python: string | undefined

/** Runs a script of this folder, with JSON in and out. Null where no Python has scikit-learn. */
export function runPython<Answer>(script: string, question: unknown): Answer | null {
  python ??= ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', 'import sklearn']).status === 0)
  if (!python) return null
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' }
  const input = JSON.stringify(question)
  const run = spawnSync(python, [packageFile('bench', 'recovery', script)], { input, env, maxBuffer: 2 ** 28 })
  if (run.status !== 0) throw new Error(`scikit-learn failed: ${run.stderr}`)
  return JSON.parse(run.stdout.toString())
}
