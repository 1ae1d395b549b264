<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert'
  import { untrack } from 'svelte'
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import type { NameStyle } from '../../src-shared/dataset.ts'
  import { isDiscovery } from '../../src-shared/findings/subgroup.ts'
  import { revisionOf } from '../../src-shared/heatmap/layout.ts'
  import { describe, legendOf } from '../../src-shared/heatmap/scene.ts'
  import { heatmapViewSchema } from '../../src-shared/heatmap/view.ts'
  import type { Run } from '../../src-shared/run.ts'
  import ExportMenu from '../export/ExportMenu.svelte'
  import { theme } from '../state/theme.svelte.ts'
  import Button from '../ui/Button.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import Switch from '../ui/Switch.svelte'
  import ExpandButton from './ExpandButton.svelte'
  import { exportsOf } from './exports.ts'
  import type { LayoutRequest } from './feed.svelte.ts'
  import { Gestures } from './gestures.svelte.ts'
  import Legend from './Legend.svelte'
  import Plot from './Plot.svelte'
  import Search from './Search.svelte'
  import Tooltip from './Tooltip.svelte'
  import { HeatmapViewer } from './viewer.svelte.ts'
  import ViewOptions from './ViewOptions.svelte'
  import ZoomButtons from './ZoomButtons.svelte'

  interface Props {
    dataset: DatasetDetails
    run: Run | null
    selected: number | null
    names: NameStyle
    onselect?(index: number): void
  }

  const { dataset, run, selected, names, onselect }: Props = $props()
  let view = $state(heatmapViewSchema.parse({}))
  // A subgroup's own view, with its samples by score, says more than its place in the whole matrix.
  // svelte-ignore state_referenced_locally
  let onlySelection = $state(run !== null && isDiscovery(run))
  let keepsSamples = $state(true)
  let expanded = $state(false)
  let root = $state<HTMLElement>()

  const viewer = new HeatmapViewer(() => ({ labels: dataset, names }))
  const gestures = new Gestures(viewer, (index) => onselect?.(index))
  const { feed } = viewer
  const { picture, frame } = $derived(viewer)
  const isVisible = $derived(viewer.width > 0 && viewer.height > 0)

  // These are compared by value, so that a run's event asks for a layout only if it changes the picture.
  const revision = $derived(revisionOf(run))
  const request = $derived.by(() => {
    const { colour, fileOrder, sortBy, tracks } = view
    const scope = !onlySelection ? 'matrix' : keepsSamples ? 'genes' : 'block'
    const wanted = {
      datasetId: dataset.id,
      runId: run?.id ?? null,
      selected,
      view: { colour, fileOrder, sortBy, tracks, scope },
    } as const
    return JSON.stringify(wanted satisfies LayoutRequest)
  })

  $effect(() => {
    const wanted = [JSON.parse(request), revision] as const
    void dataset.columnAnnotations
    if (isVisible) untrack(() => feed.want(...wanted))
  })
  $effect(() => {
    if (frame && isVisible) untrack(() => feed.viewChanged())
  })
  $effect(() => () => feed.close())
</script>

<div class="heatmap" class:expanded bind:this={root}>
  <div class="tools">
    <Search {viewer} submatrices={run?.submatrices ?? []} />
    <Switch label="File order" bind:checked={view.fileOrder} />
    {#if run}<Switch label="Only selection" disabled={selected === null} bind:checked={onlySelection} />{/if}
    <div class="buttons">
      <ZoomButtons {viewer} />
      <ViewOptions
        bind:view
        bind:keepsSamples={() => (run ? keepsSamples : undefined), (keeps) => (keepsSamples = keeps ?? true)}
        layout={picture?.layout}
        usualOrder={!run ? 'Similarity' : isDiscovery(run) ? 'Score' : 'Sub-matrix'}
        labels={dataset}
        tracks={picture ? [...picture.columnTracks, ...picture.rowTracks] : []}
      />
      <ExportMenu label="Save heatmap" requests={feed.drawing ? exportsOf(feed.drawing, view.boost, names) : []} />
      <ExpandButton bind:expanded {root} />
    </div>
  </div>
  <div class="stage" bind:clientWidth={viewer.width} bind:clientHeight={viewer.height}>
    {#if feed.error}
      <EmptyState icon={CircleAlert} title="The heatmap could not be drawn" description={feed.error}>
        <Button onclick={() => feed.reload()}>Try again</Button>
      </EmptyState>
    {:else if picture && frame && feed.drawing?.request.datasetId === dataset.id}
      <Plot {viewer} {gestures} {picture} {frame} boost={view.boost} label={describe(dataset.name, picture.layout)} />
      <Tooltip {viewer} labels={dataset} readOut={gestures.byKeyboard} />
    {:else}
      <EmptyState title="Drawing the heatmap" />
    {/if}
  </div>
  <Legend
    entries={picture ? legendOf(picture, { boost: view.boost, dark: theme.dark, hasMissing: dataset.missing > 0 }) : []}
  />
</div>

<style>
  .heatmap {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
    height: 100%;
    min-height: 0;
    padding: var(--space-2) var(--space-3);
  }

  .expanded {
    position: fixed;
    inset: 0;
    z-index: 10;
    padding: var(--space-3) var(--space-4);
    background: var(--surface);
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-3);
    font-size: var(--text-sm);
  }

  .buttons {
    display: flex;
  }

  .stage {
    position: relative;
    flex: 1;
    min-height: 120px;
  }
</style>
