import type { Judged, Measurement, Verdict } from '../../../src-shared/assessments/replication.ts'
import { SIGNIFICANT } from '../../../src-shared/findings/naming.ts'
import { adjustedFor } from '../survival/adjust.ts'

/** In mean correlation. Among hundreds of genes and samples, a far smaller excess over random genes is significant. */
const LEAST_EXCESS = 0.05

function verdictOf({ coherence }: Measurement, adjustedP: number | null): Verdict {
  if (!coherence || adjustedP === null) return 'too-few-genes'
  if (adjustedP >= SIGNIFICANT) return 'does-not-replicate'
  return coherence.observed - Math.max(0, coherence.random) >= LEAST_EXCESS ? 'replicates' : 'faint'
}

/** Judges one of a run's measurements in a cohort, allowing by Bonferroni's rule for all that could be tested. */
export function judge<Given extends Measurement>(measurement: Given, all: Measurement[]): Judged<Given> {
  const { coherence, survival } = measurement
  const tests = all.filter((one) => one.coherence).length
  const adjustedP = coherence && Math.min(1, tests * coherence.pValue)
  return {
    ...measurement,
    ...{ tests, adjustedP, verdict: verdictOf(measurement, adjustedP) },
    survival: survival && adjustedFor(survival, tests),
  }
}
