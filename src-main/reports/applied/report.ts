import { describeFinding } from '../../../src-shared/findings/finding.ts'
import { REPLICATION_CAVEAT } from '../../../src-shared/findings/replication.ts'
import { countOf } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import { heatmapSvg } from '../heatmap-svg.ts'
import { figure, longTable, notes, swatch, table } from '../html/blocks.ts'
import { markup, type Markup } from '../html/markup.ts'
import { page, repetitionSection } from '../html/page.ts'
import { provenance } from '../provenance.ts'
import { text, withoutEmptyColumns } from '../tables.ts'
import { replicationSection } from '../validation/replication.ts'
import { scoreTable, verdictTable } from '../validation/tables.ts'
import { type Applied, commandOf, describeOutcome, geneTableOf, methodsOf, titleOf, warningsOf } from './applied.ts'
import { asRun } from './as-run.ts'

// These keep a report small enough to mail, whatever the run.
const MOST_ILLUSTRATED = 20
const ROOM_FOR_LISTS = 3_000_000
const SHOWN_ROWS = 10
const AGREEMENT_NOTE =
  'A gene’s agreement is its correlation with the score of the other genes. Below 0, it goes against its direction here.'

function details(applied: Applied, inCohort: Run, index: number): Markup {
  const { cohort, names, replications } = applied
  const replication = replications[index]
  const listing = { shown: SHOWN_ROWS, room: ROOM_FOR_LISTS / replications.length }
  const heatmap = (): Markup =>
    figure(
      heatmapSvg(cohort, inCohort, { submatrix: index, names, compact: true }),
      `Its genes in ${cohort.name}`,
      'The samples are ordered by falling score, and the outline holds those inside.',
    )
  return markup`${index < MOST_ILLUSTRATED && heatmap()}
${longTable(geneTableOf(applied, replication), { title: 'Genes', note: AGREEMENT_NOTE, ...listing })}
${longTable(scoreTable(replication), { title: 'Samples', ...listing })}`
}

export function appliedReport(applied: Applied): string {
  const { cohort, origin, run, replications } = applied
  const title = `Findings of “${origin}” in “${cohort.name}”`
  const labels = replications.map((_, index) => describeFinding(run, index).name)
  const inCohort = asRun(applied)
  const link = (index: number): Markup => markup`<a href="#submatrix-${index + 1}">${swatch(index)}${index + 1}</a>`
  const sections = replications.map(
    (replication, index) => markup`<section class="submatrix" id="submatrix-${index + 1}">
<h2>${swatch(index)}${titleOf(applied, index)}</h2>
${replicationSection(replication, index, index < MOST_ILLUSTRATED)}
${replication.coherence && details(applied, inCohort, index)}</section>`,
  )
  const repetition = repetitionSection({
    title: 'Repeating this test',
    where: 'Run this in a folder that holds the project and the files below.',
    command: (width) => commandOf(applied, width),
    caveats: [],
    provenance: provenance(cohort, run),
  })
  const body = markup`<header><p class="kicker">${title}</p>
<h1>${describeOutcome(applied)}</h1>
<p class="outline">${countOf(cohort.rows, 'gene')} × ${countOf(cohort.columns, 'sample')} · scored with the run “${run.name}”</p>
<nav><a href="#methods">Methods</a> · <a href="#repeat">Repeating this test</a></nav></header>
<h2>Summary</h2>${table(withoutEmptyColumns([text('Label in the run', labels), ...verdictTable(replications)]), link)}
<p class="detail">${REPLICATION_CAVEAT}</p>
${notes(warningsOf(applied))}
${sections}
<section id="methods"><h2>Methods</h2><p>${methodsOf(applied)}</p></section>
${repetition}`
  return page(title, body)
}
