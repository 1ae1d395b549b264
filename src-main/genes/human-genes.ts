import { readBundledTable } from './bundled-table.ts'

/** A human gene goes by its Entrez id. */
export interface HumanGenes {
  symbols: Map<number, string>
  byEnsembl: Map<string, number>
  /** In HGNC's spelling, since case is what tells a mouse's Actb from ACTB. */
  bySymbol: Map<string, number>
  /** Former symbols and synonyms in upper case, each of one gene only. */
  byAlias: Map<string, number>
}

function load(): HumanGenes {
  const genes: HumanGenes = { symbols: new Map(), byEnsembl: new Map(), bySymbol: new Map(), byAlias: new Map() }
  for (const [entrez, symbol, ensembl, aliases] of readBundledTable('human-genes').slice(1)) {
    const gene = Number(entrez)
    genes.symbols.set(gene, symbol)
    if (!genes.bySymbol.has(symbol)) genes.bySymbol.set(symbol, gene)
    if (ensembl) for (const id of ensembl.split(' ')) genes.byEnsembl.set(id, gene)
    if (aliases) for (const alias of aliases.split(' ')) genes.byAlias.set(alias, gene)
  }
  return genes
}

let loaded: HumanGenes | undefined

export const humanGenes = (): HumanGenes => (loaded ??= load())
