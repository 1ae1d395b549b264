<!-- How the tests came out, each as a way to its details. -->
<script lang="ts">
  import type { Submatrix } from '../../src-shared/run.ts'
  import { type Validation, verdictsOf } from './validations.ts'

  const { submatrix, onshow }: { submatrix: Submatrix; onshow(kind: Validation): void } = $props()
  const verdicts = $derived(verdictsOf(submatrix))
</script>

{#if verdicts.length > 0}
  <p>
    {#each verdicts as { kind, text }, index (index)}
      <button type="button" onclick={() => onshow(kind)}>{text}.</button>
    {/each}
  </p>
{/if}

<style>
  button {
    margin-right: var(--space-2);
    color: var(--accent-text);
    text-align: left;
  }

  button:hover {
    text-decoration: underline;
    text-underline-offset: 2px;
  }
</style>
