<script lang="ts">
  import { PAPER_SOLVER_SECONDS } from '../../src-shared/comparison.ts'
  import type { Overlap, Settings } from '../../src-shared/settings.ts'
  import { OVERLAP_WORDING, SOLVER_WORDING, TRANSFORM_WORDING, type Wording } from '../../src-shared/wording.ts'
  import Disclosure from '../ui/Disclosure.svelte'
  import Field from '../ui/Field.svelte'
  import NumberInput from '../ui/NumberInput.svelte'
  import { defaultThreshold, NO_THRESHOLD, withTransform } from './draft.ts'
  import ExplainedSelect from './ExplainedSelect.svelte'
  import CoresAndSeed from './CoresAndSeed.svelte'
  import SizeLimits from './SizeLimits.svelte'

  let { settings = $bindable() }: { settings: Settings } = $props()

  const RULES = {
    given: { label: 'By the slider', explanation: 'With ranks the slider is θ, a share of the number of samples.' },
    quantile: { label: 'As a quantile', explanation: 'A fixed share of all the scores falls below the threshold.' },
    auto: { label: 'By the sweep', explanation: 'The run first does what Suggest does, and takes its threshold.' },
  } satisfies Record<string, Wording>
  const USUAL_QUANTILE = 0.75

  const rule = $derived(settings.theta === 'auto' ? 'auto' : settings.quantile === null ? 'given' : 'quantile')

  const ending = $derived(settings.solver === 'auto' ? 'once it stalls' : `after ${PAPER_SOLVER_SECONDS} seconds`)

  function chooseRule(chosen: keyof typeof RULES): void {
    const thresholds = {
      given: defaultThreshold(settings),
      quantile: { quantile: USUAL_QUANTILE },
      auto: { theta: 'auto' },
    } as const
    settings = { ...settings, ...NO_THRESHOLD, ...thresholds[chosen] }
  }

  function chooseOverlap(overlap: Overlap): void {
    settings = { ...settings, overlap, penalty: null }
  }
</script>

<Disclosure title="Advanced" summary="Scores, overlap, size limits, solver, time and seed">
  <div class="fields">
    <ExplainedSelect
      label="Scores"
      wordings={TRANSFORM_WORDING}
      bind:value={() => settings.transform, (transform) => (settings = withTransform(settings, transform))}
    />
    <ExplainedSelect label="Set the threshold" wordings={RULES} bind:value={() => rule, chooseRule} />
    {#if rule === 'quantile'}
      <Field label="Quantile" hint="At 0.75, the top quarter of the scores is positive.">
        <NumberInput
          min={0}
          max={1}
          required
          value={settings.quantile}
          onchange={(value) => value !== null && (settings.quantile = value)}
        />
      </Field>
    {/if}
  </div>
  <div class="fields">
    <ExplainedSelect label="Overlap" wordings={OVERLAP_WORDING} bind:value={() => settings.overlap, chooseOverlap} />
    {#if settings.overlap === 'penalty'}
      <Field label="Penalty" hint="Taken from each cell of a gene or sample that is already used.">
        <NumberInput min={0} placeholder="Automatic" bind:value={settings.penalty} />
      </Field>
    {/if}
    <Field label="Shuffles" hint="For the test against chance. 100 can show a p-value down to about 0.01.">
      <NumberInput min={0} max={100_000} step={1} required bind:value={settings.permutations} />
    </Field>
  </div>
  <SizeLimits bind:settings />
  <div class="fields">
    <ExplainedSelect label="Solver" wordings={SOLVER_WORDING} bind:value={settings.solver} />
    <Field label="Time limit" hint="Seconds for each sub-matrix. Without one, the search ends at a proof or {ending}.">
      <NumberInput min={0.001} placeholder="None" bind:value={settings.time} />
    </Field>
  </div>
  <CoresAndSeed bind:settings />
</Disclosure>
