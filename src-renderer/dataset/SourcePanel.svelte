<script lang="ts">
  import type { DatasetInfo } from '../../src-shared/dataset.ts'
  import { ATTACHMENT_TITLES } from '../../src-shared/dataset.ts'
  import Facts from '../ui/Facts.svelte'
  import { withoutFlags } from '../ui/without-flags.ts'

  const { dataset }: { dataset: DatasetInfo } = $props()
  const { source, reading, attachments } = $derived(dataset)
  const sentences = $derived([...reading.warnings, ...reading.explanation].map(withoutFlags))

  function formatBytes(bytes: number): string {
    const [size, unit] = bytes < 1e6 ? [bytes / 1e3, 'kilobyte'] : [bytes / 1e6, 'megabyte']
    return size.toLocaleString('en-US', { style: 'unit', unit, maximumFractionDigits: 1 })
  }
</script>

<div class="stack">
  <Facts
    facts={[
      ['File', source.file],
      ['Format', reading.format],
      ['Size', formatBytes(source.bytes)],
      ['SHA-256', source.sha256],
      ...attachments.map(({ kind, source: { file } }) => [ATTACHMENT_TITLES[kind], file] as const),
    ]}
  />
  {#if sentences.length > 0}
    <h2>How it was read</h2>
    <ul>
      {#each sentences as sentence, index (index)}<li>{sentence}</li>{/each}
    </ul>
  {/if}
</div>

<style>
  div {
    padding: var(--space-4);
    overflow: auto;
  }

  h2 {
    margin-bottom: calc(-1 * var(--space-2));
    font-size: var(--text-md);
  }

  ul {
    padding-left: var(--space-4);
  }
</style>
