<!-- A sub-matrix's value, and whether it is proved to be the best. -->
<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check'
  import type { Submatrix } from '../../src-shared/run.ts'
  import { describeShuffles, describeSignificance, formatSearch, searchStatus } from '../../src-shared/wording.ts'

  const { submatrix, index }: { submatrix: Submatrix; index: number } = $props()
  const { significance, optimal } = $derived(submatrix)
</script>

<span
  class="hint"
  title={significance ? describeSignificance(significance) : 'The sum of its cells’ scores, each less the threshold'}
>
  Value {formatSearch(submatrix).value}
  {significance ? describeShuffles(significance) : ''}
</span>
<span class="hint" class:proved={optimal}>
  {#if optimal}<BadgeCheck size={14} />{/if}
  {searchStatus(submatrix, index)}
</span>

<style>
  .proved {
    color: var(--success);
    font-weight: 500;
  }

  .proved :global(svg) {
    display: inline;
    vertical-align: -3px;
  }
</style>
