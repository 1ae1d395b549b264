<!-- Which samples an analysis uses and which batches it removes, with what that comes to. -->
<script lang="ts" generics="Choice extends SampleChoice">
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import { capitalised, countOf, formatCount } from '../../src-shared/format.ts'
  import { describePlace, type SampleChoice, sampleChoiceOf } from '../../src-shared/sample-choice.ts'
  import { groupingFields } from '../new-run/draft.ts'
  import { call } from '../state/api.svelte.ts'
  import { Loaded } from '../state/loaded.svelte.ts'
  import Callout from '../ui/Callout.svelte'
  import Field from '../ui/Field.svelte'
  import Select from '../ui/Select.svelte'
  import Warnings from '../ui/Warnings.svelte'
  import { withoutFlags } from '../ui/without-flags.ts'
  import Chip from './Chip.svelte'
  import ConditionFields from './ConditionFields.svelte'
  import ExcludedSamples from './ExcludedSamples.svelte'

  let { dataset, choice = $bindable() }: { dataset: DatasetDetails; choice: Choice } = $props()

  const fields = $derived(groupingFields(dataset))
  const unused = $derived(fields.filter(({ name }) => !choice.where.some(({ field }) => field === name)))
  const conditions = $derived(unused.length > 0 ? [...choice.where, null] : choice.where)
  const batches = $derived([
    { value: null, label: 'None' },
    ...fields.map(({ name }) => ({ value: name, label: name })),
  ])
  const unticked = $derived(choice.where.find(({ values }) => values.length === 0))
  const outcome = new Loaded(async () =>
    unticked
      ? undefined
      : call('chosenSamples', { datasetId: dataset.id, choice: sampleChoiceOf($state.snapshot(choice)) }),
  )

  function change(place: number, condition: SampleChoice['where'][number] | null): void {
    choice.where = [
      ...choice.where.slice(0, place),
      ...(condition ? [condition] : []),
      ...choice.where.slice(place + 1),
    ]
  }
</script>

{#if choice.inside}
  <Chip
    text="{capitalised(describePlace(choice.inside))} ({countOf(choice.inside.samples.length, 'sample')})"
    undo="Use the other samples too"
    onundo={() => (choice.inside = null)}
  />
{/if}
{#each conditions as condition, place (place)}
  <ConditionFields
    fields={fields.filter((field) => unused.includes(field) || field.name === condition?.field)}
    {condition}
    isFirst={place === 0}
    onchange={(changed) => change(place, changed)}
  />
{/each}
<div class="fields">
  <ExcludedSamples names={dataset.columnNames} bind:excluded={choice.excludeSamples} />
  <Field label="Batches to remove" hint={fields.length === 0 ? 'Needs a sample sheet that names them.' : undefined}>
    <Select options={batches} disabled={fields.length === 0} bind:value={choice.adjust} />
  </Field>
</div>
{#if unticked}
  <Callout tone="danger">Tick at least one value of {unticked.field}.</Callout>
{:else if outcome.error}
  <Callout tone="danger">{withoutFlags(outcome.error)}</Callout>
{:else if outcome.value}
  <Warnings warnings={outcome.value.warnings} />
  <p class="hint" role="status">
    {formatCount(outcome.value.count)} of {countOf(dataset.columns, 'sample')} will be used. The dataset stays as it is.
  </p>
{/if}
