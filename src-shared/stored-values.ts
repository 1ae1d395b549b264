import { z } from 'zod'

/** JSON writes null for a number that is not finite. */
export const real = z
  .number()
  .nullable()
  .transform((value) => value ?? NaN)
export const count = z.int().min(0)
export const texts = z.array(z.string())

export function indexBelow(limit: number): z.ZodType<number> {
  return count.max(limit - 1)
}
