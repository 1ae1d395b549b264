<!-- Which annotations hold the follow-up. `fields` is null until they say all that the test needs. -->
<script lang="ts">
  import type { SurvivalFields } from '../../src-shared/assessments/survival.ts'
  import type { Annotation } from '../../src-shared/dataset.ts'
  import { eventFields, guessFollowUp, knownLevels, readEventValues, timeFields } from '../../src-shared/follow-up.ts'
  import Checkbox from '../ui/Checkbox.svelte'
  import Field from '../ui/Field.svelte'
  import Select from '../ui/Select.svelte'

  interface Props {
    annotations: Annotation[]
    /** As they were last tested. Without that, the names give a first guess. */
    initial?: SurvivalFields | null
    fields: SurvivalFields | null
  }

  let { annotations, initial, fields = $bindable() }: Props = $props()
  // svelte-ignore state_referenced_locally
  const start = initial ?? guessFollowUp(annotations)

  let time = $state(start?.time ?? null)
  let event = $state(start?.event ?? null)
  // svelte-ignore state_referenced_locally
  let ticked = $state.raw(initial?.happened ?? null)

  const options = (some: Annotation[]): { value: string | null; label: string }[] => [
    { value: null, label: 'None' },
    ...some.map(({ name }) => ({ value: name, label: name })),
  ]
  const levels = $derived(annotations.filter(({ name }) => name === event).flatMap(knownLevels))
  const spelt = $derived(event === null ? null : readEventValues(event, levels))
  const happened = $derived(ticked ?? spelt ?? [])

  function tick(level: string, isTicked: boolean): void {
    ticked = levels.filter((each) => (each === level ? isTicked : happened.includes(each)))
  }

  $effect(() => {
    fields = time !== null && event !== null && happened.length > 0 ? { time, event, happened: ticked } : null
  })
</script>

<div class="fields">
  <Field label="Follow-up time">
    <Select options={options(timeFields(annotations))} bind:value={time} />
  </Field>
  <Field label="Event">
    <Select options={options(eventFields(annotations))} bind:value={event} onchange={() => (ticked = null)} />
  </Field>
</div>
{#if event !== null}
  <div class="inline levels" role="group" aria-label="Values that mean that the event happened">
    <span class="muted">{spelt ? 'The event happened where it is' : 'Tick the values that mean that it happened'}</span>
    {#each levels as level (level)}
      <Checkbox label={level} bind:checked={() => happened.includes(level), (isTicked) => tick(level, isTicked)} />
    {/each}
  </div>
{/if}

<style>
  .levels {
    flex-wrap: wrap;
    column-gap: var(--space-4);
  }
</style>
