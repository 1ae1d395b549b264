<script lang="ts">
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import { describeFurtherSearch } from '../../src-shared/findings/further-search.ts'
  import type { Run, Stage } from '../../src-shared/run.ts'
  import { describeSampleChoice } from '../../src-shared/sample-choice.ts'
  import { describeApproach, describeSearched } from '../../src-shared/wording.ts'
  import ExportDialog from '../export/ExportDialog.svelte'
  import { dialogs } from '../state/dialogs.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import Page from '../ui/Page.svelte'
  import StatusBadge from '../ui/StatusBadge.svelte'
  import Warnings from '../ui/Warnings.svelte'
  import NoResults from './NoResults.svelte'
  import Outcome from './Outcome.svelte'
  import OverlapMatrix from './OverlapMatrix.svelte'
  import RunActions from './RunActions.svelte'
  import StoppedNotice from './StoppedNotice.svelte'
  import SubmatrixDetails from './SubmatrixDetails.svelte'
  import SubmatrixList from './SubmatrixList.svelte'

  const { run, stage, dataset }: { run: Run; stage: Stage | null; dataset: DatasetDetails } = $props()

  /** May be one that is still being looked for: the last one found stands in until it comes. */
  let wanted = $state(0)
  const selected = $derived(Math.min(wanted, run.submatrices.length - 1))
  const onselect = (index: number): number => (wanted = index)

  const outcome = $derived(describeFurtherSearch(run))
  const datasetName = $derived(project.nameOf({ kind: 'dataset', id: dataset.id }) ?? dataset.name)
</script>

<Page
  title={project.nameOf({ kind: 'run', id: run.id }) ?? run.name}
  subtitle={[
    datasetName,
    describeSearched(dataset, run),
    ...describeSampleChoice(run.settings),
    describeApproach(run),
  ].join(' · ')}
>
  {#snippet badge()}<StatusBadge status={run.status} />{/snippet}
  {#snippet actions()}<RunActions {run} onmore={() => onselect(run.submatrices.length)} />{/snippet}

  <Warnings warnings={run.warnings} subject="run {run.createdAt}" />
  {#if selected < 0}
    <NoResults {run} {stage} />
  {:else}
    <StoppedNotice {run} />
    {#key outcome}<Outcome {outcome} />{/key}
    <div class="results">
      <div class="side">
        <SubmatrixList {run} {selected} {onselect} />
        {#if run.submatrices.length > 1}<OverlapMatrix submatrices={run.submatrices} {selected} />{/if}
      </div>
      <SubmatrixDetails {run} {stage} {dataset} {selected} {onselect} />
    </div>
  {/if}
</Page>

{#if dialogs.current?.kind === 'export'}
  <ExportDialog {run} {dataset} selected={selected < 0 ? null : selected} onclose={dialogs.close} />
{/if}

<style>
  .results {
    display: flex;
    flex: 1 1 0;
    gap: var(--space-3);
    min-height: 440px;
  }

  .side {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-3);
    width: clamp(216px, 15vw, 288px);
  }
</style>
