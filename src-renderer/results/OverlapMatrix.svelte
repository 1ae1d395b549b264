<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down'
  import ChevronUp from '@lucide/svelte/icons/chevron-up'
  import { MediaQuery } from 'svelte/reactivity'
  import { countOf, formatCount } from '../../src-shared/format.ts'
  import { samplesOf, type Submatrix } from '../../src-shared/run.ts'
  import IconButton from '../ui/IconButton.svelte'
  import Segmented from '../ui/Segmented.svelte'
  import { pageAround, sharedCounts } from './overlap.ts'

  const { submatrices, selected }: { submatrices: Submatrix[]; selected: number } = $props()
  const SIDES = [
    { value: 'gene', label: 'Genes' },
    { value: 'sample', label: 'Samples' },
  ]
  const MOST_SHOWN = 10
  /** With more, the cells are too small for their numbers. */
  const MOST_NUMBERED = 5
  const MOST_IN_LOW_WINDOW = 3

  let side = $state('gene')
  /** In a low window a large table would leave the list no room, so it waits to be asked for. */
  const isLow = new MediaQuery('max-height: 800px')
  let wasAskedFor = $state(false)
  const canFold = $derived(isLow.current && submatrices.length > MOST_IN_LOW_WINDOW)
  const isShown = $derived(!canFold || wasAskedFor)
  const shown = $derived(pageAround(selected, submatrices.length, MOST_SHOWN))
  const counts = $derived(
    sharedCounts(shown.map((index) => (side === 'gene' ? submatrices[index].rows : samplesOf(submatrices[index])))),
  )
</script>

<section aria-label="Overlap">
  <div class="inline">
    <h2>Shared</h2>
    {#if canFold}
      <IconButton
        icon={isShown ? ChevronDown : ChevronUp}
        label="Shared genes and samples"
        aria-expanded={isShown}
        onclick={() => (wasAskedFor = !wasAskedFor)}
      />
    {/if}
    {#if isShown}<Segmented label="What is shared" size="small" options={SIDES} bind:value={side} />{/if}
  </div>
  <table hidden={!isShown} aria-label="Shared {side}s" class="numeric" class:dense={shown.length > MOST_NUMBERED}>
    <thead>
      <tr>
        <th scope="col"><span class="visually-hidden">Sub-matrix</span></th>
        {#each shown as index (index)}<th scope="col" class:selected={index === selected}>{index + 1}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each shown as index, row (index)}
        <tr>
          <th scope="row" class:selected={index === selected}>{index + 1}</th>
          {#each counts[row] as count, column (column)}
            <td
              class:own={row === column}
              style:--share="{(55 * count) / Math.min(counts[row][row], counts[column][column])}%"
              title="{row === column ? `${index + 1} has` : `${index + 1} and ${shown[column] + 1} share`} {countOf(
                count,
                side,
              )}"
            >
              <span class:visually-hidden={shown.length > MOST_NUMBERED}>{formatCount(count)}</span>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</section>

<style>
  section {
    flex: none;
    padding: var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }

  .inline {
    flex-wrap: wrap;
    row-gap: 0;
  }

  h2 {
    flex: 1;
    padding-left: var(--space-1);
    font-size: var(--text-md);
  }

  table {
    width: 100%;
    margin-top: var(--space-1);
    table-layout: fixed;
    font-size: var(--text-xs);
    text-align: center;
  }

  th {
    padding: 0;
    color: var(--text-muted);
    font-weight: 400;
    line-height: 14px;
  }

  th:first-child {
    width: 18px;
  }

  .selected {
    color: var(--accent-text);
    font-weight: 600;
  }

  td {
    position: relative;
    height: 20px;
    padding: 0;
    border-radius: 3px;
    background: color-mix(in srgb, var(--accent) var(--share), var(--surface-sunken));
  }

  .dense td {
    height: 14px;
  }

  .own {
    background: none;
    box-shadow: inset 0 0 0 1px var(--border);
    color: var(--text-muted);
  }
</style>
