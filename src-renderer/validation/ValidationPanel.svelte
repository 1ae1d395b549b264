<!-- The tests that had no part in the search: survival, a second cohort, and shuffles. -->
<script lang="ts">
  import { submatrixColour } from '../../src-shared/charts/theme.ts'
  import type { Stage } from '../../src-shared/run.ts'
  import FigureMenu from '../results/FigureMenu.svelte'
  import type { Shown } from '../results/shown.ts'
  import SignificancePanel from '../results/SignificancePanel.svelte'
  import { isActive } from '../state/active.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import ProgressBar from '../ui/ProgressBar.svelte'
  import Segmented from '../ui/Segmented.svelte'
  import CohortQuestion from './CohortQuestion.svelte'
  import CohortResult from './CohortResult.svelte'
  import SurvivalPanel from './SurvivalPanel.svelte'
  import type { Validation } from './validations.ts'

  let { stage, kind = $bindable(), ...shown }: Shown & { stage: Stage | null; kind: Validation } = $props()
  const { run, selected } = $derived(shown)
  const { survival, replications = [] } = $derived(run.submatrices[selected])
  const kinds = $derived<{ value: Validation; label: string }[]>([
    { value: 'survival', label: 'Survival' },
    { value: 'cohort', label: 'Second cohort' },
    ...(run.kind === 'mine' ? [{ value: 'shuffles', label: 'Shuffles' } as const] : []),
  ])

  let isChanging = $state(false)
  const hasResult = $derived(kind === 'survival' ? Boolean(survival) : kind === 'cohort' && replications.length > 0)
  const hasFigure = $derived(kind === 'survival' || replications.some(({ coherence }) => coherence))

  function show(chosen: Validation): void {
    kind = chosen
    isChanging = false
  }
</script>

<div class="toolbar">
  <Segmented label="Kind of test" size="small" options={kinds} bind:value={() => kind, show} />
  {#if hasResult && kind !== 'shuffles'}
    <div class="inline">
      <Button size="small" variant="ghost" disabled={project.readOnly} onclick={() => (isChanging = !isChanging)}>
        {isChanging ? 'Back' : kind === 'survival' ? 'Change' : 'Another cohort'}
      </Button>
      {#if hasFigure && !isChanging}<FigureMenu runId={run.id} submatrix={selected} figure={kind} />{/if}
    </div>
  {/if}
</div>
{#if kind === 'shuffles'}
  <SignificancePanel {...shown} {stage} />
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
  <div class="scrolled" role="region" aria-label="Result of the test" tabindex="0">
    {#if kind === 'survival'}
      <SurvivalPanel {...shown} bind:isChanging />
    {:else if replications.length === 0 || isChanging}
      <CohortQuestion {run} ontested={() => (isChanging = false)} />
    {:else}
      {#each [...replications].reverse() as replication (replication.cohort.source.sha256)}
        <CohortResult {replication} colour={submatrixColour(selected)} />
      {/each}
    {/if}
  </div>
  {#if stage && isActive(run)}<div class="progress"><ProgressBar {...stage} /></div>{/if}
{/if}

<style>
  .scrolled {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 0;
    outline-offset: -2px;
    overflow-y: auto;
  }

  .progress {
    padding: var(--space-2) var(--space-4) var(--space-3);
  }
</style>
