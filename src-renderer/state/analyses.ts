import type { CallArgs } from '../../src-shared/api/contract.ts'
import { call } from './api.svelte.ts'
import { project } from './project.svelte.ts'
import { reporting } from './toasts.svelte.ts'

/** Starts a discovery and shows it. It needs no settings. */
export async function findSubgroups(
  datasetId: number,
  settings?: CallArgs<'startDiscovery'>['settings'],
): Promise<void> {
  const started = await reporting(() => call('startDiscovery', { datasetId, settings }))
  if (started) project.view = { kind: 'run', id: started.runId }
}
