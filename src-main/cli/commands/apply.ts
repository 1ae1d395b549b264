import type { Command } from 'commander'
import { COHORT_GROUPS } from '../../../src-shared/settings.ts'
import { runOf } from '../../analyses/view.ts'
import { appliedJson } from '../../reports/applied/json.ts'
import { appliedText } from '../../reports/applied/text.ts'
import { readBundle } from '../../store/datasets.ts'
import { withProject } from '../../store/project.ts'
import { addGeneTableFlag, addSampleFlag, attachedPaths, loadInput } from '../load-input.ts'
import { addOutputFlags, checkOutputs, extensionOf, type OutputFlags } from '../outputs.ts'
import { addReadFlags } from '../read-flags.ts'
import { runCliJob } from '../run-job.ts'
import { addSettingFlags, parseWhole, settingFlag, settingsFrom } from '../settings-flags.ts'
import { chosenRun, RUN_FLAG } from '../stored-run.ts'
import { print, printJson, say } from '../terminal.ts'

interface ApplyFlags extends OutputFlags {
  run?: number
  json?: boolean
}

async function apply(project: string, path: string, flags: ApplyFlags): Promise<void> {
  const settings = settingsFrom(flags)
  checkOutputs(flags, [project, path, ...attachedPaths(flags)])
  const { origin, run } = await withProject(project, { onlyRead: true }, async (file) => {
    const analysis = chosenRun(file, flags.run)
    const { dataset } = await readBundle(file, analysis.datasetId)
    return { origin: dataset, run: runOf(analysis, dataset) }
  })
  const { dataset: cohort } = await loadInput(path, flags)
  const replications = await runCliJob('apply', { origin, run, cohort, settings })
  const applied = { project, origin: origin.name, run, cohort, replications, names: flags.names }
  if (flags.json) printJson(appliedJson(applied))
  else print(appliedText(applied))
  for (const out of flags.out ?? []) {
    await runCliJob('exportApplied', { applied, format: extensionOf(out), path: out })
    say(`Wrote ${out}.`)
  }
}

export function register(program: Command): void {
  const command = program
    .command('apply')
    .description('test what a stored run found in a second cohort')
    .argument('<project>', 'a .maxsum file')
    .argument('<file>', 'the second cohort: a matrix of genes by samples, or a 10x folder')
    .option(...RUN_FLAG, parseWhole)
  addOutputFlags(addGeneTableFlag(addSampleFlag(command)))
    .addOption(settingFlag('seed', 'of the random genes; 1 unless told'))
    .option('--json', 'print the result as JSON')
  addReadFlags(addSettingFlags(command, COHORT_GROUPS)).action(apply)
}
