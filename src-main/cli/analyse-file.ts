import type { Command } from 'commander'
import { type AnalysisKind, SETTINGS_OF } from '../../src-shared/analysis.ts'
import { MaxsumError, toFault } from '../../src-shared/errors.ts'
import { contrastConfounding } from '../../src-shared/findings/confounding.ts'
import type { SettingName } from '../../src-shared/settings.ts'
import { checkFeasible } from '../jobs/feasibility.ts'
import { firstAssignment, wasRefused } from '../jobs/perform.ts'
import { planRun } from '../jobs/plans.ts'
import { removeWork, withProject } from '../store/project.ts'
import { addAnalysis, readAnalysis } from '../store/analyses.ts'
import { addAttachmentFlags, attachedPaths, loadInput } from './load-input.ts'
import { addOutputFlags, checkOutputs } from './outputs.ts'
import { addReadFlags } from './read-flags.ts'
import { performAndPrint, type ResultFlags } from './perform-and-print.ts'
import { addSettingFlags, settingsFrom } from './settings-flags.ts'
import { checkProject, storeInput } from './store-input.ts'
import { say } from './terminal.ts'
import { withTruth } from './truth-file.ts'

interface AnalysisFlags extends ResultFlags {
  truth?: string
  project?: string
  name?: string
}

async function analyseFile(kind: AnalysisKind, path: string, flags: AnalysisFlags): Promise<void> {
  const settings = settingsFrom(flags, SETTINGS_OF[kind].defaults)
  const inputs = [path, flags.truth, ...attachedPaths(flags)]
  if (flags.name?.trim() === '') throw new MaxsumError('usage', '--name is empty: give a name, or leave the flag out.')
  checkOutputs(flags, [...inputs, flags.project])
  if (flags.project !== undefined) await checkProject(flags.project, inputs)
  const input = await loadInput(path, flags)
  await checkFeasible(input.dataset, settings, kind)
  const confounding = contrastConfounding(input.dataset.columnAnnotations, settings.contrast)
  if (confounding) say(`Warning: ${confounding}`)
  if (flags.truth !== undefined) input.dataset = await withTruth(input.dataset, flags.truth)
  const planned = planRun(input.dataset, 1, { kind, settings, name: flags.name })
  if (flags.project === undefined) return performAndPrint(firstAssignment({ ...planned, id: 1 }), input, null, flags)
  await withProject(flags.project, { create: true }, async (project) => {
    const run = addAnalysis(project, { ...planned, datasetId: await storeInput(project, input) })
    await performAndPrint(firstAssignment(run), input, project, flags).catch((error: unknown) => {
      // Only the cells tell against some settings, such as --log2.
      if (wasRefused(readAnalysis(project, run.id), toFault(error))) removeWork(project, 'run', run.id)
      throw error
    })
  })
}

/** A command that starts an analysis on a file. `helps` words some of its flags otherwise. */
export function addAnalysisCommand(
  program: Command,
  kind: AnalysisKind,
  helps?: Partial<Record<SettingName, string>>,
): Command {
  const command = program.command(kind).argument('<file>', 'a matrix of genes by samples, or a 10x folder')
  addAttachmentFlags(command).option('--truth <file>', 'the planted block from generate --truth, to show its recovery')
  addOutputFlags(command)
    .option('--json', 'print the result as JSON')
    .option('--project <file>', 'also store the dataset and the run in a .maxsum project')
    .option('--name <name>', "the run's name in the project and in reports")
  addReadFlags(addSettingFlags(command, SETTINGS_OF[kind].groups, helps))
  return command.action((path: string, flags: AnalysisFlags) => analyseFile(kind, path, flags))
}
