import { OVERLAPS, resolveSettings, type SettingsInput } from '../../../../src-shared/settings.ts'
import { datasetOf, noiseMatrix } from '../../../weights/testing/datasets.ts'
import { analyse } from '../../../analyses/testing/analyse.ts'

const [ROWS, COLUMNS] = [40, 10]
const columnAnnotations = [{ name: 'kind', kind: 'category' as const, values: [...'AAABBBBCCC'] }]

/** Cases in which the tested sub-matrix, the last unless told, is noise. Before it may come a planted block, raised by `shift`. */
export const NULL_CASES: Record<string, { input: SettingsInput; shift: number; step?: number }> = {
  'pure noise': { input: {}, shift: 0 },
  'pure noise, contrast': { input: { contrast: { field: 'kind', a: 'A', b: 'B' } }, shift: 0 },
  'pure noise, second sub-matrix': { input: { count: 2 }, shift: 0 },
  ...Object.fromEntries(
    OVERLAPS.flatMap((overlap) => [
      [`${overlap}: the fourth of raw noise`, { input: { count: 4, overlap, transform: 'none' }, shift: 0 }],
      [`${overlap}: noise after a planted block`, { input: { count: 2, overlap }, shift: 6 }],
    ]),
  ),
  'cover: the first of four': { input: { count: 4, overlap: 'cover', transform: 'none' }, shift: 0, step: 0 },
}

/** The p-value of the last sub-matrix in each of so many seeded matrices, where it has one. */
export async function nullPValues(name: string, matrices: number, permutations: number) {
  const { input, shift, step = -1 } = NULL_CASES[name]
  const pValues: number[] = []
  for (let seed = 0; seed < matrices; seed++) {
    const matrix = noiseMatrix(
      ROWS,
      COLUMNS,
      seed,
      (noise, row, column) => noise + (row < 12 && column < 4 ? shift : 0),
    )
    const settings = resolveSettings({ ...input, seed, permutations, threads: 1 })
    const { submatrices } = await analyse(datasetOf(matrix, { columnAnnotations }), settings)
    const { significance } = submatrices.at(step)!
    if (significance) pValues.push(significance.pValue)
  }
  return pValues
}

export const shareAtMost = (pValues: number[], level: number) =>
  pValues.filter((p) => p <= level).length / pValues.length
