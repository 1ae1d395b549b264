<script lang="ts">
  import { valuesOf } from '../../src-shared/annotation.ts'
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import { countOf, formatCount } from '../../src-shared/format.ts'
  import { isInformative } from '../../src-shared/heatmap/tracks.ts'
  import Card from '../ui/Card.svelte'
  import { summarise } from './annotations.ts'
  import AttachButton from './AttachButton.svelte'

  const { dataset }: { dataset: DatasetDetails } = $props()
  const LISTED = 5
  const { id, columnAnnotations, geneSetCount } = $derived(dataset)
  const informativeFirst = $derived([...new Set([...columnAnnotations.filter(isInformative), ...columnAnnotations])])
  const symbols = $derived(dataset.rowAnnotations.find(({ name }) => name === dataset.symbolField))
  const named = $derived(symbols ? valuesOf(symbols).filter(Boolean).length : 0)
</script>

<Card title="Sample annotations">
  {#if columnAnnotations.length > 0}
    <dl>
      {#each informativeFirst.slice(0, LISTED) as annotation, index (index)}
        {@const summary = summarise(annotation)}
        <dt class="truncate" title={annotation.name}>{annotation.name}</dt>
        <dd class="muted" title={summary}>{summary}</dd>
      {/each}
    </dl>
    {#if columnAnnotations.length > LISTED}
      <p class="hint">And {columnAnnotations.length - LISTED} more, in the Samples tab.</p>
    {/if}
  {:else}
    <p class="hint">With a table of subtypes or treatments, Maxsum names what it finds and can compare two groups.</p>
  {/if}
  <AttachButton datasetId={id} kind="samples" />
</Card>
<Card title="Genes">
  <p class="hint">
    {symbols
      ? `${formatCount(named)} of the ${countOf(dataset.rows, 'row')} ${named === 1 ? 'has' : 'have'} a symbol.`
      : 'If the rows are probes or other ids, a GEO platform file or any table of ids and symbols names them.'}
  </p>
  <AttachButton datasetId={id} kind="gene-table" />
  <p class="hint">
    {geneSetCount > 0
      ? `Each sub-matrix is tested against ${countOf(geneSetCount, 'gene set')}.`
      : 'The human Gene Ontology is built in. A GMT file adds other pathways, or another species.'}
  </p>
  <AttachButton datasetId={id} kind="gene-sets" />
</Card>

<style>
  dl {
    display: grid;
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    align-items: start;
    gap: var(--space-1) var(--space-3);
    font-size: var(--text-sm);
  }

  dd {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
