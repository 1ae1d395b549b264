import type { AnalysisKind } from '../analysis.ts'
import type { RunStatus } from '../run.ts'

export interface RunSummary {
  id: number
  name: string
  kind: AnalysisKind
  status: RunStatus
  submatrices: number
}

export interface DatasetSummary {
  id: number
  name: string
  rows: number
  columns: number
  runs: RunSummary[]
}

/** What the sidebar lists. */
export interface ProjectOutline {
  /** The file's name without its folder. */
  name: string
  /** Work can be seen and exported, but not added to. */
  readOnly: boolean
  datasets: DatasetSummary[]
  comparisons: { id: number; name: string; status: RunStatus }[]
}

/** The datasets by their newest run, then those without runs, the newest first. A project opens on the first. */
export function latestFirst({ datasets }: ProjectOutline): DatasetSummary[] {
  const newestRun = ({ runs }: DatasetSummary): number => Math.max(0, ...runs.map(({ id }) => id))
  return [...datasets].sort((a, b) => newestRun(b) - newestRun(a) || b.id - a.id)
}
