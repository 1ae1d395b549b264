import type { Labels } from '../../src-shared/dataset.ts'
import { describeVerdict } from '../../src-shared/findings/replication.ts'
import { describeSurvival } from '../../src-shared/findings/survival.ts'
import { guessFollowUp } from '../../src-shared/follow-up.ts'
import type { Run, Submatrix } from '../../src-shared/run.ts'

export type Validation = 'survival' | 'cohort' | 'shuffles'

/** The test to open on: survival where the sheet seems to have it, and else what the run has had or can have. */
export function firstValidation({ columnAnnotations }: Labels, { kind, settings, submatrices }: Run): Validation {
  if (settings.survival || (!settings.contrast && guessFollowUp(columnAnnotations))) return 'survival'
  return kind === 'discover' || submatrices[0].replications?.length ? 'cohort' : 'shuffles'
}

/** A sentence for each test that was made, whether or not it passed. */
export function verdictsOf({ survival, replications = [] }: Submatrix): { kind: Validation; text: string }[] {
  return [
    ...(survival ? [{ kind: 'survival', text: describeSurvival(survival).headline } as const] : []),
    ...replications.map((replication) => ({ kind: 'cohort', text: describeVerdict(replication) }) as const),
  ]
}
