<script lang="ts">
  import type { SheetMatch } from '../../src-shared/dataset.ts'
  import { countOf, formatCount } from '../../src-shared/format.ts'
  import Button from '../ui/Button.svelte'
  import Callout from '../ui/Callout.svelte'
  import DataTable from '../ui/DataTable.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Warnings from '../ui/Warnings.svelte'

  const { fileName, match, onclose }: { fileName: string; match: SheetMatch; onclose(): void } = $props()

  const lists = $derived(
    [
      { label: 'Samples that the sheet lacks', names: match.unmatchedSamples },
      { label: 'Sheet entries with no sample', names: match.unmatchedEntries },
    ].filter(({ names }) => names.length > 0),
  )
</script>

<Dialog title="Sample sheet attached" description={fileName} width={560} {onclose}>
  <Callout tone={match.unmatchedSamples.length > 0 ? 'info' : 'success'}>
    {formatCount(match.matched)} of {countOf(match.matched + match.unmatchedSamples.length, 'sample')} matched{match.keyColumn
      ? `, by the column “${match.keyColumn}”`
      : ''}.
    {#if match.unmatchedSamples.length > 0}Those that did not are kept, without these annotations.{/if}
  </Callout>
  <Warnings warnings={match.warnings} />
  {#if lists.length > 0}
    <div class="fields">
      {#each lists as { label, names } (label)}
        <div class="list">
          <DataTable
            {label}
            rows={names}
            columns={[{ label: `${label} (${formatCount(names.length)})`, value: (name) => name }]}
          />
        </div>
      {/each}
    </div>
  {/if}
  {#snippet footer()}<Button variant="primary" onclick={onclose}>Done</Button>{/snippet}
</Dialog>

<style>
  .list {
    display: flex;
    flex-direction: column;
    max-height: 240px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
