<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down'
  import { unwrap } from '../../src-shared/errors.ts'
  import { bridge } from '../bridge/bridge.ts'
  import { attachFile } from '../state/actions.ts'
  import { waitingFor } from '../state/activity.svelte.ts'
  import { dialogs } from '../state/dialogs.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import { toasts } from '../state/toasts.svelte.ts'
  import { datasetOf } from '../state/views.ts'
  import EmptyState from '../ui/EmptyState.svelte'

  /** The files that their names tell from a matrix. */
  const ATTACHMENTS = [
    ['gene-sets', /\.gmt(\.gz)?$/i],
    ['samples', /\.cls$/i],
    ['gene-table', /^GPL\d+(-\d+\.txt|\.annot|_family\.soft)(\.gz)?$/i],
  ] as const

  /** Entering a child fires before leaving its parent, so the two are counted. */
  let depth = $state(0)

  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false

  async function open(files: File[]): Promise<void> {
    const file = await waitingFor('Opening the file…', async () => unwrap(await bridge.adoptFiles(files)))
    if (!file) return
    const attachment = ATTACHMENTS.find(([, pattern]) => pattern.test(file.name))?.[0]
    const dataset = project.outline && datasetOf(project.outline, project.view)
    if (!attachment) dialogs.open({ kind: 'import', file })
    else if (dataset) await attachFile(dataset.id, attachment, file)
    else toasts.error(`${file.name} describes a dataset: select that dataset first, then drop the file again.`)
  }

  function ondrop(event: DragEvent): void {
    if (!carriesFiles(event)) return
    event.preventDefault()
    depth = 0
    const files = [...(event.dataTransfer?.files ?? [])]
    if (files.length > 0) void open(files)
  }
</script>

<svelte:window
  ondragenter={(event) => carriesFiles(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={(event) => carriesFiles(event) && event.preventDefault()}
  {ondrop}
/>

{#if depth > 0}
  <div>
    <EmptyState
      icon={FileDown}
      title="Drop to open"
      description="An expression matrix, the files of a 10x folder, a sample sheet, GMT gene sets or a Maxsum project."
    />
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-3);
    z-index: 40;
    display: flex;
    border: 2px dashed var(--accent-text);
    border-radius: var(--radius-lg);
    background: var(--accent-soft);
    opacity: 0.96;
    pointer-events: none;
  }
</style>
