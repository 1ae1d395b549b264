import { makeAnnotation, valueAt } from '../../src-shared/annotation.ts'
import type { Attachment, DatasetInfo, GeneSet, GeneTableMatch, SheetMatch, Source } from '../../src-shared/dataset.ts'

/** What is added takes the place of what has the same name. */
function mergedByName<T extends { name: string }>(present: T[], added: T[]): T[] {
  const names = new Set(added.map(({ name }) => name))
  return [...present.filter(({ name }) => !names.has(name)), ...added]
}

function noting<Info extends DatasetInfo>(dataset: Info, attachment: Attachment): Info {
  const others = dataset.attachments.filter(({ source }) => source.sha256 !== attachment.source.sha256)
  return { ...dataset, attachments: [...others, attachment] }
}

export function withSheet<Info extends DatasetInfo>(
  dataset: Info,
  sheet: SheetMatch & { source: Source },
  keyColumn?: string,
): Info {
  const columnAnnotations = mergedByName(dataset.columnAnnotations, sheet.annotations)
  return noting(
    { ...dataset, columnAnnotations },
    { kind: 'samples', source: sheet.source, ...(keyColumn !== undefined && { keyColumn }) },
  )
}

/** A row that the table does not name keeps the symbol that it had. */
export function withGeneTable<Info extends DatasetInfo>(
  dataset: Info,
  table: GeneTableMatch & { source: Source },
): Info {
  const [symbols, ...others] = table.annotations
  const earlier = dataset.rowAnnotations.find(({ name }) => name === dataset.symbolField)
  const values = dataset.rowNames.map((_, row) => valueAt(symbols, row) ?? (earlier ? valueAt(earlier, row) : null))
  const rowAnnotations = mergedByName(dataset.rowAnnotations, [
    makeAnnotation(symbols.name, 'category', values),
    ...others,
  ])
  return noting({ ...dataset, rowAnnotations, symbolField: symbols.name }, { kind: 'gene-table', source: table.source })
}

export function withGeneSets<Info extends DatasetInfo>(
  present: { dataset: Info; geneSets: GeneSet[] },
  { sets, source }: { sets: GeneSet[]; source: Source },
): { dataset: Info; geneSets: GeneSet[] } {
  return {
    dataset: noting(present.dataset, { kind: 'gene-sets', source }),
    geneSets: mergedByName(present.geneSets, sets),
  }
}
