<!-- The Gene Ontology terms of a sub-matrix, or the user's own gene sets. -->
<script lang="ts">
  import Network from '@lucide/svelte/icons/network'
  import { plottedSets } from '../../src-shared/charts/gene-set-dots.ts'
  import { type SetSource, setsFrom, whyNoTerms } from '../../src-shared/findings/gene-function.ts'
  import { isSignificant, SIGNIFICANT } from '../../src-shared/findings/naming.ts'
  import { countOf, formatCount } from '../../src-shared/format.ts'
  import GeneSetChart from '../charts/GeneSetChart.svelte'
  import AttachButton from '../dataset/AttachButton.svelte'
  import { isActive } from '../state/active.ts'
  import { call } from '../state/api.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import { reporting } from '../state/toasts.svelte.ts'
  import Button from '../ui/Button.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import SearchableTable from '../ui/SearchableTable.svelte'
  import { geneSetColumns } from './enrichment-columns.ts'
  import type { Shown } from './shown.ts'

  const { dataset, run, selected, source, view }: Shown & { source: SetSource; view: 'plot' | 'table' } = $props()

  const submatrix = $derived(run.submatrices[selected])
  const sets = $derived(setsFrom(submatrix, source))
  const ontology = $derived(source === 'ontology' ? submatrix.enrichment?.ontology : undefined)
  const obstacle = $derived(ontology && whyNoTerms(ontology, 'window'))
  const verdict = $derived.by(() => {
    const count = sets.filter(isSignificant).length
    const hollow = view === 'plot' && !plottedSets(sets).every(isSignificant) ? ' Hollow dots are not significant.' : ''
    return `${count === 0 ? 'None' : formatCount(count)} ${count > 1 ? 'have' : 'has'} an adjusted p under ${SIGNIFICANT}.${hollow}`
  })
  const method = $derived(
    ontology
      ? `Hypergeometric tests of ${formatCount(ontology.terms)} biological processes among ${countOf(ontology.background, 'annotated gene')}. Similar terms are listed once.`
      : 'Hypergeometric tests, with the genes that were searched as the background.',
  )

  const testOntology = (): Promise<unknown> =>
    reporting(() => call('assess', { runId: run.id, request: { kind: 'ontology' } }))
</script>

{#if sets.length > 0}
  {#if view === 'plot'}
    <GeneSetChart {sets} />
  {:else}
    <SearchableTable label="Enriched gene sets" rows={sets} columns={geneSetColumns(sets)} />
  {/if}
  <p class="hint">{verdict} {method}</p>
{:else if source === 'gene-sets' && dataset.geneSetCount === 0}
  <EmptyState
    icon={Network}
    title="Which pathways do these genes belong to?"
    description="Attach gene sets in GMT format, such as those of MSigDB or Reactome."
  >
    <AttachButton datasetId={dataset.id} kind="gene-sets" />
  </EmptyState>
{:else if obstacle}
  <EmptyState icon={Network} title="No terms for these genes" description={obstacle}>
    {#if ontology?.genes === 'unknown'}<AttachButton datasetId={dataset.id} kind="gene-table" />{/if}
    <AttachButton datasetId={dataset.id} kind="gene-sets" />
  </EmptyState>
{:else if isActive(run) && !ontology}
  <EmptyState title="Enrichment follows once this search ends" />
{:else if source === 'ontology' && !ontology}
  <EmptyState
    icon={Network}
    title="What do these genes do?"
    description="Maxsum has the biological processes of the human Gene Ontology built in."
  >
    <Button size="small" disabled={project.readOnly} onclick={testOntology}>Test Gene Ontology</Button>
  </EmptyState>
{:else}
  <EmptyState title="No {ontology ? 'tested term' : 'gene set'} holds any of these genes" />
{/if}

<style>
  p {
    margin-top: auto;
    padding: var(--space-2) var(--space-4);
  }
</style>
