import { readBundledTable } from './bundled-table.ts'

/** The biological processes of Gene Ontology. A term holds the genes of all the terms beneath it. */
export interface Ontology {
  release: string
  terms: { id: string; name: string; genes: number[] }[]
}

function load(): Ontology {
  const [[, release], ...rows] = readBundledTable('go-biological-process')
  return {
    release,
    terms: rows.map(([id, name, genes]) => ({ id, name, genes: JSON.parse(`[${genes.replaceAll(' ', ',')}]`) })),
  }
}

let loaded: Ontology | undefined

export const geneOntology = (): Ontology => (loaded ??= load())
