import { z } from 'zod'
import { countOf } from './format.ts'
import { shortened } from './printable.ts'

/** Which samples an analysis uses, and which batches it removes. Each field is the flag of the same name. */
export const sampleChoiceSchema = z.strictObject({
  /** A sample must meet all of these, and meets one by having any of its values. */
  where: z.array(z.strictObject({ field: z.string(), values: z.array(z.string()).min(1) })).default([]),
  /** A subgroup that was found earlier. Its samples go by number, from 1, since their names may repeat. */
  inside: z
    .strictObject({ name: z.string(), samples: z.array(z.int().min(1)).min(1) })
    .nullable()
    .default(null),
  excludeSamples: z.array(z.string()).default([]),
  adjust: z.string().nullable().default(null),
})
export type SampleChoice = z.output<typeof sampleChoiceSchema>

export function sampleChoiceOf({ where, inside, excludeSamples, adjust }: SampleChoice): SampleChoice {
  return { where, inside, excludeSamples, adjust }
}

const MOST_NAMED = 3

/** "inside subgroup 2". The samples that a subgroup lacks are named "outside subgroup 2", which needs no more. */
export function describePlace({ name }: NonNullable<SampleChoice['inside']>): string {
  return name.startsWith('outside ') ? name : `inside ${name}`
}

export function describeCondition({ field, values }: SampleChoice['where'][number]): string {
  return `${field} is ${values.join(' or ')}`
}

/** A few words for each choice that was made, for the name of a run and its subtitle. */
export function describeSampleChoice({ where, inside, excludeSamples, adjust }: SampleChoice): string[] {
  const excluded =
    excludeSamples.length > MOST_NAMED ? countOf(excludeSamples.length, 'sample') : excludeSamples.join(', ')
  const phrases = [
    inside && describePlace(inside),
    ...where.map((condition) => `where ${describeCondition(condition)}`),
    excludeSamples.length > 0 && `without ${excluded}`,
    adjust !== null && `adjusted for ${adjust}`,
  ]
  return phrases.flatMap((phrase) => (phrase ? shortened(phrase, 70) : []))
}
