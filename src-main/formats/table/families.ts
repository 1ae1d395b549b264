import type { Column } from './column.ts'
import { isMeasureName, isQualityName, measureWords, sureMeasureWords } from './measure-words.ts'
import { areDistinct, grouped, numbersDown, type KindedRow } from './tally.ts'
import { familyOf, isFactHeading, isMeasureHeading } from './vocabulary.ts'

// Finds the columns that measure the same samples in several ways. Names such as wt_1, wt_2, ko_1 and ko_2 form a grid
// too, so a grid counts only if its words or its values show that the families are measures.

/** The columns of one measure. In a grid, every family has its samples in the same order. */
export interface Family {
  /** Empty for the columns that bear only their sample's name. */
  name: string
  columns: Column[]
}

const MOST_FAMILIES = 40
const MOST_COLUMNS = 50_000
const MANY_COLUMNS = 2000
const MOST_PARTS = 12
const COMPARED = { rows: 100, samples: 12 }
const BETWEEN_WORDS = /[^\p{L}\p{N}+]+|(?<=\d)(?=\p{Lu}{3})/gu

const bare = (text: string): string => text.toLowerCase().replace(BETWEEN_WORDS, ' ').trim()

/** Without the punctuation that joined it to the sample's name. */
function tidy(name: string): string {
  const text = name.replace(/^[^\p{L}\p{N}#]+|[^\p{L}\p{N}%]+$/gu, '')
  const [opened, closed] = ['(', ')'].map((mark) => text.split(mark).length)
  return opened > closed ? `${text})` : opened < closed ? text.replace(')', '') : text
}

/** Each way to cut a heading in two between words. */
function cutsOf(heading: string): [before: string, after: string][] {
  return [...heading.matchAll(BETWEEN_WORDS)]
    .slice(0, MOST_PARTS)
    .map(({ index, 0: gap }): [string, string] => [heading.slice(0, index), heading.slice(index + gap.length)])
    .filter(([before, after]) => before !== '' && after !== '')
}

/** The sets of families that have the same samples, given each column's possible measures and samples. */
function gridsOf(entries: [measure: string, sample: string, Column][], unmarked: Map<string, Column>): Family[][] {
  const byMeasure = new Map<string, Map<string, Column>>()
  for (const [measure, sample, column] of entries.filter(([, sample]) => sample.length < 4 || !isMeasureName(sample)))
    byMeasure.set(measure, (byMeasure.get(measure) ?? new Map<string, Column>()).set(sample, column))
  const grids = new Map<string, Family[]>()
  for (const [name, bySample] of byMeasure) {
    const samples = [...bySample.keys()].sort()
    const columnsIn = (found: Map<string, Column>): Column[] => samples.flatMap((sample) => found.get(sample) ?? [])
    const plain = columnsIn(unmarked)
    const grid =
      grids.get(samples.join('\n')) ?? (plain.length === samples.length ? [{ name: '', columns: plain }] : [])
    grid.push({ name, columns: columnsIn(bySample) })
    grids.set(samples.join('\n'), grid)
  }
  return [...grids.values()]
    .filter(({ length }) => length >= 2 && length <= MOST_FAMILIES)
    .map((grid) => grid.map(({ name, columns }) => ({ name: tidy(name), columns })))
}

/** The names differ, and do so in the words of measures. */
function areNamedAsMeasures(grid: Family[]): boolean {
  const names = grid.map(({ name }) => name).filter((name) => name !== '')
  const words = names.map((name) => measureWords(name).join(' ') || (isMeasureHeading(name) ? name : ''))
  const isShared = (word: string): boolean => grid.every(({ name }) => measureWords(name).includes(word))
  const tellsApart = names.some((name) => sureMeasureWords(name).some((word) => !isShared(word)))
  const qualifies = names.length < grid.length && names.some((name) => isMeasureName(name) && isQualityName(name))
  if ((tellsApart || qualifies) && grid[0].columns.length > 1) return true
  // In wt_count and ko_count, and in norm_count and tumour_count, the rest of the name is the sample's.
  return areDistinct(words) && names.every((name) => isMeasureName(name) || isMeasureHeading(name))
}

export type ValueKind = 'whole' | 'share' | 'fraction'

export function kindOfValues(numbers: number[]): ValueKind | null {
  const sizes = numbers.filter((value) => Number.isFinite(value) && value !== 0)
  if (sizes.length < 5) return null
  if (sizes.every(Number.isInteger)) return 'whole'
  return sizes.every((value) => value > 0 && value <= 1) ? 'share' : 'fraction'
}

/** What is left of a table, given by columns, without the level of each gene and of each sample. */
function residuals(table: number[][]): number[] {
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length
  const rowMeans = table[0].map((_, row) => mean(table.map((column) => column[row])))
  return table.flatMap((column) => {
    const offset = mean(column) - mean(rowMeans)
    return column.map((value, row) => value - rowMeans[row] - offset)
  })
}

/** One table is the other rescaled by gene and by sample, or its logarithm. Even technical replicates agree far less. */
function isRescaled(first: number[][], second: number[][]): boolean {
  const rows = [...first[0].keys()].filter((row) => [...first, ...second].every((column) => column[row] > 0))
  if (rows.length < 6) return false
  const [a, b] = [first, second].map((table) =>
    [Number, Math.log, Math.log1p].map((scale) =>
      residuals(table.map((column) => rows.map((row) => scale(column[row])))),
    ),
  )
  const dot = (x: number[], y: number[]): number => x.reduce((sum, value, at) => sum + value * y[at], 0)
  // On the plain scale one large gene would decide alone, so at least one side is a logarithm.
  return a.some((x, i) => b.some((y, j) => i + j > 0 && dot(x, y) > 0.999 * Math.sqrt(dot(x, x) * dot(y, y)) + 1e-9))
}

/** Each family holds one kind of value, and any two hold different kinds, or one is the other rescaled. */
function holdMeasures(grid: Family[], body: KindedRow[]): boolean {
  if (grid[0].columns.length < 2 || grid.length > 6 || grid.every(({ name }) => /^\d+$/.test(name))) return false
  const rows = body.slice(0, COMPARED.rows)
  const tables = grid.map(({ columns }) =>
    columns.slice(0, COMPARED.samples).map(({ index }) => numbersDown(rows, index)),
  )
  const kinds = tables.map((table) => new Set(table.map(kindOfValues)))
  if (kinds.some((found) => found.size > 1 || found.has(null))) return false
  const [kindOf, places] = [kinds.map(([kind]) => kind), [...grid.keys()]]
  return places.every((a) =>
    places.slice(0, a).every((b) => kindOf[a] !== kindOf[b] || isRescaled(tables[a], tables[b])),
  )
}

function bestGrid(grids: Family[][], body: KindedRow[]): Family[] | null {
  const size = (grid: Family[]): number => new Set(grid.flatMap(({ columns }) => columns)).size
  const ranked = grids
    .filter((grid) => size(grid) === grid.length * grid[0].columns.length)
    .sort((a, b) => size(b) - size(a) || a.length - b.length)
  return (
    ranked.find(areNamedAsMeasures) ??
    ranked.slice(0, 6).find((grid) => 2 * size(grid) > size(ranked[0]) && holdMeasures(grid, body)) ??
    null
  )
}

/** The measure stands in a row above or below the samples' names. */
export function familiesInRow(data: Column[], row: KindedRow, body: KindedRow[]): Family[] | null {
  if (areDistinct(data.map(({ heading }) => heading))) return null
  const entries = data.map((column): [string, string, Column] => [
    row.cells[column.index] ?? '',
    column.heading,
    column,
  ])
  const grids = gridsOf(entries, new Map())
  return bestGrid(grids, body) ?? grids.find((grid) => grid.some(({ name }) => isFactHeading(name))) ?? null
}

/** Measures whose samples differ, such as the abundances of samples and of groups, go by their words alone. */
function familiesByWords(data: Column[]): Family[] | null {
  const byWords = grouped(data, ({ heading }) => sureMeasureWords(heading).join(' '))
  const unmarked = (byWords.get('') ?? []).flatMap(({ heading }) => familyOf(heading) ?? [])
  const families = [...byWords].flatMap(([name, columns]) =>
    name !== '' && columns.length > 1 ? { name, columns } : [],
  )
  const marked = families.reduce((count, { columns }) => count + columns.length, 0)
  // Unmarked columns in a series of their own are samples, and then the marked ones are more samples or a few facts.
  const isClear = areDistinct(unmarked) && (marked >= 4 || 2 * marked > data.length) && 3 * marked >= data.length
  return byWords.size > 1 && families.length > 0 && isClear ? families : null
}

/** Headings that repeat: the samples' names, once for each measure, or a measure's name, once after each sample. */
function familiesInRepeats(data: Column[], body: KindedRow[]): Family[] | null {
  const byHeading = grouped(data, ({ heading }) => heading)
  const [samples, others] = [false, true].map((repeats) =>
    [...byHeading].filter(([, { length }]) => length > 1 === repeats),
  )
  if (others.every(([name, { length }]) => length === samples.length && isMeasureName(name)))
    return [
      { name: '', columns: samples.map(([, [column]]) => column) },
      ...others.map(([name, columns]) => ({ name, columns })),
    ]
  const entries = others.flatMap(([heading, columns]) =>
    columns.map((column, at): [string, string, Column] => [`set ${at + 1}`, heading, column]),
  )
  return samples.length === 0 && !byHeading.has('') ? bestGrid(gridsOf(entries, new Map()), body) : null
}

/** The measure stands before or after the sample's name, or is the whole heading in a table of one sample. */
export function familiesInHeadings(data: Column[], body: KindedRow[]): Family[] | null {
  if (data.length < 2 || data.length > MOST_COLUMNS) return null
  const isSure = ({ heading }: Column): boolean => isMeasureHeading(heading) || sureMeasureWords(heading).length > 0
  const isMeasure = ({ heading }: Column): boolean => isMeasureHeading(heading) || isMeasureName(heading)
  if (data.every(isMeasure) && data.some(isSure) && areDistinct(data.map(({ heading }) => heading)))
    return data.map((column) => ({ name: column.heading, columns: [column] }))
  if (!areDistinct(data.map(({ heading }) => heading))) return familiesInRepeats(data, body) ?? familiesByWords(data)
  // Thousands of columns with no word of a measure among them are cells.
  if (
    data.length > MANY_COLUMNS &&
    sureMeasureWords(
      data
        .slice(0, 200)
        .concat(data.slice(-200))
        .map(({ heading }) => heading)
        .join(' '),
    ).length === 0
  )
    return null
  const cuts = data.flatMap((column) => cutsOf(column.heading).map(([before, after]) => ({ before, after, column })))
  const unmarked = new Map(data.map((column) => [bare(column.heading), column]))
  const grids = [
    ...gridsOf(
      cuts.map(({ before, after, column }) => [before, bare(after), column]),
      unmarked,
    ),
    ...gridsOf(
      cuts.map(({ before, after, column }) => [after, bare(before), column]),
      unmarked,
    ),
  ].filter((grid) => 4 * grid.length * grid[0].columns.length >= data.length)
  return bestGrid(grids, body) ?? familiesByWords(data)
}
