import { z } from 'zod'
import { MaxsumError } from '../../src-shared/errors.ts'

export function validated<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value)
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw new MaxsumError(
    'usage',
    `The request is not valid (${[z.core.toDotPath(path), message].filter(Boolean).join(': ')}).`,
  )
}
