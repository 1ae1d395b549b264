import type { Command } from '../../src-shared/api/bridge.ts'
import { cancelRun, continueRun, openExample, openMatrix } from '../state/actions.ts'
import { findSubgroups } from '../state/analyses.ts'
import { call } from '../state/api.svelte.ts'
import { dialogs } from '../state/dialogs.svelte.ts'
import { project } from '../state/project.svelte.ts'
import { theme } from '../state/theme.svelte.ts'
import { reporting, toasts } from '../state/toasts.svelte.ts'
import { datasetOf } from '../state/views.ts'

function withShownDataset(action: (datasetId: number) => unknown): void {
  const { outline, view } = project
  const dataset = outline && (datasetOf(outline, view) ?? outline.datasets.at(-1))
  if (dataset) action(dataset.id)
  else toasts.error('Open a file first: a run needs a dataset.')
}

/** Cancels what is running, whether or not it is in view. */
function cancelRunning(): void {
  const { datasets = [], comparisons = [] } = project.outline ?? {}
  const run = datasets.flatMap(({ runs }) => runs).find(({ status }) => status === 'running')
  const comparison = comparisons.find(({ status }) => status === 'running')
  if (run) void cancelRun(run.id)
  else if (comparison) void reporting(() => call('cancelComparison', { comparisonId: comparison.id }))
}

function withShownRun(action: (runId: number) => unknown): void {
  if (project.view.kind === 'run') action(project.view.id)
  else toasts.error('Select a run in the sidebar first.')
}

function focusSearch(): void {
  const boxes = [...document.querySelectorAll<HTMLInputElement>('input[type=search]')]
  const box = boxes.filter(({ offsetParent }) => offsetParent !== null).at(-1)
  box?.focus()
  box?.select()
}

const PLAIN_COMMANDS: Record<Exclude<Command['name'], 'theme' | 'import'>, () => unknown> = {
  'open-file': () => openMatrix('matrix'),
  'open-folder': () => openMatrix('matrix-folder'),
  'open-example': openExample,
  generate: () => dialogs.open({ kind: 'generate' }),
  discover: () => withShownDataset(findSubgroups),
  'new-run': () => withShownDataset((id) => (project.view = { kind: 'new-run', id })),
  'cancel-run': cancelRunning,
  'find-more': () => withShownRun((runId) => continueRun({ runId, mode: 'one-more' })),
  export: () => withShownRun(() => dialogs.open({ kind: 'export' })),
  compare: () => (project.view = { kind: 'new-comparison' }),
  find: focusSearch,
  about: () => dialogs.open({ kind: 'about' }),
  help: () => dialogs.open({ kind: 'help' }),
}

/** Does what a native menu asks. */
export function obey(command: Command): void {
  if (command.name === 'theme') theme.choice = command.theme
  else if (command.name === 'import') dialogs.open({ kind: 'import', file: command.file })
  // An open dialog is modal for the menus too.
  else if (!document.querySelector('dialog[open]')) PLAIN_COMMANDS[command.name]()
}
