<script lang="ts">
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import type { ExportRequest } from '../../src-shared/api/exports.ts'
  import { toFault } from '../../src-shared/errors.ts'
  import { isDiscovery } from '../../src-shared/findings/subgroup.ts'
  import type { Run } from '../../src-shared/run.ts'
  import { bridge } from '../bridge/bridge.ts'
  import { isActive } from '../state/active.ts'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Callout from '../ui/Callout.svelte'
  import ChoiceCards from '../ui/ChoiceCards.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Field from '../ui/Field.svelte'
  import Select from '../ui/Select.svelte'
  import { CHOICES, figureChoices, type ExportKind } from './choices.ts'
  import { saveExport } from './save.ts'

  interface Props {
    run: Run
    dataset: DatasetDetails
    /** The sub-matrix whose figures are offered. */
    selected: number | null
    onclose(): void
  }

  const FIGURE_FORMATS = [
    { value: 'svg', label: 'SVG (editable)' },
    { value: 'png', label: 'PNG (image)' },
    { value: 'tsv', label: 'TSV (its values)' },
  ] as const
  const MODEL_FORMATS = [
    { value: 'lp', label: 'LP' },
    { value: 'mps', label: 'MPS' },
  ] as const
  const NAME_STYLES = [
    { value: 'symbol', label: 'Symbols' },
    { value: 'id', label: 'Ids, as in the file' },
  ] as const

  const { run, dataset, selected, onclose }: Props = $props()
  const figures = $derived(figureChoices(run, selected))
  let kind = $state<ExportKind>('html')
  let figure = $state(0)
  let figureFormat = $state<'svg' | 'png' | 'tsv'>('svg')
  let modelFormat = $state<'lp' | 'mps'>('lp')
  let names = $state(nameStyle.value)
  let busy = $state(false)
  let error = $state<string | null>(null)

  function request(): ExportRequest {
    const runId = run.id
    if (kind === 'model') return { kind, runId, format: modelFormat }
    if (kind === 'figure') return { kind, runId, ...(figures[figure] ?? figures[0]).value, format: figureFormat, names }
    return { kind: 'run', runId, format: kind, names }
  }

  async function submit(): Promise<void> {
    if (busy) return
    busy = true
    error = null
    try {
      if (await saveExport(request())) onclose()
    } catch (cause) {
      error = toFault(cause).message
    } finally {
      busy = false
    }
  }
</script>

<Dialog title="Export" description={run.name} width={660} {onclose} onsubmit={submit}>
  <ChoiceCards
    label="What to export"
    options={CHOICES.filter(({ value }) => value !== 'model' || !isDiscovery(run))}
    leastWidth={260}
    bind:value={kind}
  />
  <div class="options">
    {#if kind === 'figure'}
      <Field label="Which figure">
        <Select bind:value={figure} options={figures.map(({ label }, value) => ({ label, value }))} />
      </Field>
      <Field label="Format"><Select bind:value={figureFormat} options={FIGURE_FORMATS} /></Field>
    {:else if kind === 'model'}
      <Field label="Format"><Select bind:value={modelFormat} options={MODEL_FORMATS} /></Field>
    {/if}
    {#if dataset.symbolField !== null && kind !== 'model' && kind !== 'json'}
      <Field label="Gene names"><Select bind:value={names} options={NAME_STYLES} /></Field>
    {/if}
  </div>
  {#if kind === 'pdf' && bridge.platform === 'browser'}
    <Callout>Your browser’s print dialog will open: choose “Save as PDF” there.</Callout>
  {/if}
  {#if isActive(run)}
    <Callout>The run is not finished: the export holds its best results so far.</Callout>
  {/if}
  {#if error}<Callout tone="danger">{error}</Callout>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" {busy}>Export</Button>
  {/snippet}
</Dialog>

<style>
  .options {
    display: grid;
    grid-template-columns: 2fr 1fr 1fr;
    gap: var(--space-2);
  }

  .options:not(:has(*)) {
    display: none;
  }
</style>
