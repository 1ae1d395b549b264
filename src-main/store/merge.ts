import { isDeepStrictEqual } from 'node:util'
import type { Analysis } from '../../src-shared/analysis.ts'
import type { ComparisonPlan } from '../../src-shared/comparison.ts'
import { atRest, isUnfinished, type RunStatus } from '../../src-shared/run.ts'
import { resolveSettings, type SettingName } from '../../src-shared/settings.ts'
import { mergeAnalyses } from '../analyses/merge.ts'
import { checksumOf } from '../assessments/keys.ts'
import { addAnalysis, readAnalysis, saveProgress, writeRemarks } from './analyses.ts'
import { addComparison, readComparison } from './comparisons.ts'
import type { Connection } from './connection.ts'
import { addDataset, readBundle, runIdsOf } from './datasets.ts'
import { readOutline } from './project.ts'

/** How many of each a merge added. */
export interface Added {
  datasets: number
  runs: number
  comparisons: number
}

/** Batches of permutations name their run by its key, so a setting that came after these counts only if it is set. */
const FIRST_SETTINGS = `collapse cpm log2 topVariable direction transform theta threshold quantile contrast solver time
  threads seed count overlap penalty minRows maxRows minColumns maxColumns permutations`.split(/\s+/)

/**
 * The same for two runs that asked the same of the same cells and found the same, in whatever project, on however many
 * threads and however many shuffles they were tested with.
 */
export function runKey(file: Connection, { datasetId, settings, asked, answers }: Omit<Analysis, 'id'>): string {
  const cells = file.get('SELECT cells_sha256, row_count FROM datasets WHERE id = ?', datasetId)
  const defaults = resolveSettings()
  const isSet = (name: string, value: unknown): boolean => !isDeepStrictEqual(value, defaults[name as SettingName])
  const entries = Object.entries({ ...settings, count: asked.count, threads: null, permutations: 0 })
    .filter(([name, value]) => FIRST_SETTINGS.includes(name) || isSet(name, value))
    .sort(([a], [b]) => (a < b ? -1 : 1))
  const rising = (indices: number[]): number[] => [...indices].sort((a, b) => a - b)
  return checksumOf([cells, entries, answers.submatrices.map(({ rows, columns }) => [rising(rows), rising(columns)])])
}

/** A dataset that is not in the map gets the id 0, which none has. */
export function withDatasetIds(plan: ComparisonPlan, ids: Map<number, number>): ComparisonPlan {
  const instances = plan.instances.map((instance) =>
    instance.kind === 'dataset' ? { ...instance, datasetId: ids.get(instance.datasetId) ?? 0 } : instance,
  )
  return { ...plan, instances }
}

/** What is still under way in its own project is nobody's work in the merged one. */
function disowned<Work extends { status: RunStatus }>(work: Work): Work {
  return isUnfinished(work.status) ? { ...work, status: 'interrupted' } : work
}

/** Told of each run that the target had and that a merge added to. */
export type OnImproved = (before: Analysis, after: Analysis) => void

/** Returns whether the run was new. */
function mergeRun(target: Connection, given: Analysis, onImproved?: OnImproved): boolean {
  const added = disowned({ ...given, answers: atRest(given.answers) })
  return target.write(() => {
    const key = runKey(target, added)
    const isTwin = (present: Analysis): boolean =>
      present.kind === added.kind && isDeepStrictEqual(present.inputs, added.inputs) && runKey(target, present) === key
    const twin = runIdsOf(target, added.datasetId)
      .map((id) => readAnalysis(target, id))
      .find(isTwin)
    if (!twin) return Boolean(addAnalysis(target, added))
    const merged = mergeAnalyses(twin, added)
    if (isDeepStrictEqual(merged, twin)) return false
    saveProgress(target, merged)
    writeRemarks(target, merged.id, merged.remarks)
    onImproved?.(twin, merged)
    return false
  })
}

/** Adds what the target lacks, each item whole or not at all. Merging the same project again adds nothing. */
export async function mergeProject(target: Connection, source: Connection, onImproved?: OnImproved): Promise<Added> {
  const { datasets, comparisons } = readOutline(source)
  const before = readOutline(target).datasets.length
  const added = { runs: 0, comparisons: 0 }
  const ids = new Map<number, number>()
  for (const { id, runs } of datasets) {
    const stored = runs.map((run) => readAnalysis(source, run.id))
    const datasetId = await addDataset(target, await readBundle(source, id), { reuse: true })
    ids.set(id, datasetId)
    for (const run of stored) if (mergeRun(target, { ...run, datasetId }, onImproved)) added.runs++
  }
  for (const { id } of comparisons) {
    const comparison = disowned(readComparison(source, id))
    target.write(() => {
      const query = 'SELECT id FROM comparisons WHERE created_at = ?'
      const twins = target.all(query, comparison.createdAt).map((row) => readComparison(target, Number(row.id)))
      if (twins.some(({ trials }) => JSON.stringify(trials) === JSON.stringify(comparison.trials))) return
      addComparison(target, { ...comparison, plan: withDatasetIds(comparison.plan, ids) })
      added.comparisons++
    })
  }
  return { ...added, datasets: readOutline(target).datasets.length - before }
}
