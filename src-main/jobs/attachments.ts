import type { Attachment, DatasetInfo, GeneSet, SheetMatch, Source } from '../../src-shared/dataset.ts'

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

export function withGeneSets<Info extends DatasetInfo>(
  present: { dataset: Info; geneSets: GeneSet[] },
  { sets, source }: { sets: GeneSet[]; source: Source },
): { dataset: Info; geneSets: GeneSet[] } {
  return {
    dataset: noting(present.dataset, { kind: 'gene-sets', source }),
    geneSets: mergedByName(present.geneSets, sets),
  }
}
