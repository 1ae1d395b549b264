import type { Command } from 'commander'
import { z } from 'zod'
import { recipeOf } from '../../../src-shared/analysis.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { hasSearchLeft, isUnfinished } from '../../../src-shared/run.ts'
import { settingsSchema } from '../../../src-shared/settings.ts'
import { ASSESSMENT_KINDS } from '../../assessments/registry.ts'
import { batchText } from '../../assessments/shuffles/batches.ts'
import { writeWhole } from '../../runtime/write-whole.ts'
import { readBundle } from '../../store/datasets.ts'
import { runKey } from '../../store/merge.ts'
import { withProject } from '../../store/project.ts'
import { checkedFlags } from '../checked-flags.ts'
import { checkOutputPath } from '../outputs.ts'
import { runCliJob } from '../run-job.ts'
import { parseWhole, settingFlag, settingsFrom } from '../settings-flags.ts'
import { chosenRun, RUN_FLAG } from '../stored-run.ts'

interface PermuteFlags {
  run?: number
  from: number
  to: number
  out: string
  threads?: number
}

async function permute(path: string, { from, to, ...flags }: PermuteFlags): Promise<void> {
  if (from < 1 || to < from) throw new MaxsumError('usage', '--from counts from 1, and --to cannot be below it.')
  checkedFlags(z.object({ to: settingsSchema.shape.permutations }), { to })
  const { threads } = settingsFrom(flags)
  checkOutputPath(flags.out, [path])
  const { dataset, run, key } = await withProject(path, { onlyRead: true }, async (project) => {
    const run = chosenRun(project, flags.run)
    if (run.status !== 'done' && (isUnfinished(run.status) || hasSearchLeft(run.answers, run.asked.count))) {
      throw new MaxsumError('input', `Run ${run.id} is ${run.status}, not done: finish it with maxsum continue.`)
    }
    return { run, key: runKey(project, run), ...(await readBundle(project, run.datasetId)) }
  })
  const range = { first: from - 1, count: to - from + 1 }
  ASSESSMENT_KINDS.shuffles.check?.(run, dataset, { kind: 'shuffles', count: to })
  const recipe = { ...recipeOf(run), threads }
  const significance = await runCliJob('permute', { dataset, recipe, answers: run.answers, range })
  await writeWhole(flags.out, batchText({ run: key, ...range, significance }))
}

export function register(program: Command): void {
  program
    .command('permute')
    .description("do one batch of a stored run's permutations, for merge to gather")
    .argument('<project>', 'a .maxsum file, which is only read')
    .option(...RUN_FLAG, parseWhole)
    .option('--from <n>', 'the first permutation', parseWhole, 1)
    .requiredOption('--to <n>', 'the last permutation', parseWhole)
    .requiredOption('--out <file>', 'the batch, as JSON')
    .addOption(settingFlag('threads'))
    .action(permute)
}
