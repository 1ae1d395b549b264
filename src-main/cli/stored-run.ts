import type { Analysis } from '../../src-shared/analysis.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Connection } from '../store/connection.ts'
import { readOutline } from '../store/project.ts'
import { readAnalysis } from '../store/analyses.ts'

export const RUN_FLAG = ['--run <id>', 'the run, as maxsum runs lists it; needed if there are several'] as const

/** The run that `--run` names, or the project's only one. */
export function chosenRun(project: Connection, id: number | undefined): Analysis {
  const ids = readOutline(project).datasets.flatMap(({ runs }) => runs.map((run) => run.id))
  if (id === undefined && ids.length > 1) {
    throw new MaxsumError(
      'usage',
      `${project.path} has ${ids.length} runs: name one with --run (maxsum runs lists them).`,
    )
  }
  if (ids.length === 0)
    throw new MaxsumError('input', `${project.path} has no runs: add one with maxsum mine --project.`)
  if (id !== undefined && !ids.includes(id)) {
    throw new MaxsumError('input', `${project.path} has no run ${id}: maxsum runs lists the ones that it has.`)
  }
  return readAnalysis(project, id ?? ids[0])
}
