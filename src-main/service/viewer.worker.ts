import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { GeneProfile, Run, ScoreHistogram } from '../../src-shared/run.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { createHeatmapHandlers } from '../heatmap/handlers.ts'
import { warmUp } from '../heatmap/warm-up.ts'
import { serve } from '../jobs/remote.ts'
import { profileInRun } from '../analyses/run-values.ts'
import { scoreHistogram } from '../weights/histogram.ts'

export type ViewerWorker = typeof procedures

let dataset: Dataset
let run: Run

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

  geneProfile(index: number): GeneProfile {
    const submatrix = run.submatrices[index]
    if (!submatrix) throw new MaxsumError('input', `The run has no sub-matrix ${index + 1}.`)
    return profileInRun(dataset, run, submatrix)
  },
}

serve(procedures)
