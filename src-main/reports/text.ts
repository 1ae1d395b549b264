import { rowLabels, type DatasetInfo } from '../../src-shared/dataset.ts'
import { describeScaling } from '../../src-shared/discovery.ts'
import { describeFinding } from '../../src-shared/findings/finding.ts'
import { describeFurtherSearch } from '../../src-shared/findings/further-search.ts'
import { lacksTerms, leadingSets, ontologyNotes, setsFrom } from '../../src-shared/findings/gene-function.ts'
import { isSignificant } from '../../src-shared/findings/naming.ts'
import { describeMeans } from '../../src-shared/findings/sides.ts'
import { isDiscovery, NO_SUBGROUPS, rowsByDirection } from '../../src-shared/findings/subgroup.ts'
import { countOf, formatPValue, formatNumber, formatPercent, formatSeconds } from '../../src-shared/format.ts'
import { shortened } from '../../src-shared/printable.ts'
import type { GeneSetEnrichment, Run, Submatrix } from '../../src-shared/run.ts'
import { describeSampleChoice } from '../../src-shared/sample-choice.ts'
import * as wording from '../../src-shared/wording.ts'
import { warningsOf } from './json.ts'
import { type Line, nameList, terminalText, underHeadings } from './text-layout.ts'
import { cohortLine, survivalLine } from './validation/text.ts'

function sampleLines(
  dataset: DatasetInfo,
  { settings: { contrast } }: Run,
  { columns, participation }: Submatrix,
): Line[] {
  if (!participation || !contrast) return [['Samples', nameList(columns.map((column) => dataset.columnNames[column]))]]
  return (['a', 'b'] as const).map((group) => {
    const members = participation.filter((member) => member.group === group)
    const taking = members.filter(({ pairs }) => pairs > 0).sort((x, y) => y.pairs - x.pairs)
    const names = nameList(
      taking.map(({ column, pairs }) => `${dataset.columnNames[column]} (${countOf(pairs, 'pair')})`),
    )
    return [shortened(contrast[group], 12), `${taking.length} of ${countOf(members.length, 'sample')}: ${names}`]
  })
}

function enrichmentLines(submatrix: Submatrix): Line[] {
  const { enrichment } = submatrix
  const significant = <T extends { adjustedP: number }>(tests: T[] = []): T[] => tests.filter(isSignificant).slice(0, 3)
  const figures = (hits: string, adjustedP: number): string => `(${hits}adjusted p ${formatPValue(adjustedP)})`
  const setLine =
    (heading: string) =>
    ({ name, direction, hits, size, adjustedP }: GeneSetEnrichment): Line => [
      heading,
      `${direction ? `${direction}: ` : ''}${name} ${figures(`${hits.length} of ${size}; `, adjustedP)}`,
    ]
  return [
    ...significant(enrichment?.samples).map((test): Line => {
      const hits = test.level === null ? '' : `${test.hits} of ${test.total}; `
      return ['Annotation', `${wording.describeAnnotation(test)} ${figures(hits, test.adjustedP)}`]
    }),
    ...significant(setsFrom(submatrix, 'gene-sets')).map(setLine('Gene set')),
    ...leadingSets(setsFrom(submatrix, 'ontology').filter(isSignificant), 4).map(setLine('GO term')),
  ]
}

function submatrixLines(dataset: DatasetInfo, run: Run, index: number): string[] {
  const submatrix = run.submatrices[index]
  const { significance, subgroup } = submatrix
  const { number, name, headline, support, confounding } = describeFinding(run, index)
  const genes = rowLabels(dataset, 'symbol')
  const { high, low } = rowsByDirection(submatrix)
  const lines: Line[] = [
    ['Finding', [`${headline}.`, ...support].join(' ')],
    ['Caution', confounding],
    ['Status', subgroup ? null : `${wording.searchStatus(submatrix, index)} (${formatSeconds(submatrix.seconds)})`],
    [subgroup ? 'High genes' : 'Genes', nameList(high.map((row) => genes[row]))],
    ['Low genes', nameList(low.map((row) => genes[row]))],
    ...sampleLines(dataset, run, submatrix),
    ['Borderline', nameList(subgroup?.borderline.map((column) => dataset.columnNames[column]) ?? [])],
    ['Mean', describeMeans(run, submatrix)],
    ...enrichmentLines(submatrix),
    ['GO term', lacksTerms(submatrix) ? 'None is significant.' : null],
    ['Significance', significance ? wording.describeSignificance(significance) : (submatrix.whyUntestable ?? null)],
    survivalLine(submatrix.survival),
    ...(submatrix.replications ?? []).map(cohortLine),
    ['Note', submatrix.advice],
    ['Your note', submatrix.note ?? null],
  ]
  return [
    '',
    `${number}${name === null ? '' : ` (${name})`}: ${wording.describeSize(submatrix)}${subgroup ? '' : `, value ${formatNumber(submatrix.value)}`}`,
    ...underHeadings(lines),
  ]
}

function closingLines(dataset: DatasetInfo, run: Run): string[] {
  const further = describeFurtherSearch(run)
  const breadth = run.submatrices.length > 0 && describeFinding(run, 0).breadth
  const lines = [
    ...(further ? [further] : []),
    ...(breadth ? [`${breadth.replace(/^This/, 'Sub-matrix 1')} To look for sharp ones, try maxsum discover.`] : []),
    ...(isDiscovery(run) && run.status === 'done' && run.submatrices.length === 0 ? [NO_SUBGROUPS] : []),
    ...(run.status === 'done' ? [] : [run.error ?? wording.RUN_STATUS_WORDING[run.status].explanation]),
    ...(run.submatrices.some(({ significance }) => significance) ? [wording.NULL_CAVEAT] : []),
    ...(run.settings.go ? [] : ontologyNotes(run)),
    ...warningsOf(dataset, run).map((warning) => `Warning: ${warning}`),
  ]
  return lines.length > 0 ? ['', ...lines] : []
}

/** A run, summed up for a terminal. It ends with a line break. */
export function runText(dataset: DatasetInfo, run: Run): string {
  const { settings, weighting } = run
  const scores = wording.TRANSFORM_WORDING[settings.transform].label.toLowerCase()
  const positive = weighting ? `; ${formatPercent(weighting.positiveShare)} of cells are above it` : ''
  const lines = [
    [`${dataset.name}: ${wording.describeSearched(dataset, run)}`, ...describeSampleChoice(settings)].join(', '),
    isDiscovery(run)
      ? `${wording.describeAim(run)}.${run.scaling ? ` ${describeScaling(run.scaling)}` : ''}`
      : `${wording.describeAim(run)}: ${scores}, ${wording.describeThreshold(settings, weighting)}${positive}`,
    ...run.submatrices.flatMap((_, index) => submatrixLines(dataset, run, index)),
    ...closingLines(dataset, run),
  ]
  return terminalText(lines)
}
