import { randomUUID } from 'node:crypto'
import type { HandlersOf } from '../../src-shared/api/call.ts'
import type { heatmapCalls } from '../../src-shared/api/heatmap.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Run } from '../../src-shared/run.ts'
import { freeDroppedMatrices } from '../runtime/memory-shortage.ts'
import { cellDetails } from './cells.ts'
import { buildHeatmap, type Heatmap } from './heatmap.ts'
import { tileLevels } from './tile.ts'

/** The one on screen, and the one that is about to replace it. */
const KEPT_HEATMAPS = 2
/** Ordering more samples than this leaves tens of MB of garbage, and a live run does so again and again. */
const LONG_SIDE = 100_000

export interface HeatmapSource {
  dataset(id: number): Dataset
  run(id: number): Run
}

export function createHeatmapHandlers(source: HeatmapSource): HandlersOf<typeof heatmapCalls> {
  const kept = new Map<string, Heatmap & { datasetId: number }>()

  return {
    heatmapLayout({ datasetId, runId, selected, view }) {
      const run = runId === null ? null : source.run(runId)
      if (run && run.datasetId !== datasetId) throw new MaxsumError('usage', 'That run belongs to another dataset.')
      // A kept heatmap holds on to its matrix, so let go of it before another one is loaded.
      for (const [id, heatmap] of kept)
        if (heatmap.datasetId !== datasetId || kept.size >= KEPT_HEATMAPS) kept.delete(id)
      const heatmap = buildHeatmap(source.dataset(datasetId), run, selected, view)
      const layoutId = randomUUID()
      kept.set(layoutId, { ...heatmap, datasetId })
      if (heatmap.layout.columns.order.length > LONG_SIDE) freeDroppedMatrices()
      return { layoutId, layout: heatmap.layout }
    },

    heatmapTile({ layoutId, rough, ...edges }) {
      const heatmap = kept.get(layoutId)
      return heatmap ? tileLevels(heatmap.layout, heatmap.colouring, edges, rough) : null
    },

    heatmapCell({ layoutId, row, column }) {
      const heatmap = kept.get(layoutId)
      if (!heatmap) return null
      const { rows, columns } = heatmap.layout
      if (row >= rows.order.length || column >= columns.order.length) {
        throw new MaxsumError('usage', 'The cell lies outside the heatmap.')
      }
      return cellDetails(heatmap.cells, heatmap.run, rows.order[row], columns.order[column])
    },
  }
}
