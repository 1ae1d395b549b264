// The tables of a run, once for the HTML report and the workbook.
import { valueAt } from '../../src-shared/annotation.ts'
import { rowLabels, type DatasetInfo, type NameStyle } from '../../src-shared/dataset.ts'
import { describeFinding, qualifiedName } from '../../src-shared/findings/finding.ts'
import { sideNames } from '../../src-shared/findings/sides.ts'
import { columnsByScore, isDiscovery } from '../../src-shared/findings/subgroup.ts'
import {
  columnLabels,
  differencesOf,
  type GeneProfile,
  type GeneSetEnrichment,
  type Run,
  type Submatrix,
} from '../../src-shared/run.ts'
import { describeAnnotation, groupNames, searchVerdict } from '../../src-shared/wording.ts'
import { indices, numbers, tabulate, text, type Column, type Field, type Table } from './columns.ts'
import { subgroupGeneColumns, subgroupSampleColumns, subgroupSummaryColumns } from './subgroup-tables.ts'

/** A run with its dataset, and how its genes are to be named. */
export interface Subject<Data extends DatasetInfo = DatasetInfo> {
  dataset: Data
  run: Run
  names: NameStyle
}

export { indices, tabulate, text, type Column, type Table }
export { SIGNIFICANT } from '../../src-shared/findings/naming.ts'

/** A sum of ranks reads 308, not 307.99999999999994. */
export const withoutNoise = (sum: number): number => Number(sum.toPrecision(13))

const contributions = (sums: number[]): Column => numbers('Contribution', sums.map(withoutNoise))

const P_VALUES: Field<{ pValue: number; adjustedP: number }>[] = [
  ['p', 'p', ({ pValue }) => pValue],
  ['Adjusted p', 'p', ({ adjustedP }) => adjustedP],
]

function annotationColumns(annotations: DatasetInfo['rowAnnotations'], positions: number[]): Table {
  return annotations.map((annotation) => {
    const { name, kind } = annotation
    const chosen = positions.map((position) => valueAt(annotation, position))
    return kind === 'number'
      ? numbers(
          name,
          chosen.map((value) => (value === null ? null : Number(value))),
        )
      : text(name, chosen)
  })
}

/** Each gene by the chosen name, and by its other name where it has one. */
export function geneTable(
  { dataset, run, names }: Subject,
  submatrix: Submatrix,
  profile: GeneProfile,
  [inside, outside] = sideNames(run, submatrix),
): Table {
  const { subgroup } = submatrix
  const groups = groupNames(run.settings.contrast)
  const named = (title: string, style: NameStyle): Column => {
    const labels = rowLabels(dataset, style)
    return text(
      title,
      submatrix.rows.map((row) => labels[row]),
    )
  }
  return [
    named('Gene', names),
    ...(dataset.symbolField === null ? [] : [names === 'id' ? named('Symbol', 'symbol') : named('Id', 'id')]),
    ...(subgroup ? subgroupGeneColumns(submatrix, subgroup) : [contributions(submatrix.rowContributions)]),
    numbers(`Mean in ${inside}`, profile.inside),
    numbers(`Mean in ${outside}`, profile.outside),
    indices('Row', submatrix.rows),
    ...(profile.wholeGroups ?? []).map((means, side) => numbers(`Mean in all ${groups[side]}`, means)),
    numbers('Difference', differencesOf(profile)),
    ...(subgroup ? [] : [numbers('Effect size', profile.effects)]),
  ]
}

export function geneAnnotationTable({ rowAnnotations, symbolField }: DatasetInfo, { rows }: Submatrix): Table {
  return annotationColumns(
    rowAnnotations.filter(({ name }) => name !== symbolField),
    rows,
  )
}

/** The samples of a sub-matrix by falling contribution. In a contrast, each is credited with the pairs that it is in. */
export function sampleContributions(
  { weighting }: Run,
  submatrix: Submatrix,
): [column: number, contribution: number][] {
  const sums = new Map<number, number>()
  submatrix.columns.forEach((column, at) => {
    for (const sample of weighting?.pairs?.[column] ?? [column]) {
      sums.set(sample, (sums.get(sample) ?? 0) + submatrix.columnContributions[at])
    }
  })
  return [...sums].sort((a, b) => b[1] - a[1])
}

export function sampleTable({ dataset, run }: Subject, submatrix: Submatrix): Table {
  const samples = sampleContributions(run, submatrix)
  const columns = samples.map(([column]) => column)
  const parts = new Map(submatrix.participation?.map((part) => [part.column, part]))
  const ofParts = (key: 'pairs' | 'possiblePairs'): Column['values'] =>
    columns.map((column) => parts.get(column)?.[key] ?? null)
  return [
    text(
      'Sample',
      columns.map((column) => dataset.columnNames[column]),
    ),
    ...(submatrix.subgroup
      ? subgroupSampleColumns(submatrix, submatrix.subgroup, columns)
      : [contributions(samples.map(([, contribution]) => contribution))]),
    ...(submatrix.participation
      ? [numbers('Pairs', ofParts('pairs')), numbers('Possible pairs', ofParts('possiblePairs'))]
      : []),
    indices('Column', columns),
    ...annotationColumns(dataset.columnAnnotations, columns),
  ]
}

/** Every sample's score for a discovered subgroup, inside or not, the highest first. */
export function scoreTable({ dataset }: Subject, submatrix: Submatrix): Table {
  const columns = submatrix.subgroup ? columnsByScore(submatrix.subgroup) : []
  return [
    text(
      'Sample',
      columns.map((column) => dataset.columnNames[column]),
    ),
    ...(submatrix.subgroup ? subgroupSampleColumns(submatrix, submatrix.subgroup, columns) : []),
    indices('Column', columns),
  ]
}

export function pairTable({ dataset, run }: Subject, { columns, columnContributions }: Submatrix): Table {
  const labels = columnLabels(dataset.columnNames, run.weighting)
  return [
    text(
      'Pair',
      columns.map((column) => labels[column]),
    ),
    contributions(columnContributions),
  ]
}

/** `Inside` and `Outside` are shares for a category, and medians for a number. */
export function annotationTestTable({ enrichment }: Submatrix): Table {
  return tabulate(enrichment?.samples ?? [], [
    ['Annotation', 'text', describeAnnotation],
    ['Test', 'text', ({ level }) => (level === null ? 'Rank sum' : 'Fisher')],
    ['Hits', 'number', ({ hits }) => hits],
    ['Out of', 'number', ({ total }) => total],
    ['Inside', 'number', ({ inside }) => inside],
    ['Outside', 'number', ({ outside }) => outside],
    ...P_VALUES,
  ])
}

export function geneSetTestTable(sets: GeneSetEnrichment[]): Table {
  return tabulate(sets, [
    ['Gene set', 'text', ({ name }) => name],
    ['Hits', 'number', ({ hits }) => hits.length],
    ['Set size', 'number', ({ size }) => size],
    ['Expected', 'number', ({ expected }) => expected],
    ...P_VALUES,
  ])
}

export const withoutEmptyColumns = (table: Table): Table =>
  table.filter(({ values }) => values.some((value) => value !== null))

type Sums = (submatrix: Submatrix) => Record<'value' | 'upperBound', string | number>

const exactSums: Sums = ({ value, upperBound }) => ({
  value: withoutNoise(value),
  upperBound: withoutNoise(upperBound),
})

/** One line for each sub-matrix. */
export function summaryTable(run: Run, sums = exactSums): Table {
  const { submatrices, settings } = run
  const labels = tabulate(submatrices, [['Label', 'text', (_, index) => qualifiedName(describeFinding(run, index))]])
  if (isDiscovery(run)) return withoutEmptyColumns([...labels, ...subgroupSummaryColumns(submatrices)])
  const table = tabulate(submatrices, [
    ['Genes', 'number', ({ rows }) => rows.length],
    [settings.contrast ? 'Pairs' : 'Samples', 'number', ({ columns }) => columns.length],
    ['Value', 'number', (submatrix) => sums(submatrix).value],
    ['Upper bound', 'number', (submatrix) => sums(submatrix).upperBound],
    ['Status', 'text', searchVerdict],
    ['Permutation p', 'p', ({ significance }) => significance?.pValue],
  ])
  return withoutEmptyColumns([...labels, ...table])
}
