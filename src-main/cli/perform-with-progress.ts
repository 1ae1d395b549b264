import type { Analysis } from '../../src-shared/analysis.ts'
import type { Comparison } from '../../src-shared/comparison.ts'
import { MaxsumError, type Fault } from '../../src-shared/errors.ts'
import { formatNumber } from '../../src-shared/format.ts'
import type { FoundSubmatrix, Stage } from '../../src-shared/run.ts'
import type { Ending, Watch } from '../jobs/perform.ts'
import { Recorder } from '../jobs/recorder.ts'
import { showProgress } from './terminal.ts'

/** Shows the stage, with the best value so far while a search goes on. The first answer of each is a milestone. */
function progressDisplay(): (change: { stage?: Stage; submatrices?: FoundSubmatrix[] }) => void {
  let stage: Stage = { label: 'Searching', fraction: null }
  let submatrices: FoundSubmatrix[] = []
  return (change) => {
    const milestone = (change.submatrices?.length ?? 0) > submatrices.length
    stage = change.stage ?? stage
    submatrices = change.submatrices ?? submatrices
    const best = submatrices.find(({ stoppedBy }) => stoppedBy === null)
    if (!best) return showProgress(stage)
    const label = `${stage.label}: ${formatNumber(best.value)} so far, at most ${formatNumber(best.upperBound)}`
    showProgress({ label, fraction: null }, { milestone })
  }
}

/** Does the work of a run or a comparison, with progress on stderr, and each change saved. A failed save is its fault too. */
export async function performWithProgress<Work extends Analysis | Comparison>(
  perform: (watch: Watch<Work>) => Promise<Ending<Work>>,
  signal: AbortSignal,
  save: ((work: Work) => void) | null,
): Promise<Ending<Work>> {
  const recorder = save && new Recorder(save)
  const show = progressDisplay()
  const { work, fault } = await perform({
    signal,
    onStage: (stage) => show({ stage }),
    onChange: (latest) => {
      recorder?.saveSoon(latest)
      if ('answers' in latest) show({ submatrices: latest.answers.submatrices })
    },
  })
  recorder?.saveNow(work)
  return { work, fault: fault ?? recorder?.fault ?? null }
}

export function throwFault(fault: Fault | null): void {
  if (fault) throw new MaxsumError(fault.kind, fault.message)
}
