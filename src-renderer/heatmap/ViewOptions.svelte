<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal'
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import type { HeatmapLayout } from '../../src-shared/heatmap/layout.ts'
  import { isInformative, type Track } from '../../src-shared/heatmap/tracks.ts'
  import { MAX_BOOST, type ColourMode, type HeatmapView } from '../../src-shared/heatmap/view.ts'
  import { project } from '../state/project.svelte.ts'
  import Checkbox from '../ui/Checkbox.svelte'
  import Field from '../ui/Field.svelte'
  import IconButton from '../ui/IconButton.svelte'
  import Select from '../ui/Select.svelte'
  import ColourChoice from './ColourChoice.svelte'
  import TrackChoice from './TrackChoice.svelte'

  interface Props {
    view: HeatmapView
    /** "Only selection" keeps the other samples beside it. Undefined without a run. */
    keepsSamples?: boolean
    layout: HeatmapLayout | undefined
    labels: DatasetDetails
    /** Those that are drawn. */
    tracks: Track[]
    /** What the samples are sorted by until an annotation is chosen. */
    usualOrder: string
  }

  const COLOURINGS: Record<ColourMode, { label: string; hint: string }> = {
    relative: { label: 'Relative to each gene', hint: 'z-scores: red is high and blue is low for that gene.' },
    weight: { label: 'Weight', hint: 'What the run adds up: red counts for a sub-matrix, blue against.' },
    value: { label: 'Value', hint: 'One scale for all genes, so abundant genes stand out.' },
  }

  let { view = $bindable(), keepsSamples = $bindable(), layout, labels, tracks, usualOrder }: Props = $props()
  let isOpen = $state(false)
  let root: HTMLElement
  const fields = $derived(
    labels.columnAnnotations.filter(isInformative).map(({ name }) => ({ value: name, label: name })),
  )

  function closeIfOutside({ target }: Event): void {
    if (isOpen && !root.contains(target as Node)) isOpen = false
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !isOpen) return
    event.preventDefault()
    isOpen = false
    root.querySelector('button')?.focus()
  }
</script>

<svelte:window onpointerdowncapture={closeIfOutside} onfocusin={closeIfOutside} onkeydowncapture={closeOnEscape} />

<div bind:this={root}>
  <IconButton
    label="Colours and order"
    icon={SlidersHorizontal}
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}
  />
  {#if isOpen && layout}
    <div class="panel" role="group" aria-label="Colours and order">
      <Field label="Colour by" hint={COLOURINGS[layout.colour.mode].hint}>
        <Select
          size="small"
          value={layout.colour.mode}
          options={layout.colourModes.map((value) => ({ value, label: COLOURINGS[value].label }))}
          onchange={(colour) => (view.colour = colour)}
        />
      </Field>
      <label class="inline">
        Intensity <input type="range" min="1" max={MAX_BOOST} step="0.25" bind:value={view.boost} />
      </label>
      {#if fields.length > 0}
        <Field label="Sort samples by">
          <Select
            size="small"
            disabled={view.fileOrder}
            options={[{ value: null, label: usualOrder }, ...fields]}
            bind:value={view.sortBy}
          />
        </Field>
      {/if}
      {#if keepsSamples !== undefined}
        <Checkbox label="Keep the other samples beside the selection" bind:checked={keepsSamples} />
      {/if}
      <TrackChoice {labels} shown={view.tracks ?? layout.tracks} onchange={(names) => (view.tracks = names)} />
      {#if !project.readOnly}<ColourChoice dataset={labels} {tracks} />{/if}
      <p class="hint">
        Scroll to zoom and drag to pan. Shift and drag zooms to a box, and a double click to an outline.
      </p>
    </div>
  {/if}
</div>

<style>
  .panel {
    position: absolute;
    top: 44px;
    right: var(--space-3);
    z-index: 3;
    display: grid;
    gap: var(--space-3);
    width: 290px;
    max-height: calc(100% - 52px);
    padding: var(--space-3);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
  }

  label {
    font-size: var(--text-sm);
    font-weight: 500;
  }

  input {
    flex: 1;
  }
</style>
