<script lang="ts">
  import { formatCount } from '../../src-shared/format.ts'
  import type { ImportPreview, ReadOptions } from '../../src-shared/reading.ts'
  import Checkbox from '../ui/Checkbox.svelte'
  import Field from '../ui/Field.svelte'
  import NumberInput from '../ui/NumberInput.svelte'
  import Select from '../ui/Select.svelte'
  import TableControls from './TableControls.svelte'

  interface Props {
    preview: ImportPreview
    options: ReadOptions
    onchange(change: ReadOptions): void
  }

  const { preview, options, onchange }: Props = $props()
  const current = $derived({ ...preview.decisions, ...options })
  const annotations = $derived(preview.glimpse?.rowAnnotations ?? [])
  const named = (names: string[]): { value: string; label: string }[] =>
    names.map((name) => ({ value: name, label: name }))

  const ORIENTATIONS = [
    { value: false, label: 'Genes' },
    { value: true, label: 'Samples' },
  ]
  const LONG_ORIENTATIONS = [
    { value: false, label: 'As found' },
    { value: true, label: 'Swapped' },
  ]
  const INFINITE = [
    { value: 'clamp', label: 'Lowest or highest value' },
    { value: 'missing', label: 'Missing' },
  ] as const
</script>

<div class="stack">
  {#if current.genesThatFit !== undefined}
    <Field label="Most variable genes to keep" hint="Up to {formatCount(current.genesThatFit)} fit; 2,000 is usual.">
      <NumberInput
        value={options.keepVariable ?? null}
        min={1}
        max={current.genesThatFit}
        step={1}
        onchange={(count) => onchange({ keepVariable: count && count >= 1 ? Math.floor(count) : undefined })}
      />
    </Field>
  {/if}
  {#if current.sheets && current.sheets.length > 1}
    <Field label="Sheet">
      <Select value={current.sheet} options={named(current.sheets)} onchange={(sheet) => onchange({ sheet })} />
    </Field>
  {/if}
  {#if current.layers && current.layers.length > 1}
    <Field label="Values">
      <Select value={current.layer} options={named(current.layers)} onchange={(layer) => onchange({ layer })} />
    </Field>
  {/if}
  {#if current.long !== undefined}
    <Checkbox
      label="Long table"
      hint="A row for each gene in each sample."
      checked={current.long}
      onchange={(long) => onchange({ long })}
    />
  {/if}
  {#if current.shortRows !== undefined}
    <Checkbox
      label="Rows may be short"
      hint="Absent cells at the end are missing."
      checked={current.shortRows}
      onchange={(shortRows) => onchange({ shortRows })}
    />
  {/if}
  {#if current.dropDecoys !== undefined}
    <Checkbox
      label="Leave out decoys"
      hint="And contaminants."
      checked={current.dropDecoys}
      onchange={(dropDecoys) => onchange({ dropDecoys })}
    />
  {/if}
  <Field label={current.long ? 'Genes and samples' : 'Rows are'}>
    <Select
      value={current.transpose ?? false}
      options={current.long ? LONG_ORIENTATIONS : ORIENTATIONS}
      onchange={(transpose) => onchange({ transpose })}
    />
  </Field>
  {#if annotations.length > 0}
    <Field label="Gene symbols">
      <Select
        value={current.symbolColumn}
        options={[{ value: 'none', label: 'None' }, ...named(annotations)]}
        onchange={(symbolColumn) => onchange({ symbolColumn })}
      />
    </Field>
  {/if}
  {#if current.infinite}
    <Field label="Infinite values become">
      <Select value={current.infinite} options={INFINITE} onchange={(infinite) => onchange({ infinite })} />
    </Field>
  {/if}
  {#if preview.grid || preview.decisions.separator}
    <TableControls {current} {onchange} />
  {/if}
</div>

<style>
  div {
    gap: var(--space-3);
  }
</style>
