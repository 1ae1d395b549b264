import { readFile, stat } from 'node:fs/promises'
import { z } from 'zod'
import type { Analysis, Assessment } from '../../../src-shared/analysis.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { count, real } from '../../../src-shared/stored-values.ts'
import { isTestable, type Shuffled, shufflesKey } from './assessment.ts'

const FORMAT = 'maxsum-permutations-1'
const MAX_BYTES = 200e6

const significanceSchema = z.object({ permutations: count, observed: real, nullValues: z.array(real), pValue: real })

const batchSchema = z.object({
  format: z.literal(FORMAT),
  /** The key of the run that was tested. */
  run: z.string(),
  /** The shuffles are `first` to `first + count − 1`, from 0. */
  first: z.int().min(0),
  count: z.int().min(1),
  /** One for each sub-matrix; null for one that shuffles cannot test. */
  significance: z.array(significanceSchema.nullable()),
})

/** Some of a run's permutations, done by one job of a cluster. */
export type Batch = Omit<z.infer<typeof batchSchema>, 'format'>

export function batchText(batch: Batch): string {
  return `${JSON.stringify({ format: FORMAT, ...batch })}\n`
}

export async function readBatch(path: string): Promise<Batch> {
  try {
    const batch = batchSchema.parse(
      (await stat(path)).size > MAX_BYTES ? null : JSON.parse(await readFile(path, 'utf8')),
    )
    if (batch.significance.every((part) => !part || part.nullValues.length === batch.count)) return batch
  } catch {
    // Whatever is wrong with it, the way out is the same.
  }
  throw new MaxsumError(
    'input',
    `${path} is neither a project nor a whole batch from maxsum permute: run its job again.`,
  )
}

/**
 * The shuffles of an analysis with those of the batches after them. Overlaps are dropped, so that the outcome is that of
 * one unsplit job. A gap is refused.
 */
export function shufflesFromBatches(analysis: Analysis, batches: Batch[]): Assessment[] {
  const { id, name, settings, answers, assessments } = analysis
  const inOrder = [...batches].sort((a, b) => a.first - b.first)
  return [...answers.submatrices.keys()]
    .filter((step) => isTestable(settings.overlap, step))
    .map((step) => {
      const key = shufflesKey(settings.overlap, answers.submatrices, step)
      const stored = assessments.find((one) => one.kind === 'shuffles' && one.key === key)
      let result = (stored?.result ?? { realValue: Infinity, nullValues: [] }) as Shuffled
      for (const { first, significance } of inOrder) {
        const [part, done] = [significance.at(step), result.nullValues.length]
        if (!part || first > done) {
          const gap = `Run ${id} (${name}) lacks the permutations from ${done + 1}`
          throw new MaxsumError('input', `${gap}: give merge their batch too.`)
        }
        const nullValues = result.nullValues.concat(part.nullValues.slice(done - first))
        result = { realValue: Math.min(result.realValue, part.observed), nullValues }
      }
      return { kind: 'shuffles', key, result }
    })
}
