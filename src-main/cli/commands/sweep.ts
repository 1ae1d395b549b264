import type { Command } from 'commander'
import manifest from '../../../package.json' with { type: 'json' }
import { formatCount, formatNumber, formatPercent } from '../../../src-shared/format.ts'
import type { Sweep, SweepPoint } from '../../../src-shared/run.ts'
import { addSampleFlag, loadInput } from '../load-input.ts'
import { addReadFlags } from '../read-flags.ts'
import { runCliJob } from '../run-job.ts'
import { addWeightFlags, settingFlag, settingsFrom } from '../settings-flags.ts'
import { print, printJson, printTable, say } from '../terminal.ts'

function flagFor({ theta, threshold }: SweepPoint): string {
  return theta === null ? `--threshold ${Number(threshold.toPrecision(6))}` : `--theta ${Number(theta.toPrecision(6))}`
}

function printSweep({ points, suggested }: Sweep, columns: string): void {
  const line = (point: SweepPoint, index: number): string[] => [
    formatNumber(point.theta ?? point.threshold),
    formatPercent(point.positiveShare),
    formatCount(point.rows),
    formatCount(point.columns),
    ...[point.value, point.shuffledValue, point.ratio].map(formatNumber),
    [index === suggested && 'suggested', point.degenerate && 'degenerate'].filter(Boolean).join(', '),
  ]
  const level = points[suggested].theta === null ? 'Threshold' : 'Theta'
  printTable([[level, 'Positive', 'Genes', columns, 'Value', 'Shuffled', 'Ratio', ''], ...points.map(line)])
  print(`\nSuggested: ${flagFor(points[suggested])}`)
}

async function sweep(path: string, flags: { json?: boolean }): Promise<void> {
  const settings = settingsFrom(flags)
  const { dataset } = await loadInput(path, flags)
  const result = await runCliJob('sweep', { dataset, settings })
  const warnings = [...new Set([...dataset.reading.warnings, ...result.warnings])]
  if (flags.json) {
    const { points, suggested } = result
    const input = { ...dataset.source, rows: dataset.rows, columns: dataset.columns }
    return printJson({ version: manifest.version, input, settings, warnings, points, suggested: points[suggested] })
  }
  printSweep(result, settings.contrast ? 'Pairs' : 'Samples')
  for (const warning of warnings) say(`Warning: ${warning}`)
}

export function register(program: Command): void {
  const command = program
    .command('sweep')
    .description('try a range of thresholds against shuffled data, and suggest one')
    .argument('<file>', 'a matrix of genes by samples, or a folder or archive of files')
  addSampleFlag(command).addOption(settingFlag('seed')).option('--json', 'print the result as JSON')
  addReadFlags(addWeightFlags(command)).action(sweep)
}
