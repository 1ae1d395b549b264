import { Option, type Command } from 'commander'
import type { Task } from '../../../src-shared/analysis.ts'
import type { SurvivalFields } from '../../../src-shared/assessments/survival.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { settingsSchema } from '../../../src-shared/settings.ts'
import { assign } from '../../jobs/assign.ts'
import { readBundle } from '../../store/datasets.ts'
import { withProject } from '../../store/project.ts'
import { checkedFlags } from '../checked-flags.ts'
import { addOutputFlags, checkOutputs } from '../outputs.ts'
import { performAndPrint, type ResultFlags } from '../perform-and-print.ts'
import { parseNumber, parseWhole, settingFlag } from '../settings-flags.ts'
import { chosenRun, RUN_FLAG } from '../stored-run.ts'

interface ContinueFlags extends ResultFlags {
  run?: number
  oneMore?: boolean
  keepSearching?: number
  permutations?: number
  survival?: SurvivalFields
}

function taskOf({ oneMore, keepSearching: seconds, permutations, survival }: ContinueFlags): Task {
  if (survival) return { intent: 'assess', request: { ...survival, kind: 'survival' } }
  if ((seconds ?? permutations ?? 1) <= 0) {
    throw new MaxsumError('usage', `${seconds === undefined ? '--permutations' : '--keep-searching'} must be above 0.`)
  }
  if (seconds !== undefined) return { intent: 'search-further', seconds }
  if (permutations === undefined) return { intent: oneMore ? 'one-more' : 'finish' }
  checkedFlags(settingsSchema, { permutations })
  return { intent: 'assess', request: { kind: 'shuffles', count: permutations } }
}

async function continueRun(path: string, flags: ContinueFlags): Promise<void> {
  const task = taskOf(flags)
  checkOutputs(flags, [path])
  await withProject(path, {}, async (project) => {
    const { id, datasetId } = chosenRun(project, flags.run)
    const bundle = await readBundle(project, datasetId)
    await performAndPrint(assign(project, id, task), bundle, project, flags)
  })
}

export function register(program: Command): void {
  const command = program
    .command('continue')
    .description('finish a stored run that was cut short, or add to one')
    .argument('<project>', 'a .maxsum file')
    .option(...RUN_FLAG, parseWhole)
    .addOption(new Option('--one-more', 'mine one more sub-matrix').conflicts(['keepSearching', 'permutations']))
    .addOption(
      new Option('--keep-searching <seconds>', 'give each unproved sub-matrix this much more time')
        .argParser(parseNumber)
        .conflicts('permutations'),
    )
    .option(
      '--permutations <n>',
      'bring the shuffles of each sub-matrix up to n; those already done are kept',
      parseWhole,
    )
    .addOption(settingFlag('survival').conflicts(['oneMore', 'keepSearching', 'permutations']))
  addOutputFlags(command).option('--json', 'print the result as JSON').action(continueRun)
}
