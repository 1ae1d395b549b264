import { picked, valueAt } from '../../src-shared/annotation.ts'
import { countOf } from '../../src-shared/format.ts'
import { rowOf } from '../../src-shared/matrix.ts'
import { listOf, type LabelledMatrix, type ReadContext } from './context.ts'

/** How search engines mark the proteins that are not the sample's: before the name, or in a column. REV1 is a gene. */
const MARKS = [
  {
    noun: 'decoy (reversed) hit',
    name: /^(REV__|(rev|reversed?|XXX)_(?=\w\w\||[A-Z]\w{5})|decoy[_-]|#DECOY#)/i,
    heading: /^(C: )?((\w+\.)?(is.?)?decoy|reversed?)$/i,
  },
  {
    noun: 'contaminant',
    name: /^(CON__|Cont_|contam(inant)?_|cRAP[-_])/,
    heading: /^(C: )?(potential.|is.?)?contaminant$/i,
  },
]

/** Warns of decoy and contaminant proteins, or leaves them out if asked to. */
export function checkDecoys(context: ReadContext, table: LabelledMatrix): LabelledMatrix {
  const { rowNames, matrix } = table
  const marked = new Set<number>()
  const counts = MARKS.flatMap(({ noun, name, heading }) => {
    const flags = table.rowAnnotations.filter((annotation) => heading.test(annotation.name))
    const before = marked.size
    rowNames.forEach((id, row) => {
      if (name.test(id) || flags.some((flag) => /^(\+|true|yes|1)$/i.test(valueAt(flag, row) ?? ''))) marked.add(row)
    })
    return marked.size > before ? countOf(marked.size - before, noun) : []
  })
  if (marked.size === 0) return table
  const found = `${counts.join(' and ')} (${listOf(
    [...marked].map((row) => rowNames[row]),
    2,
  )})`
  context.decisions.dropDecoys = context.options.dropDecoys ?? false
  if (!context.options.dropDecoys) {
    context.warn(
      `The table has ${found}, which would be mined like any protein; you can leave them out (--drop-decoys).`,
    )
    return table
  }
  const kept = [...rowNames.keys()].filter((row) => !marked.has(row))
  if (kept.length === 0)
    throw context.fault('has only decoys and contaminants; read it with them, or choose another file')
  context.explain(`Left out: ${found}.`)
  // The rows move up in place, so that a large matrix is not held twice.
  kept.forEach((row, at) => rowOf(matrix, at).set(rowOf(matrix, row)))
  return {
    ...table,
    matrix: { ...matrix, rows: kept.length, values: matrix.values.subarray(0, kept.length * matrix.columns) },
    rowNames: kept.map((row) => rowNames[row]),
    rowAnnotations: table.rowAnnotations.map((annotation) => picked(annotation, kept)),
  }
}
