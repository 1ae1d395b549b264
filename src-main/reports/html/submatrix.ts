import type { Dataset } from '../../../src-shared/dataset.ts'
import { describeComparison, describeFinding } from '../../../src-shared/findings/finding.ts'
import { describeFunction, type SetSource, setsFrom } from '../../../src-shared/findings/gene-function.ts'
import { sideNames } from '../../../src-shared/findings/sides.ts'
import { EFFECT_NOTE, formatStability, numberOf, rowsByDirection } from '../../../src-shared/findings/subgroup.ts'
import {
  alignedFormat,
  capitalised,
  countOf,
  describeP,
  formatCount,
  formatNumber,
  formatPercent,
  formatSeconds,
} from '../../../src-shared/format.ts'
import type { GeneProfile, SubgroupEvidence, Submatrix } from '../../../src-shared/run.ts'
import * as wording from '../../../src-shared/wording.ts'
import { heatmapSvg } from '../heatmap-svg.ts'
import { paragraph } from '../methods/prose.ts'
import { anytimeChart, nullChart, profileChart, profileOf } from '../run-figures.ts'
import * as tables from '../tables.ts'
import type { Subject, Table } from '../tables.ts'
import { nameList } from '../text-layout.ts'
import { replicationSection } from '../validation/replication.ts'
import { survivalSection } from '../validation/survival.ts'
import { chartFigure, figure, longTable, notes, PAGE_WIDTH, swatch, table, titled } from './blocks.ts'
import { geneSetFigure } from './gene-sets.ts'
import { markup, type Content, type Markup } from './markup.ts'

const SHOWN_ROWS = 16
const SHOWN_TESTS = 8
/** As many as fit across a page. */
const MOST_SAMPLE_COLUMNS = 8
const MOST_GENE_COLUMNS = 7
const DISPENSABLE = ['Difference', 'Weight', 'Direction']
const ANNOTATION_NOTE =
  'Hits are its samples with that annotation, out of all that have it. Inside and outside are shares of the annotated samples.'
const PAIRS_NOTE = 'Each sample is credited with the pairs that it is in.'
const GENE_SET_NOTE = 'Hits are its genes in the set. A set’s size counts only the genes that were searched.'
const FOLDING_NOTE = 'Terms that rest on much the same genes are listed once.'

const fact = (title: string, main: string, detail: string): Markup =>
  markup`<div><dt>${title}</dt><dd>${main}</dd><dd class="detail">${detail}</dd></div>`

function subgroupFacts({ dataset, run }: Subject, submatrix: Submatrix, subgroup: SubgroupEvidence): Markup {
  const searched = run.searched ?? dataset
  const { high, low } = rowsByDirection(submatrix)
  const borderline = countOf(subgroup.borderline.length, 'sample')
  return markup`<dl class="facts">${[
    fact('Kind', capitalised(subgroup.kind), subgroup.kind === 'group' ? 'two sets of samples' : 'no clear gap'),
    fact('Samples', formatCount(submatrix.columns.length), `of ${formatCount(searched.columns)}`),
    fact(
      'Genes',
      formatCount(submatrix.rows.length),
      `${formatCount(high.length)} high, ${formatCount(low.length)} low`,
    ),
    fact('Stability', formatStability(subgroup.stability), `${borderline} borderline`),
  ]}</dl>`
}

function facts({ dataset, run }: Subject, index: number): Markup {
  const submatrix = run.submatrices[index]
  const { rows, columns, optimal, meanInside, meanOutside, significance } = submatrix
  const { value, upperBound } = wording.formatSearch(submatrix)
  const { contrast } = run.settings
  const [inside, outside] = sideNames(run, submatrix)
  const formatMean = alignedFormat([meanInside, meanOutside])
  const searched = run.weighting ?? dataset
  return markup`<dl class="facts">${[
    fact('Genes', formatCount(rows.length), `of ${formatCount(searched.rows)}`),
    fact(contrast ? 'Pairs' : 'Samples', formatCount(columns.length), `of ${formatCount(searched.columns)}`),
    fact('Value', value, optimal ? wording.searchVerdict(submatrix, index).toLowerCase() : `optimum ≤ ${upperBound}`),
    fact(`Mean in ${inside}`, formatMean(meanInside), `against ${formatMean(meanOutside)} in ${outside}`),
    significance && fact('Test of the value', describeP(significance.pValue), wording.describeShuffles(significance)),
  ]}</dl>`
}

function dataFigures(subject: Subject<Dataset>, index: number, profile: GeneProfile): Content {
  const { dataset, run, names } = subject
  const { contrast } = run.settings
  const submatrix = run.submatrices[index]
  const name = numberOf(submatrix, index).toLowerCase()
  const [ofHeatmap, ofScores] = submatrix.subgroup
    ? [
        'Its high and its low genes, with the samples by falling score. The outline holds those above the cut.',
        'each sample’s score, a weighted sum over its genes, as a bar from the cut',
      ]
    : [
        `Its genes in ${contrast ? 'the two groups' : 'all samples'}. The outline holds the samples that ${contrast ? 'are in its pairs' : 'belong to it'}.`,
        `each sample’s mean ${wording.scoreUnits(run).name} over its genes`,
      ]
  return [
    figure(heatmapSvg(dataset, run, { submatrix: index, names, compact: true }), `Heatmap of ${name}`, ofHeatmap),
    chartFigure(
      profileChart(subject, submatrix, profile),
      [PAGE_WIDTH, 264],
      `Profile of ${name}`,
      `Left: ${ofScores}. Right: the mean value of its leading genes.`,
    ),
  ]
}

function searchFigures(submatrix: Submatrix): Markup {
  const { significance, stoppedBy, seconds } = submatrix
  const size = [significance ? PAGE_WIDTH / 2 - 10 : PAGE_WIDTH, 210]
  const ending = stoppedBy ? ` It ended after ${formatSeconds(seconds)}: ${wording.STOP_WORDING[stoppedBy]}.` : ''
  return markup`<div class="side-by-side">${[
    chartFigure(
      anytimeChart(submatrix),
      size,
      'The search over time',
      `The optimum lies between the two lines.${ending}`,
    ),
    significance &&
      chartFigure(
        nullChart(significance),
        size,
        'Shuffled data',
        'The value that one short search reaches on each shuffle, and on the real data.',
      ),
  ]}</div>`
}

/** Shares as percentages, and medians marked as such. */
function readableAnnotationTests(submatrix: Submatrix): Table {
  const tests = submatrix.enrichment?.samples ?? []
  return tables.annotationTestTable(submatrix).map((column) => {
    const side = column.title === 'Inside' ? 'inside' : column.title === 'Outside' ? 'outside' : null
    if (!side) return column
    const values = tests.map((test) =>
      test.level === null ? `median ${formatNumber(test[side])}` : formatPercent(test[side]),
    )
    return { ...column, values }
  })
}

function testTable(title: string, columns: Table, explanation: string, tests: { adjustedP: number }[] = []): Content {
  const count = Math.min(SHOWN_TESTS, tests.filter(({ adjustedP }) => adjustedP < tables.SIGNIFICANT).length)
  const note = paragraph([
    `The adjusted p is under ${tables.SIGNIFICANT} in ${count === 0 ? 'none' : count} of these.`,
    tests.length > SHOWN_TESTS && `The workbook lists ${formatCount(tests.length - SHOWN_TESTS)} more, with higher p.`,
    explanation,
  ])
  return tests.length > 0 && titled(title, table(columns, undefined, SHOWN_TESTS), note)
}

/** The workbook has every column. */
function fitted(genes: Table): Table {
  const dropped = DISPENSABLE.filter((spare) => genes.some(({ title }) => title === spare))
  dropped.splice(Math.max(0, genes.length - MOST_GENE_COLUMNS))
  return genes.filter(({ title }) => !dropped.includes(title))
}

function geneSetTests(submatrix: Submatrix, source: SetSource, illustrated: boolean): Content {
  const sets = setsFrom(submatrix, source)
  const [name, ...figures] = tables.geneSetTestTable(sets)
  const sides = tables.withoutEmptyColumns(tables.tabulate(sets, [['Genes', 'text', ({ direction }) => direction]]))
  const note = source === 'ontology' ? `${GENE_SET_NOTE} ${FOLDING_NOTE}` : GENE_SET_NOTE
  return [
    testTable(source === 'ontology' ? 'Gene Ontology' : 'Gene sets', [name, ...sides, ...figures], note, sets),
    illustrated && geneSetFigure(submatrix, source),
  ]
}

/** Positions in the file serve scripts, and a page has no width to spare. */
const forReading = (columns: Table): Table => columns.filter(({ kind }) => kind !== 'index')

/** `room` is what each of its two lists may take: see `Listing`. */
export function submatrixSection(subject: Subject<Dataset>, index: number, illustrated: boolean, room: number): Markup {
  const submatrix = subject.run.submatrices[index]
  const { enrichment, advice, participation, subgroup } = submatrix
  const { number, name, headline, support, confounding } = describeFinding(subject.run, index)
  const profile = profileOf(subject, submatrix)
  const samples = forReading(tables.sampleTable(subject, submatrix)).slice(0, MOST_SAMPLE_COLUMNS)
  const borderline = subgroup?.borderline.map((column) => subject.dataset.columnNames[column]) ?? []
  const note = participation
    ? PAIRS_NOTE
    : borderline.length > 0
      ? `Borderline, inside or outside: ${nameList(borderline)}.`
      : null
  const compared = `${ANNOTATION_NOTE} The tests are of ${describeComparison(submatrix)}.`
  return markup`<section class="submatrix" id="submatrix-${index + 1}">
<div class="together"><h2>${swatch(index)}${number}${name && markup` <span class="label">${name}</span>`}</h2>
<p class="finding"><strong>${headline}.</strong> ${paragraph([...support, describeFunction(submatrix)])}</p>
${submatrix.note && markup`<blockquote>${submatrix.note.split('\n').map((line) => markup`<p>${line}</p>`)}</blockquote>`}
${notes([confounding, advice].filter((note) => note !== null))}
${subgroup ? subgroupFacts(subject, submatrix, subgroup) : facts(subject, index)}</div>
${illustrated && dataFigures(subject, index, profile)}
${testTable('Sample annotations', readableAnnotationTests(submatrix), compared, enrichment?.samples)}
${submatrix.survival && survivalSection(submatrix.survival, index, illustrated)}
${submatrix.replications?.map((replication) => replicationSection(replication, index, illustrated))}
${geneSetTests(submatrix, 'ontology', illustrated)}
${geneSetTests(submatrix, 'gene-sets', illustrated)}
${longTable(fitted(forReading(tables.geneTable(subject, submatrix, profile))), { title: 'Genes', note: subgroup && EFFECT_NOTE, shown: SHOWN_ROWS, room })}
${longTable(samples, { title: 'Samples', note, shown: SHOWN_ROWS, room })}
${illustrated && !subgroup && searchFigures(submatrix)}
</section>
`
}
