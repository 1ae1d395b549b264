/** The work around the solver: sweeps, permutations, a contrast, and weights and memory at 100 million cells. */
import { readDataset } from '../src-main/formats/read-dataset.ts'
import { readSampleSheet } from '../src-main/formats/sample-sheet.ts'
import { generateDataset } from '../src-main/mining/comparison/generator.ts'
import { mine } from '../src-main/mining/mine.ts'
import { testOnShuffles } from '../src-main/assessments/shuffles/search-shuffles.ts'
import { sweep } from '../src-main/mining/sweep/sweep.ts'
import { referenceFile, withoutReferenceFiles } from '../src-main/runtime/testing/reference-files.ts'
import type { Dataset } from '../src-shared/dataset.ts'
import { formatNumber, formatSeconds } from '../src-shared/format.ts'
import type { Answers } from '../src-shared/run.ts'
import { resolveSettings } from '../src-shared/settings.ts'
import { printTable } from './print-table.ts'

const rows: string[][] = []

async function time(task: string, target: string, work: () => string | Promise<string>): Promise<void> {
  const startedAt = performance.now()
  const outcome = await work()
  rows.push([task, formatSeconds((performance.now() - startedAt) / 1000), target, outcome])
}

function sizes({ submatrices }: Answers): string {
  return submatrices
    .map(({ value, rows, columns }) => `${formatNumber(value)} (${rows.length} x ${columns.length})`)
    .join(', ')
}

function suggestion(dataset: Dataset): string {
  const { points, suggested } = sweep(dataset, resolveSettings())
  return `θ = ${points[suggested].theta}`
}

async function timeRealData(): Promise<void> {
  const brca = await readDataset(referenceFile('data', 'brca.tsv'))
  const all = await readDataset(referenceFile('data', 'all.tsv.gz'))
  await time('Sweep of brca.tsv', '3 s', () => suggestion(brca))
  await time('Sweep of all.tsv.gz', '10 s', () => suggestion(all))

  const result = await mine(brca, resolveSettings())
  for (const threads of [1, null]) {
    await time(`100 permutations of brca.tsv, ${threads ? 'one thread' : 'all threads'}`, '10 s', async () => {
      const [test] = await testOnShuffles(brca, resolveSettings({ threads }), result, { first: 0, count: 100 })
      return `p = ${formatNumber(test?.pValue ?? null)}`
    })
  }

  const { annotations } = await readSampleSheet(referenceFile('data', 'all.samples.tsv'), all)
  const contrast = resolveSettings({ contrast: { field: 'lineage', a: 'T', b: 'B' } })
  await time('T against B in all.tsv.gz (3,135 pairs)', 'seconds', async () =>
    sizes(await mine({ ...all, columnAnnotations: annotations }, contrast)),
  )
}

async function timeLargeRun(): Promise<void> {
  const dataset = generateDataset({ rows: 20_000, columns: 5_000, p: 0.3, seed: 1 })
  const startedAt = performance.now()
  let weightSeconds: number | undefined
  const onAnswers = (): void => void (weightSeconds ??= (performance.now() - startedAt) / 1000)
  await time('Two sub-matrices of 20,000 x 5,000 by rank, 3 s each', '', async () => {
    const result = await mine(dataset, resolveSettings({ count: 2, time: 3 }), { onAnswers })
    return `${sizes(result)}; weights in ${formatSeconds(weightSeconds ?? NaN)}`
  })
  rows.push(['Peak memory of the process', '', '3 GB', `${(process.resourceUsage().maxRSS * 1024e-9).toFixed(2)} GB`])
}

// First, so that the peak of memory is its own.
await timeLargeRun()
if (withoutReferenceFiles[0]) console.log(`Left out: the real data, which ${withoutReferenceFiles[1]}.\n`)
else await timeRealData()
printTable(['Task', 'Time', 'Target', 'Outcome'], rows)
