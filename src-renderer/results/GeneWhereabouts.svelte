<!-- Where the genes that a search names are, in all of the run's sub-matrices. -->
<script lang="ts">
  import { formatCount } from '../../src-shared/format.ts'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import Marker from './Marker.svelte'
  import type { Shown } from './shown.ts'
  import { whereabouts } from './whereabouts.ts'

  const { dataset, run, query, onselect }: Shown & { query: string; onselect(index: number): void } = $props()
  const { places, nowhere } = $derived(whereabouts(dataset, run.submatrices, query, nameStyle.value))
</script>

<div role="status" aria-label="Where the genes are" class="hint">
  {#each places as { index, text } (index)}
    <button type="button" title="Show number {formatCount(index + 1)}" onclick={() => onselect(index)}>
      <Marker {index} /><span class="truncate">{text}</span>
    </button>
  {/each}
  {#if nowhere}<span>{nowhere}</span>{/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-3);
    max-height: 76px;
    padding: 0 var(--space-4);
    overflow: auto;
  }

  div:has(> *) {
    padding-bottom: var(--space-2);
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 100%;
    color: var(--text);
  }

  button:hover {
    color: var(--accent-text);
  }
</style>
