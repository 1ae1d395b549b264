<!-- High and low genes belong in different lists, so a subgroup that has both asks which. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy'
  import { rowsByDirection } from '../../src-shared/findings/subgroup.ts'
  import { countOf } from '../../src-shared/format.ts'
  import type { Submatrix } from '../../src-shared/run.ts'
  import { copyNames } from '../state/actions.ts'
  import Button from '../ui/Button.svelte'
  import Menu from '../ui/Menu.svelte'

  const { submatrix, labels }: { submatrix: Submatrix; labels: string[] } = $props()
  const { high, low } = $derived(rowsByDirection(submatrix))

  const copy = (rows: number[]): Promise<void> =>
    copyNames(
      rows.map((row) => labels[row]),
      'gene',
    )
  const items = $derived([
    { label: `The ${countOf(high.length, 'high gene')}`, onselect: () => copy(high) },
    { label: `The ${countOf(low.length, 'low gene')}`, onselect: () => copy(low) },
    { label: 'Both', onselect: () => copy(submatrix.rows) },
  ])
</script>

{#if high.length > 0 && low.length > 0}
  <Menu label="Copy genes" icon={Copy} variant="secondary" {items}>Copy genes</Menu>
{:else}
  <Button size="small" icon={Copy} onclick={() => copy(submatrix.rows)}>Copy genes</Button>
{/if}
