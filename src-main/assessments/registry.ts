import { z } from 'zod'
import type { Analysis, Assessment, AssessmentRequest } from '../../src-shared/analysis.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { enrichment } from './enrichment/assessment.ts'
import type { AssessmentKind } from './kind.ts'
import { ontology } from './ontology/assessment.ts'
import { cohort } from './replication/assessment.ts'
import { shuffles } from './shuffles/assessment.ts'
import { survival } from './survival/assessment.ts'

/** By the `kind` of their requests. */
export const ASSESSMENT_KINDS: Record<string, AssessmentKind> = { enrichment, ontology, shuffles, survival, cohort }

const names = z.enum(Object.keys(ASSESSMENT_KINDS))

export const requestSchema: z.ZodType<AssessmentRequest> = z.union(
  Object.values(ASSESSMENT_KINDS).map((kind) => kind.requestSchema),
)

export const assessmentSchema: z.ZodType<Assessment> = z
  .object({ kind: names, key: z.string(), result: z.unknown() })
  .transform((assessment, context) => {
    const parsed = ASSESSMENT_KINDS[assessment.kind].resultSchema.safeParse(assessment.result)
    if (!parsed.success) context.addIssue('not a result of its kind')
    return { ...assessment, result: parsed.data }
  })

/** Those that the settings make, and those asked for since. */
export function standingRequests(analysis: Analysis): AssessmentRequest[] {
  const implied = Object.values(ASSESSMENT_KINDS).flatMap((kind) => kind.impliedBy(analysis))
  return [...implied, ...analysis.asked.assessments]
}

export const quickRequests = (analysis: Analysis): AssessmentRequest[] =>
  standingRequests(analysis).filter(({ kind }) => ASSESSMENT_KINDS[kind].isQuick)

export interface Lookup {
  step: number
  key: string | null
  result: unknown
}

/** What is stored for a request, for each sub-matrix. */
export function lookUp(analysis: Analysis, dataset: DatasetInfo, request: AssessmentRequest): Lookup[] {
  return analysis.answers.submatrices.map((_, step) => {
    const key = ASSESSMENT_KINDS[request.kind].keyOf(analysis, dataset, request, step)
    const stored = analysis.assessments.find((one) => one.kind === request.kind && one.key === key)
    return { step, key, result: stored?.result }
  })
}

/** The sub-matrices that the request still has work for. One whose search goes on has to wait. */
export function unanswered(
  analysis: Analysis,
  dataset: DatasetInfo,
  request: AssessmentRequest,
): (Lookup & { key: string })[] {
  const { isEnough = (result) => result !== undefined } = ASSESSMENT_KINDS[request.kind]
  return lookUp(analysis, dataset, request).flatMap(({ step, key, result }) => {
    const isSearched = analysis.answers.submatrices[step].stoppedBy === null
    return key === null || isSearched || isEnough(result, request) ? [] : [{ step, key, result }]
  })
}

export const lacksQuickAssessments = (analysis: Analysis, dataset: DatasetInfo): boolean =>
  quickRequests(analysis).some((request) => unanswered(analysis, dataset, request).length > 0)

export function mergeAssessment(present: Assessment, added: Assessment): Assessment {
  const { merge } = ASSESSMENT_KINDS[present.kind]
  return merge ? { ...present, result: merge(present.result, added.result) } : present
}

/** The only way in which a list of assessments changes. */
export function withAssessments(present: Assessment[], added: Assessment[]): Assessment[] {
  const all = new Map(present.map((one) => [`${one.kind} ${one.key}`, one]))
  for (const one of added) {
    const twin = all.get(`${one.kind} ${one.key}`)
    all.set(`${one.kind} ${one.key}`, twin ? mergeAssessment(twin, one) : one)
  }
  return [...all.values()]
}
