import type { Analysis, Remark } from '../../src-shared/analysis.ts'
import type { Answers } from '../../src-shared/run.ts'
import { standingRequests, withAssessments } from '../assessments/registry.ts'
import { ANALYSIS_METHODS } from './kinds.ts'
import { distinctRequests } from './tasks.ts'

const LINE_BREAK = '\n'

/** A second name goes into the note, so that neither is lost. */
function mergeRemark(present: Remark, added: Remark): Remark {
  const name = present.name ?? added.name
  const otherName = added.name !== null && added.name !== name ? [`Also named: ${added.name}`] : []
  const lines = present.note?.split(LINE_BREAK) ?? []
  const news = [...(added.note?.split(LINE_BREAK) ?? []), ...otherName].filter((line) => !lines.includes(line))
  return { ...present, name, note: [...lines, ...news].join(LINE_BREAK) || null }
}

function mergeRemarks(present: Remark[], added: Remark[]): Remark[] {
  const all = new Map(present.map((remark) => [remark.position, remark]))
  for (const remark of added) all.set(remark.position, mergeRemark(all.get(remark.position) ?? remark, remark))
  return [...all.values()]
}

function mergeAnswers({ kind, answers: present }: Analysis, added: Answers): Answers {
  const { mergeEvidence } = ANALYSIS_METHODS[kind]
  const progress = ({ weighting, hasEnded, exhausted }: Answers): number => +!!weighting + +hasEnded + +exhausted
  return {
    ...(progress(added) > progress(present) ? added : present),
    continued: present.continued || added.continued,
    submatrices: present.submatrices.map((submatrix, step) => mergeEvidence(submatrix, added.submatrices[step])),
  }
}

/** Two copies of an analysis, with the same sub-matrices, as one that has all the work of both. It keeps the first's name. */
export function mergeAnalyses(present: Analysis, added: Analysis): Analysis {
  const { status, error, asked } = added.status === 'done' ? added : present
  const known = standingRequests(present).map((request) => JSON.stringify(request))
  const finished = added.status === 'done' ? standingRequests(added) : added.asked.assessments
  const newRequests = finished.filter((request) => !known.includes(JSON.stringify(request)))
  return {
    ...present,
    status,
    error,
    asked: { ...asked, assessments: distinctRequests([...newRequests, ...present.asked.assessments]) },
    answers: mergeAnswers(present, added.answers),
    assessments: withAssessments(present.assessments, added.assessments),
    remarks: mergeRemarks(present.remarks, added.remarks),
  }
}
