import type { Annotation } from '../../../src-shared/dataset.ts'
import { annotationOf } from '../annotations.ts'
import type { LabelledMatrix, ReadContext } from '../context.ts'
import type { TextSource } from '../text/text-file.ts'
import { readBody } from './body.ts'
import { describeColumns, describeLayout, formatOf } from './describe.ts'
import { findLayout, type Dialect, type Layout } from './layout.ts'
import { withRole, type Column } from './column.ts'
import { fromLongTable } from './long-table.ts'
import { withTablesAligned } from './side-by-side.ts'

/** Clustergrammer names an annotation inside each of its cells: "Gender: Male". */
function titled(title: string, cells: string[], fallback: string, layout: Layout): Annotation {
  const prefix = title === '' ? /^([^:]+): /.exec(cells[0] ?? '') : null
  if (!prefix || !cells.every((cell) => cell.startsWith(prefix[0])))
    return annotationOf(title || fallback, cells, layout.decimal)
  return annotationOf(
    prefix[1],
    cells.map((cell) => cell.slice(prefix[0].length)),
    layout.decimal,
  )
}

function sampleAnnotations(layout: Layout, data: Column[]): Annotation[] {
  return layout.annotations.map(({ line, cells, title: given }) => {
    const title = given ?? cells.slice(0, data[0].index).find((cell) => cell !== '') ?? ''
    return titled(
      title,
      data.map(({ index }) => cells[index] ?? ''),
      `line ${line}`,
      layout,
    )
  })
}

async function readLaidOut(context: ReadContext, text: TextSource, layout: Layout): Promise<LabelledMatrix> {
  const { matrix, names, annotations } = await readBody(context, text, layout)
  const data = withRole(layout.columns, 'data')
  return {
    matrix,
    corner: withRole(layout.columns, 'name')[0]?.heading,
    ...(layout.header && { fileColumns: data }),
    measure: layout.measure?.name,
    rowNames: names,
    columnNames: data.map(({ heading }) => heading),
    rowAnnotations: withRole(layout.columns, 'annotation').map(({ heading, index }, at) =>
      titled(heading, annotations[at], `column ${index + 1}`, layout),
    ),
    columnAnnotations: sampleAnnotations(layout, data),
  }
}

/** Reads any table of genes by samples: delimited text, a worksheet, or the table inside a richer format. */
export async function readTable(
  context: ReadContext,
  text: TextSource,
  dialect: Dialect = {},
): Promise<LabelledMatrix> {
  context.format = dialect.format ?? 'Delimited text'
  const layout = await findLayout(context, text, dialect)
  context.format = formatOf(layout)
  describeLayout(context, layout)
  try {
    const table = await readLaidOut(context, text, layout)
    const long = dialect.roleOf ? null : fromLongTable(context, table)
    if (!long && context.options.long)
      throw context.fault(
        'has no two columns that name a gene and a sample in each row; read it as a matrix (--no-long)',
      )
    return long ?? withTablesAligned(context, table, layout.columns)
  } finally {
    if (!context.decisions.long) describeColumns(context, layout)
  }
}
