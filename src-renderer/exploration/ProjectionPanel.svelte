<script lang="ts">
  import type { Plane } from '../../src-shared/api/exploration.ts'
  import { describeProjection, projectionOption } from '../../src-shared/charts/projection.ts'
  import { chartTheme } from '../../src-shared/charts/theme.ts'
  import Chart from '../charts/Chart.svelte'
  import { call } from '../state/api.svelte.ts'
  import { Loaded } from '../state/loaded.svelte.ts'
  import { theme } from '../state/theme.svelte.ts'
  import EmptyState from '../ui/EmptyState.svelte'
  import Pending from '../ui/Pending.svelte'
  import Select from '../ui/Select.svelte'
  import GroupingSelect from './GroupingSelect.svelte'
  import { type Explored, groupingOptions } from './groupings.ts'
  import PlotMenu from './PlotMenu.svelte'

  const explored: Explored = $props()
  const { dataset, run } = $derived(explored)
  const datasetId = $derived(dataset.id)
  const runId = $derived(run?.id ?? null)
  const loaded = new Loaded(() => call('projection', { datasetId, runId }))

  let chosen = $state('')
  const options = $derived(groupingOptions(explored))
  const { value, label, grouping } = $derived(options.find(({ value }) => value === chosen) ?? options[0])

  const PLANES: Plane[] = [
    [0, 1],
    [0, 2],
    [1, 2],
    [2, 3],
  ]
  let planeAt = $state(0)
  const planes = $derived(
    PLANES.filter(([, up]) => up < (loaded.value?.components.length ?? 0)).map(([across, up], value) => ({
      value,
      label: `PC${across + 1} and PC${up + 1}`,
    })),
  )
  const plane = $derived(PLANES[planeAt < planes.length ? planeAt : 0])
</script>

{#if !loaded.value}
  <Pending what="the principal components" error={loaded.error} />
{:else if planes.length === 0}
  <EmptyState title="Nothing to plot" description="Two components need three samples and two genes that vary apart." />
{:else}
  <div class="toolbar">
    <GroupingSelect label="Colour by" {options} bind:value={() => value, (next) => (chosen = next)} />
    <div class="inline end">
      <Select label="Components" size="small" options={planes} bind:value={planeAt} />
      <PlotMenu {...explored} plot={{ plane }} {grouping} />
    </div>
  </div>
  <div class="fill plot" style:max-height="none">
    <Chart
      option={projectionOption({ ...loaded.value, dataset, run: run ?? null, grouping, plane }, chartTheme(theme.dark))}
      label="Principal components of the samples, coloured by {label}"
    />
  </div>
  <p class="hint">
    {describeProjection(loaded.value)}
    {#if grouping.by === 'submatrices'}A sample that belongs to several has the colour of the first.{/if}
  </p>
{/if}

<style>
  .end {
    flex: none;
    margin-left: auto;
  }

  p {
    padding: 0 var(--space-4) var(--space-2);
  }
</style>
