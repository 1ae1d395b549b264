/** Repeats Figure 1 of the paper with all four solvers: writes the figure, and prints its table in Markdown. */
import { Command } from 'commander'
import { existsSync, mkdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { dirname } from 'node:path'
import { parseNumber, parseWhole } from '../src-main/cli/settings-flags.ts'
import { clearProgress, say, showProgress } from '../src-main/cli/terminal.ts'
import { readDataset } from '../src-main/formats/read-dataset.ts'
import { compare } from '../src-main/mining/comparison/compare.ts'
import { panelsSvg, type NamedOutcome } from '../src-main/reports/comparison.ts'
import { packageFile } from '../src-main/runtime/locate.ts'
import { referenceFile } from '../src-main/runtime/testing/reference-files.ts'
import { writeWhole } from '../src-main/runtime/write-whole.ts'
import { anytimeProfiles } from '../src-shared/anytime-profile.ts'
import { PROFILE_COLUMNS, refusals, tableText } from '../src-shared/comparison-tables.ts'
import { generatedInstances, type Instance } from '../src-shared/comparison.ts'
import type { Dataset } from '../src-shared/dataset.ts'
import { formatCount, formatSeconds } from '../src-shared/format.ts'
import { SOLVERS } from '../src-shared/settings.ts'

/** Matrices in each synthetic panel, and seconds for each trial: on 100 columns, on 1,000, and on breast cancer. */
const QUICK = { instances: 1, narrow: 12, wide: 8, cancer: 4 }
const LONGER = { instances: 5, narrow: 20, wide: 40, cancer: 60 }
const FULL = { instances: 50, narrow: 20, wide: 200, cancer: 1000 }
const ROWS = 10_000
const SHARES = [0.05, 0.3, 0.7]
const THETAS = [
  [0.1, 0.3, 0.5],
  [0.7, 0.9, 0.95],
]

interface Panel {
  name: string
  instances: Instance[]
  time: number
}

const flags = new Command('figure1')
  .option('--longer', "5 matrices a panel, with the paper's 20 seconds on 100 columns: under an hour")
  .option('--full', "the paper's 50 matrices a panel and its 20, 200 and 1,000 seconds: about a day")
  .option('--instances <k>', 'matrices in each synthetic panel', parseWhole)
  .option('--time <seconds>', 'one time limit for every trial', parseNumber)
  .option('--cancer <file>', 'the breast cancer ranks, minus 85', referenceFile('data', 'bc_090.tsv'))
  .option('--out <file>', 'the figure, as SVG', packageFile('docs', 'images', 'figure1.svg'))
  .parse()
  .opts<{ longer?: boolean; full?: boolean; instances?: number; time?: number; cancer: string; out: string }>()
const protocol = flags.full ? FULL : flags.longer ? LONGER : QUICK

function syntheticPanels(columns: number, time: number): Panel[] {
  return SHARES.map((p) => ({
    name: `Planted ${formatCount(ROWS)} × ${formatCount(columns)}, p = ${p}`,
    instances: generatedInstances({ rows: ROWS, columns, p, seed: 1 }, flags.instances ?? protocol.instances),
    time,
  }))
}

function cancerPanel(theta: number): Panel {
  // The file holds ranks minus 85, and the paper's instances are ranks minus θ·94, rounded.
  const settings = { transform: 'none', threshold: Math.round(94 * theta) - 85 } as const
  return {
    name: `Breast cancer, θ = ${theta}`,
    instances: [{ kind: 'dataset', datasetId: 1, settings }],
    time: protocol.cancer,
  }
}

async function run({ name, instances, time }: Panel, cancer: Dataset | null): Promise<NamedOutcome> {
  const plan = { instances, solvers: [...SOLVERS], time: flags.time ?? time, threads: 1, seed: 1 }
  return { name, plan, trials: await compare(plan, () => cancer as Dataset, { onStage: showProgress }) }
}

const printRow = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`)

function printPanel(outcome: NamedOutcome): void {
  const { instances, time } = outcome.plan
  const heading = [outcome.name, `${instances.length} × ${formatSeconds(time)}`]
  const [, ...rows] = tableText(PROFILE_COLUMNS, anytimeProfiles(outcome))
  clearProgress()
  rows.forEach((row, at) => printRow([...(at === 0 ? heading : ['', '']), ...row]))
}

const cancer = existsSync(flags.cancer) ? await readDataset(flags.cancer) : null
if (!cancer) say(`The breast cancer panels are left out: ${flags.cancer} is not there; name it with --cancer.`)
const layout = [
  syntheticPanels(100, protocol.narrow),
  syntheticPanels(1000, protocol.wide),
  ...(cancer ? THETAS.map((column) => column.map(cancerPanel)) : []),
]
mkdirSync(dirname(flags.out), { recursive: true })

const command = ['node bench/figure1.ts', ...process.argv.slice(2)].join(' ')
console.log(
  `\`${command}\`, from seed 1. One thread of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.versions.node}.\n`,
)
const header = ['Panel', 'Instances × limit', ...PROFILE_COLUMNS.map(({ label }) => label)]
printRow(header)
printRow(header.map(() => '---'))
const figure: NamedOutcome[][] = layout.map(() => [])
for (const [column, panels] of layout.entries()) {
  for (const panel of panels) {
    const outcome = await run(panel, cancer)
    figure[column].push(outcome)
    printPanel(outcome)
    // After each panel, so that a long run that is stopped keeps what it has.
    await writeWhole(flags.out, panelsSvg(figure))
  }
}
for (const refusal of refusals(figure.flat().flatMap(({ trials }) => trials))) say(refusal)
say(`Wrote ${flags.out}.`)
