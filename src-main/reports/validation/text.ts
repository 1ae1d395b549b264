import type { Replication } from '../../../src-shared/assessments/replication.ts'
import type { Survival } from '../../../src-shared/assessments/survival.ts'
import { describeReplication } from '../../../src-shared/findings/replication.ts'
import { describeSurvival } from '../../../src-shared/findings/survival.ts'
import { paragraph } from '../methods/prose.ts'
import type { Line } from '../text-layout.ts'

export function survivalLine(survival: Survival | null | undefined): Line {
  if (!survival) return ['Survival', null]
  const { headline, figures, details } = describeSurvival(survival)
  return ['Survival', paragraph([`${headline}.`, figures, ...details])]
}

export function cohortLine(replication: Replication): Line {
  const { headline, genes, samples, cautions } = describeReplication(replication)
  return ['Cohort', paragraph([`${headline}.`, genes, samples, ...cautions])]
}
