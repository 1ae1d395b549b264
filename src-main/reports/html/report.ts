import type { Dataset } from '../../../src-shared/dataset.ts'
import { describeFinding, qualifiedName } from '../../../src-shared/findings/finding.ts'
import {
  answerNouns,
  countKinds,
  isDiscovery,
  NO_SUBGROUPS,
  STABILITY_NOTE,
} from '../../../src-shared/findings/subgroup.ts'
import { capitalised, countOf } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import { describeSampleChoice } from '../../../src-shared/sample-choice.ts'
import { resolveSettings } from '../../../src-shared/settings.ts'
import * as wording from '../../../src-shared/wording.ts'
import { repeatCaveats, repeatCommand } from '../command.ts'
import { heatmapSvg } from '../heatmap-svg.ts'
import { whereToRun } from '../input-files.ts'
import { methodsText, references } from '../methods/methods.ts'
import { paragraph } from '../methods/prose.ts'
import { provenance, runNotes } from '../provenance.ts'
import { sweepChart } from '../run-figures.ts'
import { summaryTable, type Subject } from '../tables.ts'
import { chartFigure, figure, notes, PAGE_WIDTH, swatch, table } from './blocks.ts'
import { markup, type Content, type Markup } from './markup.ts'
import { page, repetitionSection } from './page.ts'
import { projectionFigure } from './projection.ts'
import { submatrixSection } from './submatrix.ts'

// These keep a report small enough to mail, whatever the run.
const MOST_ILLUSTRATED = 20
const MOST_SECTIONS = 100
/** Characters of HTML, divided evenly among the sections' lists of genes, and as many again for their samples. */
const ROOM_FOR_LISTS = 3_000_000
/** Below a longer summary, the overview has a page to itself anyway. */
const MOST_ABOVE_OVERVIEW = 12
/** Millimetres of the first page: what the heading and the caption leave, and what a line of the summary takes of that. */
const [ROOM_FOR_OVERVIEW, SUMMARY_LINE] = [172, 5.5]
/** Characters on a line. */
const [LABEL_WIDTH, NOTE_WIDTH] = [26, 110]

const VALUE_NOTE =
  'A sub-matrix’s value is the sum of its weights: how far its cells are above the threshold, in all. No sub-matrix at that step can exceed the upper bound. The contribution of a gene or sample is its part of the value.'
const COST_NOTE =
  'Here the cost of each gene has been taken off its contribution and off the value, but not off the samples’ contributions.'
const KINDS_NOTE =
  'In a group, the samples fall into two sets. Along a gradient they do not, and the cut is only a convenience.'

function abridgement(count: number): Content {
  const listed = count > MOST_SECTIONS && `, and only the first ${MOST_SECTIONS} have tables`
  return count > MOST_ILLUSTRATED && [`Only the first ${MOST_ILLUSTRATED} sub-matrices have figures`, listed, '.']
}

function summary(run: Run): Content {
  const link = (index: number): Content =>
    index < MOST_SECTIONS ? markup`<a href="#submatrix-${index + 1}">${swatch(index)}${index + 1}</a>` : index + 1
  const count = run.submatrices.length
  return (
    count > 0 &&
    markup`<h2>Summary</h2>${table(summaryTable(run, wording.formatSearch), link)}
<p class="detail">${isDiscovery(run) ? `${KINDS_NOTE} ${STABILITY_NOTE}` : run.settings.geneCost ? `${VALUE_NOTE} ${COST_NOTE}` : VALUE_NOTE}
${run.submatrices.some(({ significance }) => significance) && `The permutation p is of the value, not of the label. ${wording.NULL_CAVEAT}`}
${abridgement(count)}</p>`
  )
}

function overview({ dataset, run, names }: Subject<Dataset>): Markup {
  const count = run.submatrices.length
  const searched = wording.describeSearched(dataset, run)
  const isWhole =
    searched ===
    wording.describeSearched(dataset, { ...run, weighting: null, searched: undefined, settings: resolveSettings() })
  const byLeaders = isDiscovery(run) && count > 0
  const caption = paragraph([
    !isWhole && `${byLeaders ? 'From' : 'It has'} ${searched}.`,
    byLeaders && 'A gene is shown once, with the first subgroup that it leads.',
    count > 0 && `Genes and samples are ordered to bring each ${answerNouns(run)[0]} together.`,
    count > 1 &&
      'Where its samples are scattered, two lines enclose its genes, and the upper one is thick over its samples.',
  ])
  const title = byLeaders
    ? 'The leading genes of each subgroup'
    : isWhole
      ? 'The whole matrix'
      : 'The matrix that was searched'
  const labels = run.submatrices.map((_, index) => qualifiedName(describeFinding(run, index)) ?? '')
  const linesOf = (texts: string[], width: number): number =>
    texts.reduce((sum, { length }) => sum + 1 + Math.floor(length / width), 0)
  const lines = linesOf(labels, LABEL_WIDTH) + 2 * linesOf(runNotes(dataset, run), NOTE_WIDTH)
  const above = count > MOST_ABOVE_OVERVIEW ? 0 : SUMMARY_LINE * lines
  return figure(
    heatmapSvg(dataset, run, { submatrix: null, names }),
    title,
    caption,
    Math.max(100, ROOM_FOR_OVERVIEW - above),
  )
}

function methods({ dataset, run }: Subject): Markup {
  const sweep = run.weighting?.sweep
  const caption =
    'Left: the best value over the best value after shuffling each gene. Right: the size of the best sub-matrix. Hollow points are trivial answers.'
  return markup`<section id="methods"><h2>Methods</h2>
<p>${methodsText(dataset, run)}</p>
${references(run).map((reference) => markup`<p class="reference">${reference}</p>`)}
${sweep && chartFigure(sweepChart(sweep), [PAGE_WIDTH, 200], 'The choice of the threshold', caption)}</section>`
}

function repetition({ dataset, run }: Subject): Markup {
  return repetitionSection({
    title: 'Repeating this run',
    where: whereToRun(dataset),
    command: (width) => repeatCommand(dataset, run, width),
    caveats: repeatCaveats(dataset, run),
    provenance: provenance(dataset, run),
  })
}

export function runReport(subject: Subject<Dataset>): string {
  const { dataset, run } = subject
  const { settings, weighting, submatrices } = run
  const title = `${isDiscovery(run) ? 'Subgroups' : 'Max-sum sub-matrices'} of “${dataset.name}”`
  const sections = submatrices.slice(0, MOST_SECTIONS)
  const outline = [
    capitalised(wording.describeSearched(dataset, run)),
    describeSampleChoice(settings).join(', '),
    [settings.cpm && 'counts per million', settings.log2 && 'log2'].filter(Boolean).join(', '),
    !isDiscovery(run) &&
      `${wording.TRANSFORM_WORDING[settings.transform].label}, ${wording.describeThreshold(settings, weighting)}`,
    isDiscovery(run) ? countKinds(submatrices) : countOf(submatrices.length, ...answerNouns(run)),
  ]
  const body = markup`<header><p class="kicker">${title}</p>
<h1>${wording.describeAim(run)}</h1>
<p class="outline">${outline.filter(Boolean).join(' · ')}</p>
<nav><a href="#methods">Methods</a> · <a href="#repeat">Repeating this run</a></nav></header>
${summary(run)}
${isDiscovery(run) && run.status === 'done' && submatrices.length === 0 && markup`<p class="finding">${NO_SUBGROUPS}</p>`}
${notes(runNotes(dataset, run))}
${overview(subject)}
${projectionFigure(subject)}
${sections.map((_, index) => submatrixSection(subject, index, index < MOST_ILLUSTRATED, ROOM_FOR_LISTS / sections.length))}
${methods(subject)}
${repetition(subject)}`
  return page(title, body)
}
