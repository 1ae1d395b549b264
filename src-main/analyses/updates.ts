import type { Analysis, Assessment } from '../../src-shared/analysis.ts'
import type { Answers } from '../../src-shared/run.ts'
import { withAssessments } from '../assessments/registry.ts'

/** All that a job can do to an analysis: give it a new revision of its answers, or add to an assessment. */
export type Update = { answers: Answers } | { assessment: Assessment }

export function withUpdate(analysis: Analysis, update: Update): Analysis {
  if ('answers' in update) return { ...analysis, answers: update.answers }
  return { ...analysis, assessments: withAssessments(analysis.assessments, [update.assessment]) }
}
