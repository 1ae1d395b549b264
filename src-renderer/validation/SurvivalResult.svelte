<script lang="ts">
  import type { Survival } from '../../src-shared/assessments/survival.ts'
  import { survivalOption } from '../../src-shared/charts/survival.ts'
  import { chartTheme } from '../../src-shared/charts/theme.ts'
  import { describeSurvival } from '../../src-shared/findings/survival.ts'
  import Chart from '../charts/Chart.svelte'
  import { theme } from '../state/theme.svelte.ts'
  import Evidence from './Evidence.svelte'

  const { survival, colour, cohort }: { survival: Survival; colour: string; cohort?: string } = $props()
  const { headline, figures, details } = $derived(describeSurvival(survival))
</script>

<Evidence headline={cohort === undefined ? headline : `${headline} in ${cohort}`} text={figures} {details}>
  {#snippet chart()}
    <Chart option={survivalOption(survival, colour, chartTheme(theme.dark))} label="Kaplan-Meier curves. {headline}." />
  {/snippet}
</Evidence>
