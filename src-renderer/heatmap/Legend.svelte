<!-- What does not fit is one click away, over the heatmap, so that the legend never takes the heatmap's room. -->
<script lang="ts">
  import type { LegendEntry } from '../../src-shared/heatmap/tracks.ts'

  const { entries }: { entries: LegendEntry[] } = $props()
  let isOpen = $state(false)
  let wholeHeight = $state(0)
  let shownHeight = $state(0)
</script>

{#snippet list()}
  {#each entries as entry, index (index)}
    <div class="entry">
      {#if entry.title}<span class="title truncate">{entry.title}</span>{/if}
      {#if entry.kind === 'ramp'}
        <span class="item">
          {entry.low}
          <span
            class="ramp"
            role="img"
            aria-label="to"
            style:background="linear-gradient(90deg, {entry.colours.join()})"
          ></span>
          {entry.high}
        </span>
      {:else}
        {#each entry.swatches as { label, colour }, at (at)}
          <span class="item">
            <span class="swatch" style:background={colour}></span><span class="truncate">{label}</span>
          </span>
        {/each}
      {/if}
    </div>
  {/each}
{/snippet}

<div class="legend" role="group" aria-label="Heatmap legend">
  <div class="window" bind:clientHeight={shownHeight}>
    <div class="entries" bind:clientHeight={wholeHeight}>{@render list()}</div>
  </div>
  {#if wholeHeight > shownHeight}
    <button type="button" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      {isOpen ? 'Less' : 'More'}
    </button>
    {#if isOpen}<div class="entries whole" aria-hidden="true">{@render list()}</div>{/if}
  {/if}
</div>

<style>
  .legend {
    position: relative;
    display: flex;
    flex: none;
    align-items: flex-end;
    color: var(--text-muted);
    font-size: var(--text-xs);
    line-height: 18px;
  }

  /* Whole lines, so that none is cut in half. */
  .window {
    flex: 1;
    min-height: 18px;
    max-height: 72px;
    overflow: hidden;
  }

  @media (max-height: 800px) {
    .window {
      max-height: 36px;
    }
  }

  .entries {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-4);
  }

  .whole {
    position: absolute;
    inset: auto 40px calc(-1 * var(--space-1)) calc(-1 * var(--space-2));
    z-index: 2;
    max-height: 45vh;
    padding: var(--space-1) var(--space-2);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
  }

  button {
    flex: none;
    width: 36px;
    color: var(--accent-text);
    font-weight: 500;
    text-align: right;
  }

  .entry {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-2);
  }

  .title {
    max-width: 200px;
    color: var(--text);
    font-weight: 500;
  }

  .item {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 240px;
  }

  .ramp,
  .swatch {
    flex: none;
    height: 9px;
    border-radius: 2px;
  }

  .ramp {
    width: 72px;
    box-shadow: 0 0 0 1px var(--border);
  }

  .swatch {
    width: 9px;
  }
</style>
