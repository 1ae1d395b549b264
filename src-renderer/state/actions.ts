import type { FilePurpose, PickedFile, ProjectAction, Theme } from '../../src-shared/api/bridge.ts'
import type { CallArgs } from '../../src-shared/api/contract.ts'
import type { AttachmentKind } from '../../src-shared/dataset.ts'
import { unwrap } from '../../src-shared/errors.ts'
import { countOf, formatCount } from '../../src-shared/format.ts'
import { bridge } from '../bridge/bridge.ts'
import { waitingFor } from './activity.svelte.ts'
import { call } from './api.svelte.ts'
import { dialogs } from './dialogs.svelte.ts'
import { project } from './project.svelte.ts'
import { theme } from './theme.svelte.ts'
import { reporting, toasts } from './toasts.svelte.ts'

function pickFile(purpose: FilePurpose): Promise<PickedFile | null | undefined> {
  return waitingFor('Waiting for the file…', async () => unwrap(await bridge.pickFile(purpose)))
}

export async function openMatrix(purpose: 'matrix' | 'matrix-folder'): Promise<void> {
  const file = await pickFile(purpose)
  if (file) dialogs.open({ kind: 'import', file })
}

export function showDataset(id: number): void {
  dialogs.close()
  project.view = { kind: 'dataset', id }
}

export async function openExample(): Promise<void> {
  await waitingFor('Opening the example…', async () => showDataset((await call('importExample', {})).datasetId))
}

export async function attachFile(
  datasetId: number,
  kind: AttachmentKind,
  file: PickedFile,
  keyColumn?: string,
): Promise<void> {
  const args = { datasetId, file: file.token }
  await waitingFor(`Reading ${file.name}…`, async () => {
    if (kind === 'gene-table') {
      const { matched, rows } = await call('attachGeneTable', args)
      return toasts.success(`${file.name} gives symbols for ${formatCount(matched)} of the ${countOf(rows, 'row')}.`)
    }
    if (kind === 'gene-sets') {
      const { sets, matchedGenes, warnings } = await call('attachGeneSets', args)
      if (matchedGenes === 0) toasts.error(`No gene of ${file.name} is in this dataset: it may use other gene names.`)
      else
        toasts.success(
          [
            `Attached ${countOf(sets, 'gene set')}, with ${countOf(matchedGenes, 'gene')} of this dataset.`,
            ...warnings,
          ].join(' '),
        )
      return
    }
    const match = await call('attachSamples', { ...args, keyColumn, reportsTie: true })
    if (match.tie) return dialogs.open({ kind: 'sheet-key', datasetId, file, columns: match.tie })
    const isClean = match.unmatchedSamples.length + match.unmatchedEntries.length + match.warnings.length === 0
    if (isClean) toasts.success(`Attached ${file.name}: all ${countOf(match.matched, 'sample')} matched.`)
    else dialogs.open({ kind: 'sheet-match', fileName: file.name, match })
  })
}

export async function pickAndAttach(datasetId: number, kind: AttachmentKind): Promise<void> {
  const file = await pickFile(kind)
  if (file) await attachFile(datasetId, kind, file)
}

export async function changeProject(action: ProjectAction): Promise<void> {
  const done = await reporting(async () => unwrap(await bridge.project(action)))
  if (done && action.action === 'save-copy') toasts.success('Saved a copy of the project.')
}

export async function continueRun(args: CallArgs<'continueRun'>): Promise<void> {
  await reporting(() => call('continueRun', args))
}

export async function cancelRun(runId: number): Promise<void> {
  await reporting(() => call('cancelRun', { runId }))
}

/** Puts names on the clipboard, one a line. */
export async function copyNames(names: string[], noun: string): Promise<void> {
  await reporting(async () => {
    unwrap(await bridge.copyText(names.join('\n')))
    toasts.success(`Copied ${countOf(names.length, noun)}.`)
  })
}

export async function chooseTheme(choice: Theme): Promise<void> {
  theme.choice = choice
  await reporting(async () => unwrap(await bridge.setTheme(choice)))
}
