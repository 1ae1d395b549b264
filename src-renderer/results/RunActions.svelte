<script lang="ts">
  import CopyPlus from '@lucide/svelte/icons/copy-plus'
  import Download from '@lucide/svelte/icons/download'
  import Ellipsis from '@lucide/svelte/icons/ellipsis'
  import ListChecks from '@lucide/svelte/icons/list-checks'
  import Plus from '@lucide/svelte/icons/plus'
  import Square from '@lucide/svelte/icons/square'
  import Timer from '@lucide/svelte/icons/timer'
  import { isDiscovery } from '../../src-shared/findings/subgroup.ts'
  import type { Run } from '../../src-shared/run.ts'
  import { NOTHING_MORE } from '../../src-shared/wording.ts'
  import { discoveryFacts, settingFacts } from '../new-run/describe-settings.ts'
  import { cancelRun, continueRun } from '../state/actions.ts'
  import { dialogs } from '../state/dialogs.svelte.ts'
  import { itemMenu } from '../state/menus.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Facts from '../ui/Facts.svelte'
  import Menu from '../ui/Menu.svelte'
  import Warnings from '../ui/Warnings.svelte'
  import { duplicate } from './duplicate.ts'
  import { isActive } from '../state/active.ts'

  const { run, onmore }: { run: Run; onmore(): void } = $props()
  const DURATIONS = [
    ['10 seconds', 10],
    ['1 minute', 60],
    ['10 minutes', 600],
  ] as const

  let showsSettings = $state(false)
  const runId = $derived(run.id)
  const isEmpty = $derived(run.submatrices.length === 0)

  const longer = DURATIONS.map(([duration, seconds]) => ({
    label: `${duration} for each unproved sub-matrix`,
    onselect: () => continueRun({ runId, mode: 'keep-searching', seconds }),
  }))
  const more = $derived([
    { label: 'Duplicate with changes', icon: CopyPlus, disabled: project.readOnly, onselect: () => duplicate(run) },
    { label: 'Show settings', icon: ListChecks, onselect: () => (showsSettings = true) },
  ])

  function findMore(): void {
    onmore()
    void continueRun({ runId, mode: 'one-more' })
  }
</script>

{#if isActive(run)}
  <Button icon={Square} title="Keeps the best found so far" onclick={() => cancelRun(runId)}>Cancel run</Button>
{:else if !isEmpty && !project.readOnly && !(isDiscovery(run) && run.exhausted)}
  <Button icon={Plus} disabled={run.exhausted} title={run.exhausted ? NOTHING_MORE : undefined} onclick={findMore}>
    Find one more
  </Button>
  {#if !isDiscovery(run) && run.submatrices.some(({ optimal }) => !optimal)}
    <Menu label="Keep searching" icon={Timer} variant="secondary" size="medium" items={longer}>Keep searching</Menu>
  {/if}
{/if}
<Button variant="primary" icon={Download} disabled={isEmpty} onclick={() => dialogs.open({ kind: 'export' })}>
  Export
</Button>
<Menu label="More actions" icon={Ellipsis} size="medium" items={itemMenu({ kind: 'run', id: runId }, more)} />

{#if showsSettings}
  <Dialog
    title="Settings of this run"
    description="Started {new Date(run.createdAt).toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' })}"
    onclose={() => (showsSettings = false)}
  >
    <Facts facts={isDiscovery(run) ? discoveryFacts(run) : settingFacts(run.settings, run.weighting)} />
    <Warnings warnings={run.warnings} />
    {#snippet footer()}
      <Button icon={CopyPlus} disabled={project.readOnly} onclick={() => duplicate(run)}>Duplicate with changes</Button>
    {/snippet}
  </Dialog>
{/if}
