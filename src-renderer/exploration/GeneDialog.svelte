<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left'
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import { valueAt } from '../../src-shared/annotation.ts'
  import { geneBoxesOption, MOST_POINTS } from '../../src-shared/charts/gene-boxes.ts'
  import { chartTheme } from '../../src-shared/charts/theme.ts'
  import { rowLabels } from '../../src-shared/dataset.ts'
  import Chart from '../charts/Chart.svelte'
  import { call } from '../state/api.svelte.ts'
  import { Loaded } from '../state/loaded.svelte.ts'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import { theme } from '../state/theme.svelte.ts'
  import Dialog from '../ui/Dialog.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import IconButton from '../ui/IconButton.svelte'
  import Pending from '../ui/Pending.svelte'
  import GroupingSelect from './GroupingSelect.svelte'
  import { type Explored, groupingOptions } from './groupings.ts'
  import PlotMenu from './PlotMenu.svelte'

  interface Props extends Explored {
    /** The dataset rows to step through, and the one in view. Closing sets it to null. */
    rows: readonly number[]
    row: number | null
  }

  let { rows, row = $bindable(), ...explored }: Props = $props()
  const { dataset, run } = $derived(explored)
  const runId = $derived(run?.id ?? null)
  let chosen = $state('')
  const options = $derived(groupingOptions(explored))
  const { value, label, grouping } = $derived(options.find(({ value }) => value === chosen) ?? options[0])

  const names = $derived(rowLabels(dataset, nameStyle.value))
  const otherNames = $derived(rowLabels(dataset, nameStyle.value === 'id' ? 'symbol' : 'id'))
  const descriptions = $derived(dataset.rowAnnotations.find(({ name }) => /description|title/i.test(name)))
  const loaded = new Loaded(async () =>
    row === null ? undefined : { row, ...(await call('geneValues', { datasetId: dataset.id, runId, row })) },
  )

  function describe(row: number): string {
    const facts = new Set([otherNames[row], descriptions && valueAt(descriptions, row)])
    return [...facts].filter((fact) => fact && fact !== names[row]).join(' · ')
  }
</script>

{#if row !== null}
  {@const place = rows.indexOf(row)}
  <Dialog title={names[row]} description={describe(row)} width={680} height={600} onclose={() => (row = null)}>
    <div class="controls">
      <GroupingSelect label="Group by" {options} bind:value={() => value, (next) => (chosen = next)} />
      <div class="inline">
        <IconButton icon={ChevronLeft} label="Previous gene" onclick={() => (row = rows.at(place - 1) ?? row)} />
        <IconButton icon={ChevronRight} label="Next gene" onclick={() => (row = rows[(place + 1) % rows.length])} />
        <PlotMenu {...explored} plot={{ gene: row }} {grouping} />
      </div>
    </div>
    {#if !loaded.value}
      <Pending what="the gene’s values" error={loaded.error} />
    {:else if loaded.value.samples.length === 0}
      <EmptyState title="This gene has no values" />
    {:else}
      {@const gene = names[loaded.value.row]}
      <div class="fill">
        <Chart
          option={geneBoxesOption(
            { ...loaded.value, dataset, run: run ?? null, grouping, gene },
            chartTheme(theme.dark),
          )}
          label="Box plot of {gene} by {label}"
        />
      </div>
      <p class="hint">
        Each point is a sample{loaded.value.samples.length > MOST_POINTS ? `, up to ${MOST_POINTS} in a box` : ''}. A
        box spans the middle half, with a line at the median.
        {#if grouping.by === 'submatrices'}A sample that belongs to several is shown with the first.{/if}
        {#if grouping.by === 'submatrix'}This gene helped to choose the samples, so no p-value is given.{/if}
      </p>
    {/if}
  </Dialog>
{/if}

<style>
  .controls {
    display: flex;
    gap: var(--space-3);
  }

  .controls > .inline {
    margin-left: auto;
  }
</style>
