import { firstIndices } from '../../src-shared/matrix.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import { normalEvidence, splitCost } from './evidence.ts'
import type { Products } from './products.ts'
import { eachCut } from './split.ts'
import { geneOf } from './table.ts'

export interface GeneCut {
  merit: number
  cut: number
}

/** For each gene from `first` to before `end`: its best cut by evidence, and by evidence less cost, which finds small groups. */
export function cutGenes({ table }: Products, { first, end }: { first: number; end: number }): GeneCut[][] {
  const { samples, damping } = table
  const costs = Float64Array.from({ length: samples }, (_, size) => splitCost(size, samples))
  return firstIndices(end - first).map((offset) => {
    throwIfCancelled(table.cancel)
    const [plain, net] = [0, 1].map(() => ({ merit: -Infinity, cut: Infinity }))
    eachCut(geneOf(table, first + offset), (explained, above, cut) => {
      const evidence = normalEvidence(explained, damping[first + offset], samples)
      if (evidence > plain.merit) {
        plain.merit = evidence
        plain.cut = cut
      }
      if (evidence - costs[above] > net.merit) {
        net.merit = evidence - costs[above]
        net.cut = cut
      }
    })
    return [plain, net]
  })
}
