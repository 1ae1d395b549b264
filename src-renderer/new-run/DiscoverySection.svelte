<script lang="ts">
  import type { Settings } from '../../src-shared/settings.ts'
  import type { Wording } from '../../src-shared/wording.ts'
  import Card from '../ui/Card.svelte'
  import Field from '../ui/Field.svelte'
  import NumberInput from '../ui/NumberInput.svelte'
  import ExplainedSelect from './ExplainedSelect.svelte'
  import CoresAndSeed from './CoresAndSeed.svelte'

  let { settings = $bindable() }: { settings: Settings } = $props()

  const SCALES: Record<Settings['scale'], Wording> = {
    auto: { label: 'Let Maxsum decide', explanation: 'It looks at the values, and says what it chose.' },
    'as-is': { label: 'Ready to use', explanation: 'For values that are logarithms or ratios already.' },
    log: { label: 'Intensities', explanation: 'Takes their logarithms.' },
    counts: { label: 'Counts', explanation: 'Evens out the totals of the samples, and takes logarithms.' },
  }
</script>

<Card title="Subgroups">
  <div class="body">
    <div class="fields">
      <ExplainedSelect label="The values are" wordings={SCALES} bind:value={settings.scale} />
      <Field label="Most subgroups" hint="The search stops sooner when no more stand out from chance.">
        <NumberInput min={1} max={1000} step={1} required bind:value={settings.count} />
      </Field>
    </div>
    <CoresAndSeed bind:settings />
  </div>
</Card>

<style>
  .body {
    display: grid;
    gap: var(--space-4);
  }
</style>
