import type { Command } from 'commander'
import type { DatasetInfo } from '../../../src-shared/dataset.ts'
import { formatNumber } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import { runJson } from '../../reports/json.ts'
import { withProject } from '../../store/project.ts'
import { readRuns } from '../../store/analyses.ts'
import { print, printJson, printTable } from '../terminal.ts'

type Listed = { run: Run; dataset: DatasetInfo }

function asJson({ run, dataset }: Listed): object {
  const { id, status, name, createdAt, error } = run
  return { id, status, name, dataset: dataset.name, createdAt, error, ...runJson(dataset, run) }
}

function asRow({ run, dataset }: Listed): string[] {
  const { id, status, name, createdAt, submatrices } = run
  const first = formatNumber(run.kind === 'mine' ? (submatrices[0]?.value ?? null) : null)
  return [
    String(id),
    status,
    dataset.name,
    name,
    String(submatrices.length),
    first,
    createdAt.slice(0, 16).replace('T', ' '),
  ]
}

async function runs(path: string, flags: { json?: boolean }): Promise<void> {
  const listed = await withProject(path, { onlyRead: true }, readRuns)
  if (flags.json) printJson(listed.map(asJson))
  else if (listed.length === 0) print('The project has no runs.')
  else
    printTable([
      ['Id', 'Status', 'Dataset', 'Name', 'Sub-matrices', 'First value', 'Started (UTC)'],
      ...listed.map(asRow),
    ])
}

export function register(program: Command): void {
  program
    .command('runs')
    .description("list a project's runs")
    .argument('<project>', 'a .maxsum file')
    .option('--json', 'print what mine --json prints for each run, with its id and status')
    .action(runs)
}
