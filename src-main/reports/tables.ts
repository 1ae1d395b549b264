// The tables of a run, once for the HTML report and the workbook.
import { valueAt } from '../../src-shared/annotation.ts'
import { rowLabels, type DatasetInfo, type NameStyle } from '../../src-shared/dataset.ts'
import { describeFinding, qualifiedName } from '../../src-shared/findings/finding.ts'
import { sideNames } from '../../src-shared/findings/sides.ts'
import {
  columnLabels,
  type GeneProfile,
  type GeneSetEnrichment,
  type Run,
  type Submatrix,
} from '../../src-shared/run.ts'
import { describeAnnotation, searchVerdict } from '../../src-shared/wording.ts'

/** A run with its dataset, and how its genes are to be named. */
export interface Subject<Data extends DatasetInfo = DatasetInfo> {
  dataset: Data
  run: Run
  names: NameStyle
}

export interface Column {
  title: string
  /** `index` is a position, shown without separators; `p` is a p-value. */
  kind: 'text' | 'index' | 'number' | 'p'
  values: (string | number | null)[]
}

export type Table = Column[]

export { SIGNIFICANT } from '../../src-shared/findings/naming.ts'

/** A sum of ranks reads 308, not 307.99999999999994. */
export const withoutNoise = (sum: number): number => Number(sum.toPrecision(13))

export const text = (title: string, values: Column['values']): Column => ({ title, kind: 'text', values })
const numbers = (title: string, values: Column['values']): Column => ({ title, kind: 'number', values })
const contributions = (sums: number[]): Column => numbers('Contribution', sums.map(withoutNoise))

type Field<Item> = [
  title: string,
  kind: Column['kind'],
  pick: (item: Item, index: number) => string | number | null | undefined,
]

const P_VALUES: Field<{ pValue: number; adjustedP: number }>[] = [
  ['p', 'p', ({ pValue }) => pValue],
  ['Adjusted p', 'p', ({ adjustedP }) => adjustedP],
]

/** A row for each item. */
export function tabulate<Item>(items: Item[], fields: Field<NoInfer<Item>>[]): Table {
  return fields.map(([title, kind, pick]) => ({
    title,
    kind,
    values: items.map((item, index) => pick(item, index) ?? null),
  }))
}

/** Positions from 0, shown from 1. */
export function indices(title: string, positions: Iterable<number>): Column {
  return { title, kind: 'index', values: Array.from(positions, (position) => position + 1) }
}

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
    contributions(submatrix.rowContributions),
    numbers(`Mean in ${inside}`, profile.inside),
    numbers(`Mean in ${outside}`, profile.outside),
    indices('Row', submatrix.rows),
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
    contributions(samples.map(([, contribution]) => contribution)),
    ...(submatrix.participation
      ? [numbers('Pairs', ofParts('pairs')), numbers('Possible pairs', ofParts('possiblePairs'))]
      : []),
    indices('Column', columns),
    ...annotationColumns(dataset.columnAnnotations, columns),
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
  const table = tabulate(submatrices, [
    ['Label', 'text', (_, index) => qualifiedName(describeFinding(run, index))],
    ['Genes', 'number', ({ rows }) => rows.length],
    [settings.contrast ? 'Pairs' : 'Samples', 'number', ({ columns }) => columns.length],
    ['Value', 'number', (submatrix) => sums(submatrix).value],
    ['Upper bound', 'number', (submatrix) => sums(submatrix).upperBound],
    ['Status', 'text', searchVerdict],
    ['Permutation p', 'p', ({ significance }) => significance?.pValue],
  ])
  return withoutEmptyColumns(table)
}
