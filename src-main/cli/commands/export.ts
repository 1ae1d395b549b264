import { Option, type Command } from 'commander'
import { FIGURE_FORMATS } from '../../../src-shared/api/exports.ts'
import type { Dataset } from '../../../src-shared/dataset.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import type { Run } from '../../../src-shared/run.ts'
import { runOf } from '../../analyses/view.ts'
import { runJob } from '../../jobs/run-job.ts'
import { FIGURE_NAMES } from '../../reports/export-name.ts'
import { readBundle } from '../../store/datasets.ts'
import { withProject } from '../../store/project.ts'
import { type FigureFlags, figureRequest, SAMPLE_FIGURES } from '../figure-request.ts'
import { interruptible } from '../interrupt.ts'
import { addOutputFlags, checkOutputs, extensionOf, writeOutputs, type OutputFlags } from '../outputs.ts'
import { parseWhole } from '../settings-flags.ts'
import { chosenRun, RUN_FLAG } from '../stored-run.ts'
import { say } from '../terminal.ts'

type ExportFlags = OutputFlags & FigureFlags & { run?: number }

function refuse(message: string): never {
  throw new MaxsumError('usage', message)
}

function checkFigureFlags({ figure, submatrix, gene, by, out = [] }: ExportFlags): void {
  if ((figure === 'gene') !== (gene !== undefined)) refuse('Give --figure gene and --gene NAME together.')
  if (by !== undefined && !SAMPLE_FIGURES.includes(figure ?? '')) refuse('--by needs --figure gene or --figure pca.')
  if (figure === undefined) {
    if (submatrix !== undefined) refuse('--submatrix needs --figure, such as --figure heatmap.')
    return
  }
  if (submatrix === 0) refuse('Sub-matrices count from 1: give --submatrix 1 for the first.')
  if (submatrix !== undefined && figure === 'sweep') refuse('The sweep is of the whole run: leave out --submatrix.')
  const other = out.find((path) => !FIGURE_FORMATS.some((format) => format === extensionOf(path)))
  if (other) refuse(`A figure cannot be written as ${other}: end its name in .svg or .png, or .tsv for its values.`)
}

async function writeFigure(flags: ExportFlags, dataset: Dataset, run: Run, signal: AbortSignal): Promise<void> {
  const material = { datasets: new Map([[run.datasetId, dataset]]), run }
  for (const path of flags.out ?? []) {
    await runJob(
      'export',
      { request: figureRequest(flags, dataset, run, extensionOf(path)), material, path },
      { signal },
    )
    say(`Wrote ${path}.`)
  }
}

async function exportRun(path: string, flags: ExportFlags): Promise<void> {
  checkFigureFlags(flags)
  checkOutputs(flags, [path])
  const { dataset, run } = await withProject(path, { onlyRead: true }, async (project) => {
    const analysis = chosenRun(project, flags.run)
    const { dataset } = await readBundle(project, analysis.datasetId)
    return { dataset, run: runOf(analysis, dataset) }
  })
  const write = flags.figure === undefined ? writeOutputs : writeFigure
  await interruptible((signal) => write(flags, dataset, run, signal))
}

export function register(program: Command): void {
  const command = program
    .command('export')
    .description('write a stored run as a report, a table or a figure')
    .argument('<project>', 'a .maxsum file')
    .option(...RUN_FLAG, parseWhole)
  addOutputFlags(command, { required: true })
    .addOption(
      new Option('--figure <name>', 'write only this figure, as svg or png, or its values as tsv').choices([
        ...Object.values(FIGURE_NAMES),
        ...SAMPLE_FIGURES,
      ]),
    )
    .option('--submatrix <n>', 'the sub-matrix in that figure; unless told, the first, or all in a heatmap', parseWhole)
    .option('--gene <name>', 'the id or symbol of the gene in a box plot')
    .option('--by <field>', 'group the samples of a box plot or a PCA by this annotation, and not by sub-matrix')
    .action(exportRun)
}
