<script lang="ts">
  import { untrack } from 'svelte'
  import { submatrixColour } from '../../src-shared/charts/theme.ts'
  import type { Labels } from '../../src-shared/dataset.ts'
  import { clamp } from '../../src-shared/heatmap/axis-scale.ts'
  import { factsOf, type Fact } from './cell-facts.ts'
  import type { HeatmapViewer } from './viewer.svelte.ts'

  const { viewer, labels, readOut }: { viewer: HeatmapViewer; labels: Labels; readOut: boolean } = $props()
  const OFFSET = 14
  let facts = $state.raw<Fact[]>([])
  let width = $state(0)
  let height = $state(0)
  let isAsking = false

  /** Asks about one cell at a time, and then about wherever the cursor has gone since. */
  async function describe(): Promise<void> {
    const { cursor, picture } = viewer
    if (!cursor || !picture) facts = []
    if (!cursor || !picture || isAsking) return
    isAsking = true
    const inside = viewer.underCursor.map((index) => ({
      label: picture.layout.scores ? 'Subgroup' : 'Sub-matrix',
      text: String(index + 1),
      colour: submatrixColour(index),
    }))
    // A failure here is one of the whole heatmap, which says so itself.
    const details = await viewer.feed.details(cursor.row, cursor.column).catch(() => null)
    isAsking = false
    if (details && viewer.cursor) facts = [...factsOf(labels, picture, cursor, details), ...inside]
    if (viewer.cursor !== cursor || viewer.picture !== picture) await describe()
  }

  $effect(() => {
    void [viewer.cursor, viewer.picture]
    untrack(describe)
  })

  const place = $derived.by(() => {
    const { cursor, frame } = viewer
    if (!cursor || !frame) return null
    const left = frame.plot.x + frame.columns.pixelOf(cursor.column)
    const right = frame.plot.x + frame.columns.pixelOf(cursor.column + 1)
    const top = frame.plot.y + frame.rows.pixelOf(cursor.row + 0.5)
    return {
      x: Math.max(0, right + OFFSET + width <= viewer.width ? right + OFFSET : left - OFFSET - width),
      y: clamp(top + OFFSET, 0, viewer.height - height),
    }
  })
</script>

{#if place && facts.length > 0}
  <div
    role="tooltip"
    style:translate="{Math.round(place.x)}px {Math.round(place.y)}px"
    bind:offsetWidth={width}
    bind:offsetHeight={height}
  >
    <dl>
      {#each facts as { label, text, colour }, index (index)}
        <dt class="muted truncate">{label}</dt>
        <dd class="numeric truncate" class:name={index < 2}>
          {#if colour}<span style:background={colour}></span>{/if}{text}
        </dd>
      {/each}
    </dl>
  </div>
{/if}
<p class="visually-hidden" aria-live="polite">
  {readOut ? facts.map(({ label, text }) => `${label} ${text}`).join(', ') : ''}
</p>

<style>
  div {
    position: absolute;
    top: 0;
    left: 0;
    z-index: 2;
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-sm);
    box-shadow: var(--shadow-raised);
    pointer-events: none;
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(150px) fit-content(220px);
    column-gap: var(--space-3);
  }

  .name {
    font-weight: 600;
  }

  span {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 6px;
    border-radius: 2px;
  }
</style>
