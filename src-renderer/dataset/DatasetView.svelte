<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes'
  import Ellipsis from '@lucide/svelte/icons/ellipsis'
  import ScanSearch from '@lucide/svelte/icons/scan-search'
  import Settings2 from '@lucide/svelte/icons/settings-2'
  import { countOf } from '../../src-shared/format.ts'
  import HistogramChart from '../charts/HistogramChart.svelte'
  import { findSubgroups } from '../state/analyses.ts'
  import { loadDataset } from '../state/loaded.svelte.ts'
  import { itemMenu } from '../state/menus.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Callout from '../ui/Callout.svelte'
  import Card from '../ui/Card.svelte'
  import Menu from '../ui/Menu.svelte'
  import Page from '../ui/Page.svelte'
  import Pending from '../ui/Pending.svelte'
  import Warnings from '../ui/Warnings.svelte'
  import AttachmentCards from './AttachmentCards.svelte'
  import DatasetTabs from './DatasetTabs.svelte'
  import NameSwitch from './NameSwitch.svelte'

  const { datasetId }: { datasetId: number } = $props()
  const loaded = loadDataset(() => datasetId)
  const item = $derived({ kind: 'dataset', id: datasetId } as const)
  const withSettings = $derived({
    label: 'Find subgroups with settings…',
    icon: Settings2,
    disabled: project.readOnly,
    onselect: () => (project.view = { kind: 'new-run', id: datasetId, analysis: 'discover' }),
  })
</script>

{#if loaded.value}
  {@const dataset = loaded.value}
  {@const { rows, columns, missing, reading, truth } = dataset}
  {@const gaps = missing > 0 ? countOf(missing, 'missing value') : 'no missing values'}
  <Page
    title={project.nameOf(item) ?? dataset.name}
    subtitle="{countOf(rows, 'gene')} × {countOf(columns, 'sample')} · {gaps}"
  >
    {#snippet actions()}
      <NameSwitch labels={dataset} />
      <Button
        icon={ScanSearch}
        title="Genes that are high, low or different between two groups, at a threshold that you choose, with a proof"
        disabled={project.readOnly}
        onclick={() => (project.view = { kind: 'new-run', id: datasetId })}
      >
        Find sub-matrices
      </Button>
      <Button
        variant="primary"
        icon={Boxes}
        title="The groups that your samples fall into, and the genes that mark them. It needs no settings"
        disabled={project.readOnly}
        onclick={() => findSubgroups(datasetId)}
      >
        Find subgroups
      </Button>
      <Menu label="More actions" icon={Ellipsis} size="medium" items={itemMenu(item, [withSettings])} />
    {/snippet}

    <Warnings warnings={reading.warnings} subject="dataset {dataset.id} {dataset.source.sha256}" />
    {#if reading.suggestion}<Callout>
        {reading.suggestion.reason} A new run allows for that.
      </Callout>{/if}
    {#if truth}
      <Callout>
        A block of {countOf(truth.rows.length, 'gene')} × {countOf(truth.columns.length, 'sample')} is planted in this dataset.
        A run shows how much of it was found.
      </Callout>
    {/if}
    <div class="columns">
      <DatasetTabs {dataset} />
      <div class="side">
        <Card title="Distribution of values">
          <div class="histogram"><HistogramChart histogram={dataset.distribution} /></div>
        </Card>
        <AttachmentCards {dataset} />
      </div>
    </div>
  </Page>
{:else}
  <Pending what="the dataset" error={loaded.error} onretry={loaded.reload} />
{/if}

<style>
  .columns {
    display: flex;
    flex: 1 1 0;
    gap: var(--space-3);
    min-height: 400px;
  }

  .side {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    width: clamp(240px, 19vw, 360px);
    overflow: auto;
  }

  .histogram {
    height: clamp(130px, 18vh, 200px);
  }
</style>
