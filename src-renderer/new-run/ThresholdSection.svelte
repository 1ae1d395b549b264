<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/sparkles'
  import { formatPercent } from '../../src-shared/format.ts'
  import type { SweepPoint } from '../../src-shared/run.ts'
  import type { Settings } from '../../src-shared/settings.ts'
  import Button from '../ui/Button.svelte'
  import Card from '../ui/Card.svelte'
  import NumberInput from '../ui/NumberInput.svelte'
  import Pending from '../ui/Pending.svelte'
  import Warnings from '../ui/Warnings.svelte'
  import { defaultThreshold, NO_THRESHOLD, usesTheta } from './draft.ts'
  import { explainLevel, explainThreshold } from './explain-threshold.ts'
  import { Scores } from './scores.svelte.ts'
  import SweepPanel from './SweepPanel.svelte'
  import ThresholdSlider from './ThresholdSlider.svelte'

  let { datasetId, settings = $bindable() }: { datasetId: number; settings: Settings } = $props()
  const scores = new Scores(() => ({ datasetId, settings }))
  const byTheta = $derived(usesTheta(settings) && settings.threshold === null)
  const isGiven = $derived(settings.quantile === null && settings.theta !== 'auto')

  function choose(value: number | null, asTheta: boolean): void {
    if (value !== null) settings = { ...settings, ...NO_THRESHOLD, [asTheta ? 'theta' : 'threshold']: value }
  }

  function pick({ theta, threshold }: SweepPoint): void {
    if (usesTheta(settings) && theta !== null) choose(theta, true)
    else choose(threshold, false)
  }

  async function suggest(): Promise<void> {
    const point = await scores.suggest()
    if (point) pick(point)
  }
</script>

<Card title="Threshold" description="Higher gives smaller, sharper sub-matrices. Lower gives larger ones.">
  {#snippet actions()}
    <Button variant="ghost" size="small" onclick={() => (settings = { ...settings, ...defaultThreshold(settings) })}>
      Reset
    </Button>
    <span class="number">
      <NumberInput
        label="Threshold value"
        size="small"
        placeholder="Automatic"
        min={byTheta ? 0 : undefined}
        max={byTheta ? 1 : undefined}
        required={isGiven}
        value={typeof settings.theta === 'number' ? settings.theta : settings.threshold}
        onchange={(value) => choose(value, byTheta)}
      />
    </span>
    <Button size="small" icon={Sparkles} busy={scores.sweeping.stage !== null} onclick={suggest}>Suggest</Button>
  {/snippet}

  {#if scores.current}
    {@const { histogram, threshold, share } = scores.current}
    {@const counted = `${formatPercent(share)} of cells count as positive`}
    <div class="figure">
      <ThresholdSlider
        {histogram}
        {threshold}
        unit={usesTheta(settings) ? histogram.samples : null}
        isLow={settings.direction === 'low'}
        valueText={counted}
        onchange={(value) => choose(value, usesTheta(settings))}
      />
    </div>
    <p>
      <strong>{counted}:</strong>
      {explainThreshold(settings, threshold, histogram.samples)}
      {explainLevel(settings, histogram, threshold)}
    </p>
    <Warnings warnings={histogram.warnings} />
  {:else}
    <div class="figure waiting"><Pending what="the scores" error={scores.error} /></div>
  {/if}
  <SweepPanel sweep={scores.sweep} task={scores.sweeping} {settings} onpick={pick} />
</Card>

<style>
  .number {
    width: 88px;
  }

  .figure {
    height: clamp(150px, 21vh, 240px);
  }

  .waiting {
    display: flex;
    margin-bottom: var(--space-6);
  }
</style>
