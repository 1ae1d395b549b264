import type { DatasetDetails } from '../../src-shared/api/contract.ts'
import type { Grouping } from '../../src-shared/api/exploration.ts'
import { answerNouns, numberOf } from '../../src-shared/findings/subgroup.ts'
import { isInformative } from '../../src-shared/heatmap/tracks.ts'
import type { Run } from '../../src-shared/run.ts'

/** A dataset alone, or with a run and the sub-matrix in view. */
export interface Explored {
  dataset: DatasetDetails
  run?: Run
  selected?: number
}

export interface GroupingOption {
  /** Stays the same when another sub-matrix is selected. */
  value: string
  label: string
  grouping: Grouping
}

/** The ways to group the samples, the most telling first. */
export function groupingOptions({ dataset, run, selected = 0 }: Explored): GroupingOption[] {
  const count = run?.submatrices.length ?? 0
  const ofRun: GroupingOption[] = [
    {
      value: 'submatrix',
      label: numberOf(run?.submatrices[selected] ?? {}, selected),
      grouping: { by: 'submatrix', index: selected },
    },
    { value: 'submatrices', label: `All ${answerNouns(run ?? null)[1]}`, grouping: { by: 'submatrices' } },
  ]
  const ofSheet = dataset.columnAnnotations.filter(isInformative).map(({ name }): GroupingOption => ({
    value: `annotation ${name}`,
    label: name,
    grouping: { by: 'annotation', name },
  }))
  const options = [...ofRun.slice(0, count), ...ofSheet]
  return options.length > 0 ? options : [{ value: 'nothing', label: 'Nothing', grouping: { by: 'nothing' } }]
}
