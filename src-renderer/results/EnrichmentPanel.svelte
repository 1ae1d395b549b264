<script lang="ts">
  import Tags from '@lucide/svelte/icons/tags'
  import { describeComparison } from '../../src-shared/findings/finding.ts'
  import { type SetSource, setsFrom } from '../../src-shared/findings/gene-function.ts'
  import AttachButton from '../dataset/AttachButton.svelte'
  import DataTable from '../ui/DataTable.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import SearchInput from '../ui/SearchInput.svelte'
  import Segmented from '../ui/Segmented.svelte'
  import type { Option } from '../ui/types.ts'
  import FigureMenu from './FigureMenu.svelte'
  import GeneSetPanel from './GeneSetPanel.svelte'
  import { ANNOTATION_COLUMNS } from './enrichment-columns.ts'
  import { isActive } from '../state/active.ts'
  import type { Shown } from './shown.ts'

  const { dataset, run, selected }: Shown = $props()
  const KINDS: Option<'samples' | SetSource>[] = [
    { value: 'samples', label: 'Annotations' },
    { value: 'ontology', label: 'Gene Ontology' },
    { value: 'gene-sets', label: 'Gene sets' },
  ]
  const VIEWS: Option<'plot' | 'table'>[] = [
    { value: 'plot', label: 'Plot' },
    { value: 'table', label: 'Table' },
  ]

  const isAttached = $derived(dataset.columnAnnotations.length > 0)
  const hasSets = (source: SetSource): boolean => setsFrom(run.submatrices[selected], source).length > 0
  // svelte-ignore state_referenced_locally
  let kind = $state<'samples' | SetSource>(
    (!isAttached && (['gene-sets', 'ontology'] as const).find(hasSets)) || 'samples',
  )
  let view = $state<'plot' | 'table'>('plot')
  let query = $state('')
  const { enrichment } = $derived(run.submatrices[selected])
</script>

<div class="toolbar">
  <Segmented label="Enrichment in" size="small" options={KINDS} bind:value={kind} />
  {#if kind === 'samples'}
    {#if isAttached}<SearchInput label="Search enrichment" bind:value={query} />{/if}
  {:else if hasSets(kind)}
    <div class="inline">
      <Segmented label="Show as" size="small" options={VIEWS} bind:value={view} />
      <FigureMenu runId={run.id} submatrix={selected} figure={kind} />
    </div>
  {/if}
</div>
{#if kind !== 'samples'}
  <GeneSetPanel {dataset} {run} {selected} source={kind} {view} />
{:else if !isAttached}
  <EmptyState
    icon={Tags}
    title="What do these samples have in common?"
    description="Attach a table with a row for each sample, and columns such as subtype, treatment or age."
  >
    <AttachButton datasetId={dataset.id} kind="samples" />
  </EmptyState>
{:else if !enrichment && isActive(run)}
  <EmptyState title="Enrichment follows once this search ends" />
{:else}
  <DataTable
    label="Enriched annotations"
    rows={enrichment?.samples ?? []}
    columns={ANNOTATION_COLUMNS}
    {query}
    empty="No annotation sets these samples apart from the others."
  />
  <p class="hint">
    Fisher’s exact test for categories and a rank test for numbers, {describeComparison(run.submatrices[selected])}.
  </p>
{/if}

<style>
  p {
    margin-top: auto;
    padding: var(--space-2) var(--space-4);
  }
</style>
