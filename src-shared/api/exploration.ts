import { z } from 'zod'
import { id, returns } from './call.ts'

/** One gene after preparation, in the samples that have a value for it. */
export interface GeneValues {
  /** Dataset columns. */
  samples: number[]
  values: number[]
  /** Such as "log2(1 + CPM)". Null for the file's own scale. */
  unit: string | null
}

/** The first principal components of the samples. */
export interface Projection {
  /** Dataset columns: all that were prepared, or an even spread of very many. */
  samples: number[]
  preparedSamples: number
  genes: number
  unit: string | null
  /** By falling share of the variance of those genes, with a score for each of `samples`. */
  components: { share: number; scores: number[] }[]
}

/** What sorts samples into boxes or colours: one sub-matrix, all of a run's, an annotation, or nothing. */
export const groupingSchema = z.discriminatedUnion('by', [
  z.strictObject({ by: z.literal('submatrix'), index: z.int().min(0) }),
  z.strictObject({ by: z.literal('submatrices') }),
  z.strictObject({ by: z.literal('annotation'), name: z.string() }),
  z.strictObject({ by: z.literal('nothing') }),
])
export type Grouping = z.output<typeof groupingSchema>

/** The components across and up, from 0. */
export const planeSchema = z.tuple([z.int().min(0), z.int().min(0)])
export type Plane = z.output<typeof planeSchema>

/** Without a run, the values are prepared as the reading suggests. */
const subject = { datasetId: id, runId: id.nullable() }

export const explorationCalls = {
  geneValues: returns<GeneValues>().given({ ...subject, row: z.int().min(0) }),
  projection: returns<Projection>().given(subject),
}
