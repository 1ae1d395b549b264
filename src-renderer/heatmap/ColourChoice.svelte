<!-- A colour belongs to the category, in every track and figure of the dataset. -->
<script lang="ts">
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import type { ChosenColours } from '../../src-shared/dataset.ts'
  import type { Track } from '../../src-shared/heatmap/tracks.ts'
  import { call } from '../state/api.svelte.ts'
  import { reporting } from '../state/toasts.svelte.ts'
  import Button from '../ui/Button.svelte'

  const { dataset, tracks }: { dataset: DatasetDetails; tracks: Track[] } = $props()
  const chosen = $derived(dataset.colours ?? [])
  const legends = $derived(tracks.flatMap(({ legend }) => (legend.kind === 'swatches' ? legend : [])))

  const save = (colours: ChosenColours): unknown =>
    reporting(() => call('setColours', { datasetId: dataset.id, colours }))
  const choose = (category: string, colour: string): unknown => save([...new Map([...chosen, [category, colour]])])
</script>

{#each legends as { title, swatches }, index (index)}
  <div role="group" aria-label="Colours of {title}">
    <p>Colours of {title}</p>
    {#each swatches as { label, colour } (label)}
      <label>
        <input type="color" value={colour} onchange={(event) => choose(label, event.currentTarget.value)} />
        <span class="truncate">{label}</span>
      </label>
    {/each}
  </div>
{/each}
{#if chosen.length > 0}<Button size="small" onclick={() => save([])}>Use the usual colours</Button>{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
    min-width: 0;
    font-size: var(--text-sm);
  }

  p {
    width: 100%;
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  label {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 100%;
    cursor: pointer;
  }

  input {
    flex: none;
    width: 18px;
    height: 18px;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }

  input::-webkit-color-swatch-wrapper {
    padding: 0;
  }

  input::-webkit-color-swatch {
    border: 1px solid var(--border-strong);
    border-radius: 4px;
  }
</style>
