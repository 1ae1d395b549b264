<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import { describeFinding } from '../../src-shared/findings/finding.ts'
  import { describeMeans } from '../../src-shared/findings/sides.ts'
  import { answerNouns, isDiscovery, NO_MORE_SUBGROUPS } from '../../src-shared/findings/subgroup.ts'
  import { capitalised } from '../../src-shared/format.ts'
  import type { Run } from '../../src-shared/run.ts'
  import { describeSize, NOTHING_MORE } from '../../src-shared/wording.ts'
  import { moveFocus } from '../ui/roving-focus.ts'
  import Marker from './Marker.svelte'
  import StabilityLine from './StabilityLine.svelte'
  import ValueLine from './ValueLine.svelte'

  const { run, selected, onselect }: { run: Run; selected: number; onselect(index: number): void } = $props()
  let list: HTMLElement

  $effect(() => {
    list.children[selected]?.scrollIntoView({ block: 'nearest' })
  })
</script>

<div
  role="listbox"
  aria-label={capitalised(answerNouns(run)[1])}
  tabindex="-1"
  bind:this={list}
  onkeydown={(event) => moveFocus(event, 'vertical')?.click()}
>
  {#each run.submatrices as submatrix, index (index)}
    {@const { number, name, confoundedWith } = describeFinding(run, index)}
    {@const means = describeMeans(run, submatrix, true)}
    <button
      type="button"
      role="option"
      aria-selected={index === selected}
      tabindex={index === selected ? 0 : -1}
      onclick={() => onselect(index)}
    >
      <span class="title">
        <Marker {index} />
        <strong title={name}>{name ?? number}</strong>
      </span>
      {#if confoundedWith.length > 0}
        <span class="hint confounded">Confounded with {confoundedWith.join(', ')}</span>
      {/if}
      <span class="inline">
        {describeSize(submatrix)}
        {#if submatrix.advice}
          <span class="advice" role="img" aria-label="Needs attention"><TriangleAlert size={14} /></span>
        {/if}
      </span>
      {#if means}<span class="hint">Mean {means}</span>{/if}
      {#if submatrix.subgroup}<StabilityLine subgroup={submatrix.subgroup} />{:else}<ValueLine
          {submatrix}
          {index}
        />{/if}
    </button>
  {/each}
</div>
{#if run.exhausted}<p class="hint">{isDiscovery(run) ? NO_MORE_SUBGROUPS : NOTHING_MORE}</p>{/if}

<style>
  div {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 0;
    overflow: auto;
    outline: none;
  }

  button {
    display: flex;
    flex: none;
    flex-direction: column;
    align-items: stretch;
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    outline-offset: -2px;
    background: var(--surface);
    text-align: left;
  }

  button:hover {
    border-color: var(--border-strong);
  }

  button[aria-selected='true'] {
    border-color: var(--accent-text);
    background: var(--accent-soft);
  }

  .title {
    display: flex;
    gap: var(--space-2);
    margin: 2px 0 var(--space-1);
  }

  strong {
    display: -webkit-box;
    overflow: hidden;
    line-height: 20px;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  .confounded {
    color: var(--warning);
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  .advice {
    display: flex;
    color: var(--warning);
  }

  p {
    padding: 0 var(--space-3);
  }
</style>
