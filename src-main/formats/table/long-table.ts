import {
  coded,
  levelCounts,
  makeAnnotation,
  numberAnnotation,
  picked,
  valueAt,
  valuesOf,
} from '../../../src-shared/annotation.ts'
import type { Annotation, CodedAnnotation } from '../../../src-shared/annotation.ts'
import { countOf } from '../../../src-shared/format.ts'
import { createMatrix } from '../../../src-shared/matrix.ts'
import { listOf, quote, type LabelledMatrix, type ReadContext } from '../context.ts'
import { isMeasureName, rankOfMeasure } from './measure-words.ts'
import { isIdHeading, isSampleFact, isSampleHeading } from './vocabulary.ts'

// A long table has a row for each gene in each sample. Sorted by sample, its top shows nothing of that, so it is judged whole.

const MOST_VALUE_COLUMNS = 12
const MOST_KEY_COLUMNS = 20

interface Keys {
  gene: CodedAnnotation
  sample: CodedAnnotation
  /** The first row that repeats a pair, or -1. */
  repeat: number
}

const namesGenes = ({ name }: Annotation): boolean =>
  !isSampleHeading(name) && (isIdHeading(name) || /gene|protein|probe|feature|assay|analyte|symbol|target/i.test(name))
const namesSamples = ({ name }: Annotation): boolean => isSampleHeading(name)

function asCategory(annotation: Annotation): CodedAnnotation {
  return annotation.kind === 'category'
    ? coded(annotation)
    : makeAnnotation(annotation.name, 'category', valuesOf(annotation))
}

/** Null unless genes and samples both recur, and most of their pairs are there. */
function keysOf(gene: CodedAnnotation, sample: CodedAnnotation): Keys | null {
  const [rows, genes, samples] = [gene.codes.length, gene.levels.length, sample.levels.length]
  const leastFill = namesGenes(gene) && namesSamples(sample) ? 0.02 : 0.6
  if (Math.min(genes, samples) < 2 || rows < 1.3 * Math.max(genes, samples)) return null
  if (rows > 1.2 * genes * samples || rows < leastFill * genes * samples) return null
  const seen = new Uint8Array(genes * samples)
  let [repeat, repeats] = [-1, 0]
  for (let row = 0; row < rows; row++) {
    if (gene.codes[row] < 0 || sample.codes[row] < 0) continue
    const pair = gene.codes[row] * samples + sample.codes[row]
    if (seen[pair] && repeats++ === 0) repeat = row
    seen[pair] = 1
  }
  return repeats === 0 || (namesSamples(sample) && repeats < rows / 5) ? { gene, sample, repeat } : null
}

function firstRows({ levels, codes }: CodedAnnotation): Int32Array {
  const rows = new Int32Array(levels.length)
  for (let row = codes.length - 1; row >= 0; row--) if (codes[row] >= 0) rows[codes[row]] = row
  return rows
}

function isFixedBy(key: CodedAnnotation, annotation: Annotation): boolean {
  const [rows, { codes }] = [firstRows(key), coded(annotation)]
  for (let row = 0; row < codes.length; row++)
    if (key.codes[row] >= 0 && !Object.is(codes[row], codes[rows[key.codes[row]]])) return false
  return true
}

function findKeys(factors: CodedAnnotation[]): Keys | null {
  const evidence = ({ gene, sample, repeat }: Keys): number =>
    4 * +(repeat < 0) +
    2 * (+namesGenes(gene) + +namesSamples(sample) - +namesSamples(gene) - +namesGenes(sample)) +
    +(gene.levels.length > sample.levels.length)
  const pairs = factors.flatMap((gene) => factors.flatMap((sample) => (gene !== sample && keysOf(gene, sample)) || []))
  if (pairs.length > 0) return pairs.reduce((best, keys) => (evidence(keys) > evidence(best) ? keys : best))
  // A sample may have no name but its condition and its replicate.
  const gene = factors.find(namesGenes)
  const parts = factors.filter(
    (factor) => gene && factor.levels.length < factor.codes.length && !isFixedBy(gene, factor),
  )
  if (!gene || parts.length < 2) return null
  const names = Array.from(gene.codes, (_, row) => parts.map((part) => valueAt(part, row) ?? 'NA').join('_'))
  return keysOf(gene, makeAnnotation(parts.map(({ name }) => name).join(' and '), 'category', names))
}

function pivot(
  context: ReadContext,
  { gene, sample }: Keys,
  values: CodedAnnotation,
  facts: Annotation[],
): LabelledMatrix {
  context.checkSize(gene.levels.length, sample.levels.length, 'has')
  const matrix = createMatrix(gene.levels.length, sample.levels.length)
  matrix.values.fill(NaN)
  let placed = 0
  for (let row = 0; row < values.codes.length; row++) {
    if (gene.codes[row] < 0 || sample.codes[row] < 0) continue
    matrix.values[gene.codes[row] * matrix.columns + sample.codes[row]] = values.codes[row]
    placed++
  }
  if (placed < values.codes.length)
    context.warn(`Left out for lack of a gene or a sample: ${countOf(values.codes.length - placed, 'row')}.`)
  if (placed < matrix.values.length && !context.partial)
    context.warn(
      `The table has no row for ${countOf(matrix.values.length - placed, 'pair')} of a gene and a sample; these are missing, not 0.`,
    )
  const ofSamples = facts.filter((fact) => isFixedBy(sample, fact))
  const ofGenes = facts.filter((fact) => !ofSamples.includes(fact) && isFixedBy(gene, fact))
  return {
    matrix,
    rowNames: gene.levels,
    columnNames: sample.levels,
    rowAnnotations: ofGenes.map((fact) => picked(fact, firstRows(gene))),
    columnAnnotations: ofSamples.map((fact) => picked(fact, firstRows(sample))),
    measure: values.name,
  }
}

/** The matrix that a long table stands for; null for any other table. */
export function fromLongTable(context: ReadContext, table: LabelledMatrix): LabelledMatrix | null {
  const { matrix, columnNames, rowAnnotations, corner = '' } = table
  const isFactor = (name: string): boolean => isSampleFact(name) || isSampleHeading(name)
  const headings = [corner, ...columnNames, ...rowAnnotations.map(({ name }) => name)]
  const measures = columnNames.filter((name) => !isFactor(name))
  // Several columns of values are samples, unless a column says that it names those.
  const mayBeLong = measures.length === 1 || measures.every(isMeasureName) || headings.some(isSampleHeading)
  if (!(context.options.long ?? mayBeLong) || matrix.columns > MOST_VALUE_COLUMNS || headings.length < 3) return null

  const numbers = columnNames.map((name, column): CodedAnnotation => {
    const codes = Float64Array.from({ length: matrix.rows }, (_, row) => matrix.values[row * matrix.columns + column])
    return { name, kind: 'number', levels: [], codes }
  })
  const names = makeAnnotation(
    corner,
    'category',
    table.rowNames.map((name) => name || null),
  )
  const others = [names, ...rowAnnotations, ...numbers.filter(({ name }) => isFactor(name))]
  const canBeKey = (other: Annotation): boolean =>
    other.kind === 'category' || isFactor(other.name) || isIdHeading(other.name)
  const keys = findKeys(others.filter(canBeKey).slice(0, MOST_KEY_COLUMNS).map(asCategory))
  if (!keys) return null
  const { gene, sample, repeat } = keys
  const loose = numbers.filter(({ name }) => !isFactor(name))
  const isFact = (column: Annotation): boolean =>
    loose.length > 1 && (isFixedBy(gene, column) || isFixedBy(sample, column))
  const offered = loose.filter((column) => !isFact(column))
  if (offered.length === 0) return null
  context.decisions.long = true
  if (repeat >= 0)
    throw context.fault(
      `is a long table with several rows for ${quote(valueAt(gene, repeat) ?? '')} in ${quote(valueAt(sample, repeat) ?? '')}; keep one row for each gene and sample, or read the rows as they are (--no-long)`,
    )

  const layers = offered.map(({ name }) => name)
  const cost = (column: Annotation): number =>
    rankOfMeasure(column.name) - 0.5 * +isMeasureName(column.name) + +(levelCounts(column, 3).length <= 3)
  const usual = offered.reduce((best, column) => (cost(column) < cost(best) ? column : best))
  const values = offered.length > 1 ? offered[layers.indexOf(context.choose('layer', layers, usual.name))] : usual
  if (offered.length > 1 && context.options.layer === undefined)
    context.warn(
      `The table has several measures (${listOf(layers, 6)}), of which ${quote(values.name)} was read; you can choose another (--layer).`,
    )
  const roles = `${quote(gene.name)} names the genes, ${quote(sample.name)} the samples, and ${quote(values.name)} holds the values`
  context.explain(`The table is long, with a row for each gene in each sample: ${roles}.`)
  if (!namesGenes(gene) && !namesSamples(sample))
    context.warn(
      `The headings do not say which column names the genes, so ${listOf(gene.levels, 2)} were read as genes; if they are samples, transpose the table (--transpose).`,
    )
  context.fullSize = null
  const facts = [...others, ...loose.filter(isFact).map(({ name, codes }) => numberAnnotation(name, codes))]
  return pivot(
    context,
    keys,
    values,
    facts.filter(({ name }) => name !== gene.name && name !== sample.name),
  )
}
