import { z } from 'zod'
import { survivalFieldsSchema, survivalTestSchema } from '../../../src-shared/assessments/survival.ts'
import type { Labels } from '../../../src-shared/dataset.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { firstIndices } from '../../../src-shared/matrix.ts'
import { NO_SURVIVAL_IN_CONTRAST } from '../../../src-shared/settings.ts'
import { checksumOf, membershipOf } from '../keys.ts'
import type { AssessmentKind } from '../kind.ts'
import { adjustedFor } from './adjust.ts'
import { readFollowUp } from './follow-up.ts'
import { testSurvival } from './survival.ts'

const requestSchema = survivalFieldsSchema.extend({ kind: z.literal('survival') })
type Request = z.output<typeof requestSchema>

/** A later sample sheet can spoil a follow-up. That must not fail the run, so the reason is the result. */
const resultSchema = z.union([survivalTestSchema, z.object({ refusal: z.string() })])
type Result = z.output<typeof resultSchema>

function testOrRefuse(labels: Labels, request: Request, inside: number[], used: number[]): Result {
  const chosen = new Set(inside)
  const outside = used.filter((column) => !chosen.has(column))
  try {
    return testSurvival(readFollowUp(labels, request), inside, outside)
  } catch (error) {
    if (error instanceof MaxsumError) return { refusal: error.message }
    throw error
  }
}

/** The follow-up of a sub-matrix's samples against that of the other samples used. The last request is the one shown. */
export const survival: AssessmentKind<Request, Result> = {
  requestSchema,
  resultSchema,
  isQuick: true,
  impliedBy: ({ settings }) => (settings.survival ? [{ ...settings.survival, kind: 'survival' }] : []),

  check({ settings }, dataset, request) {
    if (settings.contrast) throw new MaxsumError('input', NO_SURVIVAL_IN_CONTRAST)
    readFollowUp(dataset, request)
  },

  keyOf({ answers }, { attachments }, { time, event, happened }, step) {
    const sheets = attachments.filter(({ kind }) => kind === 'samples').map(({ source }) => source.sha256)
    return checksumOf([membershipOf(answers.submatrices[step]), sheets, time, event, happened])
  },

  async createAssessor({ dataset, recipe }) {
    const used = recipe.inputs?.samples ?? firstIndices(dataset.columns)
    return ({ request, answers, step }) => testOrRefuse(dataset, request, answers.submatrices[step].columns, used)
  },

  show(run, requests, resultsOf) {
    const request = requests.at(-1)
    if (!request) return run
    const { time, event, happened } = request
    const results = resultsOf(request)
    const tests = results.map((result) => (result && 'pValue' in result ? result : null))
    const count = Math.max(1, tests.filter((test) => test && test.pValue !== null).length)
    const refusals = results.flatMap((result) => (result && 'refusal' in result ? result.refusal : []))
    return {
      ...run,
      settings: { ...run.settings, survival: { time, event, happened } },
      warnings: [
        ...run.warnings,
        ...refusals.slice(0, 1).map((reason) => `Survival can no longer be tested. ${reason}`),
      ],
      submatrices: run.submatrices.map((one, step) => ({
        ...one,
        survival: tests[step] && adjustedFor(tests[step], count),
      })),
    }
  },
}
