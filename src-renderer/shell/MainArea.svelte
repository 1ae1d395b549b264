<script lang="ts">
  import ComparisonView from '../compare/ComparisonView.svelte'
  import NewComparison from '../compare/NewComparison.svelte'
  import DatasetView from '../dataset/DatasetView.svelte'
  import NewRunView from '../new-run/NewRunView.svelte'
  import RunView from '../results/RunView.svelte'
  import { project } from '../state/project.svelte.ts'
  import Pending from '../ui/Pending.svelte'
  import Welcome from '../welcome/Welcome.svelte'
  import ReadOnlyNotice from './ReadOnlyNotice.svelte'
  import { toFault } from '../../src-shared/errors.ts'

  const { view, outline } = $derived(project)
  const identity = $derived(`${project.generation} ${view.kind} ${'id' in view ? view.id : ''}`)
</script>

<main>
  {#if outline?.readOnly}<ReadOnlyNotice />{/if}
  {#key identity}
    <svelte:boundary>
      {#if !outline}
        <Pending what="the project" error={project.error} />
      {:else if view.kind === 'dataset'}
        <DatasetView datasetId={view.id} />
      {:else if view.kind === 'new-run'}
        <NewRunView datasetId={view.id} kind={view.analysis ?? 'mine'} from={view.from} />
      {:else if view.kind === 'run'}
        <RunView runId={view.id} />
      {:else if view.kind === 'new-comparison'}
        <NewComparison {outline} onstarted={(id) => (project.view = { kind: 'comparison', id })} />
      {:else if view.kind === 'comparison'}
        <ComparisonView comparisonId={view.id} />
      {:else}
        <Welcome />
      {/if}
      {#snippet failed(error, reset)}
        <Pending what="this page" error={toFault(error).message} onretry={reset} />
      {/snippet}
    </svelte:boundary>
  {/key}
</main>

<style>
  main {
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: auto;
  }
</style>
