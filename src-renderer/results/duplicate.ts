import type { Run } from '../../src-shared/run.ts'
import { project } from '../state/project.svelte.ts'

/** Opens the form for a new run, filled in with this one's settings. */
export function duplicate({ datasetId, kind, settings }: Run): void {
  project.view = { kind: 'new-run', id: datasetId, analysis: kind, from: settings }
}
