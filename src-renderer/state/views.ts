import type { AnalysisKind } from '../../src-shared/analysis.ts'
import { latestFirst, type ProjectOutline } from '../../src-shared/api/project.ts'
import type { Settings } from '../../src-shared/settings.ts'

/** Something that the sidebar lists. */
export interface Item {
  kind: 'dataset' | 'run' | 'comparison'
  id: number
}

/** What the main area shows. A new run's `id` is that of its dataset. */
export type View =
  | Item
  | { kind: 'new-run'; id: number; analysis?: AnalysisKind; from?: Settings; isAboutSamples?: boolean }
  | { kind: 'welcome' | 'new-comparison' }

/** The dataset that a view is about. */
export function datasetOf(outline: ProjectOutline, view: View): ProjectOutline['datasets'][number] | undefined {
  if (view.kind === 'run') return outline.datasets.find(({ runs }) => runs.some(({ id }) => id === view.id))
  if (view.kind === 'dataset' || view.kind === 'new-run') return outline.datasets.find(({ id }) => id === view.id)
  return undefined
}

export function nameOf(outline: ProjectOutline, { kind, id }: Item): string | undefined {
  const lists = {
    dataset: outline.datasets,
    run: outline.datasets.flatMap(({ runs }) => runs),
    comparison: outline.comparisons,
  }
  return lists[kind].find((item) => item.id === id)?.name
}

/** Where a project opens: on its newest run, or else its newest dataset. */
export function startingView(outline: ProjectOutline): View {
  const dataset = latestFirst(outline).at(0)
  if (!dataset) return { kind: 'welcome' }
  const runIds = dataset.runs.map(({ id }) => id)
  return runIds.length > 0 ? { kind: 'run', id: Math.max(...runIds) } : { kind: 'dataset', id: dataset.id }
}

function isListed(outline: ProjectOutline, view: View): boolean {
  return view.kind === 'comparison' ? nameOf(outline, view) !== undefined : datasetOf(outline, view) !== undefined
}

/** Leaves a view only once its item is deleted: a new item may be shown before the outline lists it. */
export function viewAfterChange(view: View, before: ProjectOutline, after: ProjectOutline): View {
  if (!isListed(before, view) || isListed(after, view)) return view
  const parent = datasetOf(before, view)
  const parentView: View | undefined = parent && { kind: 'dataset', id: parent.id }
  return parentView && isListed(after, parentView) ? parentView : startingView(after)
}
