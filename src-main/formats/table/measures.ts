import { listOf, quote, type ReadContext } from '../context.ts'
import { withRole, type Column } from './column.ts'
import { familiesInHeadings, familiesInRow, kindOfValues, type Family } from './families.ts'
import type { Sections } from './header.ts'
import { measureWords, rankOfMeasure } from './measure-words.ts'
import { numbersDown, type KindedRow } from './tally.ts'
import { isFactHeading } from './vocabulary.ts'

/** What `--layer` calls the columns that bear only their sample's name, and every family at once. */
const UNMARKED = 'unmarked'
export const ALL = 'all'

/** By name first. Among equals, shares are seldom the values, and fractions beside counts have been normalised. */
function usualFamily(families: Family[], body: KindedRow[]): Family {
  const costs = families.map(({ name, columns }) => {
    const kind = kindOfValues(numbersDown(body.slice(0, 100), columns[0].index))
    const isUnknown = name !== '' && measureWords(name).length === 0
    const isCounts = /count|reads/i.test(name)
    return rankOfMeasure(name) + (kind === 'share' ? 0.6 : kind === 'whole' && !isCounts ? 0.2 : 0) + 0.1 * +isUnknown
  })
  return families[costs.indexOf(Math.min(...costs))]
}

/** The measure that was kept, and the header row that named it. */
export interface Measure {
  name: string
  row?: KindedRow
}

function findFamilies(data: Column[], { annotations, body }: Sections): { families: Family[]; row?: KindedRow } {
  for (const row of annotations.slice(0, 4)) {
    const families = familiesInRow(data, row, body)
    if (families) return { families, row }
  }
  return { families: familiesInHeadings(data, body) ?? [] }
}

/** Keeps one measure of a table that has several, such as counts and TPM: side by side they are not samples. */
export function keepOneMeasure(context: ReadContext, columns: Column[], sections: Sections): Measure | null {
  const data = withRole(columns, 'data')
  const { families, row } = findFamilies(data, sections)
  const firstOf = (family: Family): number =>
    family.columns.reduce((least, { index }) => Math.min(least, index), Infinity)
  const offered = families.filter(({ name }) => !isFactHeading(name)).sort((a, b) => firstOf(a) - firstOf(b))
  if (offered.length === 0) return null
  const names = offered.map(({ name }) => name || UNMARKED)
  const chosen = context.choose('layer', [...names, ALL], usualFamily(offered, sections.body).name || UNMARKED)
  if (chosen === ALL) return { name: ALL }

  const kept = new Set(offered[names.indexOf(chosen)].columns)
  const measured = new Set(families.flatMap((family) => family.columns))
  const samples = new Set([...kept].map(({ heading }) => heading))
  const strays = chosen === UNMARKED ? [] : data.filter((column) => !measured.has(column))
  for (const column of strays) column.role = 'annotation'
  for (const column of columns) {
    if (column.role === 'name' || !(measured.has(column) || samples.has(column.heading))) continue
    Object.assign(column, { role: kept.has(column) ? 'data' : 'ignored', doubt: undefined })
  }
  if (context.options.layer !== undefined || names.length < 2)
    context.explain(`The values are the measure ${quote(chosen)}.`)
  else
    context.warn(
      `The table has several measures (${listOf(names, 6)}), of which ${quote(chosen)} was read; you can choose another (--layer).`,
    )
  if (strays.length > 0)
    context.warn(
      `Columns of numbers that are not of the measure ${quote(chosen)} were read as annotations (${listOf(strays.map(({ heading }) => heading))}); if one is a sample, mark it as data (--data-columns).`,
    )
  return { name: chosen, row }
}
