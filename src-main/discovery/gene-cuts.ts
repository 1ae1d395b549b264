import { throwIfCancelled } from '../runtime/cancel.ts'
import type { Products } from './products.ts'
import { bestCuts } from './split.ts'
import { geneOf } from './table.ts'

/** The splits that single genes suggest. */
export function cutGenes({ table }: Products, genes: number[]): ReturnType<typeof bestCuts>[] {
  return genes.map((gene) => {
    throwIfCancelled(table.cancel)
    return bestCuts(geneOf(table, gene), table.damping[gene])
  })
}
