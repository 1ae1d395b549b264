<!-- What the selected sub-matrix says, in sentences. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import { rowLabels } from '../../src-shared/dataset.ts'
  import { describeFinding } from '../../src-shared/findings/finding.ts'
  import { describeFunction } from '../../src-shared/findings/gene-function.ts'
  import NameSwitch from '../dataset/NameSwitch.svelte'
  import { withoutFlags } from '../ui/without-flags.ts'
  import { copyNames, pickAndAttach } from '../state/actions.ts'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Callout from '../ui/Callout.svelte'
  import { duplicate } from './duplicate.ts'
  import Marker from './Marker.svelte'
  import type { Shown } from './shown.ts'

  const { dataset, run, selected }: Shown = $props()
  const LEADERS = 5

  const submatrix = $derived(run.submatrices[selected])
  const labels = $derived(rowLabels(dataset, nameStyle.value))
  const leaders = $derived(submatrix.rows.slice(0, LEADERS).map((row) => labels[row]))
  const { headline, support, confounding } = $derived(describeFinding(run, selected))
  const enriched = $derived(describeFunction(submatrix))

  const copyGenes = (): Promise<void> =>
    copyNames(
      submatrix.rows.map((row) => labels[row]),
      'gene',
    )
</script>

<section aria-label="Finding">
  <div class="inline">
    <Marker index={selected} />
    <h2>{headline}</h2>
    <NameSwitch labels={dataset} />
    <Button size="small" icon={Copy} onclick={copyGenes}>Copy genes</Button>
  </div>
  {#if support.length > 0}
    <p>{support.join(' ')}</p>
  {:else if submatrix.stoppedBy === null}
    <p>This is the best so far, and the search goes on.</p>
  {:else if dataset.columnAnnotations.length === 0}
    <p>
      <button type="button" disabled={project.readOnly} onclick={() => pickAndAttach(dataset.id, 'samples')}>
        Add a sample sheet
      </button>
      to see what these samples have in common.
    </p>
  {/if}
  {#if enriched}<p>{enriched}</p>{/if}
  {#if confounding}<p class="caution"><TriangleAlert size={14} /> {confounding}</p>{/if}
  <p class="muted truncate">Leading genes: {leaders.join(', ')}</p>
</section>
{#if submatrix.advice}
  <Callout tone="warning">
    {withoutFlags(submatrix.advice)}
    {#snippet actions()}
      <Button size="small" disabled={project.readOnly} onclick={() => duplicate(run)}>Change the settings</Button>
    {/snippet}
  </Callout>
{/if}

<style>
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

  h2 {
    flex: 1;
    margin: var(--space-1) 0;
  }
</style>
