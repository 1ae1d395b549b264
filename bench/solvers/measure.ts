import { Command } from 'commander'
import { spawnSync, type SpawnSyncOptions } from 'node:child_process'
import { join } from 'node:path'
import { addWeightFlags, settingsFrom } from '../../src-main/cli/settings-flags.ts'
import { readDataset } from '../../src-main/formats/read-dataset.ts'
import type { RunJson } from '../../src-main/reports/json.ts'
import { packageFile } from '../../src-main/runtime/locate.ts'
import { computeWeights } from '../../src-main/weights/weights.ts'
import { transposed } from '../../src-shared/matrix.ts'
import { bareLines, type Instance } from './instances.ts'

export interface Measurement {
  value: number
  /** Null where it is not known, or never came. */
  upperBound: number | null
  bestAt: number | null
  provedAt: number | null
  nodes: number | null
  megabytes: number | null
}

const NOTHING: Measurement = { value: 0, upperBound: null, bestAt: null, provedAt: null, nodes: null, megabytes: null }

function run(command: string, args: string[], options?: SpawnSyncOptions): { stdout: string; stderr: string } {
  const ended = spawnSync(command, args, { ...options, encoding: 'utf8', maxBuffer: 2 ** 30 })
  if (ended.status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${ended.error ?? ended.stderr}`)
  return ended
}

/**
 * Each sub-matrix of one `maxsum mine` in a new process, so that its seconds include compiling the kernels and starting
 * the threads. `program` is the command's entry file.
 */
export function measureSteps(
  { file, args }: Pick<Instance, 'file' | 'args'>,
  flags: string,
  program = packageFile('out', 'main', 'cli.cjs'),
): (Measurement & { seconds: number })[] {
  const hook = join(packageFile('bench', 'solvers'), 'peak-memory.cjs')
  const command = [program, 'mine', file, ...args, ...flags.split(' '), '--json']
  const { stdout, stderr } = run(process.execPath, ['--require', hook, ...command])
  const megabytes = Number(/peak-kilobytes (\d+)/.exec(stderr)?.[1]) / 1024
  const steps = (JSON.parse(stdout) as RunJson).submatrices.map(
    ({ value: found, upperBound, nodes, trace, seconds, optimal }) => {
      const value = found as number
      const bestAt = trace?.find((point) => point.value >= value * (1 - 1e-9))?.seconds ?? seconds
      return { value, upperBound, bestAt, provedAt: optimal ? seconds : null, nodes, megabytes, seconds }
    },
  )
  return steps.length > 0 ? steps : [{ ...NOTHING, megabytes, seconds: 0 }]
}

export const measure = (instance: Instance, flags: string): Measurement => measureSteps(instance, flags)[0]

/** The native baseline on the same weights. It branches on columns, so it too is given the shorter side. */
export async function measureBaseline(
  program: string,
  { file, args }: Instance,
  mode: 'paper' | 'search' | 'prove',
  seconds: number,
): Promise<Measurement> {
  const settings = settingsFrom(addWeightFlags(new Command()).parse(args, { from: 'user' }).opts())
  const { matrix } = computeWeights(await readDataset(file), settings)
  const tall = matrix.columns > matrix.rows ? transposed(matrix) : matrix
  const input = `${tall.rows} ${tall.columns}\n${[...bareLines(tall)].join('')}`
  const {
    value,
    foundAt,
    proved,
    seconds: took,
    nodes,
  } = JSON.parse(run(program, [mode, `${seconds}`], { input }).stdout)
  return { ...NOTHING, value, bestAt: foundAt, provedAt: proved ? took : null, nodes }
}
