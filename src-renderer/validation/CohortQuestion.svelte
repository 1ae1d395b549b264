<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open'
  import Repeat from '@lucide/svelte/icons/repeat'
  import type { SurvivalFields } from '../../src-shared/assessments/survival.ts'
  import { timeFields } from '../../src-shared/follow-up.ts'
  import type { Run } from '../../src-shared/run.ts'
  import { sampleChoiceSchema } from '../../src-shared/sample-choice.ts'
  import AttachButton from '../dataset/AttachButton.svelte'
  import SamplesSection from '../samples/SamplesSection.svelte'
  import { openMatrix } from '../state/actions.ts'
  import { isActive } from '../state/active.ts'
  import { call } from '../state/api.svelte.ts'
  import { loadDataset } from '../state/loaded.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import Field from '../ui/Field.svelte'
  import Select from '../ui/Select.svelte'
  import FollowUpFields from './FollowUpFields.svelte'
  import Question from './Question.svelte'

  const { run, ontested }: { run: Run; ontested(): void } = $props()
  const TITLE = 'Does it hold in other patients?'

  const others = $derived(project.outline?.datasets.filter(({ id }) => id !== run.datasetId) ?? [])
  let chosenId = $state<number>()
  const datasetId = $derived((others.find(({ id }) => id === chosenId) ?? others.at(-1))?.id)
  const loaded = loadDataset(() => datasetId)
  const cohort = $derived(loaded.value?.id === datasetId ? loaded.value : null)
  const hasTimes = $derived(timeFields(cohort?.columnAnnotations ?? []).length > 0)

  let survival = $state.raw<SurvivalFields | null>(null)
  let choice = $state(sampleChoiceSchema.parse({}))

  function choose(id?: number): void {
    chosenId = id
    choice = sampleChoiceSchema.parse({})
  }

  async function test(): Promise<void> {
    if (!cohort) return
    const settings = { ...$state.snapshot(choice), survival: hasTimes ? survival : null }
    await call('testInCohort', { runId: run.id, datasetId: cohort.id, settings })
    ontested()
  }
</script>

{#if others.length === 0}
  <EmptyState
    icon={Repeat}
    title={TITLE}
    description="Add a second dataset to this project, from any platform, and come back here to score its samples with these genes."
  >
    <Button icon={FolderOpen} disabled={project.readOnly} onclick={() => openMatrix('matrix')}>
      Open a second cohort
    </Button>
  </EmptyState>
{:else}
  <Question
    title={TITLE}
    description="Maxsum scores another dataset’s samples with these genes, and checks that the genes still move together."
    action="Test in this cohort"
    isReady={cohort !== null}
    isWaiting={isActive(run)}
    ontest={test}
  >
    <Field label="Second cohort">
      <Select
        options={others.map(({ id, name }) => ({ value: id, label: name }))}
        bind:value={() => datasetId, choose}
      />
    </Field>
    {#if cohort}
      {#key cohort}
        {#if hasTimes}<FollowUpFields annotations={cohort.columnAnnotations} bind:fields={survival} />{/if}
      {/key}
      {#if cohort.columnAnnotations.length === 0}
        <div class="inline">
          <AttachButton datasetId={cohort.id} kind="samples" />
          <span class="hint">to test its annotations and survival too.</span>
        </div>
      {/if}
      <SamplesSection dataset={cohort} bind:choice />
    {/if}
  </Question>
{/if}
