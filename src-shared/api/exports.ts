import { z } from 'zod'
import { heatmapViewSchema } from '../heatmap/view.ts'
import { id } from './call.ts'
import { groupingSchema, planeSchema } from './exploration.ts'

export const RUN_FORMATS = ['html', 'pdf', 'xlsx', 'tsv', 'gmt', 'json', 'svg', 'png'] as const
export type RunFormat = (typeof RUN_FORMATS)[number]

const FIGURES = [
  'heatmap',
  'anytime',
  'profile',
  'null',
  'sweep',
  'ontology',
  'gene-sets',
  'survival',
  'cohort',
] as const
export type Figure = (typeof FIGURES)[number]

/** As `tsv`, a figure is the values behind it. */
export const FIGURE_FORMATS = ['svg', 'png', 'tsv'] as const
export type FigureFormat = (typeof FIGURE_FORMATS)[number]

const names = z.enum(['id', 'symbol']).default('id')
/** How the window shows a heatmap, for a figure that looks the same. */
const view = heatmapViewSchema.optional()

export const exportRequestSchema = z.discriminatedUnion('kind', [
  /** A whole run. As `svg` or `png` it is the run's heatmap. */
  z.strictObject({ kind: z.literal('run'), runId: id, format: z.enum(RUN_FORMATS), names }),
  /** One figure of a run, or as `tsv` the values behind it. `submatrix` counts from 0; null is the whole run. */
  z.strictObject({
    kind: z.literal('figure'),
    runId: id,
    figure: z.enum(FIGURES),
    submatrix: z.int().min(0).nullable(),
    format: z.enum(FIGURE_FORMATS),
    names,
    view,
  }),
  /** The heatmap of a whole dataset, or as `tsv` its values. */
  z.strictObject({ kind: z.literal('dataset'), datasetId: id, format: z.enum(FIGURE_FORMATS), names, view }),
  /** One gene's box plot, by its dataset row, or two principal components: of a run's values, or of a dataset's. */
  z.strictObject({
    kind: z.literal('samples-plot'),
    datasetId: id,
    runId: id.nullable(),
    plot: z.union([z.strictObject({ gene: z.int().min(0) }), z.strictObject({ plane: planeSchema })]),
    grouping: groupingSchema,
    format: z.enum(FIGURE_FORMATS),
    names,
  }),
  /** The integer program of a run's first step. */
  z.strictObject({ kind: z.literal('model'), runId: id, format: z.enum(['lp', 'mps']) }),
  z.strictObject({ kind: z.literal('comparison'), comparisonId: id, format: z.enum(FIGURE_FORMATS) }),
])
export type ExportRequest = z.input<typeof exportRequestSchema>
export type ParsedExportRequest = z.output<typeof exportRequestSchema>
