import { makeAnnotation } from '../../src-shared/annotation.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { countOf, formatCount } from '../../src-shared/format.ts'
import { KNOWN_SYMBOLS } from './credit.ts'
import { humanGenes } from './human-genes.ts'
import { type Identities, identifyIds } from './identify.ts'

export function symbolsOf(genes: Identities): (string | null)[] {
  const { symbols } = humanGenes()
  return genes.map((gene) => symbols.get(gene ?? 0) ?? null)
}

/** Gives symbols to a dataset of human Ensembl or Entrez ids that has none, unless the user asked for none. */
export function withKnownSymbols<Info extends DatasetInfo>(dataset: Info): Info {
  const { reading, rowNames, rowAnnotations } = dataset
  if (dataset.symbolField !== null || reading.options.symbolColumn === 'none') return dataset
  const ids = identifyIds(rowNames)
  const known = ids?.genes.filter(Boolean).length
  if (!ids || !known || rowAnnotations.some(({ name }) => name === KNOWN_SYMBOLS)) return dataset
  const sentence = `The rows are human ${ids.kind} ids, and Maxsum knows the symbols of ${formatCount(known)} of the ${countOf(rowNames.length, 'row')}.`
  return {
    ...dataset,
    rowAnnotations: [...rowAnnotations, makeAnnotation(KNOWN_SYMBOLS, 'category', symbolsOf(ids.genes))],
    symbolField: KNOWN_SYMBOLS,
    reading: { ...reading, explanation: [...reading.explanation, sentence] },
  }
}
