import type { Replication } from '../../../src-shared/assessments/replication.ts'
import type { Survival } from '../../../src-shared/assessments/survival.ts'
import { describeReplication, VERDICT_WORDING } from '../../../src-shared/findings/replication.ts'
import { type Field, type Table, tabulate } from '../columns.ts'

export function survivalTable(tests: (Survival | null | undefined)[]): Table {
  return tabulate(
    tests.flatMap((test) => test ?? []),
    [
      ['Time', 'text', ({ time }) => time],
      ['Event', 'text', ({ event, eventValues }) => `${event}: ${eventValues.join(', ')}`],
      ['Samples inside', 'number', ({ inside }) => inside.samples],
      ['Events inside', 'number', ({ inside }) => inside.totalEvents],
      ['Median inside', 'number', ({ inside }) => inside.median],
      ['Samples outside', 'number', ({ outside }) => outside.samples],
      ['Events outside', 'number', ({ outside }) => outside.totalEvents],
      ['Median outside', 'number', ({ outside }) => outside.median],
      ['Left out', 'number', ({ leftOut }) => leftOut],
      ['Hazard ratio', 'number', ({ hazardRatio }) => hazardRatio],
      ['95% from', 'number', ({ interval }) => interval?.[0]],
      ['95% to', 'number', ({ interval }) => interval?.[1]],
      ['Log-rank chi-square', 'number', ({ chiSquare }) => chiSquare],
      ['p', 'p', ({ pValue }) => pValue],
      ['Adjusted p', 'p', ({ adjustedP }) => adjustedP],
      ['Adjusted from', 'number', ({ adjustedInterval }) => adjustedInterval?.[0]],
      ['Adjusted to', 'number', ({ adjustedInterval }) => adjustedInterval?.[1]],
    ],
  )
}

/** As much as fits across a page. */
export function verdictTable(replications: Replication[]): Table {
  return tabulate(replications, [
    ['Verdict', 'text', ({ verdict }) => VERDICT_WORDING[verdict]],
    ['Label in the cohort', 'text', (replication) => describeReplication(replication).name],
    ['Genes', 'number', ({ genes }) => genes],
    ['Found', 'number', ({ found }) => found],
    ['Correlation', 'number', ({ coherence }) => coherence?.observed],
    ['Adjusted p', 'p', ({ adjustedP }) => adjustedP],
    ['Samples', 'number', ({ coherence, columns }) => coherence && columns.length],
  ])
}

export const cohortColumn = (replications: Replication[]): Table =>
  tabulate(replications, [['Cohort', 'text', ({ cohort }) => cohort.name]])

export function replicationTable(replications: Replication[]): Table {
  const details = tabulate(replications, [
    ['Genes tested', 'number', ({ coherence }) => coherence?.genes],
    ['Correlation of random genes', 'number', ({ coherence }) => coherence?.random],
    ['p', 'p', ({ coherence }) => coherence?.pValue],
    ['Kind', 'text', ({ kind }) => kind],
    ['Stability', 'number', ({ stability }) => stability],
  ])
  return [...cohortColumn(replications), ...verdictTable(replications), ...details]
}

interface Scored {
  cohort: Replication['cohort']
  column: number
  score: number
  isInside: boolean
}

const SCORE_FIELDS: Field<Scored>[] = [
  ['Sample', 'text', ({ cohort, column }) => cohort.sampleNames[column]],
  ['Score', 'number', ({ score }) => score],
  ['Side', 'text', ({ isInside }) => (isInside ? 'inside' : 'outside')],
  ['Column', 'index', ({ column }) => column + 1],
]

function byFallingScore({ cohort, sampleScores, columns }: Replication): Scored[] {
  const inside = new Set(columns)
  return sampleScores
    .flatMap((score, column) => (score === null ? [] : { cohort, column, score, isInside: inside.has(column) }))
    .sort((a, b) => b.score - a.score)
}

export const scoreTable = (replication: Replication): Table => tabulate(byFallingScore(replication), SCORE_FIELDS)

export const cohortScoreTable = (replications: Replication[]): Table =>
  tabulate(replications.flatMap(byFallingScore), [['Cohort', 'text', ({ cohort }) => cohort.name], ...SCORE_FIELDS])
