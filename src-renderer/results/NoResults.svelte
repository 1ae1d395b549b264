<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x'
  import { answerNouns, isDiscovery, NO_SUBGROUPS } from '../../src-shared/findings/subgroup.ts'
  import type { Run, Stage } from '../../src-shared/run.ts'
  import { NOTHING_FOUND, RUN_STATUS_WORDING } from '../../src-shared/wording.ts'
  import { continueRun } from '../state/actions.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Card from '../ui/Card.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import ProgressBar from '../ui/ProgressBar.svelte'
  import { STATUS_LOOKS } from '../ui/run-status.ts'
  import { duplicate } from './duplicate.ts'

  const { run, stage }: { run: Run; stage: Stage | null } = $props()
  const { icon } = $derived(STATUS_LOOKS[run.status])
  const [noun] = $derived(answerNouns(run))
</script>

<Card grow>
  {#if run.status === 'queued'}
    <EmptyState {icon} title="Waiting for its turn" description={RUN_STATUS_WORDING.queued.explanation} />
  {:else if run.status === 'running'}
    <EmptyState title="Looking for the first {noun}" description="It shows here as soon as there is one.">
      <div><ProgressBar {...stage ?? { label: 'Starting', fraction: null }} /></div>
    </EmptyState>
  {:else if run.status === 'done'}
    <EmptyState
      icon={SearchX}
      title="No {noun} was found"
      description={isDiscovery(run) ? NO_SUBGROUPS : NOTHING_FOUND}
    >
      <Button variant="primary" disabled={project.readOnly} onclick={() => duplicate(run)}>Change the settings</Button>
    </EmptyState>
  {:else}
    <EmptyState
      {icon}
      title={run.status === 'failed' ? 'The run failed' : 'The run stopped before it found anything'}
      description={run.error ?? undefined}
    >
      <Button disabled={project.readOnly} onclick={() => continueRun({ runId: run.id, mode: 'finish' })}>
        Try again
      </Button>
      <Button disabled={project.readOnly} onclick={() => duplicate(run)}>Change the settings</Button>
    </EmptyState>
  {/if}
</Card>

<style>
  div {
    width: 280px;
  }
</style>
