<!-- One condition of `where`: an annotation, and the values to keep. -->
<script lang="ts">
  import type { Annotation } from '../../src-shared/dataset.ts'
  import { formatCount } from '../../src-shared/format.ts'
  import type { SampleChoice } from '../../src-shared/sample-choice.ts'
  import { levelsOf } from '../dataset/annotations.ts'
  import Checkbox from '../ui/Checkbox.svelte'
  import Field from '../ui/Field.svelte'
  import Select from '../ui/Select.svelte'

  type Condition = SampleChoice['where'][number]

  interface Props {
    fields: Annotation[]
    /** Null offers a further one. */
    condition: Condition | null
    isFirst: boolean
    onchange(condition: Condition | null): void
  }

  const { fields, condition, isFirst, onchange }: Props = $props()
  const levelsIn = (field: string | null): [string, number][] =>
    fields.filter(({ name }) => name === field).flatMap((annotation) => levelsOf(annotation))
  const options = $derived([
    { value: null, label: isFirst ? 'All samples' : 'No further condition' },
    ...fields.map(({ name }) => ({ value: name, label: name })),
  ])

  function choose(field: string | null): void {
    onchange(field === null ? null : { field, values: [levelsIn(field)[0][0]] })
  }

  function tick({ field, values }: Condition, level: string, isTicked: boolean): void {
    onchange({ field, values: isTicked ? [...values, level] : values.filter((value) => value !== level) })
  }
</script>

<div class="stack">
  <Field label={isFirst ? 'Keep samples by' : 'And by'}>
    <Select {options} bind:value={() => condition?.field ?? null, choose} />
  </Field>
  {#if condition}
    <div class="inline levels" role="group" aria-label="Values of {condition.field} to keep">
      {#each levelsIn(condition.field) as [level, count] (level)}
        <Checkbox
          label="{level} ({formatCount(count)})"
          bind:checked={() => condition.values.includes(level), (isTicked) => tick(condition, level, isTicked)}
        />
      {/each}
    </div>
  {/if}
</div>

<style>
  .stack {
    gap: var(--space-2);
  }

  .levels {
    flex-wrap: wrap;
    column-gap: var(--space-4);
    max-height: 132px;
    padding: 2px;
    overflow-y: auto;
  }
</style>
