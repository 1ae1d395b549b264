// What `maxsum apply` reports: a stored run, and its sub-matrices in a second cohort.
import { basename } from 'node:path'
import type { Replication } from '../../../src-shared/assessments/replication.ts'
import { type Dataset, type NameStyle, rowLabels } from '../../../src-shared/dataset.ts'
import { describeFinding } from '../../../src-shared/findings/finding.ts'
import { formatCount } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import { commandLines } from '../command.ts'
import { paragraph } from '../methods/prose.ts'
import { type Table, tabulate } from '../tables.ts'
import { applyArguments } from '../validation/command.ts'
import { cohortSentences } from '../validation/methods.ts'

export interface Applied {
  /** The path of the project, and the name of the run's own dataset there. */
  project: string
  origin: string
  run: Run
  cohort: Dataset
  /** One for each of the run's sub-matrices. */
  replications: Replication[]
  names: NameStyle
}

/** "Subgroup 2 (Basal)", as in the run. */
export function titleOf({ run }: Applied, index: number): string {
  const { number, name } = describeFinding(run, index)
  return name === null ? number : `${number} (${name})`
}

export function describeOutcome({ replications, cohort }: Applied): string {
  const count = replications.filter(({ verdict }) => verdict === 'replicates').length
  if (count === 0) return `Nothing replicates in ${cohort.name}`
  if (replications.length === 1) return `The finding replicates in ${cohort.name}`
  const share = count === replications.length ? 'All' : `${formatCount(count)} of the`
  return `${share} ${formatCount(replications.length)} findings replicate${count === 1 ? 's' : ''} in ${cohort.name}`
}

export const warningsOf = ({ cohort, replications }: Applied): string[] => [
  ...new Set([...cohort.reading.warnings, ...replications[0].cohort.warnings]),
]

export const methodsOf = ({ replications }: Applied): string => paragraph(cohortSentences(replications))

export function commandOf({ project, run, replications }: Applied, width = Infinity): string {
  return commandLines(applyArguments(basename(project), run.id, replications[0].cohort), width)
}

export function geneTableOf({ cohort, names }: Applied, { rows, rowDirections, rowAgreements }: Replication): Table {
  const labels = rowLabels(cohort, names)
  return tabulate(rows, [
    ['Gene', 'text', (row) => labels[row]],
    ['Direction', 'text', (_, at) => (rowDirections[at] > 0 ? 'high' : 'low')],
    ['Agreement', 'number', (_, at) => rowAgreements[at]],
    ['Row', 'index', (row) => row + 1],
  ])
}
