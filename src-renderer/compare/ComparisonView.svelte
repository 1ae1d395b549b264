<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line'
  import Download from '@lucide/svelte/icons/download'
  import Ellipsis from '@lucide/svelte/icons/ellipsis'
  import Square from '@lucide/svelte/icons/square'
  import { anytimeProfiles } from '../../src-shared/anytime-profile.ts'
  import { describePlan, refusals } from '../../src-shared/comparison-tables.ts'
  import type { Comparison } from '../../src-shared/comparison.ts'
  import { countOf, formatCount } from '../../src-shared/format.ts'
  import type { Stage } from '../../src-shared/run.ts'
  import { saveExport } from '../export/save.ts'
  import { isActive } from '../state/active.ts'
  import { call, onEvent } from '../state/api.svelte.ts'
  import { Loaded } from '../state/loaded.svelte.ts'
  import { itemMenu } from '../state/menus.ts'
  import { project } from '../state/project.svelte.ts'
  import { reporting } from '../state/toasts.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Callout from '../ui/Callout.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import Menu from '../ui/Menu.svelte'
  import Page from '../ui/Page.svelte'
  import Pending from '../ui/Pending.svelte'
  import ProgressBar from '../ui/ProgressBar.svelte'
  import StatusBadge from '../ui/StatusBadge.svelte'
  import ComparisonResults from './ComparisonResults.svelte'

  const { comparisonId }: { comparisonId: number } = $props()
  const EXPORTS = [
    ['svg', 'Figure as SVG'],
    ['png', 'Figure as PNG'],
    ['tsv', 'Values as TSV'],
  ] as const

  const stored = new Loaded(() => call('comparison', { comparisonId }))
  /** An event is newer than the answer, whichever comes first. */
  let latest = $state.raw<{ comparison: Comparison; stage: Stage | null } | null>(null)
  const comparison = $derived(latest?.comparison ?? stored.value)

  const item = $derived({ kind: 'comparison' as const, id: comparisonId })
  const profiles = $derived(comparison ? anytimeProfiles(comparison) : [])
  const active = $derived(comparison !== null && isActive(comparison))
  const exports = EXPORTS.map(([format, label]) => ({
    label,
    onselect: () => reporting(() => saveExport({ kind: 'comparison', comparisonId, format })),
  }))

  $effect(() => onEvent('comparison', (event) => event.comparison.id === comparisonId && (latest = event)))
</script>

{#if comparison}
  {@const { name, plan, status, error, trials } = comparison}
  <Page title={project.nameOf(item) ?? name} subtitle={describePlan(plan, profiles[0]?.instances ?? 0)}>
    {#snippet badge()}<StatusBadge {status} />{/snippet}
    {#snippet actions()}
      {#if active}
        <Button icon={Square} onclick={() => reporting(() => call('cancelComparison', { comparisonId }))}>
          Cancel
        </Button>
      {/if}
      {#if profiles.length > 0}<Menu label="Export" icon={Download} variant="secondary" size="medium" items={exports}>
          Export
        </Menu>{/if}
      <Menu label="More actions" icon={Ellipsis} size="medium" items={itemMenu(item)} />
    {/snippet}
    {#if status === 'running'}
      <ProgressBar
        {...latest?.stage ?? {
          label: 'Comparing',
          fraction: trials.length / plan.instances.length / plan.solvers.length,
        }}
      />
    {/if}
    {#if !active && status !== 'done'}
      {@const planned = plan.instances.length * new Set(plan.solvers).size}
      <Callout tone={error ? 'danger' : 'info'}>
        {error ?? `It stopped after ${formatCount(trials.length)} of its ${countOf(planned, 'trial')}.`}
        {#snippet actions()}
          <Button
            size="small"
            disabled={project.readOnly}
            onclick={() => reporting(() => call('continueComparison', { comparisonId }))}
          >
            Continue
          </Button>
        {/snippet}
      </Callout>
    {/if}
    {#each refusals(trials) as refusal (refusal)}
      <Callout tone="warning">{refusal} A trial that did not run counts as a quality of 0.</Callout>
    {/each}
    {#if profiles.length > 0}
      <ComparisonResults {comparison} {profiles} />
    {:else if active}
      <EmptyState
        title={status === 'queued' ? 'Waiting for other work to end' : 'Solving the first instance'}
        description="The profiles appear once every solver has had its turn on one instance."
      />
    {:else}
      <EmptyState
        icon={ChartLine}
        title="Nothing to compare"
        description="It ended before every solver had had its turn on one instance."
      />
    {/if}
  </Page>
{:else}
  <Pending what="the comparison" error={stored.error} onretry={stored.reload} />
{/if}
