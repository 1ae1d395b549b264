<script lang="ts">
  import Play from '@lucide/svelte/icons/play'
  import { type AnalysisKind, settingsFor } from '../../src-shared/analysis.ts'
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import { countOf } from '../../src-shared/format.ts'
  import type { Settings } from '../../src-shared/settings.ts'
  import SamplesSection from '../samples/SamplesSection.svelte'
  import { showDataset } from '../state/actions.ts'
  import { call } from '../state/api.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import { Task } from '../state/task.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Callout from '../ui/Callout.svelte'
  import Page from '../ui/Page.svelte'
  import AdvancedSection from './AdvancedSection.svelte'
  import DiscoverySection from './DiscoverySection.svelte'
  import { defaultSettings, problemWith } from './draft.ts'
  import GoalSection from './GoalSection.svelte'
  import PreparationSection from './PreparationSection.svelte'
  import ThresholdSection from './ThresholdSection.svelte'

  const { dataset, kind, from }: { dataset: DatasetDetails; kind: AnalysisKind; from?: Settings } = $props()
  const formId = $props.id()
  const starting = new Task()
  const isAboutSamples = project.view.kind === 'new-run' && project.view.isAboutSamples

  // svelte-ignore state_referenced_locally
  let settings = $state(structuredClone(from ?? (kind === 'mine' ? defaultSettings(dataset) : settingsFor(kind))))
  let refusal = $state<string | null>(null)
  /** A contrast is chosen, but the dataset has no groups yet. */
  let awaitsGroups = $state(false)

  const datasetName = $derived(project.nameOf({ kind: 'dataset', id: dataset.id }) ?? dataset.name)

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    refusal = problemWith(settings)
    if (refusal) return
    const started = await starting.run('Starting', () =>
      call(kind === 'mine' ? 'startRun' : 'startDiscovery', { datasetId: dataset.id, settings }),
    )
    refusal = starting.error
    if (started) project.view = { kind: 'run', id: started.runId }
  }
</script>

<Page
  title={kind === 'mine' ? 'New run' : 'Find subgroups'}
  subtitle="{datasetName} · {countOf(dataset.rows, 'gene')} × {countOf(dataset.columns, 'sample')}"
>
  {#snippet actions()}
    <Button variant="ghost" onclick={() => showDataset(dataset.id)}>Back</Button>
    <Button
      type="submit"
      form={formId}
      variant="primary"
      icon={Play}
      busy={starting.stage !== null}
      disabled={awaitsGroups || project.readOnly}
    >
      Start run
    </Button>
  {/snippet}

  {#if refusal}
    <div {@attach (element) => element.scrollIntoView({ block: 'nearest' })}>
      <Callout tone="danger" title="The run cannot start">{refusal}</Callout>
    </div>
  {/if}
  <form id={formId} aria-label="Settings of the run" onsubmit={start} oninput={() => (refusal = null)}>
    <div class="column">
      {#if isAboutSamples}<SamplesSection {dataset} bind:choice={settings} startsOpen />{/if}
      {#if kind === 'discover'}
        <DiscoverySection bind:settings />
      {:else}
        <GoalSection {dataset} bind:settings bind:awaitsGroups />
        {#if !awaitsGroups}<ThresholdSection datasetId={dataset.id} bind:settings />{/if}
      {/if}
    </div>
    <div class="column">
      {#if !isAboutSamples}<SamplesSection {dataset} bind:choice={settings} />{/if}
      <PreparationSection {dataset} bind:settings />
      {#if kind === 'mine'}<AdvancedSection bind:settings />{/if}
    </div>
  </form>
</Page>

<style>
  form,
  .column {
    display: grid;
    align-content: start;
    gap: var(--space-3);
    grid-template-columns: minmax(0, 1fr);
  }

  @media (min-width: 1600px) {
    form {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
  }
</style>
