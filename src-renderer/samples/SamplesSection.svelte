<script lang="ts" generics="Choice extends SampleChoice">
  import type { DatasetDetails } from '../../src-shared/api/contract.ts'
  import { capitalised, countOf } from '../../src-shared/format.ts'
  import { describeSampleChoice, type SampleChoice } from '../../src-shared/sample-choice.ts'
  import Disclosure from '../ui/Disclosure.svelte'
  import SampleFields from './SampleFields.svelte'

  let {
    dataset,
    choice = $bindable(),
    startsOpen,
  }: { dataset: DatasetDetails; choice: Choice; startsOpen?: boolean } = $props()
  const phrases = $derived(describeSampleChoice(choice))
  // svelte-ignore state_referenced_locally
  let open = $state(startsOpen || phrases.length > 0)
</script>

<Disclosure
  title="Samples and batches"
  summary={capitalised(phrases.join(', ')) || `All ${countOf(dataset.columns, 'sample')}`}
  bind:open
>
  {#if open}<SampleFields {dataset} bind:choice />{/if}
</Disclosure>
