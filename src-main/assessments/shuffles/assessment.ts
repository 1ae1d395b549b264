import { z } from 'zod'
import { MaxsumError } from '../../../src-shared/errors.ts'
import type { FoundSubmatrix, Significance } from '../../../src-shared/run.ts'
import { MOST_PERMUTATIONS, type Overlap } from '../../../src-shared/settings.ts'
import { real } from '../../../src-shared/stored-values.ts'
import { sharedCells } from '../../mining/blocks.ts'
import { checksumOf, membershipOf } from '../keys.ts'
import type { AssessmentKind } from '../kind.ts'

const requestSchema = z.strictObject({ kind: z.literal('shuffles'), count: z.int().min(0).max(MOST_PERMUTATIONS) })

/** What the short search found on the real data, and on each shuffle from the first on. */
const resultSchema = z.object({ realValue: real, nullValues: z.array(real) })
export type Shuffled = z.output<typeof resultSchema>

/** A shuffle that comes this close to the real value ties with it: the same sum in another order rounds otherwise. */
const TIE = 1e-9

const UNTESTABLE_IN_COVER =
  'The sub-matrices of a cover shape each other, so shuffles would flatter any but the first, and it alone has a p-value.'

export const isTestable = (overlap: Overlap, step: number): boolean => overlap !== 'cover' || step === 0

/** The shuffles of a step depend on the earlier sub-matrices, so they outlast an improvement of its own. */
export function shufflesKey(overlap: Overlap, submatrices: FoundSubmatrix[], step: number): string {
  const earlier = submatrices.slice(0, step)
  const isKeptApart = overlap === 'penalty' && earlier.every((other) => sharedCells(other, submatrices[step]) === 0)
  return checksumOf([earlier.map(membershipOf), isKeptApart])
}

/**
 * The lesser of two values is tested. A sub-matrix gets no credit for what only the short search found, nor for what a
 * longer search added, which the shuffles did not get.
 */
export function significanceOf(value: number, { realValue, nullValues }: Shuffled): Significance {
  const observed = Math.min(value, realValue)
  const reached = nullValues.filter((nullValue) => nullValue >= observed * (1 - TIE)).length
  return { permutations: nullValues.length, observed, nullValues, pValue: (reached + 1) / (nullValues.length + 1) }
}

/** The permutation test. A shuffle depends only on the seed, the step and its own number. */
export const shuffles: AssessmentKind<z.output<typeof requestSchema>, Shuffled> = {
  requestSchema,
  resultSchema,
  isQuick: false,
  impliedBy: ({ kind, settings }) => (kind === 'mine' ? [{ kind: 'shuffles', count: settings.permutations }] : []),

  check({ kind }) {
    if (kind === 'mine') return
    throw new MaxsumError(
      'input',
      'Shuffles test mined sub-matrices only: a discovered subgroup has a stability instead.',
    )
  },

  keyOf: ({ settings: { overlap }, answers }, _dataset, _request, step) =>
    isTestable(overlap, step) ? shufflesKey(overlap, answers.submatrices, step) : null,

  isEnough: (result, { count }) => (result?.nullValues.length ?? 0) >= count,

  async createAssessor({ dataset, recipe }, control) {
    const search = (await import('./search-shuffles.ts')).createShuffleSearch(dataset, recipe, control)
    return async ({ request, answers, step, known, onPartial }) => {
      const done = known?.nullValues ?? []
      const afterKnown = (found: Shuffled): Shuffled => ({ ...found, nullValues: [...done, ...found.nullValues] })
      const range = { first: done.length, count: request.count - done.length }
      return afterKnown(await search(answers, step, range, (found) => onPartial(afterKnown(found))))
    }
  },

  /** Two releases may differ on a shuffle. The more cautious value is then kept. */
  merge(one, other) {
    const [shorter, longer] = [one.nullValues, other.nullValues].sort((a, b) => a.length - b.length)
    return {
      realValue: Math.min(one.realValue, other.realValue),
      nullValues: longer.map((value, at) => Math.max(value, shorter[at] ?? value)),
    }
  },

  show(run, requests, resultsOf) {
    if (requests.length === 0) return run
    const results = resultsOf(requests[0])
    const submatrices = run.submatrices.map((submatrix, step) => {
      if (!isTestable(run.settings.overlap, step)) return { ...submatrix, whyUntestable: UNTESTABLE_IN_COVER }
      return { ...submatrix, significance: results[step] ? significanceOf(submatrix.value, results[step]) : null }
    })
    const counts = submatrices.filter((one) => !one.whyUntestable).map((one) => one.significance?.permutations ?? 0)
    const permutations = Math.max(counts.length > 0 ? Math.min(...counts) : 0, ...requests.map(({ count }) => count))
    const leavesSomeOut = permutations > 0 && counts.length < submatrices.length
    const warnings = leavesSomeOut ? [...run.warnings, UNTESTABLE_IN_COVER] : run.warnings
    return { ...run, submatrices, warnings, settings: { ...run.settings, permutations } }
  },
}
