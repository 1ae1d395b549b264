<script lang="ts">
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import GeneDialog from '../exploration/GeneDialog.svelte'
  import ProjectionPanel from '../exploration/ProjectionPanel.svelte'
  import Heatmap from '../heatmap/Heatmap.svelte'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import Card from '../ui/Card.svelte'
  import SearchableTable from '../ui/SearchableTable.svelte'
  import Tabs from '../ui/Tabs.svelte'
  import { annotationColumns, geneNameColumns, otherGeneAnnotations } from './annotations.ts'
  import SourcePanel from './SourcePanel.svelte'

  const { dataset }: { dataset: DatasetDetails } = $props()
  let tab = $state('heatmap')
  let opened = $state<number | null>(null)
  const rows = $derived([...dataset.rowNames.keys()])

  const tabs = $derived([
    { value: 'heatmap', label: 'Heatmap' },
    { value: 'projection', label: 'PCA' },
    { value: 'genes', label: 'Genes', count: dataset.rows },
    { value: 'samples', label: 'Samples', count: dataset.columns },
    { value: 'source', label: 'Source' },
  ])
  const itself = (index: number): number => index
  const geneColumns = $derived([
    ...geneNameColumns(dataset, itself, (row) => (opened = row)),
    ...annotationColumns(otherGeneAnnotations(dataset), itself),
  ])
  const sampleColumns = $derived([
    { label: 'Sample', value: (column: number) => dataset.columnNames[column], width: 'minmax(160px, 1.5fr)' },
    ...annotationColumns(dataset.columnAnnotations, itself),
  ])
</script>

<Card grow flush>
  <Tabs label="Dataset" {tabs} bind:value={tab}>
    {#if tab === 'heatmap'}
      <div class="fill"><Heatmap {dataset} run={null} selected={null} names={nameStyle.value} /></div>
    {:else if tab === 'genes'}
      <SearchableTable label="Genes" {rows} columns={geneColumns} />
      <GeneDialog {dataset} {rows} bind:row={opened} />
    {:else if tab === 'projection'}
      <ProjectionPanel {dataset} />
    {:else if tab === 'samples'}
      <SearchableTable label="Samples" rows={[...dataset.columnNames.keys()]} columns={sampleColumns} />
    {:else}
      <SourcePanel {dataset} />
    {/if}
  </Tabs>
</Card>
