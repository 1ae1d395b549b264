import { z } from 'zod'
import type { DatasetInfo } from './dataset.ts'
import { formatCount } from './format.ts'
import type { RunStatus } from './run.ts'
import type { SearchState } from './search.ts'
import { settingsSchema, SOLVERS, type SolverName } from './settings.ts'

export { PAPER_SOLVER_SECONDS } from './settings.ts'

/** The generator of the paper's section 4.1. */
export const generatorSchema = z.strictObject({
  rows: z.int().min(1),
  columns: z.int().min(1),
  p: z.number().min(0).max(1),
  seed: z.int().min(0),
})
export type GeneratorSettings = z.infer<typeof generatorSchema>

export function generatedName({ rows, columns, p, seed }: GeneratorSettings): string {
  return `Planted ${formatCount(rows)} × ${formatCount(columns)}, p = ${p}, seed ${seed}`
}

/** A generated dataset has no file, so its source names the one that `maxsum generate` would write. */
export function generatedFile({ rows, columns, p, seed }: GeneratorSettings): string {
  return `planted-${rows}x${columns}-p${p}-seed${seed}.tsv`
}

/** The settings that a dataset was generated with; null for one that was read from a file. */
export function generatorOf({ truth, source }: DatasetInfo): GeneratorSettings | null {
  const parts = truth && /^planted-(\d+)x(\d+)-p([\d.e-]+)-seed(\d+)\.tsv$/.exec(source.file)
  if (!parts) return null
  const [rows, columns, p, seed] = parts.slice(1).map(Number)
  return { rows, columns, p, seed }
}

export const MOST_INSTANCES = 1000

const instanceSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('generated'), generator: generatorSchema }),
  z.strictObject({ kind: z.literal('dataset'), datasetId: z.int(), settings: settingsSchema }),
])
export type Instance = z.input<typeof instanceSchema>

/** `count` generated instances that differ only in their seeds, which count up from the one given. */
export function generatedInstances(first: GeneratorSettings, count: number): Instance[] {
  return Array.from({ length: count }, (_, at) => ({
    kind: 'generated',
    generator: { ...first, seed: first.seed + at },
  }))
}

export const comparisonPlanSchema = z.strictObject({
  instances: z.array(instanceSchema).min(1).max(MOST_INSTANCES),
  solvers: z.array(z.enum(SOLVERS)).min(1),
  /** Seconds for each solver on each instance. */
  time: z.number().positive(),
  threads: z.int().min(1).max(256),
  seed: z.int().min(0),
})
export type ComparisonPlan = z.input<typeof comparisonPlanSchema>

/** One solver on one instance. */
export interface Trial {
  /** An index into the plan's instances. */
  instance: number
  instanceName: string
  solver: SolverName
  /** Null where the solver refused or failed; `error` then says why. */
  search: SearchState | null
  error: string | null
}

/** All that the profiles are drawn from. */
export interface ComparisonOutcome {
  plan: ComparisonPlan
  trials: Trial[]
}

export interface Comparison extends ComparisonOutcome {
  id: number
  name: string
  createdAt: string
  status: RunStatus
  error: string | null
}
