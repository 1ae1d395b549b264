import type { Recipe, SearchTask } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import type { Subgroup } from '../../src-shared/discovery.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Answers, FoundSubmatrix } from '../../src-shared/run.ts'
import { missingAdvice } from '../mining/advice.ts'
import { isSameBlock } from '../mining/blocks.ts'
import { recoveryOf } from '../mining/describe.ts'
import { summariseCells } from '../mining/gene-profile.ts'
import { unlessCancelled } from '../runtime/cancel.ts'
import type { TaskControl } from '../runtime/task.ts'
import type { Prepared } from '../weights/prepare.ts'
import { discover, type Discovery } from './discover.ts'
import { discoveryValues } from './values.ts'

export interface SubgroupSearch extends TaskControl {
  task: SearchTask
  answers: Answers
  onAnswers(answers: Answers): void
}

/** Puts a subgroup of the prepared values in the terms of the dataset. */
function submatrixOf(dataset: Dataset, prepared: Prepared, subgroup: Subgroup, seconds: number): FoundSubmatrix {
  const { kind, rowDirections, rowWeights, rowEffects, cut, stability, gain } = subgroup
  const inDataset = (columns: number[]): number[] => columns.map((column) => prepared.sourceColumns[column])
  const [rows, columns] = [subgroup.rows.map((row) => prepared.sourceRows[row]), inDataset(subgroup.columns)]
  const sampleScores = new Array<number | null>(dataset.columns).fill(null)
  subgroup.sampleScores.forEach((score, column) => (sampleScores[prepared.sourceColumns[column]] = score))
  const cells = dataset.missing > 0 ? summariseCells(prepared, subgroup.rows, { columns, participation: null }) : null
  return {
    ...{ value: gain, upperBound: NaN, optimal: false, stoppedBy: 'stall', seconds, nodes: 0, trace: [] },
    ...{ rows, rowDirections, rowContributions: rowWeights, columns },
    columnContributions: subgroup.columns.map((column) => subgroup.sampleScores[column]),
    // A mean over genes that are high and genes that are low would say nothing.
    meanInside: null,
    meanOutside: null,
    advice: cells && missingAdvice(cells.missingShare),
    participation: null,
    recovery: recoveryOf({ rows, columns }, dataset.truth),
    subgroup: { kind, rowEffects, cut, stability, gain, sampleScores, borderline: inDataset(subgroup.borderline) },
  }
}

/**
 * Discovery as an analysis. To go on, it starts again: the same seed gives the stored subgroups first, and those are
 * kept as they are. On cancel it returns the subgroups so far.
 */
export async function findSubgroups(dataset: Dataset, recipe: Recipe, search: SubgroupSearch): Promise<Answers> {
  const { task, answers: stored } = search
  const count = task.intent === 'one-more' ? stored.submatrices.length + 1 : task.count
  const startedAt = performance.now()
  let latest = stored
  const publish = (answers: Answers): void => search.onAnswers((latest = answers))

  await unlessCancelled(async () => {
    const prepared = discoveryValues(dataset, recipe, recipe.scale, search)
    const { scaling } = prepared
    let seen = 0
    const onProgress = ({ subgroups, warnings }: Discovery): void => {
      const submatrices = [...latest.submatrices]
      for (; seen < subgroups.length; seen++) {
        const found = submatrixOf(dataset, prepared, subgroups[seen], (performance.now() - startedAt) / 1000)
        if (!isSameBlock((submatrices[seen] ??= found), found)) {
          throw new MaxsumError(
            'input',
            'Another version of Maxsum began this run, and found other subgroups: start a new run.',
          )
        }
      }
      const searched = { rows: prepared.rows, columns: prepared.columns }
      publish({ searched, scaling, ...latest, warnings: [...prepared.warnings, ...warnings], submatrices })
    }
    const { subgroups } = await discover(prepared, { ...recipe, count, scale: 'as-is' }, search, onProgress)
    const exhausted = subgroups.length < count
    publish({ ...latest, exhausted, hasEnded: latest.hasEnded || exhausted || count >= task.count })
  })
  return latest
}
