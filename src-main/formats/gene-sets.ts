import { valuesOf } from '../../src-shared/annotation.ts'
import type { GeneSet, Labels, Source } from '../../src-shared/dataset.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { fingerprint, openFile } from './bytes.ts'
import { quote, ReadContext } from './context.ts'
import { containerOf } from './sniff.ts'
import { filledWidth } from './table/tally.ts'
import { familyOf, isSymbolHeading, squeeze } from './table/vocabulary.ts'
import { plainName } from './text/cells.ts'
import { readLines, readRows, type Row } from './text/lines.ts'
import { guessSeparator, modeOf } from './text/separator.ts'
import { textOf } from './text/text-file.ts'

const GMT_RULE = 'a GMT file has one set a line, with its name, a description and its genes between tabs'
const SET_HEADING =
  /^(gs|(gene)?set|term|pathway|go(term)?|ont|module|signature|category|celltype|cluster|geneset)s?(name|id)?$/
const GENE_HEADING = /gene(?!set)|symbol|entrez|ensembl|marker|member|protein|feature/

/** The share of some cells that name genes of the matrix. */
type KnownShare = (cells: string[]) => number

function knownShareIn(labels?: Labels): KnownShare {
  const symbols = labels?.rowAnnotations.filter(({ name }) => name === labels.symbolField).flatMap(valuesOf) ?? []
  const names = [...(labels?.rowNames ?? []), ...symbols].flatMap(
    (name) => name?.toUpperCase().split(/\s*(?:[|;,]|\/{3})\s*/) ?? [],
  )
  const known = new Set(names.filter((name) => name !== ''))
  return (cells) => cells.filter((cell) => known.has(cell.toUpperCase())).length / Math.max(1, cells.length)
}

const columnOf = (rows: Row[], column: number): string[] => rows.map(({ cells }) => cells[column] ?? '')
const looksLikeGene = (cell: string): boolean => /^(?!(na|null|none)$)[A-Za-z\d][\w.@-]{1,19}$/i.test(cell)

/** A row for each gene of each set, as from msigdbr or clusterProfiler. Null for any other table. */
function fromLongTable(context: ReadContext, rows: Row[], knownShare: KnownShare): GeneSet[] | null {
  const widths = rows.map(({ cells }) => cells.length)
  const width = modeOf(widths)
  if (width < 2 || widths.some((each) => each !== width)) return null
  const headings = rows[0].cells.map(squeeze)
  const isGenes = (heading: string): boolean => GENE_HEADING.test(heading) && heading.length < 24
  const isHeader =
    headings.some((heading) => SET_HEADING.test(heading) || isSymbolHeading(heading)) ||
    (headings.some(isGenes) && knownShare(rows[0].cells) === 0 && !/\d/.test(headings.join('')))
  const body = isHeader ? rows.slice(1) : rows
  const columns = firstIndices(Math.min(width, 30)).map((at) => {
    const cells = columnOf(body, at)
    return {
      at,
      heading: isHeader ? headings[at] : '',
      variety: new Set(cells).size,
      known: knownShare(cells),
      isNumbers: cells.every((cell) => /^[-\d.e]*$/i.test(cell)),
      isFractions: cells.some((cell) => /^-?\d*\.\d+(e-?\d+)?$/i.test(cell)),
    }
  })
  if (!isHeader && width > 2 && 2 * columns[0].variety > body.length && 2 * columns[1].variety > body.length)
    return null
  type Candidate = (typeof columns)[number]
  const best = (among: Candidate[], score: (column: Candidate) => number): Candidate | undefined =>
    [...among].sort((a, b) => score(b) - score(a))[0]
  const gene = best(
    columns.filter(({ heading, isFractions }) => !SET_HEADING.test(heading) && !isFractions),
    (column) =>
      100 * column.known +
      4 * +isSymbolHeading(column.heading) +
      2 * +isGenes(column.heading) +
      column.variety / body.length -
      1.5 * +column.isNumbers,
  )
  const set = best(
    columns.filter(
      (column) =>
        column !== gene &&
        !column.isFractions &&
        (SET_HEADING.test(column.heading) ||
          (2 * column.variety <= body.length && (isHeader || column.at === 0 || width === 2))),
    ),
    (column) =>
      4 * +SET_HEADING.test(column.heading) +
      2 * +(column.variety > 1) +
      +/name$/.test(column.heading) -
      +/id$|^ont|^category/.test(column.heading),
  )
  // With no header, a GMT file whose sets are of one size differs only in that its first column does not repeat.
  if (!gene || !set || (!isHeader && width > 2 && set.at !== 0)) return null
  const about = columns.find(({ heading }) => /description/.test(heading))
  const sets = new Map<string, GeneSet>()
  for (const { cells } of body.filter((row) => row.cells[set.at] !== '')) {
    const name = cells[set.at]
    sets.set(name, sets.get(name) ?? { name, description: about ? cells[about.at] : '', genes: [] })
    sets.get(name)?.genes.push(...cells[gene.at].split(/\s*[,;/]\s*/))
  }
  const [setName, geneName] = [set, gene].map(({ at }) => (isHeader ? quote(rows[0].cells[at]) : `column ${at + 1}`))
  if (width > 2)
    context.warn(
      `${context.name} was read as a long table, with the sets in ${setName} and their genes in ${geneName}.`,
    )
  return [...sets.values()]
}

/** A column for each set under its name, as in GMX. Only the matrix's genes can show that. */
function fromColumns(rows: Row[], knownShare: KnownShare): GeneSet[] | null {
  const [names, second, ...rest] = rows
  const firsts = columnOf(rest, 0).filter((cell) => cell !== '')
  if (rest.length === 0 || knownShare(names.cells) > 0 || knownShare(firsts) < 0.3) return null
  const isDescribed = knownShare(second.cells) === 0 && !second.cells.every(looksLikeGene)
  return names.cells.slice(0, filledWidth(names.cells)).map((name, at) => ({
    name: name || `column ${at + 1}`,
    description: isDescribed ? (second.cells[at] ?? '') : '',
    genes: columnOf(isDescribed ? rest : [second, ...rest], at),
  }))
}

/** Whether the second cell of each line is a gene like those after it. */
function lacksDescriptions(rows: Row[], knownShare: KnownShare): boolean {
  const seconds = columnOf(rows, 1)
  const members = rows.flatMap(({ cells }) => cells.slice(2, 50)).filter((cell) => cell !== '')
  if (rows.filter(({ cells }) => looksLikeGene(cells[1] ?? '') && cells[1] !== cells[0]).length < 0.9 * rows.length)
    return false
  if (knownShare(seconds) > 0 && 2 * knownShare(seconds) >= knownShare(members)) return true
  // Had they been genes, some would have been the matrix's.
  if ((1 - knownShare(members)) ** rows.length < 0.05) return false
  const shapeOf = (cell: string): string =>
    /^\d+$/.test(cell)
      ? 'number'
      : /^[A-Z][A-Z\d.orf-]*$/.test(cell)
        ? 'capitals'
        : /^[A-Z][a-z]+\d/.test(cell)
          ? 'title'
          : 'word'
  const shapes = new Set(members.map(shapeOf))
  const [family, ...families] = new Set(seconds.map(familyOf))
  const areIds =
    rows.length > 1 &&
    families.length === 0 &&
    family !== null &&
    !members.some((member) => familyOf(member) === family)
  const isConstant = rows.length > 1 && new Set(seconds).size === 1
  return (
    !areIds &&
    !isConstant &&
    seconds.filter((cell) => shapeOf(cell) !== 'word' && shapes.has(shapeOf(cell))).length > rows.length / 2
  )
}

function fromLines(context: ReadContext, rows: Row[], knownShare: KnownShare): GeneSet[] {
  const faulty = rows.find(({ cells }) => cells[0] === '' || cells.length < 2)
  if (faulty) throw context.faultAt(faulty.line, null, `this is not a gene set; ${GMT_RULE}`)
  const first = rows.length > 0 && lacksDescriptions(rows, knownShare) ? 1 : 2
  if (first === 1)
    context.warn(
      `${context.name} has no descriptions, so the second cell of each line, such as ${quote(rows[0].cells[1])}, was read as a gene.`,
    )
  return rows.map(({ cells }) => ({
    name: cells[0],
    description: first === 2 ? cells[1] : '',
    genes: cells.slice(first),
  }))
}

/**
 * Reads gene sets from lines (GMT), columns (GMX) or a long table; the matrix's labels help to tell which. Enrichr's
 * weights ("TP53,1.0") are dropped, and a gene counts once in a set.
 */
export async function readGeneSets(
  path: string,
  labels?: Labels,
): Promise<{ sets: GeneSet[]; source: Source; warnings: string[] }> {
  const context = new ReadContext(path)
  const file = await openFile(path)
  if (containerOf(context, file) !== 'text') throw context.fault(`is not text; ${GMT_RULE}`)
  const text = textOf(context, file)
  const start = await readLines(context, text, 30)
  const guessed = start.some((line) => line.includes('\t')) ? 'tab' : guessSeparator(start)
  const rows = (await readRows(context, text, { separator: guessed === 'space' ? 'tab' : guessed }))
    .filter(({ cells }) => !cells[0].startsWith('#'))
    .map(({ line, cells }) => ({ line, cells: cells.map(plainName) }))
  const knownShare = knownShareIn(labels)
  const sets = (
    fromLongTable(context, rows, knownShare) ??
    fromColumns(rows, knownShare) ??
    fromLines(context, rows, knownShare)
  )
    .map((set) => ({
      ...set,
      genes: [...new Set(set.genes.map((member) => member.replace(/,[\d.]+$/, '')))].filter((gene) => gene !== ''),
    }))
    .filter(({ genes }) => genes.length > 0)
  if (sets.length === 0) throw context.fault(`has no gene sets; ${GMT_RULE}`)
  const measured = sets.filter(({ genes }) => genes.some((gene) => /^-?\d*\.\d+$/.test(gene)))
  if (2 * measured.length >= sets.length) throw context.fault(`holds measurements, not gene sets; ${GMT_RULE}`)
  return { sets, source: await fingerprint(context), warnings: context.warnings }
}
