import { z } from 'zod'
import { Damage } from './refusals.ts'

export { count, indexBelow, real, texts } from '../../src-shared/stored-values.ts'

/** Nothing read from a project is believed until it has passed a schema: the file may come from anyone. */
export function checked<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const parsed = schema.safeParse(value)
  if (!parsed.success) throw new Damage(`${what} cannot be read`)
  return parsed.data
}

/** A column of JSON text. */
export function json<T>(schema: z.ZodType<T>): z.ZodType<T> {
  const parse = (text: string, context: z.RefinementCtx): unknown => {
    try {
      return JSON.parse(text)
    } catch {
      context.addIssue('not JSON')
      return z.NEVER
    }
  }
  return z.string().transform(parse).pipe(schema)
}

export const flag = z.literal([0, 1]).transform((value) => value === 1)
export const timestamp = z.iso.datetime()
export const status = z.enum(['queued', 'running', 'done', 'cancelled', 'interrupted', 'failed'])
