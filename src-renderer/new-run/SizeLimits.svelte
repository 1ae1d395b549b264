<script lang="ts">
  import type { Settings } from '../../src-shared/settings.ts'
  import Field from '../ui/Field.svelte'
  import NumberInput from '../ui/NumberInput.svelte'

  let { settings = $bindable() }: { settings: Settings } = $props()

  const columns = $derived(settings.contrast ? 'pairs' : 'samples')
  const limits = $derived([
    ['minRows', 'Fewest genes'],
    ['maxRows', 'Most genes'],
    ['minColumns', `Fewest ${columns}`],
    ['maxColumns', `Most ${columns}`],
  ] as const)
</script>

<div role="group" aria-label="Size limits">
  {#each limits as [field, label] (field)}
    <Field {label}><NumberInput min={1} step={1} placeholder="Any" bind:value={settings[field]} /></Field>
  {/each}
  <Field label="Cost of a gene"><NumberInput min={0} placeholder="None" bind:value={settings.geneCost} /></Field>
  <p class="hint">
    Limits find the best sub-matrix of that size, such as a signature of 50 genes. A cost keeps only the genes that add
    more than it, so the data decide how many. Both need the Automatic or the MILP solver.
  </p>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(5, 1fr);
    gap: var(--space-1) var(--space-4);
  }

  p {
    grid-column: 1 / -1;
  }
</style>
