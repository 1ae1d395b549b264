import { lengthOf, levelCounts, numberRange, valueAt } from '../../src-shared/annotation.ts'
import type { Annotation, Labels } from '../../src-shared/dataset.ts'
import { countOf, formatCount, formatNumber } from '../../src-shared/format.ts'
import type { Column } from '../ui/types.ts'

const LISTED_LEVELS = 6

/** The categories of an annotation with their sizes, the largest first. */
export function levelsOf(annotation: Annotation, most?: number): [level: string, count: number][] {
  return levelCounts(annotation, most).sort((a, b) => b[1] - a[1])
}

/** "ALL (27), AML (11)", or the range of a number. */
export function summarise(annotation: Annotation): string {
  const levels = annotation.kind === 'number' ? [] : levelsOf(annotation)
  if (levels.length === 0)
    return (
      numberRange(annotation)
        ?.map((end) => formatNumber(end))
        .join(' to ') ?? 'No values'
    )
  if (levels.length > LISTED_LEVELS) return countOf(levels.length, 'value')
  return levels.map(([level, count]) => `${level}\u00a0(${formatCount(count)})`).join(', ')
}

/** A table column for each annotation. `indexOf` gives a table row's gene or sample in the dataset. */
export function annotationColumns<Row>(annotations: Annotation[], indexOf: (row: Row) => number): Column<Row>[] {
  return annotations.map((annotation) => ({
    label: annotation.name,
    numeric: annotation.kind === 'number',
    text: (row) => valueAt(annotation, indexOf(row)) ?? '–',
    value: (row) => {
      const value = valueAt(annotation, indexOf(row))
      return value !== null && annotation.kind === 'number' ? Number(value) : value
    },
  }))
}

/** Ids such as Ensembl's differ only in their last digits, which must not be cut off. */
function widthOfIds({ rowNames }: Labels): string {
  const lengths = rowNames.slice(0, 100).map(({ length }) => length)
  const usual = lengths.sort((a, b) => a - b)[lengths.length >> 1]
  return `minmax(${Math.min(220, Math.max(120, 24 + 9 * usual))}px, 1.3fr)`
}

/** A gene's symbol, where it has one, and its id. A click on the first gives its dataset row to `open`. */
export function geneNameColumns<Row>(
  labels: Labels,
  indexOf: (row: Row) => number,
  open: (row: number) => void,
): Column<Row>[] {
  const symbols = labels.rowAnnotations.find(({ name }) => name === labels.symbolField)
  const id = { label: 'ID', value: (row: Row) => labels.rowNames[indexOf(row)], width: widthOfIds(labels) }
  const link = { label: 'Gene', hint: 'Click a gene to see its values', onselect: (row: Row) => open(indexOf(row)) }
  if (!symbols) return [{ ...id, ...link }]
  return [{ ...link, width: 'minmax(120px, 1fr)', value: (row) => valueAt(symbols, indexOf(row)) || id.value(row) }, id]
}

/** One that is the same for every gene, such as the genome, tells none apart. */
export function otherGeneAnnotations({ rowAnnotations, symbolField }: Labels): Annotation[] {
  return rowAnnotations.filter(
    (annotation) =>
      annotation.name !== symbolField && levelCounts(annotation, 1).some(([, count]) => count < lengthOf(annotation)),
  )
}
