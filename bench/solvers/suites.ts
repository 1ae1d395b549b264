import { availableParallelism } from 'node:os'
import { formatCount, formatNumber } from '../../src-shared/format.ts'
import { printTable } from '../print-table.ts'
import { defaults, hard } from './certainty.ts'
import { gap, memory, ratio, shown, time } from './figures.ts'
import { gaussian, planted, references } from './instances.ts'
import { measure, measureBaseline, type Measurement } from './measure.ts'

/** `baseline` is the path of the native program, and `previous` the entry file of another version of the command. */
export type Suite = (programs: { baseline?: string; previous?: string }) => Promise<void>

const against = (value: number, known: number): string => `${(100 * (value / known)).toFixed(3)}%`

/** Every reference instance with the default stopping rule. */
const values: Suite = async () => {
  const rows = references().map((instance) => {
    const found = measure(instance, '--seed 1')
    const ending = found.provedAt === null ? `gap of ${gap(found)}` : 'proved'
    return [instance.name, against(found.value, instance.value), time(found.bestAt), ending]
  })
  printTable(['Instance', 'Of the known value', 'Time to best', 'Ends'], rows)
}

const SLOW_SOLVER_SECONDS = 10

/** All solvers side by side. */
const proofs: Suite = async ({ baseline }) => {
  const rows: string[][] = []
  const ratios: number[] = []
  for (const instance of references('paper-0.85', 'all-0.9', 'golub-0.7', 'olympic', 'gauss-1000x24')) {
    const native = baseline ? await measureBaseline(baseline, instance, 'prove', 60) : null
    const all = measure(instance, '--time 60')
    const measured: [string, Measurement | null][] = [
      [`auto, ${availableParallelism()} threads`, all],
      ['auto, 1 thread', measure(instance, '--time 60 --threads 1')],
      ['cpgc', measure(instance, `--solver cpgc --time ${SLOW_SOLVER_SECONDS}`)],
      ['milp', measure(instance, `--solver milp --time ${SLOW_SOLVER_SECONDS}`)],
      ['baseline', native],
    ]
    for (const [solver, found] of measured) {
      if (!found) continue
      const timing = [time(found.bestAt), time(found.provedAt), ratio(found.provedAt, native?.provedAt)]
      const effort = [gap(found), shown(found.nodes, formatCount), memory(found)]
      rows.push([instance.name, solver, against(found.value, instance.value), ...timing, ...effort])
    }
    if (native?.provedAt && all.provedAt) ratios.push(all.provedAt / native.provedAt)
  }
  printTable(['Instance', 'Solver', 'Value', 'Best', 'Proof', '÷ baseline', 'Gap', 'Nodes', 'Memory'], rows)
  const mean = ratios.reduce((product, next) => product * next, 1) ** (1 / ratios.length)
  if (ratios.length > 0)
    console.log(`Geometric mean of auto ÷ baseline, on ${ratios.length} proofs: ${mean.toFixed(3)}\n`)
}

/** `cpgc` against the baseline's version of the same method. */
const cpgc: Suite = async ({ baseline }) => {
  const rows: string[][] = []
  for (const instance of references('paper-0.85', 'paper-0.9', 'paper-0.95')) {
    const ours = measure(instance, '--solver cpgc --time 120').provedAt
    const native = baseline ? (await measureBaseline(baseline, instance, 'paper', 120)).provedAt : null
    rows.push([instance.name, time(ours), time(native), ratio(ours, native)])
  }
  printTable(['Instance', 'Proof by cpgc', "By the baseline's paper mode", 'Ratio'], rows)
}

const families: Suite = async () => {
  const rows: string[][] = []
  for (const columns of [100, 1000]) {
    for (const p of [0.05, 0.3, 0.7]) {
      let name = ''
      const times: string[] = []
      for (const seed of [1, 2, 3]) {
        const instance = await planted({ rows: 10_000, columns, p, seed })
        name = instance.name
        times.push(time(measure(instance, '--time 5').provedAt))
      }
      rows.push([name, ...times])
    }
  }
  printTable(['Planted', 'Proof, seed 1', 'Seed 2', 'Seed 3'], rows)
}

const search: Suite = async ({ baseline }) => {
  const rows: string[][] = []
  for (const seed of [1, 2, 3]) {
    const instance = await gaussian(1000, seed)
    const { value } = measure(instance, '--time 5')
    const native = baseline ? (await measureBaseline(baseline, instance, 'search', 5)).value : null
    rows.push([
      instance.name,
      formatNumber(value),
      formatNumber(native),
      shown(native, (known) => against(value, known)),
    ])
  }
  printTable(['Instance', 'Value after 5 s', "The baseline's search", 'Ratio'], rows)
}

const scale: Suite = async () => {
  const rows: string[][] = []
  const sizes = [
    [20_000, 500, false],
    [20_000, 5000, false],
    [20_000, 2000, false],
    [20_000, 2000, true],
  ] as const
  for (const [height, columns, turned] of sizes) {
    const instance = await planted({ rows: height, columns, p: 0.3, seed: 1 }, { turned })
    const found = measure(instance, '--time 10')
    rows.push([
      instance.name,
      against(found.value, instance.value),
      time(found.bestAt),
      time(found.provedAt),
      memory(found),
    ])
  }
  printTable(['Planted', 'Of the planted value', 'Time to best', 'Time to proof', 'Peak memory'], rows)
}

/** A proof that takes the baseline minutes. */
const long: Suite = async ({ baseline }) => {
  const [instance] = references('paper-0.8')
  const native = baseline ? (await measureBaseline(baseline, instance, 'prove', 600)).provedAt : null
  const found = measure(instance, '--time 600')
  const row = [instance.name, time(found.provedAt), time(native), ratio(found.provedAt, native), memory(found)]
  printTable(['Instance', 'Proof', 'Baseline', 'Ratio', 'Memory'], [row])
}

export const suites: Record<string, Suite> = { values, defaults, hard, proofs, cpgc, families, search, scale, long }
export const DEFAULT_SUITES = ['values', 'proofs']
