import { recipeOf } from '../../src-shared/analysis.ts'
import type { GeneValues, Projection } from '../../src-shared/api/exploration.ts'
import type { AnalysisKind } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { GeneProfile, Run, ScoreHistogram } from '../../src-shared/run.ts'
import type { Settings } from '../../src-shared/settings.ts'
import type { Explorer } from '../exploration/explorer.ts'
import { createHeatmapHandlers } from '../heatmap/handlers.ts'
import { warmUp } from '../heatmap/warm-up.ts'
import { serve } from '../jobs/remote.ts'
import { checkCells } from '../jobs/check-cells.ts'
import { profileInRun } from '../analyses/run-values.ts'
import { scoreHistogram } from '../weights/histogram.ts'

export type ViewerWorker = typeof procedures

let dataset: Dataset
let run: Run
let explored: { dataset: Dataset; key: string; explorer: Explorer } | undefined

/** Kept from one gene to the next, since preparing a large matrix reads all of it. */
async function explorerFor(runId: number | null): Promise<Explorer> {
  const subject = { dataset, run: runId === null ? null : run }
  const key = JSON.stringify(subject.run && [recipeOf(run), run.scaling])
  const { Explorer } = await import('../exploration/explorer.ts')
  if (explored?.dataset !== subject.dataset || explored.key !== key)
    explored = { dataset: subject.dataset, key, explorer: new Explorer(subject.dataset, subject.run) }
  return explored.explorer
}

const procedures = {
  ...createHeatmapHandlers({ dataset: () => dataset, run: () => run }),
  warmUp,

  /** What the next calls are about. What is left out stays as it was. */
  look(at: { dataset?: Dataset; run?: Run }): void {
    dataset = at.dataset ?? dataset
    run = at.run ?? run
  },

  scoreHistogram(settings: Settings): ScoreHistogram {
    return scoreHistogram(dataset, settings)
  },

  async geneValues({ runId, row }: { runId: number | null; row: number }): Promise<GeneValues> {
    return (await explorerFor(runId)).geneValues(row)
  },

  async projection({ runId }: { runId: number | null }): Promise<Projection> {
    return (await explorerFor(runId)).projection()
  },

  checkCells(settings: Settings, kind: AnalysisKind): void {
    checkCells(dataset, settings, kind)
  },

  geneProfile(index: number): GeneProfile {
    const submatrix = run.submatrices[index]
    if (!submatrix) throw new MaxsumError('input', `The run has no sub-matrix ${index + 1}.`)
    return profileInRun(dataset, run, submatrix)
  },
}

serve(procedures)
