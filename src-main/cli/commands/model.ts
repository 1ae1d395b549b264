import type { Command } from 'commander'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { addSampleFlag, loadInput } from '../load-input.ts'
import { checkOutputPath, extensionOf } from '../outputs.ts'
import { addReadFlags } from '../read-flags.ts'
import { addSettingFlags, settingsFrom } from '../settings-flags.ts'
import { say } from '../terminal.ts'
import { writeFile } from '../write-file.ts'

async function model(path: string, flags: { out: string; samples?: string[] }): Promise<void> {
  const settings = settingsFrom(flags)
  const format = extensionOf(flags.out)
  if (format !== 'lp' && format !== 'mps') {
    throw new MaxsumError('usage', `Cannot tell the format of ${flags.out}: end its name in .lp or .mps.`)
  }
  if (settings.theta === 'auto') {
    throw new MaxsumError('usage', 'A model needs a fixed threshold: give the one that maxsum sweep suggests.')
  }
  checkOutputPath(flags.out, [path, ...(flags.samples ?? [])])
  const { dataset } = await loadInput(path, flags)
  const [{ computeWeights }, { sizeTerms }, { modelFile }] = await Promise.all([
    import('../../weights/weights.ts'),
    import('../../mining/limits.ts'),
    import('../../solvers/milp/model-file.ts'),
  ])
  const { matrix, warnings } = computeWeights(dataset, settings)
  await writeFile(flags.out, modelFile(matrix, format, sizeTerms(settings, matrix)))
  if (format === 'mps') say('An MPS file is minimised, so a solver reports minus the value.')
  for (const warning of new Set([...dataset.reading.warnings, ...warnings])) say(`Warning: ${warning}`)
}

export function register(program: Command): void {
  const command = program
    .command('model')
    .description("write the paper's integer program for another solver, such as Gurobi or cbc")
    .argument('<file>', 'a matrix of genes by samples, or a folder or archive of files')
    .requiredOption('--out <file>', "the model, as lp or mps by the file's extension")
  addReadFlags(addSettingFlags(addSampleFlag(command), ['preparation', 'weights', 'limits'])).action(model)
}
