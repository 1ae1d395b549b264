<script lang="ts">
  import Network from '@lucide/svelte/icons/network'
  import Tags from '@lucide/svelte/icons/tags'
  import { describeComparison } from '../../src-shared/findings/finding.ts'
  import AttachButton from '../dataset/AttachButton.svelte'
  import DataTable from '../ui/DataTable.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import SearchInput from '../ui/SearchInput.svelte'
  import Segmented from '../ui/Segmented.svelte'
  import { ANNOTATION_COLUMNS, GENE_SET_COLUMNS } from './enrichment-columns.ts'
  import { isActive } from '../state/active.ts'
  import type { Shown } from './shown.ts'

  const { dataset, run, selected }: Shown = $props()
  const KINDS = [
    { value: 'samples', label: 'Sample annotations' },
    { value: 'gene-sets', label: 'Gene sets' },
  ]

  // svelte-ignore state_referenced_locally
  let kind = $state(dataset.geneSetCount > 0 && dataset.columnAnnotations.length === 0 ? 'gene-sets' : 'samples')
  let query = $state('')
  const { enrichment } = $derived(run.submatrices[selected])
  const isAttached = $derived((kind === 'samples' ? dataset.columnAnnotations.length : dataset.geneSetCount) > 0)
</script>

<div class="toolbar">
  <Segmented label="Enrichment in" size="small" options={KINDS} bind:value={kind} />
  {#if isAttached}<SearchInput label="Search enrichment" bind:value={query} />{/if}
</div>
{#if !isAttached && kind === 'samples'}
  <EmptyState
    icon={Tags}
    title="What do these samples have in common?"
    description="Attach a table with a row for each sample, and columns such as subtype, treatment or age."
  >
    <AttachButton datasetId={dataset.id} kind="samples" />
  </EmptyState>
{:else if !isAttached}
  <EmptyState
    icon={Network}
    title="Which pathways do these genes belong to?"
    description="Attach gene sets in GMT format, such as those of MSigDB or Reactome."
  >
    <AttachButton datasetId={dataset.id} kind="gene-sets" />
  </EmptyState>
{:else if !enrichment && isActive(run)}
  <EmptyState title="Enrichment follows once this search ends" />
{:else if kind === 'samples'}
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
{:else}
  <DataTable
    label="Enriched gene sets"
    rows={enrichment?.geneSets ?? []}
    columns={GENE_SET_COLUMNS}
    {query}
    empty="No gene set holds any of these genes."
  />
  <p class="hint">Hypergeometric test, with the genes that were searched as the background.</p>
{/if}

<style>
  p {
    margin-top: auto;
    padding: var(--space-2) var(--space-4);
  }
</style>
