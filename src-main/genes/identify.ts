import { type Labels, rowLabels } from '../../src-shared/dataset.ts'
import { spreadIndices } from '../../src-shared/matrix.ts'
import { humanGenes } from './human-genes.ts'
import { keyOf, partsOf } from './names.ts'

/** For each name, the Entrez id of its human gene. */
export type Identities = (number | undefined)[]

/** Other species share some symbols with humans, as yeast does CDC42, but far fewer than this. */
const LEAST_HUMAN_SHARE = 0.3
/** A real list holds some ids that have since been withdrawn. */
const VALID_ENTREZ_SHARE = 0.95
/** Scattered numbers are likely to be Entrez ids from the start, and close ones to be a numbering. */
const LEAST_ENTREZ_ODDS = { scattered: 1.5, close: 1e4 }
const SCATTERED_GAP = 20
const NEIGHBOURS = 50
const SAMPLED_NAMES = 1000

const isWhole = (text: string): boolean => /^[1-9]\d{0,8}$/.test(text)
const sampleOf = (names: string[]): string[] => spreadIndices(names.length, SAMPLED_NAMES).map((at) => names[at] ?? '')
const shareOf = (names: string[], test: (name: string) => boolean): number => {
  const sample = sampleOf(names)
  return sample.filter(test).length / sample.length
}

/** Most small numbers are some gene's id, so a list has to hit genes far more often than the numbers around it do. */
function holdsEntrezIds(names: string[]): boolean {
  const sample = sampleOf(names)
  const numbers = sample.flatMap((name) => partsOf(name).find(isWhole) ?? []).map(Number)
  if (2 * numbers.length < sample.length) return false
  const { symbols } = humanGenes()
  let logOdds = 0
  for (const number of new Set(numbers)) {
    let valid = 0
    const first = Math.max(1, number - NEIGHBOURS)
    for (let near = first; near <= first + 2 * NEIGHBOURS; near++) if (symbols.has(near)) valid++
    const chance = Math.min(VALID_ENTREZ_SHARE, Math.max(0.05, valid / (2 * NEIGHBOURS + 1)))
    logOdds += Math.log(symbols.has(number) ? VALID_ENTREZ_SHARE / chance : (1 - VALID_ENTREZ_SHARE) / (1 - chance))
  }
  const isScattered = Math.max(...numbers) - Math.min(...numbers) > SCATTERED_GAP * names.length
  return logOdds > Math.log(LEAST_ENTREZ_ODDS[isScattered ? 'scattered' : 'close'])
}

function lookUp(names: string[], find: (part: string) => number | undefined): Identities {
  return names.map((name) => partsOf(name).map(find).find(Boolean))
}

/** The genes of human Ensembl or Entrez ids. Null for other names. `areEntrez` where a heading says so. */
export function identifyIds(
  names: string[],
  areEntrez = false,
): { kind: 'Ensembl' | 'Entrez'; genes: Identities } | null {
  if (shareOf(names, (name) => /ENSG\d{11}/i.test(name)) >= LEAST_HUMAN_SHARE) {
    const { byEnsembl } = humanGenes()
    return { kind: 'Ensembl', genes: lookUp(names, (part) => byEnsembl.get(keyOf(part))) }
  }
  if (!areEntrez && !holdsEntrezIds(names)) return null
  const { symbols } = humanGenes()
  return { kind: 'Entrez', genes: lookUp(names, (part) => (symbols.has(Number(part)) ? Number(part) : undefined)) }
}

/** Pigs, cattle and monkeys spell their symbols as humans do, so only their ids give them away. */
const hasForeignIds = ({ rowNames }: Labels): boolean =>
  shareOf(rowNames, (name) =>
    /^(ENS[A-Z]{3,4}[GT]\d{6}|FBgn\d|WBGene\d|AT[1-5]G\d{5}|Y[A-P][LR]\d{3}[CW])/.test(name),
  ) > 0.5

function identifySymbols(names: string[]): Identities | null {
  const { bySymbol, byAlias } = humanGenes()
  // R writes HLA-A as HLA.A, and some tools write C3orf18 in capitals.
  const official = (part: string): number | undefined =>
    bySymbol.get(part) ?? bySymbol.get(part.replaceAll('.', '-').replace(/(?<=^C[\dXY]+)ORF/, 'orf'))
  if (shareOf(names, (name) => partsOf(name).some(official)) < LEAST_HUMAN_SHARE) return null
  const former = lookUp(names, (part) => byAlias.get(keyOf(part)))
  return lookUp(names, official).map((gene, at) => gene ?? former[at])
}

/** The human gene of each row, by its id or else by its symbol. Null if the rows are not known to be human genes. */
export function identifyRows(labels: Labels): Identities | null {
  if (hasForeignIds(labels)) return null
  const byId = identifyIds(labels.rowNames)?.genes
  const bySymbol = identifySymbols(rowLabels(labels, 'symbol'))
  return byId?.map((gene, row) => gene ?? bySymbol?.[row]) ?? bySymbol
}

/** For rows that are not known to be human genes: whether they look like those of another species. */
export function seemsAnotherSpecies(labels: Labels): boolean {
  const { bySymbol } = humanGenes()
  const isHumanInCapitals = (name: string): boolean => bySymbol.has(name.toUpperCase())
  return hasForeignIds(labels) || shareOf(rowLabels(labels, 'symbol'), isHumanInCapitals) >= LEAST_HUMAN_SHARE
}
