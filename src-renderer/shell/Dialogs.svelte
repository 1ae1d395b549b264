<!-- The export dialog is not here: the run in view mounts it, since it holds what is exported. -->
<script lang="ts">
  import SheetKeyDialog from '../dataset/SheetKeyDialog.svelte'
  import SheetMatchDialog from '../dataset/SheetMatchDialog.svelte'
  import GenerateDialog from '../generate/GenerateDialog.svelte'
  import ImportDialog from '../import/ImportDialog.svelte'
  import { showDataset } from '../state/actions.ts'
  import { dialogs } from '../state/dialogs.svelte.ts'
  import AboutDialog from './AboutDialog.svelte'
  import DeleteDialog from './DeleteDialog.svelte'
  import HelpDialog from './HelpDialog.svelte'
  import RenameDialog from './RenameDialog.svelte'

  const onclose = dialogs.close
</script>

<!-- A keyed list of one: a dialog keeps its own props while it closes, and the next one starts afresh. -->
{#each dialogs.current ? [dialogs.current] : [] as dialog (dialog)}
  {#if dialog.kind === 'import'}
    <ImportDialog file={dialog.file} onimported={showDataset} {onclose} />
  {:else if dialog.kind === 'generate'}
    <GenerateDialog ongenerated={showDataset} {onclose} />
  {:else if dialog.kind === 'sheet-key'}
    <SheetKeyDialog datasetId={dialog.datasetId} file={dialog.file} columns={dialog.columns} {onclose} />
  {:else if dialog.kind === 'sheet-match'}
    <SheetMatchDialog fileName={dialog.fileName} match={dialog.match} {onclose} />
  {:else if dialog.kind === 'rename'}
    <RenameDialog item={dialog.item} {onclose} />
  {:else if dialog.kind === 'delete'}
    <DeleteDialog item={dialog.item} {onclose} />
  {:else if dialog.kind === 'help'}
    <HelpDialog {onclose} />
  {:else if dialog.kind === 'about'}
    <AboutDialog {onclose} />
  {/if}
{/each}
