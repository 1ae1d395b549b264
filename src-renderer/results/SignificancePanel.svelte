<script lang="ts">
  import Shuffle from '@lucide/svelte/icons/shuffle'
  import { formatCount } from '../../src-shared/format.ts'
  import type { Stage } from '../../src-shared/run.ts'
  import { describeSignificance, NULL_CAVEAT } from '../../src-shared/wording.ts'
  import NullChart from '../charts/NullChart.svelte'
  import { continueRun } from '../state/actions.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import ProgressBar from '../ui/ProgressBar.svelte'
  import { withoutFlags } from '../ui/without-flags.ts'
  import FigureMenu from './FigureMenu.svelte'
  import { isActive } from '../state/active.ts'
  import type { Shown } from './shown.ts'

  const { run, selected, stage }: Shown & { stage: Stage | null } = $props()
  const [FEW, MANY] = [100, 1000]
  const { significance, whyUntestable } = $derived(run.submatrices[selected])
  const disabled = $derived(project.readOnly || isActive(run))

  function test(permutations: number): void {
    void continueRun({ runId: run.id, mode: 'significance', permutations })
  }
</script>

{#if significance}
  <div class="toolbar">
    <p><strong>{describeSignificance(significance)}.</strong></p>
    <div class="inline">
      {#if significance.permutations < MANY}
        <Button size="small" {disabled} onclick={() => test(MANY)}>Use {formatCount(MANY)} shuffles</Button>
      {/if}
      <FigureMenu runId={run.id} submatrix={selected} figure="null" />
    </div>
  </div>
  <div class="fill plot"><NullChart {significance} /></div>
  <p class="hint below">{NULL_CAVEAT}</p>
{:else if whyUntestable}
  <EmptyState icon={Shuffle} title="Shuffles cannot test this" description={withoutFlags(whyUntestable)} />
{:else}
  <EmptyState
    icon={Shuffle}
    title="Could chance have produced this?"
    description="Maxsum shuffles the values of each gene, searches again, and counts how often that does as well."
  >
    <Button {disabled} onclick={() => test(FEW)}>Test with {FEW} shuffles</Button>
  </EmptyState>
{/if}
{#if stage && isActive(run)}<div class="below"><ProgressBar {...stage} /></div>{/if}

<style>
  .below {
    padding: 0 var(--space-4) var(--space-3);
  }
</style>
