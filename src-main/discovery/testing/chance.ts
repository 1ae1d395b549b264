import { firstIndices, type Matrix } from '../../../src-shared/matrix.ts'
import { returnMemory } from '../../solvers/kernels/memory.ts'
import { sourceOf } from '../../weights/row-source.ts'
import { climb } from '../candidates.ts'
import { Products } from '../products.ts'
import { bestSplit } from '../split.ts'
import { placeHeldOut, REPEATS, stabilityOf } from '../stability.ts'
import { geneOf, loadTable } from '../table.ts'

/** Discovery lists nothing in noise. This climbs from a few genes all the same, and measures the splits that it reaches. */
export function stabilityByChance(matrix: Matrix, count: number): number[] {
  const { table } = loadTable(sourceOf(matrix), 1, {})
  const products = new Products(table, 0)
  let splits = firstIndices(count).map((gene) => bestSplit(geneOf(table, gene)))
  for (let step = 0; step < 2; step++) splits = climb(products, splits).map(({ split }) => split)
  const repeats = firstIndices(REPEATS)
  const stabilities = splits.map(
    (split) => stabilityOf(split, placeHeldOut(products, { split, seed: 1, repeats })).stability,
  )
  returnMemory(table.memory)
  return stabilities
}
