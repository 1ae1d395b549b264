// A sub-matrix in a second cohort as a figure, and as a section of a report.
import type { Replication } from '../../../src-shared/assessments/replication.ts'
import { cohortScoresOption } from '../../../src-shared/charts/cohort-scores.ts'
import { chartTheme, submatrixColour } from '../../../src-shared/charts/theme.ts'
import { describeReplication } from '../../../src-shared/findings/replication.ts'
import { chartFigure, notes, PAGE_WIDTH } from '../html/blocks.ts'
import { markup, type Markup } from '../html/markup.ts'
import type { RunChart } from '../run-figures.ts'
import { survivalSection } from './survival.ts'
import { scoreTable } from './tables.ts'

export function cohortChart(replication: Replication, index: number): RunChart {
  return {
    option: () => cohortScoresOption(replication, submatrixColour(index), chartTheme(false)),
    values() {
      const table = scoreTable(replication)
      const lines = table[0].values.map((_, line) => table.map(({ values }) => values[line]))
      return [table.map(({ title }) => title.toLowerCase()), ...lines]
    },
  }
}

export function replicationSection(replication: Replication, index: number, illustrated: boolean): Markup {
  const { cohort, coherence, survival } = replication
  const { headline, genes, samples, cautions } = describeReplication(replication)
  const title = `Scores in ${cohort.name}`
  const caption = 'A sample’s score is the weighted mean z-score of the genes, each in its direction.'
  return markup`<div class="together"><h3>${headline}</h3>
<p>${genes} ${samples}</p>
${notes(cautions)}
${coherence && illustrated && chartFigure(cohortChart(replication, index), [PAGE_WIDTH, 230], title, caption)}</div>
${survival && survivalSection(survival, index, illustrated, ` in ${cohort.name}`)}`
}
