<!-- What the selected sub-matrix says, in sentences. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import { rowLabels } from '../../src-shared/dataset.ts'
  import { describeFinding } from '../../src-shared/findings/finding.ts'
  import { describeFunction } from '../../src-shared/findings/gene-function.ts'
  import { rowsByDirection } from '../../src-shared/findings/subgroup.ts'
  import { capitalised } from '../../src-shared/format.ts'
  import { preparationOf } from '../../src-shared/settings.ts'
  import NameSwitch from '../dataset/NameSwitch.svelte'
  import NarrowMenu from '../samples/NarrowMenu.svelte'
  import { withoutFlags } from '../ui/without-flags.ts'
  import { pickAndAttach } from '../state/actions.ts'
  import { findSubgroups } from '../state/analyses.ts'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Callout from '../ui/Callout.svelte'
  import IconButton from '../ui/IconButton.svelte'
  import type { Validation } from '../validation/validations.ts'
  import Verdicts from '../validation/Verdicts.svelte'
  import CopyGenes from './CopyGenes.svelte'
  import { duplicate } from './duplicate.ts'
  import Marker from './Marker.svelte'
  import RemarkDialog from './RemarkDialog.svelte'
  import type { Shown } from './shown.ts'

  const { dataset, run, selected, onshow }: Shown & { onshow(kind: Validation): void } = $props()
  const LEADERS = 5

  const submatrix = $derived(run.submatrices[selected])
  const labels = $derived(rowLabels(dataset, nameStyle.value))
  const { headline, support, confounding, breadth } = $derived(describeFinding(run, selected))
  const enriched = $derived(describeFunction(submatrix))

  const leaders = $derived.by(() => {
    const first = (rows: number[], count: number): string =>
      rows
        .slice(0, 3 * count)
        // Among the first few, a symbol tells a reader more than a bare id.
        .sort((a, b) => Number(labels[a] === dataset.rowNames[a]) - Number(labels[b] === dataset.rowNames[b]))
        .slice(0, count)
        .map((row) => labels[row])
        .join(', ')
    if (!submatrix.subgroup) return `Leading genes: ${first(submatrix.rows, LEADERS)}`
    // A probe's id tells the reader less than the next gene's symbol.
    const isBare = (row: number): number => Number(labels[row] === dataset.rowNames[row])
    const named = (rows: number[]): number[] => rows.slice(0, 2 * LEADERS).sort((a, b) => isBare(a) - isBare(b))
    const sides = Object.entries(rowsByDirection(submatrix)).filter(([, rows]) => rows.length > 0)
    return sides
      .map(([side, rows]) => `${capitalised(side)}: ${first(named(rows), LEADERS + 2 - 2 * sides.length)}`)
      .join('. ')
  })
  let isRemarking = $state(false)
</script>

<section aria-label="Finding">
  <div class="inline">
    <Marker index={selected} />
    <h2>{headline}</h2>
    {#if !project.readOnly}<IconButton icon={Pencil} label="Name or note" onclick={() => (isRemarking = true)} />{/if}
    <CopyGenes {submatrix} {labels} />
  </div>
  {#if support.length > 0}<p>{support.join(' ')}</p>{/if}
  {#if submatrix.stoppedBy === null && !submatrix.subgroup}
    <p>This is the best so far, and the search goes on.</p>
  {:else if dataset.columnAnnotations.length === 0 && !submatrix.recovery}
    <p>
      <button type="button" disabled={project.readOnly} onclick={() => pickAndAttach(dataset.id, 'samples')}>
        Add a sample sheet
      </button>
      to see what these samples have in common.
    </p>
  {/if}
  {#if enriched}<p>{enriched}</p>{/if}
  {#if confounding}<p class="caution"><TriangleAlert size={14} /> {confounding}</p>{/if}
  <Verdicts {submatrix} {onshow} />
  <div class="inline closing">
    <p class="muted truncate" title={leaders}>{leaders}</p>
    <NameSwitch labels={dataset} />
    {#if !run.settings.contrast}<NarrowMenu {dataset} {run} {selected} />{/if}
  </div>
  {#if submatrix.note}<p class="note" title={submatrix.note}>{submatrix.note}</p>{/if}
</section>
{#if isRemarking}<RemarkDialog {run} index={selected} onclose={() => (isRemarking = false)} />{/if}
{#if submatrix.advice}
  <Callout tone="warning">
    {withoutFlags(submatrix.advice)}
    {#snippet actions()}
      <Button size="small" disabled={project.readOnly} onclick={() => duplicate(run)}>Change the settings</Button>
    {/snippet}
  </Callout>
{:else if breadth && !project.readOnly}
  <Callout>
    {breadth}
    {#snippet actions()}
      <Button size="small" onclick={() => findSubgroups(dataset.id, preparationOf(run.settings))}>
        Find subgroups
      </Button>
    {/snippet}
  </Callout>
{/if}

<style>
  .closing {
    margin-bottom: calc(-1 * var(--space-1));
  }

  .closing p {
    flex: 1;
  }

  section {
    padding: var(--space-2) var(--space-3) var(--space-3) var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  button {
    color: var(--accent-text);
    text-decoration: underline;
    text-underline-offset: 2px;
  }

  .caution {
    color: var(--warning);
    font-weight: 500;
  }

  .caution :global(svg) {
    display: inline;
    vertical-align: -2px;
  }

  .note {
    display: -webkit-box;
    margin-top: var(--space-1);
    padding-left: var(--space-2);
    overflow: hidden;
    border-left: 2px solid var(--border-strong);
    white-space: pre-line;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  h2 {
    flex: 1;
    margin: var(--space-1) 0;
  }
</style>
