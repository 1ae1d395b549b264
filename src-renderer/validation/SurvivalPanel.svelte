<script lang="ts">
  import HeartPulse from '@lucide/svelte/icons/heart-pulse'
  import type { SurvivalFields } from '../../src-shared/assessments/survival.ts'
  import { submatrixColour } from '../../src-shared/charts/theme.ts'
  import { timeFields } from '../../src-shared/follow-up.ts'
  import { NO_SURVIVAL_IN_CONTRAST } from '../../src-shared/settings.ts'
  import AttachButton from '../dataset/AttachButton.svelte'
  import type { Shown } from '../results/shown.ts'
  import { isActive } from '../state/active.ts'
  import { call } from '../state/api.svelte.ts'
  import EmptyState from '../ui/EmptyState.svelte'
  import FollowUpFields from './FollowUpFields.svelte'
  import Question from './Question.svelte'
  import SurvivalResult from './SurvivalResult.svelte'

  let { dataset, run, selected, isChanging = $bindable() }: Shown & { isChanging: boolean } = $props()
  const TITLE = 'Did these patients fare better, or worse?'

  let fields = $state.raw<SurvivalFields | null>(null)
  const { survival } = $derived(run.submatrices[selected])

  async function test(): Promise<void> {
    await call('assess', { runId: run.id, request: { ...fields, kind: 'survival' } })
    isChanging = false
  }
</script>

{#if survival && !isChanging}
  <SurvivalResult {survival} colour={submatrixColour(selected)} />
{:else if run.settings.contrast}
  <EmptyState icon={HeartPulse} title="No survival to test" description={NO_SURVIVAL_IN_CONTRAST} />
{:else if timeFields(dataset.columnAnnotations).length === 0}
  <EmptyState
    icon={HeartPulse}
    title={TITLE}
    description="Attach a table with each sample’s follow-up time, and whether the event happened by then."
  >
    <AttachButton datasetId={dataset.id} kind="samples" />
  </EmptyState>
{:else}
  <Question
    title={TITLE}
    description="Survival had no part in choosing them, so it can be tested."
    action="Test survival"
    isReady={fields !== null}
    isWaiting={isActive(run)}
    ontest={test}
  >
    <FollowUpFields annotations={dataset.columnAnnotations} initial={run.settings.survival} bind:fields />
  </Question>
{/if}
