<script lang="ts">
  import type { DatasetInfo } from '../../src-shared/dataset.ts'
  import { contrastConfounding } from '../../src-shared/findings/confounding.ts'
  import { countOf, formatCount } from '../../src-shared/format.ts'
  import type { Settings } from '../../src-shared/settings.ts'
  import { levelsOf } from '../dataset/annotations.ts'
  import Callout from '../ui/Callout.svelte'
  import Field from '../ui/Field.svelte'
  import Select from '../ui/Select.svelte'
  import { contrastOn, groupingFields } from './draft.ts'

  interface Props {
    dataset: DatasetInfo
    contrast: NonNullable<Settings['contrast']>
    direction: Settings['direction']
  }

  let { dataset, contrast = $bindable(), direction = $bindable() }: Props = $props()
  const DIRECTIONS = [
    { value: 'high', label: 'Higher in the first' },
    { value: 'low', label: 'Lower in the first' },
    { value: 'both', label: 'Either way' },
  ] as const

  const fields = $derived(groupingFields(dataset))
  const field = $derived(fields.find(({ name }) => name === contrast.field))
  const sizes = $derived(new Map(field ? levelsOf(field) : []))
  const groups = $derived([...sizes].map(([value, size]) => ({ value, label: `${value} (${formatCount(size)})` })))
  const pairs = $derived((sizes.get(contrast.a) ?? 0) * (sizes.get(contrast.b) ?? 0))
  const confounding = $derived(contrastConfounding(dataset.columnAnnotations, contrast))

  /** Choosing the other side's group swaps the two. */
  function chooseGroup(side: 'a' | 'b', group: string): void {
    const other = side === 'a' ? 'b' : 'a'
    contrast = { ...contrast, [side]: group, [other]: contrast[other] === group ? contrast[side] : contrast[other] }
  }
</script>

<div class="fields">
  <Field label="Groups by">
    <Select
      options={fields.map((value) => ({ value, label: value.name }))}
      bind:value={() => field, (chosen) => chosen && (contrast = contrastOn(chosen))}
    />
  </Field>
  <Field label="First group">
    <Select options={groups} bind:value={() => contrast.a, (group) => chooseGroup('a', group)} />
  </Field>
  <Field label="Second group">
    <Select options={groups} bind:value={() => contrast.b, (group) => chooseGroup('b', group)} />
  </Field>
  <Field label="Genes are"><Select options={DIRECTIONS} bind:value={direction} /></Field>
</div>
{#if confounding}<Callout tone="warning">{confounding}</Callout>{/if}
<p class="hint">
  Each sample of one group is compared with each of the other: {countOf(pairs, 'pair')}. Maxsum finds the genes, and the
  pairs, with the largest differences, so a difference need not hold for every sample.
</p>
