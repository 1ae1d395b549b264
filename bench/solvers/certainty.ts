/** How much is proved, and how soon, on the runs that people make. */
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, join } from 'node:path'
import { referenceFile } from '../../src-main/runtime/testing/reference-files.ts'
import { formatPercent } from '../../src-shared/format.ts'
import { printTable } from '../print-table.ts'
import { gap, memory, ratio, time } from './figures.ts'
import { references } from './instances.ts'
import { measure, measureBaseline, measureSteps, type Measurement } from './measure.ts'
import type { Suite } from './suites.ts'

const gapOf = ({ value, upperBound, provedAt }: Measurement): number => (provedAt ? 0 : (upperBound ?? NaN) / value - 1)
const secondsOf = (steps: { seconds: number }[]): number => steps.reduce((sum, { seconds }) => sum + seconds, 0)

function summary(steps: Measurement[]): string {
  const gaps = steps.map(gapOf).sort((a, b) => a - b)
  const median = (gaps[(gaps.length - 1) >> 1] + gaps[gaps.length >> 1]) / 2
  const proved = gaps.filter((size) => size === 0).length
  return `${proved} of ${gaps.length} proved, median gap ${formatPercent(median)}, largest ${formatPercent(Math.max(...gaps))}`
}

/** `maxsum mine FILE --count 3` on every real dataset. The gaps are the same on any machine. */
export const defaults: Suite = async ({ previous }) => {
  const folder = referenceFile('discovery', 'real')
  const first = [
    ...['golub.tsv', 'brca.tsv', 'all.tsv.gz'].map((name) => referenceFile('data', name)),
    join(folder, 'pbmc.tsv.gz'),
  ]
  const others = readdirSync(folder)
    .filter((name) => name.endsWith('.gz'))
    .map((name) => join(folder, name))
  const runs = [...new Set([...first, ...others])].map((file) => {
    const before = previous && first.includes(file) ? measureSteps({ file, args: [] }, '--count 3', previous) : null
    return { file, before, steps: measureSteps({ file, args: [] }, '--count 3') }
  })
  const rows = runs.map(({ file, before, steps }) => [
    basename(file).split('.')[0],
    ...steps.map((step) => (step.provedAt ? 'proved' : gap(step))),
    time(secondsOf(steps)),
    ...(previous ? [ratio(secondsOf(steps), before && secondsOf(before))] : []),
  ])
  printTable(['Dataset', 'First', 'Second', 'Third', 'Time', ...(previous ? ['÷ previous'] : [])], rows)
  console.log(`The first four: ${summary(runs.slice(0, first.length).flatMap(({ steps }) => steps))}.`)
  console.log(`The others: ${summary(runs.slice(first.length).flatMap(({ steps }) => steps))}.\n`)
}

const HARD: [instance: string, flags?: string][] = [
  ['paper-0.7'],
  ['ijcai'],
  ['paper-0.5'],
  ['brca-0.65'],
  ['all-0.7'],
  ['brca-low-0.7'],
  ['golub-0.7', '--max-rows 50'],
  ['golub-0.7', '--min-columns 20'],
  ['brca-0.65', '--gene-cost 150'],
  ['brca-0.65', '--max-rows 50'],
]

/** Proofs on all cores and on one. A unit is the baseline's time to prove paper-0.85. */
export const hard: Suite = async ({ baseline }) => {
  const unit = baseline ? (await measureBaseline(baseline, references('paper-0.85')[0], 'prove', 60)).provedAt : null
  const rows = HARD.map(([name, flags]) => {
    const [instance] = references(name)
    const run = (more: string): Measurement => measure(instance, flags ? `${flags} ${more}` : more)
    const all = run('--time 10')
    const one = all.provedAt ? run('--time 20 --threads 1').provedAt : null
    const label = flags ? `${name}, \`${flags}\`` : name
    return [
      label,
      time(all.provedAt),
      ratio(all.provedAt, unit),
      gap(all),
      time(one),
      ratio(one, all.provedAt),
      memory(all),
    ]
  })
  const proof = `Proof on ${availableParallelism()} threads`
  printTable(['Instance', proof, 'In units', 'Gap after 10 s', 'On 1 thread', 'Speed-up', 'Memory'], rows)
  if (unit) console.log(`One unit is ${time(unit)}.\n`)
}
